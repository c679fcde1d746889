using System.Buffers;
using System.Globalization;
using Simplex.Basics;

namespace Simplex.Formats.Notation;

internal sealed partial class Lexer
{
    private const string VulgarFractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";

    /// <summary>How far to look around a comma for what it could mean.</summary>
    private const int Context = 400;

    private static readonly SearchValues<char> RelationSigns = SearchValues.Create("<>=≤≥⩽⩾≦≧");

    /// <summary>The value of ½ and its kind, or null for any other character.</summary>
    public static Fraction? VulgarFraction(char c) =>
        IsVulgarFraction(c) ? (Fraction)char.GetNumericValue(c) : (Fraction?)null;

    private static bool IsVulgarFraction(char c) => VulgarFractions.Contains(c);

    private void ReadNumber()
    {
        SkipWhile(char.IsAsciiDigit);
        var whole = at - start;
        var hasPoint = Peek() == '.' && (char.IsAsciiDigit(Peek(1)) || IsExponentAt(1));
        var hasComma = !hasPoint && whole > 0 && CommaBetweenDigits();
        if (hasPoint || hasComma)
        {
            at++;
            SkipWhile(char.IsAsciiDigit);
        }

        if (hasComma)
            RequireDecimalComma(whole);
        else if ((Peek() == '.' && char.IsAsciiDigit(Peek(1))) || (hasPoint && CommaBetweenDigits()))
            throw Error(
                "This number has more than one point or comma.",
                "Write it without separators, as in 1500.5. To end a constraint with a comma, put a space after it."
            );

        if (at > start && IsExponentAt(0))
        {
            at += 2;
            SkipWhile(char.IsAsciiDigit);
        }

        var digits = string.Concat(
            Enumerable
                .Range(start - at, at - start)
                .Select(i =>
                    Peek(i) switch
                    {
                        ',' => '.',
                        '−' => '-',
                        var c => c,
                    }
                )
        );
        Fraction value = default;
        if (digits.Length > 0 && NumberText.ReadDecimal(digits, out value) is { } fault)
            throw Error(fault, "Write a shorter number.");
        if (digits.Length == whole && VulgarFraction(Peek()) is { } part)
            (value, at) = (value + part, at + 1);

        var token = Add(Here(TokenKind.Number) with { Value = value });
        if (hasComma)
            remarks.Note(token, $"{Excerpt.Of(token.Text)} is read as the decimal {Excerpt.Of(digits)}.");
    }

    private bool IsExponentAt(int ahead) =>
        Peek(ahead) is 'e' or 'E'
        && (
            char.IsAsciiDigit(Peek(ahead + 1))
            || (Peek(ahead + 1) is '+' or '-' or '−' && char.IsAsciiDigit(Peek(ahead + 2)))
        );

    // After "in", as in {0,1} and [0,5], a comma only ever separates.
    private bool CommaBetweenDigits() =>
        Peek() == ','
        && char.IsAsciiDigit(Peek(1))
        && !RecentTokens().Any(token => token.Kind == TokenKind.In || token.Is("in"));

    private IEnumerable<Token> RecentTokens() => tokens.Skip(Math.Max(firstOfLine, tokens.Count - Context));

    private void RequireDecimalComma(int whole)
    {
        var written = Excerpt.Of(text.AsSpan(start, at - start));
        if (Peek() is ',' or '.' && char.IsAsciiDigit(Peek(1)))
            throw Error("This number has more than one point or comma.", "Write it without separators, as in 1500000.");
        if (at - start - whole == 4 && whole <= 3 && text[start] != '0')
            throw Error(
                $"{written} could be a number with a thousands separator or with a decimal comma.",
                $"Write {written.Replace(",", "")} or {written.Replace(',', '.')}."
            );

        // In "x <= 4,2x + y <= 6" the comma could as well end one constraint and start the next.
        var before = RecentTokens()
            .Reverse()
            .TakeWhile(token => token.Kind != TokenKind.Comma && !token.Is("and"))
            .ToList();
        var after = text.AsSpan(at, Math.Min(Context, text.Length - at));
        foreach (var end in (ReadOnlySpan<string>)["\n", "\r", ";", "#", "//", ", ", " and ", @"\\", "->", @"\quad"])
            after = after.IndexOf(end) is >= 0 and var cut ? after[..cut] : after;
        var relationFollows =
            after.ContainsAny(RelationSigns)
            || after.Contains(@"\le", StringComparison.Ordinal)
            || after.Contains(@"\ge", StringComparison.Ordinal);
        if (
            relationFollows
            && before.Exists(token => token.IsRelation)
            && before.TakeWhile(token => token.Kind != TokenKind.Colon).Any(token => token.Kind == TokenKind.Name)
            && !before.Exists(token => KeywordTable.SenseOf(token) is not null)
        )
        {
            throw Error(
                $"The comma in {written} could be a decimal comma or the end of a constraint.",
                $"Write {written.Replace(',', '.')}, or put a space after the comma."
            );
        }
    }

    /// <summary>Reads the "j = 1, 2, …, 5" that may follow "xj ≥ 0" as one token.</summary>
    private bool TryReadIndices(string name)
    {
        if (
            name is not ("i" or "j" or "k")
            || tokens.Count == firstOfLine
            || !(tokens[^1].Kind is TokenKind.Comma or TokenKind.Open || tokens[^1].Is("for", "all", "∀"))
            || !RecentTokens()
                .Any(token => token.Kind == TokenKind.Name && IndexedNames.StemOf(token.Text, name[0]) is not null)
        )
        {
            return false;
        }

        var resume = at;
        SkipWhile(c => c == ' ');
        if (Peek() != '=')
        {
            at = resume;
            return false;
        }

        var from = ++at;
        SkipWhile(c => c is not ('\n' or '\r' or ';' or ')' or '#' or '$') && !Ahead(@"\\"));
        var list = text[from..at]
            .Replace(@"\ldots", "…")
            .Replace(@"\dots", "…")
            .Replace(@"\cdots", "…")
            .Replace("...", "…")
            .Replace("..", "…")
            .Replace("…", ",…,");
        var indices = new List<int>();
        var isRange = false;
        foreach (
            var item in list.TrimEnd(' ', '.')
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (item == "…" && indices.Count > 0)
                isRange = true;
            else if (
                int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                && index <= IndexedNames.Largest
                && indices.Count <= IndexedNames.Largest
            )
            {
                indices.AddRange(
                    isRange && index > indices[^1] ? Enumerable.Range(indices[^1] + 1, index - indices[^1]) : [index]
                );
                isRange = false;
            }
            else
                throw Error(
                    "These indices are not read.",
                    $"List whole numbers, as in {name} = 1, 2, 3 or {name} = 1, ..., 5."
                );
        }

        if (isRange || indices.Count == 0)
            throw Error("These indices have no end.", $"Write them as in {name} = 1, ..., 5.");
        Add(Here(TokenKind.Indices, name) with { Indices = indices });
        return true;
    }
}
