using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using Simplex.Basics;
using Simplex.Formats.Files;

namespace Simplex.Cli.Homework;

/// <summary>Reads a class list as a spreadsheet saves it. The delimiter, and the row of headings under any title, are found by looking for a column of ids.</summary>
internal static partial class Roster
{
    public const int MaxBytes = 4 * 1024 * 1024;
    public const int MaxStudents = 10_000;
    public const int MaxLength = 200;

    private const int MaxTitleRows = 30;

    private static readonly char[] Delimiters = [',', ';', '\t', '|'];

    // Headings as Fold leaves them, the likeliest first.
    private static readonly string[] IdHeadings =
    [
        "studentid",
        "id",
        "idnumber",
        "studentnumber",
        "studentno",
        "studentcode",
        "sisuserid",
        "userid",
        "username",
        "login",
        "matriculationnumber",
        "matrikelnummer",
        "matricula",
        "numero",
        "number",
        "email",
        "emailaddress",
    ];

    private static readonly string[] NameHeadings =
    [
        "name",
        "fullname",
        "studentname",
        "student",
        "nome",
        "nombre",
        "nom",
        "nimi",
    ];
    private static readonly string[] FirstNameHeadings =
    [
        "firstname",
        "givenname",
        "forename",
        "vorname",
        "prenom",
        "eesnimi",
    ];
    private static readonly string[] LastNameHeadings =
    [
        "lastname",
        "surname",
        "familyname",
        "nachname",
        "apellidos",
        "apelido",
        "perekonnanimi",
    ];

    // How the rows start that a spreadsheet or a course system adds to a list.
    private static readonly string[] NoStudents = ["total", "grandtotal", "average", "count", "pointspossible"];

    public static Option<string> PathOption() =>
        PathArguments.Option("--roster", "CSV", "The class list, with a column of ids and perhaps one of names.");

    public static Option<string> ColumnOption() =>
        new("--id-column")
        {
            HelpName = "HEADING",
            Description = "The roster's column of ids, where it is not found by itself.",
        };

    /// <summary>The students in a file; null where no file is named.</summary>
    public static List<Student>? Load(string? path, string? idColumn, TextWriter log) =>
        path is not null
            ? Read(TextFile.Read(path, MaxBytes, warning => log.WriteLine($"warning: {warning}")), path, idColumn)
        : idColumn is null ? null
        : throw new SimplexException("--id-column names a column of the roster, so it needs --roster.");

    public static List<Student> Read(string text, string source, string? idColumn = null)
    {
        var tables = Delimiters.Select(delimiter => Rows(text, delimiter)).ToList();
        foreach (
            var wanted in idColumn is null
                ? [IdHeadings, NameHeadings]
                : (string[][])
                    [
                        [Fold(idColumn)],
                    ]
        )
        {
            // A title may hold a word such as "Number". The headings are the widest row that has one, and the first such.
            var found = tables
                .SelectMany(rows =>
                    rows.Take(MaxTitleRows)
                        .Select(
                            (row, at) =>
                                (
                                    Rows: rows,
                                    At: at,
                                    Id: Find(row.Cells, wanted),
                                    Width: row.Cells.Count(cell => cell.Length > 0)
                                )
                        )
                )
                .Where(heading => heading.Id >= 0)
                .OrderByDescending(heading => heading.Width)
                .FirstOrDefault();
            if (found.Rows is not null)
                return Students(found.Rows[(found.At + 1)..], found.Rows[found.At].Cells, found.Id, source);
        }

        if (
            idColumn is null
            && tables.TrueForAll(rows => rows.TrueForAll(row => row.Cells.Count(cell => cell.Length > 0) == 1))
            && tables[0].TrueForAll(row => BareId().IsMatch(row.Cells[0]))
        )
            return Students(tables[0], [""], 0, source);

        throw new SimplexException(
            idColumn is null
                ? $"{source}: No row of headings has a column of ids. Head that column 'id', or give its heading with --id-column."
                : $"{source}: No column is headed '{Excerpt.Of(idColumn)}'."
        );
    }

    /// <summary>Letters and digits only, in lower case and without accents.</summary>
    public static string Fold(string text) =>
        string.Concat(
            Normalized(text, NormalizationForm.FormKD).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)
        );

    /// <summary>A text on one line, with single spaces, and accents written one way, since the id's spelling decides the numbers.</summary>
    public static string Tidy(string text) =>
        Spaces().Replace(Invisible().Replace(Normalized(text, NormalizationForm.FormC), ""), " ").Trim();

    private static string Normalized(string text, NormalizationForm form) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.Value == 0xFFFE ? Rune.ReplacementChar : rune))
            .Normalize(form);

    private static int Find(string[] headings, string[] wanted) =>
        Array.ConvertAll(headings, Fold) is var folded
            ? wanted.Select(word => Array.IndexOf(folded, word)).FirstOrDefault(at => at >= 0, -1)
            : -1;

    private static List<Row> Rows(string text, char delimiter)
    {
        // A stray quotation mark is harmless within a line, but across lines it would swallow students.
        var unclosed = new HashSet<long>();
        using var reader = CsvReader.FromText(
            text,
            new CsvReaderOptions
            {
                Separator = delimiter,
                HasHeader = false,
                TrimWhitespace = true,
                TrackLineNumbers = true,
                OnMalformedRecord = record =>
                    unclosed.Add(record.RawRecord.TrimEnd('\n').Contains('\n') ? record.LineNumber : 0),
            }
        );
        var rows = new List<Row>();
        while (rows.Count <= MaxStudents + MaxTitleRows && reader.Read())
        {
            if (
                Array.ConvertAll(reader.Current.ToArray(), Tidy) is var cells
                && Array.Exists(cells, cell => cell.Length > 0)
            )
                rows.Add(new Row((int)reader.LineNumber, cells, unclosed.Contains(reader.LineNumber)));
        }

        return rows;
    }

    private static List<Student> Students(List<Row> rows, string[] headings, int id, string source)
    {
        var (name, first, last) = (
            Find(headings, NameHeadings),
            Find(headings, FirstNameHeadings),
            Find(headings, LastNameHeadings)
        );
        int[] nameColumns =
            first >= 0 && last < 0 ? [first, name]
            : name >= 0 && last < 0 ? [name]
            : [first >= 0 ? first : name, last];
        var students = new OrderedDictionary<string, (Student Student, int Line)>(StringComparer.OrdinalIgnoreCase);

        // A long list may repeat its headings, or have a rule drawn across it.
        foreach (
            var row in rows.Where(row =>
                !row.Cells.SequenceEqual(headings)
                && row.Cells.Any(cell => cell.Any(char.IsLetterOrDigit))
                && !NoStudents.Contains(Fold(row.Cells[0]))
            )
        )
        {
            var student = new Student(
                Unwrapped(row.At(id)),
                string.Join(' ', nameColumns.Select(row.At).Where(part => part.Length > 0))
            );
            var fault = row switch
            {
                { IsUnclosed: true } => "A quotation mark on this line is not closed.",
                _ when student.Id.Length == 0 => "This row has no id. Fill it in, or delete the row.",
                _ when student.Id.Length > MaxLength || student.Name.Length > MaxLength =>
                    $"The id or the name is longer than the limit of {MaxLength} characters.",
                _ when Mangled().IsMatch(student.Id) =>
                    $"The id {student.Id} is a long number that the spreadsheet has rounded. Format the column as text, and enter the ids again.",
                _ when students.TryGetValue(student.Id, out var earlier) && earlier.Student != student =>
                    $"The id '{Excerpt.Of(student.Id)}' is on line {earlier.Line} too. Give each student their own.",
                _ when students.Count == MaxStudents =>
                    $"The roster has more than the limit of {MaxStudents} students.",
                _ => null,
            };
            if (fault is not null)
                throw new SimplexException($"{source}, line {row.Line}: {fault}");
            students.TryAdd(student.Id, (student, row.Line));
        }

        return students.Count > 0
            ? [.. students.Values.Select(entry => entry.Student)]
            : throw new SimplexException($"{source}: The roster has no students.");
    }

    /// <summary>="007" is how an export keeps a spreadsheet from dropping the zeros.</summary>
    private static string Unwrapped(string cell) =>
        cell is ['=', '"', .. var inside, '"'] && inside.All(char.IsLetterOrDigit) ? inside : cell;

    [GeneratedRegex(@"^(?=.*[\d@])[^\s,;]+$")]
    private static partial Regex BareId();

    [GeneratedRegex(@"^\d[.,]\d+[Ee]\+\d+$")]
    private static partial Regex Mangled();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex("[\u200B\u200E\u200F\uFEFF]")]
    private static partial Regex Invisible();

    /// <summary>A row that is not empty, and the line that it starts on.</summary>
    private sealed record Row(int Line, string[] Cells, bool IsUnclosed)
    {
        public string At(int column) => column >= 0 && column < Cells.Length ? Cells[column] : "";
    }
}
