using System.Globalization;

namespace Simplex.Formats.Notation;

/// <summary>Cuts the notation into tokens, whether it was typed, pasted from a PDF or copied from LaTeX.</summary>
internal sealed partial class Lexer(string text, DiagnosticLog log)
{
    /// <summary>How far the full-width forms of East Asian text lie above their ASCII characters.</summary>
    private const int FullWidthOffset = 0xFEE0;

    private static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        ("-->", TokenKind.Arrow),
        ("->", TokenKind.Arrow),
        ("−>", TokenKind.Arrow),
        ("–>", TokenKind.Arrow),
        ("...", TokenKind.Ellipsis),
        ("<=", TokenKind.AtMost),
        ("=<", TokenKind.AtMost),
        ("< =", TokenKind.AtMost),
        (">=", TokenKind.AtLeast),
        ("=>", TokenKind.AtLeast),
        ("> =", TokenKind.AtLeast),
        ("==", TokenKind.Equal),
        (":=", TokenKind.Equal),
    ];

    private readonly List<Token> tokens = [];

    /// <summary>The position of the next character, and that of the token being read.</summary>
    private int at;
    private int start;

    private int line = 1;
    private int lineStart;
    private bool afterSpace = true;

    /// <summary>The index of the first token since the last line end, semicolon or "subject to".</summary>
    private int firstOfLine;

    private bool IsAtLineStart => tokens.Count == firstOfLine;

    /// <summary>The tokens, always ending in a stop.</summary>
    public List<Token> Read()
    {
        while (at < text.Length)
        {
            start = at;
            ReadOne();
        }

        start = at;
        RequireClosedGroups();
        Add(TokenKind.Stop);
        return tokens;
    }

    private void ReadOne()
    {
        var c = Peek();
        if (c is '\n' or '\r' or '\u2028' or '\u0085')
            ReadLineBreak();
        else if (AtComment())
            SkipWhile(next => next is not ('\n' or '\r'));
        else if (IsInvisible(c) || c == '$')
            at++;
        else if (IsSpacing(c))
            SkipSpacing();
        else if (AtNumber())
            ReadNumber();
        else if (c == '"')
            ReadQuotedName();
        else if (c == '\\')
            ReadCommand();
        else if (c is '{' or '}')
            ReadBrace();
        else if (NextLetter() is not null || c == '_')
            ReadWord();
        else
            ReadSymbol(c);
    }

    private void ReadLineBreak()
    {
        at += Ahead("\r\n") ? 2 : 1;
        Add(TokenKind.LineBreak);
        line++;
        lineStart = at;
    }

    // Only at the start of a line is % LaTeX's comment. Elsewhere it is a percentage, which is refused.
    private bool AtComment() => Peek() == '#' || Ahead("//") || (Peek() == '%' && IsAtLineStart);

    /// <summary>White space, LaTeX's alignment and tie, bullets, and the pieces of a tall brace.</summary>
    private static bool IsSpacing(char c) =>
        char.IsWhiteSpace(c) || c is '&' or '~' or '•' or '▪' or (>= '⎧' and <= '⎭');

    private void SkipSpacing()
    {
        at++;
        afterSpace = true;
    }

    private void ReadSymbol(char c)
    {
        if (Ahead("!=") || Ahead("<>") || c == '≠')
            throw Error("A linear program cannot say that two things differ.", "Use <=, >= or =.");

        foreach (var (symbol, kind) in Symbols)
        {
            if (Ahead(symbol))
            {
                at += symbol.Length;
                Add(kind);
                return;
            }
        }

        at++;
        if (c is '<' or '>')
            AddStrict(c);
        else
            Add(KindOf(c));
    }

    private TokenKind KindOf(char c) =>
        c switch
        {
            '+' => TokenKind.Plus,
            '-' or '−' or '–' or '—' or '‐' or '‑' or '‒' => TokenKind.Minus,
            '*' or '·' or '×' or '⋅' or '∙' or '∗' => TokenKind.Times,
            '/' or '⁄' or '∕' or '÷' => TokenKind.Slash,
            '(' or '[' => TokenKind.Open,
            ')' or ']' => TokenKind.Close,
            '≤' or '⩽' or '≦' => TokenKind.AtMost,
            '≥' or '⩾' or '≧' => TokenKind.AtLeast,
            '=' => TokenKind.Equal,
            '→' or '⟶' or '⇒' or '⟹' => TokenKind.Arrow,
            ':' => TokenKind.Colon,
            ',' => TokenKind.Comma,
            '.' => TokenKind.FullStop,
            '…' or '⋯' => TokenKind.Ellipsis,
            ';' => TokenKind.Stop,
            '∈' => TokenKind.In,
            '∞' => TokenKind.Infinity,
            '∀' => TokenKind.Name,
            '^' or '²' or '³' or (>= '⁴' and <= '⁹') => throw Error(
                "A power is not linear.",
                "Each term must be a number times one variable. For a subscript, write x2 or x_2."
            ),
            '|' => throw Error("An absolute value is not linear.", "For |x| <= 3, write -3 <= x <= 3."),
            '%' => throw Error("A percentage is not read.", "Write 5% as 0.05."),
            _ => throw UnknownCharacter(c),
        };

    private SimplexException UnknownCharacter(char c)
    {
        var shown = char.IsControl(c) || char.IsSurrogate(c) ? "" : $"'{c}' ";
        return Error(
            $"The character {shown}(U+{(int)c:X4}) is not part of the notation.",
            "Remove it, or start a comment with #."
        );
    }

    private void AddStrict(char c)
    {
        var token = Add(c == '<' ? TokenKind.AtMost : TokenKind.AtLeast);
        log.Note(token, $"The strict {c} is read as {c}=, since a linear program includes its boundary.");
    }

    private static bool IsInvisible(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    /// <summary>The character ahead, with the full-width forms of East Asian text made plain.</summary>
    private char Peek(int ahead = 0)
    {
        if (at + ahead >= text.Length)
            return '\0';

        var c = text[at + ahead];
        return c is >= '！' and <= '～' ? (char)(c - FullWidthOffset) : c;
    }

    /// <summary>Whether the text goes on with these lower-case characters, in either case.</summary>
    private bool Ahead(string expected)
    {
        for (var i = 0; i < expected.Length; i++)
        {
            if (char.ToLowerInvariant(Peek(i)) != expected[i])
                return false;
        }

        return true;
    }

    private void SkipWhile(Func<char, bool> wanted)
    {
        while (at < text.Length && wanted(Peek()))
            at++;
    }

    private Token Here(TokenKind kind, string? spelt = null) =>
        new(kind, spelt ?? text[start..at], line, start - lineStart + 1, at - start, afterSpace);

    private Token Add(TokenKind kind, string? spelt = null) => Add(Here(kind, spelt));

    private Token Add(Token token)
    {
        log.Count(token, 1);
        tokens.Add(token);
        afterSpace = token.IsLineEnd;
        if (token.IsLineEnd)
            firstOfLine = tokens.Count;

        return token;
    }

    private SimplexException Error(string cause, string suggestion) =>
        log.Error(Here(TokenKind.Stop), cause, suggestion);
}
