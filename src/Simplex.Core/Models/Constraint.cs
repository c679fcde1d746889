namespace Simplex;

/// <summary>How the left side of a constraint is limited.</summary>
public enum Relation
{
    /// <summary>≤</summary>
    AtMost,

    /// <summary>≥</summary>
    AtLeast,

    /// <summary>=</summary>
    Equal,

    /// <summary>Limited on both sides, by different numbers.</summary>
    Range,
}

/// <summary>A sum of terms held below a number, above one, equal to one or between two.</summary>
public sealed class Constraint : IDisplayable
{
    /// <summary>The caller vouches that no variable is in two terms.</summary>
    internal Constraint(string name, IReadOnlyList<Term> terms, Fraction? lower, Fraction? upper)
    {
        if (lower is null && upper is null)
            throw new SimplexException($"The constraint '{name}' has no limit on either side.");
        if (lower > upper)
            throw new SimplexException($"The range from {lower} to {upper} is empty. Put the smaller number first.");

        Name = name;
        Terms = terms;
        Lower = lower;
        Upper = upper;
    }

    /// <summary>
    /// The name. It is empty until one is given; a model calls such constraints c1, c2, … by position.
    /// </summary>
    public string Name { get; }

    /// <summary>The left side, with one term for each variable.</summary>
    public IReadOnlyList<Term> Terms { get; }

    /// <summary>The least that the left side may be, or null for no limit.</summary>
    public Fraction? Lower { get; }

    /// <summary>The most that the left side may be, or null for no limit.</summary>
    public Fraction? Upper { get; }

    /// <summary>Which sides are limited.</summary>
    public Relation Relation
    {
        get
        {
            if (Lower is null)
                return Relation.AtMost;
            if (Upper is null)
                return Relation.AtLeast;

            return Lower == Upper ? Relation.Equal : Relation.Range;
        }
    }

    /// <summary>The number on the right. For a range it is the upper end.</summary>
    public Fraction RightHandSide => (Upper ?? Lower).GetValueOrDefault();

    internal LinearExpression Left => new(Terms);

    /// <summary>The same constraint under another name.</summary>
    public Constraint Named(string name) => new(name, Terms, Lower, Upper);

    /// <summary>Whether the left side may take this value.</summary>
    internal bool Allows(Fraction left) => !(left < Lower) && !(left > Upper);

    /// <summary>The constraint as it would be typed, without its name.</summary>
    public override string ToString() => Write(name => name);

    internal string Write(Func<string, string> spell) =>
        Relation switch
        {
            Relation.AtMost => $"{Left.Write(spell)} <= {Upper}",
            Relation.AtLeast => $"{Left.Write(spell)} >= {Lower}",
            Relation.Equal => $"{Left.Write(spell)} = {Upper}",
            _ => $"{Lower} <= {Left.Write(spell)} <= {Upper}",
        };
}
