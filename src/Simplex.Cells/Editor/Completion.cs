namespace Simplex.Cells.Editor;

/// <summary>Something that may be typed at the caret, and what it means if that needs saying.</summary>
internal sealed record Completion(string Text, CompletionKind Kind, string? Help = null);

/// <summary>The completions at a caret, in the order to offer them, and the word that each would replace.</summary>
internal sealed record CompletionList(IReadOnlyList<Completion> Items, CellSpan Replaced);

internal enum CompletionKind
{
    Magic,
    Option,
    OptionValue,
    Variable,
    Keyword,
}
