using System.Globalization;
using Simplex.Basics;

namespace Simplex.Analysis;

/// <summary>One number of a problem, which a <see cref="ValueCurve"/> varies.</summary>
internal abstract class Parameter(LinearProgram problem, string name)
{
    public LinearProgram Problem { get; } = problem;

    /// <summary>The variable or constraint that the number belongs to.</summary>
    public string Name { get; } = name;

    public abstract Fraction Current { get; }

    /// <summary>The values that the number can be given at all.</summary>
    public virtual (Fraction? Low, Fraction? High) Domain => (null, null);

    /// <summary>The problem with the number set to t.</summary>
    public abstract LinearProgram At(Fraction t);

    /// <summary>The slope of the optimal value at a basis, and how far that basis stays optimal.</summary>
    public abstract (Fraction Slope, Allowance Allowance) Measure(Ranging ranging, Deadline deadline);

    /// <summary>
    /// How far the number must move before this proof that there is no optimum fails; null where it holds for every
    /// value.
    /// </summary>
    public abstract Fraction? DistanceToFailure(LinearProgram varied, Outcome proof);

    /// <summary>
    /// The number that an option names: by a variable, by a constraint, or by either after cost: or rhs:.
    /// </summary>
    public static Parameter Named(LinearProgram problem, string name, Deadline deadline, string option = "--vary")
    {
        var column = problem.FindColumn(name);
        var row = problem.FindRow(name);
        if (column is not null && row is not null)
        {
            var shown = Excerpt.Of(name);
            throw new SimplexException(
                $"'{shown}' is both a variable and a constraint. Write {option} cost:{shown} or {option} rhs:{shown}."
            );
        }

        if (column is not null)
            return new CostParameter(problem, column.Value);
        if (row is not null)
            return new RightSideParameter(problem, row.Value, deadline);

        if (name.Split(':', 2, StringSplitOptions.TrimEntries) is [var prefix, var rest])
        {
            if (prefix.Equals("cost", StringComparison.OrdinalIgnoreCase))
                return new CostParameter(problem, problem.ColumnOf(rest));
            if (prefix.Equals("rhs", StringComparison.OrdinalIgnoreCase))
                return new RightSideParameter(problem, problem.RowOf(rest), deadline);
        }

        RefuseTextbookName(problem, name, option);

        // The message lists only the first names, and some of each kind should be among them.
        const int VariablesFirst = 6;
        var variables = problem.VariableNames;
        string[] known =
        [
            .. variables.Take(VariablesFirst),
            .. problem.ConstraintNames,
            .. variables.Skip(VariablesFirst),
        ];
        throw Naming.Unknown("variable or constraint", name, known);
    }

    /// <summary>Textbooks call the right-hand sides b1, b2, … and the costs c1, c2, …. Says what to type.</summary>
    private static void RefuseTextbookName(LinearProgram problem, string name, string option)
    {
        if (name is not ['b' or 'B' or 'c' or 'C', ..])
            return;

        var isCost = name[0] is 'c' or 'C';
        var names = isCost ? problem.VariableNames : problem.ConstraintNames;
        var digits = name[1..].TrimStart('_');
        var isNumbered = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var k);
        if (!isNumbered || k < 1 || k > names.Count)
            return;

        var shown = Excerpt.Of(name);
        var rule = isCost ? "A cost goes by its variable's name" : "A right-hand side goes by its constraint's name";
        throw new SimplexException(
            $"There is no variable or constraint '{shown}'. {rule}, "
                + $"so in {option} write {Excerpt.Of(names[k - 1])} in place of {shown}."
        );
    }
}
