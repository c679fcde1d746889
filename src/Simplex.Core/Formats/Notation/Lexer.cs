using System.Globalization;
using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Cuts the notation into tokens, whether it was typed, pasted from a PDF or copied from LaTeX.</summary>
internal sealed partial class Lexer(string text, DiagnosticLog remarks)
{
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
    private int at;
    private int start;
    private int line = 1;
    private int lineStart;
    private bool afterSpace = true;

    /// <summary>The index of the first token since the last line end, semicolon or "subject to".</summary>
    private int firstOfLine;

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
        {
            at += c == '\r' && Peek(1) == '\n' ? 2 : 1;
            Add(TokenKind.LineBreak);
            (line, lineStart) = (line + 1, at);
        }
        else if (c == '#' || Ahead("//") || (c == '%' && tokens.Count == firstOfLine))
            SkipWhile(next => next is not ('\n' or '\r'));
        else if (IsInvisible(c) || c == '$')
            at++;
        else if (char.IsWhiteSpace(c) || c is '&' or '~' or '•' or '▪' or (>= '⎧' and <= '⎭'))
            (at, afterSpace) = (at + 1, true);
        else if (
            char.IsAsciiDigit(c)
            || (c == '.' && char.IsAsciiDigit(Peek(1)) && !(tokens is [.., { EndsOperand: true }] && !afterSpace))
            || IsVulgarFraction(c)
        )
            ReadNumber();
        else if (c == '"')
            ReadQuotedName();
        else if (c == '\\')
            ReadCommand();
        else if (c is '{' or '}')
            ReadBrace();
        else if (Letter(at) is not null || c == '_')
            ReadName();
        else
            ReadSymbol(c);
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
            _ => throw Error(
                $"The character {(char.IsControl(c) || char.IsSurrogate(c) ? "" : $"'{c}' ")}(U+{(int)c:X4}) is not part of the notation.",
                "Remove it, or start a comment with #."
            ),
        };

    private void AddStrict(char c)
    {
        var token = Add(c == '<' ? TokenKind.AtMost : TokenKind.AtLeast);
        remarks.Note(token, $"The strict {c} is read as {c}=, since a linear program includes its boundary.");
    }

    private void ReadName(string first = "")
    {
        if (first.Length == 0 && SubjectToLength() is > 0 and var length)
        {
            at += length;
            Add(TokenKind.Stop);
            return;
        }

        var name = new StringBuilder(first);
        while (at < text.Length)
        {
            var c = Peek();
            if (Letter(at) is var (letter, width))
                (name, at) = (name.Append(letter), at + width);
            else if (c == '_' && Peek(1) == '{')
                name.Append('_').Append(ReadSubscript());
            else if (
                char.IsAsciiDigit(c)
                || c is '_' or '\'' or '’' or '′' or '⁺' or '⁻' or (>= '₀' and <= '₉')
                || IsMark(c)
            )
                (name, at) = (name.Append(c), at + 1);
            else if (c == '^' && SignSuperscript() is var (sign, taken))
                (name, at) = (name.Append(sign), at + taken);
            else if (Ahead(@"\_"))
                (name, at) = (name.Append('_'), at + 2);
            else if (IsInvisible(c))
                at++;
            else if (
                c == '-'
                && name.ToString().Equals("non", StringComparison.OrdinalIgnoreCase)
                && (Ahead("-negativ") || Ahead("-positiv"))
            )
                at++;
            else
                break;
        }

        var spelt = name.ToString();
        spelt = Naming.Canonical(spelt.Any(IsMark) ? spelt.Normalize() : spelt);
        if (spelt.Length > Limits.NameLength)
            throw Error($"This name is longer than the limit of {Limits.NameLength} characters.", "Shorten it.");
        if (!TryReadIndices(spelt))
            Add(
                KeywordTable.Infinity.Contains(spelt, StringComparer.OrdinalIgnoreCase)
                    ? TokenKind.Infinity
                    : TokenKind.Name,
                spelt
            );
    }

    private string ReadSubscript()
    {
        var inside = at += 2;
        SkipWhile(c => char.IsLetterOrDigit(c) || c is ',' or ' ');
        if (Peek() != '}')
            throw Error("This subscript is not closed, or holds more than letters and digits.", "Write it as x_{12}.");
        return text[inside..at++].Replace(" ", "").Replace(',', '_');
    }

    private (char Sign, int Length)? SignSuperscript() =>
        Ahead("^{+}") ? ('⁺', 4)
        : Ahead("^{-}") ? ('⁻', 4)
        : Ahead("^+") && !char.IsAsciiDigit(Peek(2)) ? ('⁺', 2)
        : Ahead("^-") && !char.IsAsciiDigit(Peek(2)) ? ('⁻', 2)
        : null;

    private int SubjectToLength()
    {
        foreach (var spelling in (ReadOnlySpan<string>)["s.t.", "s. t.", "s.t", "s/t"])
        {
            if (
                Ahead(spelling)
                && (spelling[^1] == '.' || !char.IsLetterOrDigit(Peek(spelling.Length)))
                && (spelling != "s/t" || tokens.Count == firstOfLine)
            )
                return spelling.Length;
        }

        return 0;
    }

    private void ReadQuotedName()
    {
        var name = new StringBuilder();
        for (at++; Peek() != '"' || Peek(1) == '"'; at += Peek() == '"' ? 2 : 1)
        {
            if (at >= text.Length || Peek() is '\n' or '\r')
                throw Error("This quoted name is not closed.", "End it with \".");
            name.Append(text[at]);
        }

        at++;
        if (string.IsNullOrWhiteSpace(name.ToString()))
            throw Error("This quoted name is empty.", "Put a name between the quotes.");
        Add(Here(TokenKind.Name, name.ToString()) with { IsQuoted = true });
    }

    /// <summary>The letter at a position and its width. The mathematical italics of a PDF become plain letters.</summary>
    private (string Letter, int Width)? Letter(int position)
    {
        if (!Rune.TryGetRuneAt(text, position, out var rune) || !Rune.IsLetter(rune))
            return null;

        var plain = rune.Value switch
        {
            >= 0x1D400 and <= 0x1D6A3 and var code => new Rune(
                (code - 0x1D400) % 52 is var k && k < 26 ? 'A' + k : 'a' + k - 26
            ),
            >= 0xFF21 and <= 0xFF5A and var code => new Rune(code - 0xFEE0),
            'ℎ' => new Rune('h'),
            _ => rune,
        };
        return (plain.ToString(), rune.Utf16SequenceLength);
    }

    private static bool IsMark(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsInvisible(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    /// <summary>The character ahead, with the full-width forms of East Asian text made plain.</summary>
    private char Peek(int ahead = 0) =>
        at + ahead >= text.Length ? '\0'
        : text[at + ahead] is >= '！' and <= '～' and var wide ? (char)(wide - 0xFEE0)
        : text[at + ahead];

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
        remarks.Count(token, 1);
        tokens.Add(token);
        afterSpace = token.Kind is TokenKind.LineBreak or TokenKind.Stop;
        firstOfLine = afterSpace ? tokens.Count : firstOfLine;
        return token;
    }

    private SimplexException Error(string cause, string suggestion) =>
        remarks.Error(Here(TokenKind.Stop), cause, suggestion);
}
