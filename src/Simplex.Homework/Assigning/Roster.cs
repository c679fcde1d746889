using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Formats.Files;

namespace Simplex.Homework.Assigning;

/// <summary>A class list, as a spreadsheet saves it or a course system exports it.</summary>
internal sealed partial class Roster
{
    public const int MaxBytes = 4 * 1024 * 1024;
    public const int MaxStudents = 10_000;

    /// <summary>The characters in an id, and in a name.</summary>
    public const int MaxFieldLength = 200;

    /// <summary>One more row than a roster may have is read, so that a list that is too long is noticed.</summary>
    public const int MaxRows = RosterTable.MaxTitleRows + MaxStudents + 1;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    private readonly List<RosterEntry> entries = [];
    private readonly List<RosterEntry> outsiders = [];
    private readonly List<string> remarks = [];
    private readonly int seedColumn;
    private readonly bool keepsHashOfSeed;
    private readonly bool isWorksheet;

    private Roster(RosterTable table, string source)
    {
        Table = table;
        Source = source;
        isWorksheet = MoodleWorksheet.Recognises(table);

        var nonStudents = new NonStudentRows(table);
        var rows = table.Rows.FindAll(row => !nonStudents.IsLayout(row));
        if (rows.Find(row => row.HasUnclosedQuote) is { } unclosed)
            throw ErrorIn(unclosed, "A quotation mark on this line is not closed.");

        var summaries = rows.Where(nonStudents.IsSummary).ToList();
        var people = rows.Except(summaries).Select(row => (Row: row, As: nonStudents.DescribeOutsider(row))).ToList();
        seedColumn = ChooseSeedColumn([.. people.Where(person => person.As is null).Select(person => person.Row)]);
        keepsHashOfSeed = table.IsIdColumnChosen || table.Column("orgdefinedid") != seedColumn;
        AddPeople(people);
        if (entries.Count == 0)
            throw new SimplexException($"{source}: The roster has no students.");

        foreach (var row in summaries)
            remarks.Add($"Line {row.Line}, '{Excerpt.Of(row.Cells[0])}', is left out as a summary of the list.");
    }

    public RosterTable Table { get; }

    /// <summary>What messages call the roster, which is usually its path.</summary>
    public string Source { get; }

    /// <summary>The members of the class.</summary>
    public IReadOnlyList<RosterEntry> Entries => entries;

    /// <summary>The staff and the test students.</summary>
    public IReadOnlyList<RosterEntry> Outsiders => outsiders;

    /// <summary>What was left out, and any other choice that the lecturer should know of.</summary>
    public IReadOnlyList<string> Remarks => remarks;

    public List<Student> Students => entries.ConvertAll(entry => entry.Student);

    public static Roster Load(string path, string? idHeading, Action<Diagnostic> warn) =>
        Read(TextFile.Read(path, MaxBytes, warn), path, idHeading);

    public static Roster Read(string text, string source, string? idHeading = null) =>
        Read(SheetsOf(text), source, idHeading);

    /// <summary>Reads a text, once with each delimiter.</summary>
    public static List<RosterSheet> SheetsOf(string text) =>
        [.. Delimiters.Select(delimiter => new RosterSheet(RosterRow.ReadAll(text, delimiter, MaxRows), delimiter))];

    public static Roster Read(IReadOnlyList<RosterSheet> sheets, string source, string? idHeading) =>
        new(RosterTable.Find(sheets, source, idHeading), source);

    /// <summary>The likeliest column that has an id for every student, or else the likeliest of all.</summary>
    private int ChooseSeedColumn(List<RosterRow> rows)
    {
        var likeliest = Table.SeedColumns[0];
        var chosen = Table.SeedColumns.Where(IsComplete).FirstOrDefault(likeliest);
        if (chosen != likeliest)
        {
            remarks.Add(
                $"The column '{Excerpt.Of(Table.Headings[likeliest])}' does not have an id for each student, "
                    + $"so the ids are taken from '{Excerpt.Of(Table.Headings[chosen])}'."
            );
        }

        return chosen;

        // Two students may well have one name, but an id that is repeated is a fault to report.
        bool IsComplete(int column)
        {
            var people = rows.DistinctBy(row => string.Join('\n', Table.SeedColumns.Select(row.CellAt)));
            var cells = people.Select(row => row.CellAt(column)).ToList();
            var isRepeatedName =
                Table.NameColumns.Contains(column)
                && cells.Distinct(StringComparer.OrdinalIgnoreCase).Count() < cells.Count;
            return !isRepeatedName && !cells.Exists(IsBlank);
        }
    }

    private void AddPeople(List<(RosterRow Row, string? As)> people)
    {
        var listed = new Dictionary<string, RosterEntry>(StringComparer.OrdinalIgnoreCase);
        foreach (var (row, leftOutAs) in people)
        {
            var entry = EntryOf(row) with { LeftOutAs = leftOutAs };
            if (leftOutAs is not null)
            {
                outsiders.Add(entry);
                var name = entry.Student.Name.Length > 0 ? entry.Student.Name : entry.Student.Id;
                remarks.Add(Excerpt.Of($"{name} is left out as {leftOutAs}.", MaxFieldLength));
                continue;
            }

            if (FindFault(entry.Student, listed) is { } fault)
                throw ErrorIn(row, fault);
            if (listed.TryAdd(entry.Student.Id, entry))
                entries.Add(entry);
        }
    }

    // Brightspace puts # before every id. It stays in the seed wherever format 1 has it there.
    private RosterEntry EntryOf(RosterRow row)
    {
        var seedCell = WithoutTextFormula(row.CellAt(seedColumn));
        var id = keepsHashOfSeed ? seedCell : seedCell.TrimStart('#');
        var others = Table.IdColumns.Select(column => WithoutTextFormula(row.CellAt(column))).Prepend(seedCell);
        var ids = others
            .SelectMany(other => new[] { other, other.TrimStart('#') })
            .Where(other => !IsBlank(other) && other.Length <= MaxFieldLength && !ScientificNotation().IsMatch(other))
            .Prepend(id)
            .Distinct();
        return new RosterEntry(new Student(id, Table.NameIn(row)), [.. ids])
        {
            Row = row,
            ParticipantNumber = isWorksheet ? MoodleWorksheet.ParticipantNumber(row) : null,
        };
    }

    private static bool IsBlank(string id) => id is "" or "#";

    /// <summary>Why a student cannot be added to those listed so far, or null if they can.</summary>
    private static string? FindFault(Student student, Dictionary<string, RosterEntry> listed)
    {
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
        {
            return $"The id '{Excerpt.Of(student.Id)}' is on line {earlier.Row!.Line} too. "
                + "Give each student their own.";
        }

        if (listed.Count == MaxStudents)
            return $"The roster has more than the limit of {MaxStudents} students.";
        return null;
    }

    private SimplexException ErrorIn(RosterRow row, string fault) => new($"{Source}, line {row.Line}: {fault}");

    /// <summary>An export writes 007 as ="007", which keeps a spreadsheet from dropping the zeros.</summary>
    private static string WithoutTextFormula(string cell)
    {
        var isFormula = cell.Length >= 3 && cell.StartsWith("=\"", StringComparison.Ordinal) && cell.EndsWith('"');
        if (!isFormula)
            return cell;

        var quoted = cell[2..^1];
        return quoted.All(char.IsLetterOrDigit) ? quoted : cell;
    }

    [GeneratedRegex(@"^\d[.,]\d+[Ee]\+\d+$")]
    private static partial Regex ScientificNotation();
}
