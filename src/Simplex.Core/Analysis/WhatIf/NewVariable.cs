using Simplex.Basics;
using Simplex.Formats.Notation;

namespace Simplex.Analysis.WhatIf;

/// <summary>A non-negative variable that a problem might gain.</summary>
/// <param name="Name">Its name, which the problem does not use.</param>
/// <param name="Cost">Its coefficient in the objective.</param>
/// <param name="Column">Its coefficient in each constraint.</param>
internal sealed record NewVariable(string Name, Fraction Cost, ExactVector Column)
{
    private const string Option = "--add-variable";

    /// <summary>These stand for the objective, unless a constraint has the name.</summary>
    private static readonly string[] ObjectiveWords = ["objective", "cost", "profit"];

    /// <summary>Reads <c>x3: z = 5, c1 = 2</c>. A constraint that is not named has the coefficient 0.</summary>
    public static NewVariable Read(string text, LinearProgram problem)
    {
        var inConstraints = string.Concat(problem.ConstraintNames.Take(2).Select(row => $", {Excerpt.Of(row)} = 1"));
        var example = $"extra: {Excerpt.Of(problem.ObjectiveName)} = 5{inConstraints}";
        var advice = $"Name the new variable and give its coefficients, as in \"{example}\".";

        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var name = Naming.Canonical(parts[0]);
        if (parts.Length < 2 || !NotationReader.IsPlainName(name))
            throw new SimplexException($"{Option} cannot read '{Excerpt.Of(text)}'. {advice}");
        if (problem.VariableNames.Contains(name) || name == problem.ObjectiveName)
            throw new SimplexException($"The problem has the name {name} already. Give the new variable another.");

        // The objective's coefficient is kept after those of the constraints.
        var coefficients = new Fraction?[problem.Constraints.Count + 1];
        foreach (var item in NamedNumber.ReadAll(parts[1], Option, advice))
        {
            var row = RowOf(item.Name, problem);
            if (item.IsChange)
                throw new SimplexException($"{Option} needs = after {Excerpt.Of(item.Name)}. {advice}");
            if (coefficients[row] is not null)
                throw new SimplexException($"{Option} gives two coefficients for {Excerpt.Of(item.Name)}. Keep one.");

            coefficients[row] = item.Number;
        }

        if (coefficients[^1] is not { } cost)
            throw new SimplexException($"{Option} does not give the coefficient of {name} in the objective. {advice}");

        return new NewVariable(name, cost, problem.ByConstraint(coefficients[..^1].Select(entry => entry ?? 0)));
    }

    /// <summary>The problem with this variable as its last.</summary>
    public LinearProgram AddedTo(LinearProgram problem)
    {
        var variable = new Variable(Name);
        var constraints = problem.Constraints.Select(
            (row, i) => new Constraint(row.Name, (row.Left + Column[i] * variable).Terms, row.Lower, row.Upper)
        );
        return problem.With(
            objective: problem.Objective + Cost * variable,
            constraints: constraints,
            variables: [.. problem.Variables, variable]
        );
    }

    private static int RowOf(string name, LinearProgram problem)
    {
        if (problem.FindRow(name) is { } row)
            return row;
        if (ObjectiveWords.Append(problem.ObjectiveName).Contains(name, StringComparer.OrdinalIgnoreCase))
            return problem.Constraints.Count;

        throw Naming.Unknown("objective or constraint", name, [problem.ObjectiveName, .. problem.ConstraintNames]);
    }
}
