using Simplex.Basics;

namespace Simplex.Formats.Mps;

internal sealed partial class MpsReader
{
    private readonly Dictionary<FileRow, ExtendedNumber> ranges = [];
    private readonly HashSet<FileRow> rowsWithSide = [];
    private FileColumn? column;
    private bool betweenMarkers;
    private Place setName;
    private Place lastSetName;

    private void ReadData(bool splitsAtColumns)
    {
        if (section is Section.Sense or Section.ObjectiveName)
        {
            Expect(line.Count == 1, "one word");
            ReadSetting(line[0]);
            return;
        }

        if (section == Section.Unsupported)
            throw file.Unsupported(line[0], unsupported);
        if (section < Section.Rows || (line.Count == 1 && line.Indent <= headerIndent))
            throw file.Error(
                line[0],
                $"{file.Quote(line[0])} is not a section of an MPS file.",
                "The sections are NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA."
            );

        if (splitsAtColumns)
            line.SplitAtColumns();
        else
            DropComment();

        if (line.Count == 0)
            return;
        if (section == Section.Columns)
            ReadColumn();
        else if (section == Section.Rows)
            ReadRow();
        else if (section == Section.Bounds)
            ReadBound();
        else
            ReadSidesOrRanges();
    }

    // A dollar sign starts a comment after the first two fields, unless it starts a name.
    private void DropComment()
    {
        for (var k = 2; k < line.Count; k++)
        {
            if (file.Text[line[k].Start] == '$' && model.FindRow(line[k]) is null && model.FindColumn(line[k]) is null)
                line.Count = k;
        }
    }

    private void ReadRow()
    {
        if (line.Count == 6 && file[line[0]] is "N")
            throw file.Unsupported(line[0], "Several objectives");
        Expect(line.Count == 2, "a type and a name");

        var row = model.AddRow(line[1]);
        row.Relation = file[line[0]] switch
        {
            "L" or "l" => Relation.AtMost,
            "G" or "g" => Relation.AtLeast,
            "E" or "e" => Relation.Equal,
            "N" or "n" => null,
            _ => throw file.Error(
                line[0],
                $"{file.Quote(line[0])} is not a type of row.",
                "The types are N, L, G and E."
            ),
        };
        if (row.Relation is { } relation)
            row.Limit(relation, default, file, line[1]);
        else if (
            objectiveName.Length == 0 ? model.Objective.Name.Length == 0 : file[objectiveName].SequenceEqual(row.Name)
        )
            model.Objective = row;
    }

    private void ReadColumn()
    {
        if (line.Count >= 2 && IsMarker(line[line.Count - 2]))
        {
            betweenMarkers = file[line[line.Count - 1]].Trim("'\"‘’").ToString().ToUpperInvariant() switch
            {
                "INTORG" => true,
                "INTEND" => false,
                "SOSORG" or "SOSEND" => throw file.Unsupported(line[line.Count - 1], "Special ordered sets (SOS)"),
                _ => throw file.Error(
                    line[line.Count - 1],
                    $"{file.Quote(line[line.Count - 1])} is not a marker.",
                    "Write 'INTORG' or 'INTEND'."
                ),
            };
            return;
        }

        // Rows and values come in pairs, so an odd field is the name. Where that is blank, the last column goes on.
        var first = line.Count % 2;
        Expect(
            line.Count is >= 2 and <= 5 && (first == 1 || (column is not null && model.FindRow(line[0]) is not null)),
            "a column, then a row and a number once or twice"
        );
        if (first == 1 && !file[line[0]].SequenceEqual(column?.Name))
            column = model.Column(line[0]);

        column!.IsInteger |= betweenMarkers;
        for (var k = first; k < line.Count; k += 2)
        {
            var row = Row(line[k]);
            if (row.LatestColumn == column.Index)
                file.Note(
                    "twice",
                    Severity.Warning,
                    line[k],
                    $"The column '{Excerpt.Of(column.Name)}' has a second entry in the row {file.Quote(line[k])}. The two are added."
                );
            model.Add(row, column, file.Number(line[k + 1]), line[k]);
        }
    }

    private bool IsMarker(Place field) =>
        field.Length is 6 or 8
        && file.Text[field.Start + field.Length / 2] is 'K' or 'k'
        && file[field].Trim("'\"‘’").Equals("MARKER", StringComparison.OrdinalIgnoreCase)
        && model.FindRow(field) is null;

    private void ReadSidesOrRanges()
    {
        Expect(line.Count is >= 2 and <= 5, "a set's name, then a row and a number once or twice");
        var first = line.Count % 2;
        var counts = IsInFirstSet(first == 1 ? line[0] : default);
        for (var k = first; k < line.Count; k += 2)
        {
            var (row, value) = (Row(line[k]), ExtendedNumber.Read(file, line[k + 1], ExtendedNumber.HugeSide));
            if (!counts)
                continue;
            if (!(section == Section.Ranges ? ranges.TryAdd(row, value) : rowsWithSide.Add(row)))
                throw file.Error(
                    line[k],
                    $"The row {file.Quote(line[k])} already has a {(section == Section.Ranges ? "range" : "right-hand side")}.",
                    "Keep one."
                );
            if (section == Section.Ranges)
                continue;

            if (row == model.Objective)
                ReadConstant(line[k + 1]);
            else if (row.Relation is { } relation)
                row.Limit(relation, value, file, line[k + 1]);
        }
    }

    private void ReadConstant(Place side)
    {
        model.Constant = -file.Number(side);
        if (!model.Constant.IsZero)
            file.Note(
                "constant",
                Severity.Note,
                side,
                "The objective's constant is the negative of this number, as in Clp and HiGHS. GLPK and lp_solve add it instead."
            );
    }

    private void ReadBound()
    {
        var type = file[line[0]].ToString().ToUpperInvariant();
        if (type is "SC" or "SI")
            throw file.Unsupported(line[0], "Semi-continuous variables");

        var hasValue = type is "UP" or "LO" or "FX" or "LI" or "UI";
        if (!hasValue && type is not ("FR" or "MI" or "PL" or "BV"))
            throw file.Error(
                line[0],
                $"{file.Quote(line[0])} is not a type of bound.",
                "The types are UP, LO, FX, FR, MI, PL, BV, LI and UI."
            );
        Expect(line.Count <= 4 && line.Count >= (hasValue ? 3 : 2), "a type, a set's name, a column and a number");

        // The set's name may be blank, and a type that needs no number may still have one.
        var hasSet =
            line.Count == 4
            || (
                line.Count == 3
                && !hasValue
                && (model.FindColumn(line[2]) is not null || model.FindColumn(line[1]) is null)
            );
        var (name, at) = hasSet ? (line[2], line[3]) : (line[1], line[2]);
        var bounded = model.FindColumn(name)
            ?? throw file.Error(
                name,
                $"There is no column named {file.Quote(name)} in COLUMNS.",
                "A bound is a type, a set's name, a column and a number."
            );
        var value = line.Count > (hasSet ? 3 : 2) ? ExtendedNumber.Read(file, at, ExtendedNumber.HugeBound) : default;
        if (!IsInFirstSet(hasSet ? line[1] : default))
            return;

        bounded.IsInteger |= type is "BV" or "LI" or "UI";
        if (type is "LO" or "LI" or "FX")
            bounded.SetLower(value.AsLower(file, at));
        if (type is "UP" or "UI" or "FX")
            bounded.SetUpper(value.AsUpper(file, at));
        if (type is "MI" or "FR")
            bounded.SetLower(null);
        if (type is "PL" or "FR")
            bounded.SetUpper(null);
        if (type is "BV")
            bounded.SetBounds(0, 1);
    }

    // A file may hold several sets of right-hand sides, ranges or bounds, of which the first is the model's. A blank name repeats the last.
    private bool IsInFirstSet(Place name)
    {
        if (setName.Length == 0)
            setName = lastSetName = name;
        if (name.Length > 0 && !file[name].SequenceEqual(file[lastSetName]))
        {
            lastSetName = name;
            if (!file[name].SequenceEqual(file[setName]))
                file.Note(
                    "set",
                    Severity.Warning,
                    name,
                    $"Only the first set, {file.Quote(setName)}, is used, and not {file.Quote(name)}."
                );
        }

        return file[lastSetName].SequenceEqual(file[setName]);
    }

    private void Finish()
    {
        if (objectiveName.Length > 0 && !file[objectiveName].SequenceEqual(model.Objective.Name))
            throw file.Error(
                objectiveName,
                $"There is no row of type N named {file.Quote(objectiveName)} after this line."
            );

        foreach (var (row, range) in ranges)
        {
            // The range opens the side that has no limit. For an equation, its sign chooses the side.
            Fraction? width = range.IsInfinite ? null : range.Value.Abs();
            if (row.Relation == Relation.AtLeast || (row.Relation == Relation.Equal && range.Value.IsPositive))
                row.Upper = row.Lower + width;
            else if (row.Relation is not null)
                row.Lower = row.Upper - width;
        }

        foreach (var each in model.Columns)
        {
            if (each is { IsInteger: true, StatesLower: false, StatesUpper: false })
            {
                each.SetUpper(1);
                file.Note(
                    "binary",
                    Severity.Note,
                    each.Place,
                    $"The integer column {file.Quote(each.Place)} has no bounds, so it is 0 or 1, as most solvers read it.",
                    "For 0, 1, 2, …, give it a PL bound."
                );
            }
            else if (each is { StatesLower: false, Upper.IsNegative: true })
            {
                each.SetLower(null);
                file.Note(
                    "negative",
                    Severity.Warning,
                    each.Place,
                    $"The column {file.Quote(each.Place)} has a negative upper bound and no lower one, so its lower bound is −∞, not 0.",
                    "Solvers differ here, so give it an MI or LO bound."
                );
            }
        }
    }

    private FileRow Row(Place name) =>
        model.FindRow(name) ?? throw file.Error(name, $"There is no row named {file.Quote(name)} in ROWS.");

    private void Expect(bool holds, string fields)
    {
        if (!holds)
            throw file.Error(
                line[0].Through(line.Line),
                $"This line should hold {fields}.",
                "A name may hold spaces only where every line keeps to the columns of fixed MPS."
            );
    }
}
