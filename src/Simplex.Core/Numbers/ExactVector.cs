using System.Collections;

namespace Simplex;

/// <summary>Exact numbers in order, each with the name of its variable or constraint. Equal when names and numbers are.</summary>
public sealed class ExactVector : IReadOnlyList<Fraction>, IEquatable<ExactVector>, IDisplayable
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

    /// <summary>The value of this variable.</summary>
    public Fraction this[Variable variable] => this[variable.Name];

    /// <inheritdoc/>
    public bool Equals(ExactVector? other) => other is not null && values.AsSpan().SequenceEqual(other.values) && Names.SequenceEqual(other.Names);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ExactVector);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(Count, HashCode.Combine);

    /// <inheritdoc/>
    public IEnumerator<Fraction> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The numbers as a tuple, such as <c>(4/3, 0)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", values)})";
}
