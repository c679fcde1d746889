using System.Globalization;

namespace Simplex.Formats.Lp;

internal enum LpKind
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

/// <summary>A word, number or symbol of an LP file.</summary>
internal readonly record struct LpToken(LpKind Kind, Place Place, bool StartsLine);

/// <summary>Finds the tokens of the two LP formats, which differ in their comments and in what a name may hold.</summary>
internal sealed class LpLexer(FileText file, bool isCplex)
{
    private readonly string text = file.Text;

    /// <summary>The first token at or after a position.</summary>
    public LpToken Scan(int from)
    {
        var start = SkipSpaceAndComments(from);
        var startsLine = from == 0 || text.AsSpan(from, start - from).Contains('\n');
        var (kind, end) = start == text.Length ? (LpKind.EndOfText, start) : Measure(start);
        return new(kind, new Place(start, end - start), startsLine || kind == LpKind.EndOfText);
    }

    private char At(int position) => position < text.Length ? text[position] : '\0';

    private int SkipSpaceAndComments(int at)
    {
        while (at < text.Length)
        {
            if (char.IsWhiteSpace(text[at]) || text[at] is '\u200B' or '\uFEFF')
                at++;
            else if (isCplex ? text[at] == '\\' : text[at] == '/' && At(at + 1) == '/')
                at = text.IndexOf('\n', at) is >= 0 and var lineEnd ? lineEnd : text.Length;
            else if (StartsComment(at))
                at = text.IndexOf("*/", at + 2, StringComparison.Ordinal) is >= 0 and var close
                    ? close + 2
                    : throw file.Error(
                        new Place(at, 2),
                        "This comment is not closed, so the file may be cut short.",
                        "End it with */."
                    );
            else
                break;
        }

        return at;
    }

    private bool StartsComment(int at) => !isCplex && text[at] == '/' && At(at + 1) is '/' or '*';

    private (LpKind Kind, int End) Measure(int at) =>
        (text[at], At(at + 1)) switch
        {
            (>= '0' and <= '9', _) or ('.', >= '0' and <= '9') => (LpKind.Number, EndOfNumber(at)),
            ('-', '>') => (LpKind.Arrow, at + 2),
            ('+' or '-' or '−', _) => (LpKind.Sign, at + 1),
            ('<' or '>' or '=', '=') or ('=', '<' or '>') => (LpKind.Relation, at + 2),
            ('<' or '>' or '=' or '≤' or '≥', _) => (LpKind.Relation, at + 1),
            (':', _) => (LpKind.Colon, at + 1),
            ('*', _) => (LpKind.Times, at + 1),
            (';', _) when !isCplex => (LpKind.Semicolon, at + 1),
            (',', _) when !isCplex => (LpKind.Comma, at + 1),
            var (c, _) when StartsName(c) => (LpKind.Name, EndOfName(at)),
            _ => (LpKind.Other, at + (char.IsHighSurrogate(text[at]) && at + 1 < text.Length ? 2 : 1)),
        };

    // 2e1x is 20 times x, but 2ex is 2 times ex.
    private int EndOfNumber(int at)
    {
        while (char.IsAsciiDigit(At(at)) || At(at) == '.')
            at++;

        var digit = At(at + 1) is '+' or '-' ? at + 2 : at + 1;
        if (At(at) is not ('e' or 'E') || !char.IsAsciiDigit(At(digit)))
            return at;
        while (char.IsAsciiDigit(At(digit)))
            digit++;
        return digit;
    }

    private int EndOfName(int at)
    {
        while (IsInName(At(at)) && !StartsComment(at))
        {
            // Modelling tools put indices in square brackets as they come: x[-1], x[a,b], x[08:30].
            var close = text[at] == '[' ? text.AsSpan(at + 1).IndexOfAny("[] \t\n") : -1;
            at += close >= 0 && text[at + 1 + close] == ']' ? close + 2 : 1;
        }

        return at;
    }

    private bool StartsName(char c) =>
        isCplex ? IsInName(c) && c is not ('.' or '[' or ']') : c == '_' || char.IsLetter(c);

    private bool IsInName(char c) =>
        char.IsLetterOrDigit(c)
        || (
            c < 128
                ? (isCplex ? "_!\"#$%&()/,.;?@`'{}|~[]" : "_[]{}/.&#$%~'@^").Contains(c)
                : c == '′'
                    || char.GetUnicodeCategory(c)
                        is UnicodeCategory.NonSpacingMark
                            or UnicodeCategory.SpacingCombiningMark
                            or UnicodeCategory.CurrencySymbol
                            or UnicodeCategory.OtherSymbol
        );
}
