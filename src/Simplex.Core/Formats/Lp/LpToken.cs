namespace Simplex.Formats.Lp;

internal enum LpTokenKind
{
    Name,
    Number,
    Sign,
    Relation,
    Colon,
    Semicolon,
    Comma,
    Times,
    Arrow,
    Other,
    EndOfText,
}

/// <summary>A word, number or symbol of an LP file. The end of the text counts as starting a line.</summary>
internal readonly record struct LpToken(LpTokenKind Kind, Place Place, bool StartsLine);
