namespace Simplex.Tableaux.Forms;

/// <summary>Makes the rows of an equality form.</summary>
internal static class FormRowBuilder
{
    /// <summary>A row for each side of each constraint, and then one for each variable with two bounds.</summary>
    /// <param name="problem">The user's problem.</param>
    /// <param name="decisions">The columns that stand for its variables.</param>
    /// <param name="shifts">The value of each variable when its columns are 0.</param>
    public static List<FormRow> Sides(
        LinearProgram problem,
        IReadOnlyList<FormColumn> decisions,
        IReadOnlyList<Fraction> shifts
    )
    {
        var sides = new List<FormRow>();
        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            // Putting x = shift ± x′ into a·x ≤ b gives ±a·x′ ≤ b − a·shift.
            var original = problem.DenseRow(i);
            Fraction[] coefficients = [.. decisions.Select(column => column.Sign * original[column.Source])];
            var shift = problem.Activity(i, shifts);
            var rightHandSide = constraint.RightHandSide - shift;

            if (constraint.Relation == Relation.Range && constraint.Lower is { } lower)
            {
                sides.Add(new FormRow(constraint.Name, i, coefficients, Relation.AtLeast, lower - shift));
                sides.Add(new FormRow(constraint.Name, i, coefficients, Relation.AtMost, rightHandSide));
            }
            else
            {
                sides.Add(new FormRow(constraint.Name, i, coefficients, constraint.Relation, rightHandSide));
            }
        }

        sides.AddRange(UpperBounds(problem, decisions));
        return sides;
    }

    /// <summary>The rows, multiplied by −1 where the arrangement asks for it.</summary>
    public static List<FormRow> Arrange(IReadOnlyList<FormRow> sides, RowArrangement arrangement)
    {
        if (arrangement == RowArrangement.AllAtMost)
            return [.. sides.SelectMany(AsAtMost)];

        return [.. sides.Select(WithNonNegativeRight)];
    }

    /// <summary>With x = lower + x′, the bound x ≤ upper is the row x′ ≤ upper − lower.</summary>
    private static IEnumerable<FormRow> UpperBounds(LinearProgram problem, IReadOnlyList<FormColumn> decisions)
    {
        foreach (var (k, column) in decisions.Index())
        {
            var variable = problem.Variables[column.Source];
            if (variable.Lower is not { } lower || variable.Upper is not { } upper)
                continue;

            var coefficients = new Fraction[decisions.Count];
            coefficients[k] = 1;
            yield return new FormRow(variable.Name, Constraint: null, coefficients, Relation.AtMost, upper - lower);
        }
    }

    private static FormRow[] AsAtMost(FormRow row)
    {
        if (row.Relation == Relation.AtMost)
            return [row];
        if (row.Relation == Relation.AtLeast)
            return [row.Negated()];

        // An equation is a ≤ row and a ≥ row together.
        var atMost = row with { Relation = Relation.AtMost };
        var atLeast = row with { Relation = Relation.AtLeast };
        return [atMost, atLeast.Negated()];
    }

    private static FormRow WithNonNegativeRight(FormRow row)
    {
        // A row "≥ 0" is negated too, since as "≤ 0" it needs no artificial variable.
        var isAtLeastZero = row.Relation == Relation.AtLeast && row.RightHandSide.IsZero;
        return row.RightHandSide.IsNegative || isAtLeastZero ? row.Negated() : row;
    }
}
