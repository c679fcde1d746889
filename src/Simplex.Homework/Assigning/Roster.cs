using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Formats.Files;

namespace Simplex.Homework.Assigning;

/// <summary>
/// Reads a class list as a spreadsheet saves it. The delimiter, and the row of headings under any title, are found by
/// looking for a column of ids.
/// </summary>
internal static partial class Roster
{
    public const int MaxBytes = 4 * 1024 * 1024;
    public const int MaxStudents = 10_000;

    /// <summary>The characters in an id, and in a name.</summary>
    public const int MaxFieldLength = 200;

    private const int MaxTitleRows = 30;

    // One more row than a roster may have is read, so that a list that is too long is noticed.
    private const int MaxRows = MaxTitleRows + MaxStudents + 1;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    // The first cells of the rows that a spreadsheet or a course system adds to a list.
    private static readonly string[] SummaryLabels = ["total", "grandtotal", "average", "count", "pointspossible"];

    public static List<Student> Load(string path, string? idHeading, Action<Diagnostic> warn) =>
        Read(TextFile.Read(path, MaxBytes, warn), path, idHeading);

    public static List<Student> Read(string text, string source, string? idHeading = null)
    {
        // The text is read once with each delimiter.
        var readings = Array.ConvertAll(Delimiters, delimiter => RosterRow.ReadAll(text, delimiter, MaxRows));
        var table = idHeading is null ? GuessTable(readings) : FindTable(readings, [NameText.Fold(idHeading)]);
        if (table is not null)
            return ReadStudents(table, source);

        if (idHeading is not null)
            throw new SimplexException($"{source}: No column is headed '{Excerpt.Of(idHeading)}'.");
        throw new SimplexException(
            $"{source}: No row of headings has a column of ids. "
                + "Head that column 'id', or give its heading with --id-column."
        );
    }

    private static RosterTable? GuessTable(List<RosterRow>[] readings)
    {
        // Where there are no ids, the names serve as ids.
        var table = FindTable(readings, RosterHeadings.Id) ?? FindTable(readings, RosterHeadings.Name);
        if (table is null && IsBareListOfIds(readings))
            return new RosterTable(Headings: [""], IdColumn: 0, Rows: readings[0]);
        return table;
    }

    // A title may hold a word such as "Number". So the headings are the widest row that has a wanted word, and the
    // first such row where several are as wide.
    private static RosterTable? FindTable(List<RosterRow>[] readings, string[] idHeadings)
    {
        RosterTable? table = null;
        var widest = 0;
        foreach (var rows in readings)
        {
            foreach (var (i, row) in rows.Take(MaxTitleRows).Index())
            {
                var idColumn = RosterHeadings.FindColumn(row.Cells, idHeadings);
                if (idColumn < 0 || row.FilledCellCount <= widest)
                    continue;

                table = new RosterTable(row.Cells, idColumn, rows[(i + 1)..]);
                widest = row.FilledCellCount;
            }
        }

        return table;
    }

    private static bool IsBareListOfIds(List<RosterRow>[] readings)
    {
        var hasOneColumn = readings.SelectMany(rows => rows).All(row => row.FilledCellCount == 1);
        return hasOneColumn && readings[0].TrueForAll(row => BareId().IsMatch(row.Cells[0]));
    }

    private static List<Student> ReadStudents(RosterTable table, string source)
    {
        var nameColumns = RosterHeadings.FindNameColumns(table.Headings);
        var listed = new OrderedDictionary<string, (Student Student, int Line)>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in table.Rows.Where(row => IsStudentRow(row, table.Headings)))
        {
            var id = WithoutTextFormula(row.CellAt(table.IdColumn));
            var nameParts = nameColumns.Select(row.CellAt).Where(part => part.Length > 0);
            var student = new Student(id, string.Join(' ', nameParts));
            if (FindFault(row, student, listed) is { } fault)
                throw new SimplexException($"{source}, line {row.Line}: {fault}");

            listed.TryAdd(id, (student, row.Line));
        }

        if (listed.Count == 0)
            throw new SimplexException($"{source}: The roster has no students.");
        return [.. listed.Values.Select(entry => entry.Student)];
    }

    // A long list may repeat its headings, or have a rule drawn across it.
    private static bool IsStudentRow(RosterRow row, string[] headings)
    {
        var repeatsHeadings = row.Cells.SequenceEqual(headings);
        var isRule = !row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit));
        var isSummary = SummaryLabels.Contains(NameText.Fold(row.Cells[0]));
        return !repeatsHeadings && !isRule && !isSummary;
    }

    /// <summary>Why a row cannot be added to the students listed so far, or null if it can.</summary>
    private static string? FindFault(
        RosterRow row,
        Student student,
        OrderedDictionary<string, (Student Student, int Line)> listed
    )
    {
        if (row.HasUnclosedQuote)
            return "A quotation mark on this line is not closed.";
        if (student.Id.Length == 0)
            return "This row has no id. Fill it in, or delete the row.";
        if (student.Id.Length > MaxFieldLength || student.Name.Length > MaxFieldLength)
            return $"The id or the name is longer than the limit of {MaxFieldLength} characters.";

        if (ScientificNotation().IsMatch(student.Id))
        {
            return $"The id {student.Id} is a long number that the spreadsheet has rounded. "
                + "Format the column as text, and enter the ids again.";
        }

        if (listed.TryGetValue(student.Id, out var earlier) && earlier.Student != student)
            return $"The id '{Excerpt.Of(student.Id)}' is on line {earlier.Line} too. Give each student their own.";
        if (listed.Count == MaxStudents)
            return $"The roster has more than the limit of {MaxStudents} students.";
        return null;
    }

    /// <summary>An export writes 007 as ="007", which keeps a spreadsheet from dropping the zeros.</summary>
    private static string WithoutTextFormula(string cell)
    {
        var isFormula = cell.Length >= 3 && cell.StartsWith("=\"", StringComparison.Ordinal) && cell.EndsWith('"');
        if (!isFormula)
            return cell;

        var quoted = cell[2..^1];
        return quoted.All(char.IsLetterOrDigit) ? quoted : cell;
    }

    // One word with a digit or an @ in it, which is unlikely to be a heading.
    [GeneratedRegex(@"^(?=.*[\d@])[^\s,;]+$")]
    private static partial Regex BareId();

    [GeneratedRegex(@"^\d[.,]\d+[Ee]\+\d+$")]
    private static partial Regex ScientificNotation();

    /// <summary>A row of headings, and the rows under it.</summary>
    private sealed record RosterTable(string[] Headings, int IdColumn, List<RosterRow> Rows);
}
