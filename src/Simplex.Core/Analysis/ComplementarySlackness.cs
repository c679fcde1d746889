using Simplex.Analysis;

namespace Simplex;

/// <summary>
/// An optimal point of a problem beside one of its dual. In each pair of a slack and the variable that it belongs to,
/// one is 0.
/// </summary>
public sealed class ComplementarySlackness : IDisplayable
{
    internal ComplementarySlackness(Duality duality, Optimal optimal, SolveOptions options)
    {
        Duality = duality;
        Optimum = optimal;
        Options = options;
        DualValues = duality.DualPoint(optimal);
    }

    /// <summary>The dual problem.</summary>
    public LinearProgram Dual => Duality.Dual;

    /// <summary>An optimal point of the dual.</summary>
    public ExactVector DualValues { get; }

    /// <summary>
    /// The slack or surplus of the limit that each dual variable prices, in the order of <see cref="DualValues"/>.
    /// </summary>
    public ExactVector PrimalSlacks =>
        new(Duality.Rows.Select(priced => priced.Row.Name), Duality.Rows.Select((_, i) => PrimalSlack(i)));

    /// <summary>The slack or surplus of each dual constraint, in the order of the problem's variables.</summary>
    public ExactVector DualSlacks => Dual.ByConstraint(Dual.Constraints.Select((_, j) => DualSlack(j)));

    internal Duality Duality { get; }

    internal Optimal Optimum { get; }

    internal SolveOptions Options { get; }

    internal Fraction PrimalSlack(int i)
    {
        var row = Duality.Rows[i].Row;
        return (row.RightHandSide - row.Left.ValueAt(Optimum.Point)).Abs();
    }

    internal Fraction DualSlack(int j) => (Dual.Activity(j, DualValues) - Dual.Constraints[j].RightHandSide).Abs();
}
