using Simplex.Cells;
using Simplex.Cells.Editor;
using Simplex.Cells.Magics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Browser.Notebooks;

/// <summary>Help while a cell is typed. A page's editor counts UTF-16 code units from the start of the cell.</summary>
internal sealed class NotebookEditor(IScripting? scripting)
{
    public (IReadOnlyList<Completion> Items, int From, int To) Complete(string cellText, int offset)
    {
        if (!IsForMagics(cellText, offset))
            return CompleteCSharp(cellText, offset);

        var (items, replaced) = CellEditor.Complete(cellText, PositionOf(cellText, offset));
        return (items, OffsetOf(cellText, replaced.Start), OffsetOf(cellText, replaced.End));
    }

    /// <summary>What the word at an offset means, in Markdown, or null.</summary>
    public static string? Explain(string cellText, int offset) =>
        IsForMagics(cellText, offset) ? CellEditor.Hover(cellText, PositionOf(cellText, offset))?.Markdown : null;

    /// <summary>The remarks on a cell's problems. C# gets none, since typing must not fetch the compiler.</summary>
    public static IEnumerable<(int From, int To, CellDiagnostic Remark)> Diagnose(string cellText) =>
        new CellPlan(cellText)
            .PartsOf(SolveMagic.Name)
            .SelectMany(CellDiagnostic.AllIn)
            .Select(remark => (OffsetOf(cellText, remark.Span.Start), OffsetOf(cellText, remark.Span.End), remark));

    private (IReadOnlyList<Completion> Items, int From, int To) CompleteCSharp(string cellText, int offset)
    {
        var start = offset;
        while (start > 0 && (char.IsLetterOrDigit(cellText[start - 1]) || cellText[start - 1] == '_'))
            start--;

        var above = cellText[..start];
        var code = MagicPart.AllIn(above).LastOrDefault()?.Body ?? above;
        var typed = cellText[start..offset];
        var names = scripting?.NamesAt(code, code.Length) ?? [];
        var fitting = names.Where(name => name.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        return ([.. fitting], start, offset);
    }

    // Whether an offset is on any magic's line, under one of our magics, or in a problem with no magic.
    private static bool IsForMagics(string cellText, int offset)
    {
        var caret = new Caret(cellText, PositionOf(cellText, offset));
        if (caret.IsOnMagicLine || caret.Magic == SolveMagic.Name || MagicTable.IsHomework(caret.Magic))
            return true;

        return CellIntent.Of(cellText).IsOurs;
    }

    private static CellPosition PositionOf(string text, int offset)
    {
        var before = text.AsSpan(0, offset);
        return new CellPosition(before.Count('\n'), offset - (before.LastIndexOf('\n') + 1));
    }

    // A place past the end of its line, as for something that is missing there, is put at that end.
    private static int OffsetOf(string text, CellPosition position)
    {
        var lines = text.Split('\n');
        var row = Math.Min(position.Line, lines.Length - 1);
        return lines.Take(row).Sum(line => line.Length + 1) + Math.Min(position.Column, lines[row].Length);
    }
}
