using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>A piece of a line. Each writer escapes it for its own format, so a user's text can only ever be text.</summary>
internal abstract record Inline;

/// <summary>Words and symbols, as they stand.</summary>
internal sealed record Plain(string Text) : Inline;

/// <summary>The name of a variable: italic, with its closing digits lowered.</summary>
internal sealed record Name(string Text) : Inline
{
    /// <summary>x12⁺ is x, 12 and ⁺; x_ab is x, ab and nothing.</summary>
    public (string Stem, string Subscript, string Marks) Parts
    {
        get
        {
            var bare = Text.TrimEnd('′', '⁺', '⁻');
            var (stem, digits) = Naming.Split(bare);
            var isLettered =
                bare.Length > 2
                && bare[1] == '_'
                && char.IsLetter(bare[0])
                && bare.Length <= 6
                && bare.Skip(2).All(char.IsAsciiLetter);
            return isLettered ? (bare[..1], bare[2..], Text[bare.Length..])
                : stem.Length > 0 && stem.All(char.IsLetter) ? (stem, digits, Text[bare.Length..])
                : (Text, "", "");
        }
    }
}

/// <summary>An exact number, written in the document's number format.</summary>
internal sealed record Number(Fraction Value) : Inline;

internal sealed record Strong(Phrase Content) : Inline;

/// <summary>Mathematics that is not broken across lines.</summary>
internal sealed record Formula(Phrase Content) : Inline;

/// <summary>A line of text and mathematics, written as an interpolated string whose holes keep their kind: <c>$"{name} rises to {fraction}."</c></summary>
/// <remarks>There is no conversion from string, on purpose: a phrase flattened by accident would lose its fractions.</remarks>
[InterpolatedStringHandler]
internal sealed class Phrase(int literalLength, int formattedCount)
{
    private readonly List<Inline> parts = new(Math.Min(literalLength, 1) + 2 * formattedCount);

    public static Phrase Empty => new(0, 0);

    public IReadOnlyList<Inline> Parts => parts;

    public bool IsEmpty => parts.Count == 0;

    public static implicit operator Phrase(Inline inline) => $"{inline}";

    public static Phrase Of(Fraction value) => $"{value}";

    public static Phrase Of(string text) => $"{text}";

    public static Phrase Join(string separator, IEnumerable<Phrase> items)
    {
        var joined = Empty;
        foreach (var item in items.Where(item => !item.IsEmpty))
        {
            joined.AppendLiteral(joined.IsEmpty ? "" : separator);
            joined.AppendFormatted(item);
        }

        return joined;
    }

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static Phrase List(IEnumerable<Phrase> items, string conjunction = "and") =>
        items.ToList() is [_, .., var last] all ? $"{Join(", ", all[..^1])} {conjunction} {last}" : Join("", items);

    public static Phrase Sentences(params Phrase[] sentences) => Join(" ", sentences);

    /// <summary>The parts to write in a number format. A rounded number brings its own ≈, which takes the place of an = before it.</summary>
    public IReadOnlyList<Inline> PartsIn(NumberFormat numbers) =>
        PartsWhen(value => Numeral.Of(value, numbers).IsRounded);

    /// <summary>The same, for a writer that rounds by a rule of its own.</summary>
    public IReadOnlyList<Inline> PartsWhen(Func<Fraction, bool> isRounded) =>
        [
            .. parts.Select(
                (part, i) =>
                    part is Plain { Text: [.. var before, '=', ' '] }
                    && parts.ElementAtOrDefault(i + 1) is Number next
                    && isRounded(next.Value)
                        ? new Plain(before)
                        : part
            ),
        ];

    /// <summary>Only a writer can turn a phrase into text. This is reached when one is put into an ordinary string by mistake.</summary>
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

    public void AppendFormatted(int count) => AppendLiteral(count.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(Fraction value) => parts.Add(new Number(value));

    public void AppendFormatted(Inline inline) => parts.Add(inline);

    public void AppendFormatted(Phrase phrase) => parts.AddRange(phrase.parts);
}
