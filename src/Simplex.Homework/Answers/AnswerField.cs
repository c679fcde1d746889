using System.Text.RegularExpressions;
using Simplex.Basics;

namespace Simplex.Homework.Answers;

/// <summary>One statement of a short answer, such as <c>x1 = 68/3</c> or <c>range c2 = [9, inf]</c>, and its place in the cell.</summary>
internal sealed partial record AnswerField(string Label, string Text, int Line, int Column)
{
    public const string StatusLabel = "status";

    private const int MaxLineLength = 1000;

    /// <summary>Reads the statements, which may share a line. One with nothing after its = is left out, and stray words have no label.</summary>
    public static List<AnswerField> ReadAll(string answer) =>
        [
            .. answer
                .Split('\n')
                .SelectMany(
                    (line, i) =>
                        Statements(AnswerText.WithoutComment(line), i + 1)
                            .SelectMany(Pairs)
                            .Select(pair => (Label: pair.Label.Trim(), Text: pair.Text.Trim().TrimEnd('.', ',').Trim()))
                            .Where(pair => pair.Text is not ("" or "?"))
                            .Select(pair => new AnswerField(
                                pair.Label,
                                pair.Text,
                                i + 1,
                                Math.Max(0, line.LastIndexOf(pair.Text, StringComparison.Ordinal)) + 1
                            ))
                ),
        ];

    public TypedNumber Number() => Number(Text);

    public Status Status() =>
        AnswerText.StatusIn(Text)
        ?? throw Error($"'{Excerpt.Of(Text)}' is not a status.", "Write optimal, infeasible or unbounded.");

    public bool YesOrNo() =>
        Text.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "feasible" => true,
            "no" or "n" or "false" or "infeasible" or "not feasible" => false,
            _ => throw Error($"'{Excerpt.Of(Text)}' is neither yes nor no.", "Write one of the two."),
        };

    /// <summary>The two ends of <c>[2, 5]</c>, <c>2 to 5</c> or <c>2..inf</c>, with null for no limit.</summary>
    public (TypedNumber? Low, TypedNumber? High) Range()
    {
        var inside = Text is ['[' or '(' or ']', .. var between, ']' or ')' or '['] ? between : Text;
        var ends = RangeGap().Split(inside) is [_, _] spaced ? spaced : inside.Split(',');
        return ends.Length == 2
            ? (End(ends[0], -1), End(ends[1], 1))
            : throw Error($"'{Excerpt.Of(Text)}' is not a range.", "Write its two ends, as in [2, 5] or [9, inf].");

        TypedNumber? End(string text, int sign) =>
            Infinity().Match(text) switch
            {
                { Success: false } => Number(text),
                var infinite when infinite.Groups["minus"].Success == (sign < 0) => null,
                _ => throw Error(
                    $"The range '{Excerpt.Of(Text)}' runs backwards.",
                    "Put the lower end first, as in [-inf, 5] or [9, inf]."
                ),
            };
    }

    private TypedNumber Number(string text)
    {
        text = text.Trim();
        if (Thousands().IsMatch(text))
            throw Error(
                $"{text} could be a number with a thousands separator or with a decimal comma.",
                $"Write {text.Replace(",", "")} or {text.Replace(',', '.')}."
            );

        var plain = DecimalComma().IsMatch(text) ? text.Replace(',', '.') : text;
        return TypedNumber.Of(
            AnswerText.Arithmetic(
                plain,
                Line,
                _ =>
                    throw AnswerText.Error(
                        Line,
                        $"'{Excerpt.Of(text)}' is not a number.",
                        "Write one such as 3, -1/2 or 0.5, with no unit."
                    ),
                Column
            ),
            text
        );
    }

    private SimplexException Error(string cause, string suggestion) =>
        AnswerText.Error(Line, cause, suggestion, Column, Text.Length);

    // A comma or an "and" ends a statement only where a whole statement stands on each side of it, and no bracket is open.
    private static IEnumerable<string> Statements(string line, int number)
    {
        if (line.Length > MaxLineLength)
            throw AnswerText.Error(
                number,
                $"This line is longer than the limit of {MaxLineLength} characters.",
                "Put each thing on a line of its own."
            );

        var pieces = Joint().Split(line);
        var current = pieces[0];
        for (var k = 1; k < pieces.Length; k += 2)
        {
            var isOpen = current.Count(c => c is '(' or '[') > current.Count(c => c is ')' or ']');
            if (
                !isOpen
                && (
                    (pieces[k] == ";" && !current.Contains(']'))
                    || (
                        IsWhole(current)
                        && (
                            IsWhole(pieces[k + 1])
                            || pieces[k + 1].TrimStart() is ['(', var first, ..] && char.IsLetter(first)
                        )
                    )
                )
            )
            {
                yield return current;
                current = pieces[k + 1];
            }
            else
                current += pieces[k] + pieces[k + 1];
        }

        yield return current.TrimEnd().TrimEnd(';');

        static bool IsWhole(string piece) =>
            piece.AsSpan().ContainsAny("=:≈") || AnswerText.StatusIn(piece) is not null;
    }

    private static IEnumerable<(string Label, string Text)> Pairs(string statement)
    {
        var parts = statement.Split(['=', ':', '≈']).ToList();
        if (AnswerText.StatusIn(parts[0]) is not null && parts.Count != 2)
        {
            yield return (StatusLabel, parts[0]);
            parts.RemoveAt(0);
        }

        if (parts.Count == 1)
            yield return ("", parts[0]);
        if (parts.Count < 2)
            yield break;

        // In x1 = x2 = 20 both are given; in z = 3(20) + 4(20) = 140 the result counts; in z = 68/3 ≈ 22.7 the exact one does.
        parts = [parts[0], .. parts.Skip(1).Where(part => !string.IsNullOrWhiteSpace(part)).DefaultIfEmpty("")];
        var labels = parts[..^1]
            .TakeWhile((part, k) => k == 0 || part.Trim() is [var first, ..] && char.IsLetter(first))
            .ToList();
        var value =
            parts.Count - labels.Count > 1
            && (
                statement.Contains('≈')
                || parts[^2].Contains('/') && !parts[^1].Contains('/') && !parts[^2].AsSpan().ContainsAny("+*(")
            )
                ? parts[^2]
                : parts[^1];
        foreach (var label in labels)
        {
            var (names, values) = (Items(label), Items(value));
            foreach (
                var pair in names.Length > 1 && names.Length == values.Length ? names.Zip(values) : [(label, value)]
            )
                yield return pair;
        }

        static string[] Items(string tuple) =>
            (tuple.Trim().TrimEnd('.') is ['(', .. var inside, ')'] ? inside : tuple) is var list && list.Contains(';')
                ? list.Split(';')
                : list.Split(',');
    }

    [GeneratedRegex(@"([,;]|\s(?:and|at|with|when)\s)")]
    private static partial Regex Joint();

    [GeneratedRegex(@"\sto\s|\.\.+|;|,\s")]
    private static partial Regex RangeGap();

    [GeneratedRegex(
        @"^\s*(\+|(?<minus>[-−–]))?\s*(∞|\\?inf(inity|ty)?|oo)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Infinity();

    [GeneratedRegex(@"^[-+−–]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[-+−–]?[0-9]+,[0-9]+$")]
    private static partial Regex DecimalComma();
}
