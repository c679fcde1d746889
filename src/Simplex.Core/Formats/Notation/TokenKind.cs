namespace Simplex.Formats.Notation;

internal enum TokenKind
{
    Number,
    Name,
    Infinity,
    Plus,
    Minus,
    Times,
    Slash,
    Open,
    Close,
    AtMost,
    AtLeast,
    Equal,
    Arrow,
    Colon,
    Comma,
    FullStop,
    Ellipsis,
    In,

    /// <summary>The "j = 1, 2, 3" after "xj ≥ 0".</summary>
    Indices,

    /// <summary>A line end, across which a statement may wrap.</summary>
    LineBreak,

    /// <summary>A semicolon or "subject to", which always ends a statement.</summary>
    Stop,
}
