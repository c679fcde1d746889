namespace Simplex.Reading;

internal enum Kind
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
internal sealed record Token(Kind Kind, string Text, int Line, int Column, int Length, bool AfterSpace)
{
    public Fraction Value { get; init; }

    /// <summary>A name in quotes, which is never a keyword.</summary>
    public bool IsQuoted { get; init; }

    public IReadOnlyList<int> Indices { get; init; } = [];

    public bool IsRelation => Kind is Kind.AtMost or Kind.AtLeast or Kind.Equal;

    public bool IsSign => Kind is Kind.Plus or Kind.Minus;

    /// <summary>Whether an expression can end here.</summary>
    public bool EndsOperand => Kind is Kind.Number or Kind.Name or Kind.Close or Kind.Infinity;

    public bool Is(params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (Kind == Kind.Name && !IsQuoted && Text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>This token stretched to the end of a later one on its line, for a remark on both.</summary>
    public Token Through(Token last) => last.Line == Line ? this with { Length = last.Column + last.Length - Column } : this;
}
