using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>The pivots that the primal simplex method allows from a tableau.</summary>
internal static class MoveViews
{
    public static Block Of(LegalMoves moves)
    {
        if (moves.Columns.Count == 0)
            return new Paragraph(WhyNone(moves.Tableau));

        return Stack.Of(Table(moves), UnlimitedColumns(moves));
    }

    private static Phrase WhyNone(Tableau tableau)
    {
        if (tableau.NegativeRows.Any())
            return $"There is no legal move: the primal method needs a tableau with no negative right-hand side.";

        return $"There is no legal move: no column improves the objective.";
    }

    private static Grid? Table(LegalMoves moves)
    {
        if (moves.Count == 0)
            return null;

        var objective = Var(moves.Tableau.Form.Problem.ObjectiveName);
        var names = moves.Tableau.Form.Problem.VariableNames;
        Phrase reached = $"Point reached";
        if (!VariableOrder.IsEvident(names))
            reached = $"{reached}, {NameTuple(names)}";

        return Grid.Table(
            "Legal moves",
            [$"Enters", $"Leaves", $"Pivot", $"Ratio", reached, objective],
            moves.Select(move => Row(moves.Tableau, move))
        );
    }

    private static Phrase[] Row(Tableau tableau, Step move)
    {
        var entering = move.Entering ?? "";
        var leaving = move.Leaving ?? "";
        var pivot = tableau[leaving, entering];
        var ratio = move.Ratios[leaving];
        var next = move.Next ?? tableau;
        return [Var(entering), Var(leaving), $"{pivot}", WithDecimal(ratio), Tuple(next.Point), $"{next.Objective}"];
    }

    /// <summary>An improving column with no move has no row to limit it.</summary>
    private static Paragraph? UnlimitedColumns(LegalMoves moves)
    {
        var improving = moves.Columns.Select(column => moves.Tableau.Form.Names[column]);
        var limited = moves.Select(move => move.Entering ?? "");
        var unlimited = improving.Except(limited).ToList();
        if (unlimited.Count == 0)
            return null;

        return new Paragraph($"No row limits {AnyOf(unlimited)}, so the objective can improve for ever.");
    }
}
