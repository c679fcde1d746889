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

    /// <summary>Headings that a table of foods or ores has too, though never without one of its own.</summary>
    private static readonly string[] GeneralHeadings =
    [
        .. RosterHeadings.Participant,
        .. RosterHeadings.RowNumber,
        .. RosterHeadings.Name,
        .. Headings("id naam"),
        .. Headings("grade mark marks score points total comment comments group"),
        .. Headings("note notes moyenne commentaire groupe"),
        .. Headings("bewertung punkte gesamt summe kommentar gruppe"),
        .. Headings("nota notas calificacion puntos comentario grupo classificacao avaliacao pontos"),
        .. Headings("voto valutazione punteggio punti totale commento gruppo"),
        .. Headings("cijfer beoordeling punten totaal opmerking groep"),
        .. Headings("hinne punktid kokku kommentaar ruhm"),
    ];

    private static readonly string[] PersonalHeadings =
    [
        .. RosterHeadings.Id.Concat(RosterHeadings.OtherId).Except(GeneralHeadings),
        .. RosterHeadings.FirstName,
        .. RosterHeadings.LastName,
        .. RosterHeadings.OtherName.Except(["displayname"]),
        .. Headings("student studentname outof finalgrade finalmark"),
        .. Headings("etudiant etudiante eleve numeroetudiant nometprenom nomprenom notefinale"),
        .. Headings("studierender studierende endnote gesamtnote"),
        .. Headings("apellido nombreyapellidos estudiante alumno estudante aluno notafinal"),
        .. Headings("studente matricola votofinale eindcijfer uliopilane opilane"),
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

    /// <summary>Headings as <see cref="NameText.Fold"/> leaves them, with spaces between.</summary>
    private static string[] Headings(string list) => list.Split(' ');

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
        try
        {
            var sheets = Workbook.Recognises(path) ? Workbook.Read(path) : Roster.SheetsOf(text ?? "");
            return sheets.SelectMany(sheet => sheet.Rows.Take(RosterTable.MaxTitleRows)).Any(HeadsPeople);
        }
        catch (SimplexException)
        {
            return false;
        }
    }

    private static bool HeadsPeople(RosterRow row)
    {
        var headings = row.Cells.Select(NameText.Fold).Where(heading => heading.Length > 0).ToList();
        var hasOnlyGeneral = headings.Count > 1 && headings.TrueForAll(GeneralHeadings.Contains);
        return hasOnlyGeneral || headings.Exists(PersonalHeadings.Contains);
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
