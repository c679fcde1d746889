using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Tableaux.Forms;

namespace Simplex.Tableaux.Methods;

/// <summary>Gives a tableau more rows.</summary>
internal static class AddedRows
{
    /// <summary>
    /// The tableau of the same basis, and of the new slacks, in a problem that has more inequalities at its end.
    /// The objective row is unchanged, so an optimal tableau becomes a start for the dual simplex method.
    /// </summary>
    /// <param name="tableau">A tableau without artificial variables.</param>
    /// <param name="problem">The tableau's problem with the inequalities added.</param>
    /// <param name="stem">The letter of the new slacks; by default that of the old ones.</param>
    public static Tableau Extend(Tableau tableau, LinearProgram problem, string? stem = null)
    {
        var form = tableau.Form;
        var slacks = form.Columns.Where(column => column.Role is ColumnRole.Slack or ColumnRole.Surplus).ToList();
        stem ??= slacks is [.., var last] && Naming.Split(last.Name) is { Digits.Length: > 0 } parts ? parts.Stem : "s";
        var taken = form.Names.Concat(problem.VariableNames).Append(problem.ObjectiveName).ToHashSet();
        var count = problem
            .Constraints.Skip(form.Problem.Constraints.Count)
            .Sum(row => row.Relation == Relation.Range ? 2 : 1);
        var first = stem == "s" ? slacks.Count + 1 : 1;
        List<string> added =
        [
            .. Enumerable
                .Range(first, taken.Count + count)
                .Select(k => Naming.Numbered(stem, k))
                .Where(name => !taken.Contains(name))
                .Take(count),
        ];

        // The rows of upper bounds come after all constraints, and every slack keeps its name.
        var ofBound = slacks.ToLookup(column => form.Rows[column.Source].Constraint is null, column => column.Name);
        var extended = new EqualityForm(
            problem,
            form.Options with
            {
                Slack = [.. ofBound[false], .. added, .. ofBound[true]],
            },
            form.Arrangement
        );
        return new Basis(extended, [.. tableau.Basis, .. added]).Tableau;
    }

    /// <summary>Reads constraints on a problem's variables, separated by semicolons.</summary>
    public static List<Constraint> Read(string text, LinearProgram problem)
    {
        const string Unnamed = "unnamed";
        var rows = new List<Constraint>();
        foreach (
            var part in text.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        )
        {
            // The label keeps x >= 0 a constraint, where alone it would be a domain.
            var isNamed = part.Contains(':', StringComparison.Ordinal);
            LinearProgram read;
            try
            {
                read = NotationReader.Read($"max 0\n{(isNamed ? "" : Unnamed + ": ")}{part}", null);
            }
            catch (SimplexException refused)
            {
                throw new SimplexException(
                    $"'{Excerpt.Of(part)}' cannot be read as a constraint. {refused.Diagnostic?.Message ?? refused.Message}"
                );
            }

            if (
                read.Constraints.Count == 0
                || read.Variables.Any(variable => !variable.IsNonNegative || variable.IsInteger)
            )
                throw new SimplexException(
                    $"'{Excerpt.Of(part)}' is not a constraint. Write one as in x1 + x2 <= 4, and put a semicolon between two."
                );

            rows.AddRange(read.Constraints.Select(row => row.Named(isNamed ? row.Name : "")));
        }

        foreach (var term in rows.SelectMany(row => row.Terms))
            problem.ColumnOf(term.Variable.Name);
        return rows.Count > 0
            ? rows
            : throw new SimplexException("There is no constraint to add. Write one as in x1 + x2 <= 4.");
    }
}
