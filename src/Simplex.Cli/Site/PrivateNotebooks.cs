using System.Text.RegularExpressions;
using Simplex.Homework.Assigning;
using Simplex.Homework.Setting;
using Simplex.Homework.Uploading;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>Tells by its cells alone whether a notebook must stay off a site.</summary>
internal static partial class PrivateNotebooks
{
    private const RegexOptions EachLine =
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The reason, or null for a notebook that students may have.</summary>
    public static string? WhyWithheld(Notebook notebook)
    {
        var codeCells = notebook.Cells.FindAll(cell => cell.Kind == CellKind.Code);
        var parts = codeCells.SelectMany(cell => MagicPart.AllIn(cell.Code)).ToList();
        var headers = parts.FindAll(part => part.Magic == HomeworkFormat.HeaderMagic);
        if (notebook.Cells.Exists(HoldsModel) || headers.Exists(header => SeedLine().IsMatch(header.Body)))
            return "it is a master, with hidden models. Publish what 'simplex assign' makes of it.";
        if (headers.Exists(header => StudentLine().IsMatch(header.Body)))
            return "it is one student's own. Send it to them, and they open it on the site.";

        var sharedCells = codeCells.FindAll(cell => !Master.IsLecturerOnly(cell));
        var answers = sharedCells.SelectMany(cell => MagicPart.AllIn(cell.Code, HomeworkFormat.AnswerMagic));
        if (TypedAnswers.AnyIn(answers, headers))
            return "it has an answer typed in.";
        if (codeCells.Exists(cell => cell.Source == FeedbackUpload.NotebookComment))
            return "it is a student's feedback.";

        var isOurs = parts.Exists(part => part.Magic.StartsWith("#!simplex", StringComparison.Ordinal));
        if (codeCells.Count > 0 && !isOurs && !CSharpName().IsMatch(notebook.Language))
            return $"it is in {notebook.Language}, and the site runs only C# and #!simplex.";

        return null;
    }

    // A misspelt magic, or one at the top of a Markdown cell, would give its model away just the same.
    private static bool HoldsModel(NotebookCell cell)
    {
        var searched = cell.Kind == CellKind.Markdown ? cell.Source.TrimStart().Split('\n')[0] : cell.Code;
        return ModelMagic().IsMatch(searched) || NbgraderMarker().IsMatch(cell.Source);
    }

    [GeneratedRegex(@"^[ \t]*#![ \t]*simplex[-_ ](e?x|ec|assert)", EachLine)]
    private static partial Regex ModelMagic();

    [GeneratedRegex(@"^[ \t/#=]*BEGIN (SOLUTION|HIDDEN TESTS|MARK SCHEME)\b", RegexOptions.Multiline)]
    private static partial Regex NbgraderMarker();

    [GeneratedRegex(@"^[ \t]*seed[ \t]*:", EachLine)]
    private static partial Regex SeedLine();

    [GeneratedRegex(@"^[ \t]*student[ \t]*:[ \t]*\S", EachLine)]
    private static partial Regex StudentLine();

    [GeneratedRegex("^(c#|csharp|simplex|polyglot-notebook|)$", RegexOptions.IgnoreCase)]
    private static partial Regex CSharpName();
}
