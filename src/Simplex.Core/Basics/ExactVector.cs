using System.Collections;
using System.Numerics;
using Simplex.Basics;

namespace Simplex;

/// <summary>
/// Exact numbers in order, each with the name of its variable or constraint. Equal when names and numbers are.
/// </summary>
public sealed partial class ExactVector : IReadOnlyList<Fraction>, IEquatable<ExactVector>, IDisplayable
{
    private readonly Fraction[] values;
    private Dictionary<string, int>? positions;

    /// <summary>Pairs each name with the value in the same position.</summary>
    public ExactVector(IEnumerable<string> names, IEnumerable<Fraction> values)
    {
        Names = [.. names];
        this.values = [.. values];
        if (Names.Count != this.values.Length)
            throw new SimplexException($"There are {Names.Count} names for {this.values.Length} values.");
    }

    private ExactVector(Fraction[] values, IReadOnlyList<string> names)
    {
        this.values = values;
        Names = names;
    }

    /// <summary>The names, in order.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <inheritdoc/>
    public int Count => values.Length;

    /// <inheritdoc/>
    public Fraction this[int index] => values[index];

    /// <summary>The value with this name. <c>x1</c>, <c>x_1</c> and <c>x₁</c> are one name.</summary>
    public Fraction this[string name]
    {
        get
        {
            positions ??= Naming.Positions(Names);
            return values[Naming.Find(positions, name) ?? throw Naming.Unknown("entry", name, Names)];
        }
    }

    /// <summary>Takes both as they are, without a copy. Neither may change afterwards.</summary>
    internal static ExactVector Wrap(IReadOnlyList<string> names, Fraction[] values) => new(values, names);

    /// <summary>
    /// Each value as <see cref="Fraction.ToString"/> writes it. Long denominators repeat, and each is written out only
    /// once.
    /// </summary>
    internal string[] Texts()
    {
        const long MaxBitsForOneThread = 1_000_000;
        var bits = 0L;
        foreach (var value in values)
        {
            if (!value.TryGetWords(out _, out _))
                bits += value.Denominator.GetBitLength();
        }

        var texts = new string[values.Length];
        ParallelPair.Run(
            isWorthAThread: bits > MaxBitsForOneThread,
            () => WriteEveryOther(texts, first: 0),
            () => WriteEveryOther(texts, first: 1)
        );
        return texts;
    }

    /// <inheritdoc/>
    public bool Equals(ExactVector? other) =>
        other is not null && values.AsSpan().SequenceEqual(other.values) && Names.SequenceEqual(other.Names);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ExactVector);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(Count, HashCode.Combine);

    /// <inheritdoc/>
    public IEnumerator<Fraction> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The numbers as a tuple, such as <c>(4/3, 0)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", values)})";

    private void WriteEveryOther(string[] texts, int first)
    {
        const int MinBitsToRemember = 1000;
        Dictionary<BigInteger, string>? denominatorTexts = null;
        for (var k = first; k < values.Length; k += 2)
        {
            var denominator = values[k].Denominator;
            if (denominator.GetBitLength() < MinBitsToRemember)
            {
                texts[k] = values[k].ToString();
                continue;
            }

            denominatorTexts ??= [];
            if (!denominatorTexts.TryGetValue(denominator, out var denominatorText))
            {
                denominatorText = LongArithmetic.Digits(denominator);
                denominatorTexts[denominator] = denominatorText;
            }

            texts[k] = LongArithmetic.Digits(values[k].Numerator) + "/" + denominatorText;
        }
    }
}
