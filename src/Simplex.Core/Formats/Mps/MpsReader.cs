namespace Simplex.Formats.Mps;

/// <summary>Reads fixed and free MPS. This part walks the sections; MpsReader.Data.cs reads their lines.</summary>
internal sealed partial class MpsReader
{
    private enum Section
    {
        None,
        Name,
        Sense,
        ObjectiveName,
        Rows,
        Columns,
        RightSides,
        Ranges,
        Bounds,
        Unsupported,
        End,
    }

    private readonly FileText file;
    private readonly MpsLines line;
    private readonly FileModelBuilder model;
    private Section section;
    private int headerIndent;
    private string unsupported = "";
    private Place objectiveName;
    private bool statesSense;

    private MpsReader(FileText file) =>
        (this.file, line, model) = (file, new MpsLines(file.Text), new FileModelBuilder(file));

    /// <summary>Whether the text opens as only an MPS file does.</summary>
    public static bool Recognises(string text)
    {
        var reader = new MpsReader(new FileText(text, null));
        while (reader.line.MoveNext())
        {
            if (reader.IsComment())
                continue;

            // "name = 2x + y → max" is a textbook's objective.
            return reader.Header() is Section.Name or Section.Sense or Section.ObjectiveName or Section.Rows
                && (
                    !reader.file[reader.line.Line].ContainsAny("=<>≤≥")
                    || text.Contains("\nROWS", StringComparison.OrdinalIgnoreCase)
                );
        }

        return false;
    }

    public static LinearProgram Read(FileText file) => new MpsReader(file).Read();

    private LinearProgram Read()
    {
        // Nothing else is worth saying of a file that is cut short, where the last line may be any nonsense.
        if (
            !file.Text.AsSpan().TrimEnd().EndsWith("ENDATA", StringComparison.OrdinalIgnoreCase)
            && !file.Text.Contains("ENDATA", StringComparison.OrdinalIgnoreCase)
        )
            throw CutShort();

        var splitsAtColumns = NamesHoldSpaces();
        while (section != Section.End)
        {
            if (!line.MoveNext())
                throw CutShort();

            if (IsComment())
                ReadComment();
            else if (Header() is var header and not Section.None)
                Enter(header);
            else
                ReadData(splitsAtColumns);
        }

        ReadTail();
        Finish();
        return model.Build();
    }

    private SimplexException CutShort() =>
        file.Error(
            file.End,
            "The MPS file stops before ENDATA, so it may be cut short.",
            "If it is whole, add ENDATA as its last line."
        );

    // Splitting at white space reads both dialects, unless a name holds a space. That is believed only where
    // every line keeps to the card's columns, since one line of a free file might do so by chance.
    private bool NamesHoldSpaces()
    {
        var scout = new MpsReader(file);
        var found = false;
        while (scout.section != Section.End && scout.line.MoveNext())
        {
            if (scout.IsComment())
                continue;

            if (scout.Header() is var header and not Section.None)
            {
                scout.section = header;
            }
            else if (scout.section is >= Section.Rows and <= Section.Bounds)
            {
                var words = scout.line.Count;
                if (!IsWholeCard(scout.section, scout.line.SplitAtColumns()))
                    return false;
                found |= scout.line.Count != words;
            }
        }

        return found;
    }

    private static bool IsWholeCard(Section section, int filled) =>
        filled == 0
        || section switch
        {
            Section.Rows => filled == 0b000011,
            Section.Bounds => (filled | 0b001010) == 0b001111,
            _ => (filled | 0b000010) is 0b001110 or 0b111110 or 0b010110,
        };

    private bool IsComment() =>
        file.Text[line[0].Start] == '*' && (line.Indent <= headerIndent || section < Section.Rows);

    // PuLP says that it maximises only in a comment.
    private void ReadComment()
    {
        if (
            section == Section.None
            && file[line.Line].Trim().Equals("*SENSE:Maximize", StringComparison.OrdinalIgnoreCase)
        )
        {
            model.Sense = Sense.Maximize;
            file.Note(
                "sense",
                Severity.Note,
                line[0],
                "The objective is maximised, as this comment says. Most solvers ignore the comment."
            );
        }
    }

    /// <summary>The section that this line opens, if it opens one.</summary>
    private Section Header()
    {
        // No line of data is a single word, so a header is known even where pasting has changed the indentation.
        var isAlone = line.Count == 1;
        if (!isAlone && line.Indent > headerIndent && section != Section.None)
            return Section.None;

        var mayHaveValue = isAlone || section < Section.Rows;
        var word = file[line[0]].ToString().ToUpperInvariant();
        switch (word)
        {
            case "NAME" when mayHaveValue:
                return Section.Name;
            case "OBJSENSE" or "OBJSENS" or "OBJSENCE" when line.Count <= 2:
                return Section.Sense;
            case "OBJNAME" when mayHaveValue:
                return Section.ObjectiveName;
            case "ROWS" or "LAZYCONS" or "USERCUTS" when isAlone:
                return Section.Rows;
            case "COLUMNS" when isAlone:
                return Section.Columns;
            case "RHS" when isAlone:
                return Section.RightSides;
            case "RANGES" when isAlone:
                return Section.Ranges;
            case "BOUNDS" when isAlone:
                return Section.Bounds;
            case "ENDATA" when isAlone:
                return Section.End;
        }

        if (UnsupportedSection(word) is not { } things || (line.Count > 2 && word != "CSECTION"))
            return Section.None;

        unsupported = things;
        return Section.Unsupported;
    }

    private static string? UnsupportedSection(string header) =>
        header switch
        {
            "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "QUADS" or "HESSIAN" => "Quadratic terms",
            "SOS" or "SETS" => "Special ordered sets (SOS)",
            "INDICATORS" => "Indicator constraints",
            "CSECTION" => "Conic constraints",
            "GENCONS" => "General constraints",
            "PWLOBJ" => "Piecewise-linear terms",
            _ => null,
        };

    private void Enter(Section header)
    {
        (section, headerIndent, setName) = (header, line.Indent, default);
        if (header is Section.Sense or Section.ObjectiveName && line.Count > 1)
            ReadSetting(line[1]);
    }

    private void ReadSetting(Place value)
    {
        if (section == Section.ObjectiveName)
        {
            objectiveName = value;
            return;
        }

        var sense = file[value].ToString().ToUpperInvariant() switch
        {
            "MAX" or "MAXIMIZE" or "MAXIMISE" => Sense.Maximize,
            "MIN" or "MINIMIZE" or "MINIMISE" => Sense.Minimize,
            _ => throw file.Error(
                value,
                $"{file.Quote(value)} is not a direction for the objective.",
                "Write MAX or MIN."
            ),
        };
        if (statesSense && sense != model.Sense)
            throw file.Error(value, "The file asks for both a maximum and a minimum.", "Keep one.");
        (model.Sense, statesSense) = (sense, true);
    }

    // Some quadratic programs put their quadratic part after a first ENDATA.
    private void ReadTail()
    {
        Place? first = null;
        while (line.MoveNext())
        {
            if (IsComment())
                continue;
            if (Header() == Section.Unsupported)
                throw file.Unsupported(line[0], unsupported);
            first ??= line[0];
        }

        if (first is { } place)
            file.Note("tail", Severity.Warning, place, "What follows ENDATA is not read.");
    }
}
