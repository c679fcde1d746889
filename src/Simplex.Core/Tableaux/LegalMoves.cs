using System.Collections;
using Simplex.Tableaux;

namespace Simplex;

/// <summary>The pivots that the primal method allows from a tableau, each as a step.</summary>
public sealed class LegalMoves : IReadOnlyList<Step>, IDisplayable
{
    private readonly List<Step> moves = [];

    internal LegalMoves(Tableau tableau)
    {
        Tableau = tableau;

        // The primal method applies only where no basic variable is negative.
        if (tableau.HasNegativeRow)
            return;

        Columns = [.. tableau.ImprovingColumns.Union(ImprovingWithoutM(tableau)).Order()];
        foreach (var column in Columns)
        {
            var entering = tableau.Form.Names[column];
            foreach (var row in RatioTest.Primal(tableau, column).Least())
                moves.Add(tableau.Explain(entering, leaving: tableau.Basis[row]));
        }
    }

    /// <inheritdoc/>
    public int Count => moves.Count;

    internal Tableau Tableau { get; }

    /// <summary>The improving columns, including any that no row limits.</summary>
    internal IReadOnlyList<int> Columns { get; } = [];

    /// <inheritdoc/>
    public Step this[int index] => moves[index];

    /// <inheritdoc/>
    public IEnumerator<Step> GetEnumerator() => moves.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// Under big-M, the columns whose entry in the objective row is negative and has no M in it. They may enter too,
    /// although the method takes those with M first.
    /// </summary>
    internal static IEnumerable<int> ImprovingWithoutM(Tableau tableau)
    {
        if (tableau.ObjectiveKind != ObjectiveKind.BigM || tableau.Penalty is not { } penalty)
            return [];

        return tableau.NonBasicColumns.Where(j => penalty.Sign(j) == 0 && tableau.CostRow.Sign(j) < 0);
    }
}
