using System.Text.RegularExpressions;
using Simplex.Basics;

namespace Simplex.Homework.Answers;

/// <summary>One statement of a short answer, such as <c>x1 = 68/3</c> or <c>range c2 = [9, inf]</c>.</summary>
/// <param name="Label">What stands before the =. It is empty for stray words.</param>
/// <param name="Text">What stands after it.</param>
/// <param name="Line">The line of the cell.</param>
/// <param name="Column">The column at which the text starts.</param>
internal sealed partial record AnswerField(string Label, string Text, int Line, int Column)
{
    public const string StatusLabel = "status";

    public TypedNumber ReadNumber() => ReadNumber(Text);

    public Status ReadStatus() =>
        AnswerText.StatusIn(Text)
        ?? throw Error($"'{Excerpt.Of(Text)}' is not a status.", "Write optimal, infeasible or unbounded.");

    public bool ReadYesOrNo() =>
        Text.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "feasible" => true,
            "no" or "n" or "false" or "infeasible" or "not feasible" => false,
            _ => throw Error($"'{Excerpt.Of(Text)}' is neither yes nor no.", "Write one of the two."),
        };

    /// <summary>The two ends of <c>[2, 5]</c>, <c>2 to 5</c> or <c>2..inf</c>, with null for no limit.</summary>
    public (TypedNumber? Low, TypedNumber? High) ReadRange()
    {
        // Some write an open end with its bracket turned outwards, as in ]2, 5[.
        var isBracketed = Text.Length >= 2 && "[(]".Contains(Text[0]) && "])[".Contains(Text[^1]);
        var inside = isBracketed ? Text[1..^1] : Text;

        // A comma with no space after it may be a decimal comma, so it separates the ends only if nothing else does.
        var ends = RangeSeparator().Split(inside);
        if (ends.Length != 2)
            ends = inside.Split(',');
        if (ends.Length != 2)
            throw Error($"'{Excerpt.Of(Text)}' is not a range.", "Write its two ends, as in [2, 5] or [9, inf].");

        return (ReadEnd(ends[0], isLower: true), ReadEnd(ends[1], isLower: false));
    }

    private TypedNumber? ReadEnd(string text, bool isLower)
    {
        var infinity = Infinity().Match(text);
        if (!infinity.Success)
            return ReadNumber(text);

        var isNegative = infinity.Groups["minus"].Success;
        if (isNegative != isLower)
        {
            throw Error(
                $"The range '{Excerpt.Of(Text)}' runs backwards.",
                "Put the lower end first, as in [-inf, 5] or [9, inf]."
            );
        }

        return null;
    }

    private TypedNumber ReadNumber(string text)
    {
        text = text.Trim();
        var withDecimalPoint = text.Replace(',', '.');
        if (ThousandsOrDecimalComma().IsMatch(text))
        {
            var withoutComma = text.Replace(",", "");
            throw Error(
                $"{text} could be a number with a thousands separator or with a decimal comma.",
                $"Write {withoutComma} or {withDecimalPoint}."
            );
        }

        var arithmetic = DecimalComma().IsMatch(text) ? withDecimalPoint : text;
        var value = AnswerText.Evaluate(arithmetic, Line, RefuseName, Column);
        return TypedNumber.Of(value, text);

        Fraction RefuseName(string name) =>
            throw AnswerText.Error(
                Line,
                $"'{Excerpt.Of(text)}' is not a number.",
                "Write one such as 3, -1/2 or 0.5, with no unit."
            );
    }

    private SimplexException Error(string cause, string suggestion) =>
        AnswerText.Error(Line, cause, suggestion, Column, Text.Length);

    [GeneratedRegex(@"\sto\s|\.\.+|;|,\s")]
    private static partial Regex RangeSeparator();

    [GeneratedRegex(
        @"^\s*(\+|(?<minus>[-−–]))?\s*(∞|\\?inf(inity|ty)?|oo)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Infinity();

    // A number such as 1,333.
    [GeneratedRegex(@"^[-+−–]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimalComma();

    [GeneratedRegex(@"^[-+−–]?[0-9]+,[0-9]+$")]
    private static partial Regex DecimalComma();
}
