namespace Simplex.Tableaux.Forms;

internal enum ColumnRole
{
    /// <summary>One of the user's variables, or a non-negative stand-in for it.</summary>
    Decision,
    Slack,
    Surplus,
    Artificial,
}

/// <summary>A non-negative variable of the equality form.</summary>
/// <param name="Name">Its name in tableaux.</param>
/// <param name="Role">What it is for.</param>
/// <param name="Source">The position of the user's variable for a decision column, and of its row for any other.</param>
/// <param name="Sign">For a decision column, ±1: the user's variable is its shift plus the signed sum of its columns.</param>
internal sealed record FormColumn(string Name, ColumnRole Role, int Source, int Sign = 1);

/// <summary>One side of a constraint, or a variable's upper bound, over the decision columns.</summary>
/// <param name="Name">The constraint's name, or the bounded variable's.</param>
/// <param name="Constraint">The position of the user's constraint; null for a bound.</param>
/// <param name="Coefficients">One for each decision column.</param>
/// <param name="Relation">≤, ≥ or =.</param>
/// <param name="RightHandSide">The limit, after the variables' shifts.</param>
/// <param name="Sign">−1 where the user's row was multiplied by −1.</param>
internal sealed record FormRow(
    string Name,
    int? Constraint,
    Fraction[] Coefficients,
    Relation Relation,
    Fraction RightHandSide,
    int Sign = 1
)
{
    public FormRow Negated() =>
        this with
        {
            Coefficients = [.. Coefficients.Select(value => -value)],
            Relation = Relation switch
            {
                Relation.AtMost => Relation.AtLeast,
                Relation.AtLeast => Relation.AtMost,
                _ => Relation,
            },
            RightHandSide = -RightHandSide,
            Sign = -Sign,
        };
}

/// <summary>How the rows are turned so that each has a unit column to start from.</summary>
internal enum RowArrangement
{
    /// <summary>Every right-hand side is made non-negative. A ≥ or = row then takes an artificial variable.</summary>
    NonNegativeRight,

    /// <summary>Every row is made ≤, an equation as two of them. Right-hand sides may be negative.</summary>
    AllAtMost,
}
