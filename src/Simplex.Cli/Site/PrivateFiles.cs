using System.Text.RegularExpressions;
using Simplex.Cli.Homework;
using Simplex.Formats.Files;
using Simplex.Homework.Assigning;

namespace Simplex.Cli.Site;

/// <summary>The files that stay off a site even when a published notebook names them.</summary>
internal static partial class PrivateFiles
{
    /// <summary>GitHub takes no larger file, and a browser's tab could not solve one.</summary>
    private const long MaxBytes = 100_000_000;

    private static readonly string[] Archives = [".zip", ".7z", ".rar", ".tar", ".tgz"];

    /// <summary>Headings that a table of foods or cities has as well.</summary>
    private static readonly string[] GeneralHeadings = ["id", "number", "numero", .. RosterHeadings.Participant];

    private static readonly string[] PersonalHeadings =
    [
        .. RosterHeadings.Id.Concat(RosterHeadings.OtherId).Except(GeneralHeadings),
        .. RosterHeadings.LastName,
        "student",
        "studentname",
        "outof",
        "grade",
        "mark",
        "marks",
    ];

    /// <summary>The reason, or null for a file that students may have.</summary>
    public static string? WhyWithheld(string path)
    {
        if (new FileInfo(path).Length > MaxBytes)
            return $"it is larger than the limit of {MaxBytes / 1_000_000} MB.";
        if (Archives.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            return "an archive may hold students' work.";

        var text = TextOf(path);
        if (text is not null && HomeworkTrace().IsMatch(text))
            return "it holds a master or students' work.";
        if (ListsPeople(path, text))
            return "it looks like a roster or a gradebook.";
        if (IsAmongMarks(path))
            return "it is among the results of 'simplex grade'.";

        return null;
    }

    private static string? TextOf(string path)
    {
        try
        {
            return TextFile.Read(path, (int)MaxBytes);
        }
        catch (SimplexException)
        {
            return null;
        }
    }

    private static bool ListsPeople(string path, string? text)
    {
        RosterTable table;
        try
        {
            var sheets = Workbook.Recognises(path) ? Workbook.Read(path) : Roster.SheetsOf(text ?? "");
            table = RosterTable.Find(sheets, path, idHeading: null);
        }
        catch (SimplexException)
        {
            return false;
        }

        var hasOnlyIdsAndNames = table.IdColumns.Union(table.NameColumns).Count() == table.Headings.Length;
        return hasOnlyIdsAndNames || table.Column(PersonalHeadings) >= 0;
    }

    // The pages of feedback are one folder below the gradebook.
    private static bool IsAmongMarks(string path)
    {
        var folder = new FileInfo(path).Directory!;
        var results = folder.Name == "feedback" ? folder.Parent! : folder;
        var isPage = Path.GetExtension(path) == ".html";
        return isPage && File.Exists(Path.Combine(results.FullName, "gradebook.csv"));
    }

    // A master or an answer under another name or as a page, and a file of decisions.
    [GeneratedRegex(@"#!simplex-(exercise|assert|answer)\b|""fingerprint""\s*:")]
    private static partial Regex HomeworkTrace();
}
