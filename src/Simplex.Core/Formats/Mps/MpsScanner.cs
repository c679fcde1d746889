namespace Simplex.Formats.Mps;

/// <summary>A position in an MPS file: its line and section. Tells comments and headers from lines of data.</summary>
internal sealed class MpsScanner(FileText file)
{
    public MpsLines Line { get; } = new(file.Text);

    public MpsSection Section { get; set; }

    /// <summary>How far the latest header is indented. Lines of data are normally indented further.</summary>
    public int HeaderIndent { get; set; }

    /// <summary>What the latest header of an unsupported section stands for.</summary>
    public string UnsupportedFeature { get; private set; } = "";

    /// <summary>Whether the current section is one of those that come before ROWS.</summary>
    public bool IsInPreamble => Section < MpsSection.Rows;

    /// <summary>Whether the line is indented further than the latest header.</summary>
    public bool IsIndented => Line.Indent > HeaderIndent;

    // On an indented line of a table, an asterisk may start a name.
    public bool IsComment() => file.Text[Line[0].Start] == '*' && (!IsIndented || IsInPreamble);

    /// <summary>The section that this line opens, or None where it is not a header.</summary>
    public MpsSection ReadHeader()
    {
        // No line of data is a single word, so a header is known even where pasting has changed the indentation.
        var isOneWord = Line.Count == 1;
        if (!isOneWord && IsIndented && Section != MpsSection.None)
            return MpsSection.None;

        var word = file.UpperCase(Line[0]);
        var section = SupportedSectionNamed(word);
        if (section != MpsSection.None)
            return isOneWord || AllowsMoreOnLine(section) ? section : MpsSection.None;

        // The header of a cone goes on to give its name, a parameter and its type.
        var isTooLong = Line.Count > 2 && word != "CSECTION";
        if (isTooLong || UnsupportedFeatureNamed(word) is not { } feature)
            return MpsSection.None;

        UnsupportedFeature = feature;
        return MpsSection.Unsupported;
    }

    /// <summary>The error for a line of data that does not have the fields that its section calls for.</summary>
    public SimplexException WrongFields(string expected) =>
        file.Error(
            Line[0].Through(Line.Whole),
            $"This line should hold {expected}.",
            "A name may hold spaces only where every line keeps to the columns of fixed MPS."
        );

    public SimplexException UnknownWord(Place word, string expected, string suggestion) =>
        file.Error(word, $"{file.Quote(word)} is not {expected}.", suggestion);

    public SimplexException UnknownRow(Place name) =>
        file.Error(name, $"There is no row named {file.Quote(name)} in ROWS.");

    private bool AllowsMoreOnLine(MpsSection header) =>
        header switch
        {
            MpsSection.Name or MpsSection.ObjectiveName => IsInPreamble,
            MpsSection.ObjectiveSense => Line.Count <= 2,
            _ => false,
        };

    private static MpsSection SupportedSectionNamed(string word) =>
        word switch
        {
            "NAME" => MpsSection.Name,
            "OBJSENSE" or "OBJSENS" or "OBJSENCE" => MpsSection.ObjectiveSense,
            "OBJNAME" => MpsSection.ObjectiveName,
            "ROWS" or "LAZYCONS" or "USERCUTS" => MpsSection.Rows,
            "COLUMNS" => MpsSection.Columns,
            "RHS" => MpsSection.RightHandSides,
            "RANGES" => MpsSection.Ranges,
            "BOUNDS" => MpsSection.Bounds,
            "ENDATA" => MpsSection.End,
            _ => MpsSection.None,
        };

    private static string? UnsupportedFeatureNamed(string word) =>
        word switch
        {
            "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" => UnsupportedFeatures.QuadraticTerms,
            "QUADS" or "HESSIAN" => UnsupportedFeatures.QuadraticTerms,
            "SOS" or "SETS" => UnsupportedFeatures.SpecialOrderedSets,
            "INDICATORS" => UnsupportedFeatures.IndicatorConstraints,
            "CSECTION" => UnsupportedFeatures.ConicConstraints,
            "GENCONS" => UnsupportedFeatures.GeneralConstraints,
            "PWLOBJ" => UnsupportedFeatures.PiecewiseLinearTerms,
            _ => null,
        };
}
