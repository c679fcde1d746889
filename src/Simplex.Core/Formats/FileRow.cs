namespace Simplex.Formats;

/// <summary>
/// A constraint or the objective of a <see cref="FileModelBuilder"/>. A null limit is infinite. The row's entries are
/// in the <see cref="CoefficientLog"/>, and one variable may be in several of them.
/// </summary>
internal sealed class FileRow(string name, Place place)
{
    /// <summary>The name, which is empty where the file gives none.</summary>
    public string Name => name;

    public Place Place => place;

    public bool HasName => name.Length > 0;

    public int EntryCount { get; set; }

    /// <summary>The position of the latest entry in the <see cref="CoefficientLog"/>.</summary>
    public int LastPosition { get; set; }

    /// <summary>The column of the latest entry, or −1 where there is no entry yet.</summary>
    public int LastColumn { get; set; } = -1;

    /// <summary>The relation that an MPS file declares for the row, or null for a row that has none.</summary>
    public Relation? DeclaredRelation { get; set; }

    public Fraction? Lower { get; set; }

    public Fraction? Upper { get; set; }

    /// <summary>Sets the upper limit for row ≤ value, the lower for row ≥ value, and both for row = value.</summary>
    public void SetLimit(Relation relation, ExtendedNumber value, FileText file, Place valuePlace)
    {
        if (relation != Relation.AtMost)
            Lower = value.AsLower(file, valuePlace);
        if (relation != Relation.AtLeast)
            Upper = value.AsUpper(file, valuePlace);
    }
}
