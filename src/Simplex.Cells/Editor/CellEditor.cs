using Simplex.Cells.Magics;

namespace Simplex.Cells.Editor;

/// <summary>
/// Answers an editor's requests about a whole cell. A problem gets help, whether it stands under <c>#!simplex</c> or
/// under no magic. A homework magic gets help on its own line only.
/// </summary>
internal static class CellEditor
{
    public static CompletionList Complete(string cellText, CellPosition position)
    {
        var caret = new Caret(cellText, position);
        return IsUnderHomeworkMagic(caret) ? new CompletionList([], caret.WordSpan) : Completions.At(caret);
    }

    public static HoverText? Hover(string cellText, CellPosition position)
    {
        var caret = new Caret(cellText, position);
        return IsUnderHomeworkMagic(caret) ? null : HoverHelp.At(caret);
    }

    public static List<CellDiagnostic> Diagnose(string cellText)
    {
        var parts = CellSplitter.Split(CellIntent.Of(cellText).Text);
        var problems = parts.Where(part => part.Magic == SolveMagic.Name);
        return [.. problems.SelectMany(CellDiagnostic.AllIn)];
    }

    private static bool IsUnderHomeworkMagic(Caret caret) => !caret.IsOnMagicLine && MagicTable.IsHomework(caret.Magic);
}
