namespace Simplex;

/// <summary>A decision variable and its domain. Two are equal when name and domain are.</summary>
public sealed class Variable : LinearExpression
{
    /// <summary>A variable that is non-negative.</summary>
    public Variable(string name)
        : this(name, 0, null) { }

    /// <summary>A variable between two bounds, where null means no bound.</summary>
    public Variable(string name, Fraction? lower, Fraction? upper, bool isInteger = false)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw new SimplexException("A variable needs a name.");

        Name = name;
        Lower = lower;
        Upper = upper;
        IsInteger = isInteger;
        Terms = [new Term(this, 1)];
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The least value allowed, or null for no limit.</summary>
    public Fraction? Lower { get; }

    /// <summary>The greatest value allowed, or null for no limit.</summary>
    public Fraction? Upper { get; }

    /// <summary>Whether only whole numbers are allowed.</summary>
    public bool IsInteger { get; }

    /// <summary>Whether the bounds are just x ≥ 0.</summary>
    internal bool IsNonNegative => Lower is { IsZero: true } && Upper is null;

    internal bool IsBinary => IsInteger && Lower == 0 && Upper == 1;

    internal bool IsFree => Lower is null && Upper is null;

    /// <summary>A variable of either sign.</summary>
    public static Variable Free(string name) => new(name, null, null);

    /// <summary>A variable that takes the values 0, 1, 2, ….</summary>
    public static Variable Integer(string name) => new(name, 0, null, isInteger: true);

    /// <summary>A variable that is 0 or 1.</summary>
    public static Variable Binary(string name) => new(name, 0, 1, isInteger: true);

    /// <inheritdoc/>
    public override bool Equals(object? obj)
    {
        if (ReferenceEquals(this, obj))
            return true;
        if (obj is not Variable other)
            return false;

        return Name == other.Name && Lower == other.Lower && Upper == other.Upper && IsInteger == other.IsInteger;
    }

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode();
}
