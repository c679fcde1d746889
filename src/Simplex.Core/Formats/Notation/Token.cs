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

/// <summary>A piece of the notation and its place. <see cref="Text"/> is a name's one spelling, or else what was typed.</summary>
internal sealed record Token(TokenKind Kind, string Text, int Line, int Column, int Length, bool AfterSpace)
{
    public Fraction Value { get; init; }

    /// <summary>A name in quotes, which is never a keyword.</summary>
    public bool IsQuoted { get; init; }

    public IReadOnlyList<int> Indices { get; init; } = [];

    public bool IsRelation => Kind is TokenKind.AtMost or TokenKind.AtLeast or TokenKind.Equal;

    public bool IsSign => Kind is TokenKind.Plus or TokenKind.Minus;

    /// <summary>Whether an expression can end here.</summary>
    public bool EndsOperand => Kind is TokenKind.Number or TokenKind.Name or TokenKind.Close or TokenKind.Infinity;

    public bool Is(params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (Kind == TokenKind.Name && !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>This token stretched to the end of a later one on its line, for a remark on both.</summary>
    public Token Through(Token last) =>
        last.Line == Line ? this with { Length = last.Column + last.Length - Column } : this;
}
