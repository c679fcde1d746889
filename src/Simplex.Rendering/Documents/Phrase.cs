using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Simplex.Rendering.Documents;

/// <summary>
/// A line of text and mathematics, written as an interpolated string whose holes keep their kind:
/// <c>$"{name} rises to {fraction}."</c> The compiler turns such a string into calls of the Append methods.
/// </summary>
/// <remarks>
/// There is no conversion from string, on purpose: a phrase flattened by accident would lose its fractions.
/// A long phrase can be written as <c>$"…" + $"…"</c>, provided that every piece has its <c>$</c>.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount)
{
    private const string EqualsSign = "= ";

    // There is room for each hole, the text after it, and any text before the first.
    private readonly List<Inline> parts = new(Math.Min(literalLength, 1) + 2 * formattedCount);

    public static Phrase Empty => new(0, 0);

    public IReadOnlyList<Inline> Parts => parts;

    public bool IsEmpty => parts.Count == 0;

    public static implicit operator Phrase(Inline inline) => $"{inline}";

    public static Phrase Of(Fraction value) => $"{value}";

    public static Phrase Of(string text) => $"{text}";

    /// <summary>The items that are not empty, with a separator between them.</summary>
    public static Phrase Join(string separator, IEnumerable<Phrase> items)
    {
        var joined = Empty;
        foreach (var item in items)
        {
            if (item.IsEmpty)
                continue;

            if (!joined.IsEmpty)
                joined.AppendLiteral(separator);
            joined.AppendFormatted(item);
        }

        return joined;
    }

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static Phrase List(IEnumerable<Phrase> items, string conjunction = "and")
    {
        var all = items.ToList();
        if (all.Count < 2)
            return Join("", all);

        var allButLast = Join(", ", all[..^1]);
        return $"{allButLast} {conjunction} {all[^1]}";
    }

    public static Phrase Sentences(params Phrase[] sentences) => Join(" ", sentences);

    /// <summary>
    /// The parts to write in a number format. A rounded number brings its own ≈, which takes the place of an =
    /// before it.
    /// </summary>
    public IReadOnlyList<Inline> PartsIn(NumberFormat numbers, bool keepsTags = false)
    {
        // Most phrases are one word or one number, which is written as it is.
        if (parts is [] or [not (ByFormat or Tagged)])
            return parts;

        var chosen = Empty;
        foreach (var part in parts)
        {
            if (part is ByFormat aside)
                chosen.AppendFormatted(aside.In(numbers));
            else if (part is Tagged tagged && !keepsTags)
                chosen.parts.AddRange(tagged.Content.PartsIn(numbers));
            else
                chosen.AppendFormatted(part);
        }

        return chosen.PartsWhen(number => Numeral.Of(number, numbers).IsRounded);
    }

    /// <summary>The same, for a writer that rounds by a rule of its own.</summary>
    public IReadOnlyList<Inline> PartsWhen(Func<Number, bool> isRounded)
    {
        var written = parts.ToArray();
        for (var i = 0; i + 1 < written.Length; i++)
        {
            if (written[i] is not Plain plain || written[i + 1] is not Number number)
                continue;

            if (plain.Text.EndsWith(EqualsSign, StringComparison.Ordinal) && isRounded(number))
                written[i] = new Plain(plain.Text[..^EqualsSign.Length]);
        }

        return written;
    }

    /// <summary>
    /// Only a writer can turn a phrase into text. This is reached when one is put into an ordinary string by mistake.
    /// </summary>
    [SuppressMessage(
        "Design",
        "CA1065",
        Justification = "Printing the type's name in a student's output would be worse."
    )]
    public override string ToString() =>
        throw new InvalidOperationException("A phrase was flattened. Cast one branch of the conditional to Phrase.");

    public void AppendLiteral(string text)
    {
        if (text.Length > 0)
            parts.Add(new Plain(text));
    }

    public void AppendFormatted(string text) => AppendLiteral(text);

    /// <summary>A count is set as text, whereas a fraction is set as mathematics.</summary>
    public void AppendFormatted(int count) => AppendLiteral(count.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Fraction value) => parts.Add(new Number(value));

    public void AppendFormatted(Inline inline) => parts.Add(inline);

    public void AppendFormatted(Phrase phrase) => parts.AddRange(phrase.parts);
}
