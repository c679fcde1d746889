using System.Collections;
using Simplex.Tableaux;

namespace Simplex;

/// <summary>The pivots that the primal method allows from a tableau, each as a step.</summary>
public sealed class LegalMoves : IReadOnlyList<Step>, IDisplayable
{
    private readonly List<Step> moves;

    internal LegalMoves(Tableau tableau)
    {
        Tableau = tableau;
        Columns = tableau.NegativeRows.Any() ? [] : [.. tableau.ImprovingColumns.Union(AlsoImproving(tableau)).Order()];
        moves =
        [
            .. Columns.SelectMany(column =>
                RatioTest
                    .Primal(tableau, column)
                    .Least()
                    .Select(row => tableau.Explain(tableau.Form.Names[column], tableau.Basis[row]))
            ),
        ];
    }

    /// <inheritdoc/>
    public int Count => moves.Count;

    internal Tableau Tableau { get; }

    /// <summary>The improving columns, including any that no row limits.</summary>
    internal IReadOnlyList<int> Columns { get; }

    /// <inheritdoc/>
    public Step this[int index] => moves[index];

    /// <inheritdoc/>
    public IEnumerator<Step> GetEnumerator() => moves.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Under big-M a negative entry without M is legal too, although the method takes those with M first.</summary>
    internal static IEnumerable<int> AlsoImproving(Tableau tableau) =>
        tableau.ObjectiveKind == ObjectiveKind.Penalised
            ? tableau.NonBasicColumns.Where(j => tableau.Penalty?.Sign(j) == 0 && tableau.CostRow.Sign(j) < 0)
            : [];
}
