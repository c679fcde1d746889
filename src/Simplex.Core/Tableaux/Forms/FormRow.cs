namespace Simplex.Tableaux.Forms;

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
    /// <summary>Whether the row is a variable's upper bound, and not one of the user's constraints.</summary>
    public bool IsBound => Constraint is null;

    /// <summary>The row multiplied by −1, which reverses an inequality.</summary>
    public FormRow Negated()
    {
        var reversed = Relation switch
        {
            Relation.AtMost => Relation.AtLeast,
            Relation.AtLeast => Relation.AtMost,
            _ => Relation,
        };
        Fraction[] negated = [.. Coefficients.Select(value => -value)];
        return new FormRow(Name, Constraint, negated, reversed, -RightHandSide, -Sign);
    }
}
