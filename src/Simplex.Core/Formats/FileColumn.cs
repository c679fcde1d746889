namespace Simplex.Formats;

/// <summary>A variable of a <see cref="FileModelBuilder"/>. A null bound is infinite.</summary>
internal sealed class FileColumn(string name, int index, Place place)
{
    public string Name => name;

    public int Index => index;

    /// <summary>Where the file first names it.</summary>
    public Place Place => place;

    public Fraction? Lower { get; private set; } = Fraction.Zero;

    public Fraction? Upper { get; private set; }

    /// <summary>Whether the file states the lower bound, which is otherwise 0.</summary>
    public bool IsLowerStated { get; private set; }

    /// <summary>Whether the file states the upper bound, which is otherwise +∞.</summary>
    public bool IsUpperStated { get; private set; }

    public bool IsInteger { get; set; }

    public void SetLower(Fraction? bound)
    {
        Lower = bound;
        IsLowerStated = true;
    }

    public void SetUpper(Fraction? bound)
    {
        Upper = bound;
        IsUpperStated = true;
    }

    public void SetBounds(Fraction? lower, Fraction? upper)
    {
        SetLower(lower);
        SetUpper(upper);
    }

    /// <summary>Sets the upper bound for x ≤ value, the lower for x ≥ value, and both for x = value.</summary>
    public void SetBound(Relation relation, ExtendedNumber value, FileText file, Place valuePlace)
    {
        if (relation != Relation.AtMost)
            SetLower(value.AsLower(file, valuePlace));
        if (relation != Relation.AtLeast)
            SetUpper(value.AsUpper(file, valuePlace));
    }

    /// <summary>Narrows the bounds to within 0 and 1, so that a binary variable that is fixed stays fixed.</summary>
    public void NarrowToZeroAndOne()
    {
        var lower = Fraction.Max(Lower ?? 0, 0);
        var upper = Fraction.Min(Upper ?? 1, 1);
        SetBounds(lower, upper);
    }
}
