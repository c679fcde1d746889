namespace Simplex.Formats.Mps;

/// <summary>
/// Tells whether a file must be read as fixed MPS. Splitting lines at white space reads both dialects, unless a name
/// holds a space. That is believed only where every line keeps to the fixed columns, since one line of a free file
/// might do so by chance.
/// </summary>
internal static class MpsDialect
{
    // These are the fields that each kind of line fills. Only a row's line must also have a first name.
    private const MpsFields RowLine = MpsFields.Type | MpsFields.FirstName;
    private const MpsFields BoundWithoutNumber = MpsFields.Type | MpsFields.SecondName;
    private const MpsFields BoundWithNumber = BoundWithoutNumber | MpsFields.FirstNumber;
    private const MpsFields OneEntry = MpsFields.SecondName | MpsFields.FirstNumber;
    private const MpsFields TwoEntries = OneEntry | MpsFields.ThirdName | MpsFields.SecondNumber;
    private const MpsFields MarkerLine = MpsFields.SecondName | MpsFields.ThirdName;

    public static bool NeedsFixedColumns(FileText file)
    {
        var scanner = new MpsScanner(file);
        var line = scanner.Line;
        var splitsDiffer = false;
        while (scanner.Section != MpsSection.End && line.MoveNext())
        {
            if (scanner.IsComment())
                continue;

            var header = scanner.ReadHeader();
            if (header != MpsSection.None)
            {
                scanner.Section = header;
            }
            else if (scanner.Section is >= MpsSection.Rows and <= MpsSection.Bounds)
            {
                var wordCount = line.Count;
                var filled = line.SplitAtColumns();
                if (!IsValidFixedLine(scanner.Section, filled))
                    return false;

                splitsDiffer |= line.Count != wordCount;
            }
        }

        return splitsDiffer;
    }

    private static bool IsValidFixedLine(MpsSection section, MpsFields filled)
    {
        // Such a line holds only a comment or a sequence number.
        if (filled == MpsFields.None)
            return true;

        var withoutFirstName = filled & ~MpsFields.FirstName;
        return section switch
        {
            MpsSection.Rows => filled == RowLine,
            MpsSection.Bounds => withoutFirstName is BoundWithoutNumber or BoundWithNumber,
            _ => withoutFirstName is OneEntry or TwoEntries or MarkerLine,
        };
    }
}
