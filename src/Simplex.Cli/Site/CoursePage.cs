using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Simplex.Cli.Export;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;
using static Simplex.Rendering.Writers.HtmlWriter;

namespace Simplex.Cli.Site;

/// <summary>A site's index.html: the lectures in order, then the other notebooks by folder, then homework.</summary>
internal static partial class CoursePage
{
    private const int MaxSummaryLength = 400;

    private static readonly Heading Lectures = new(Rank: 0, "Lectures");
    private static readonly Heading Homework = new(Rank: 3, "Homework");

    public static string Write(string title, IEnumerable<SiteNotebook> notebooks)
    {
        var ordered = notebooks.OrderBy(item => SitePath.SortKey(item.File.RelativePath), StringComparer.Ordinal);
        var sections = ordered.GroupBy(HeadingOf).OrderBy(section => section.Key.Rank).Select(Section);
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(title)}</title>
            <link rel="icon" href="data:,">
            <style>
            {StyleSheet()}</style>
            </head>
            <body>
            <header>
            <h1>{Escape(title)}</h1>
            <p>Each notebook runs in your browser, with nothing to install.
            Change a problem, and press Shift+Enter or the ▶ button to solve it.</p>
            <nav aria-label="Tools">
            <a href="playground.html">Playground</a>
            <a href="lab/index.html">Your work and uploads</a>
            </nav>
            </header>
            <main>
            {string.Concat(sections)}</main>
            <footer>
            <p>Your work is saved in this browser only, and nobody else sees it. Download what you want to keep.</p>
            <p>Made with Simplex Notebooks and JupyterLite. <a href="licences.txt">Licences</a></p>
            </footer>
            </body>
            </html>

            """.ReplaceLineEndings("\n");
    }

    public static bool IsHomework(SiteNotebook notebook) => HeadingOf(notebook) == Homework;

    public static string TitleOf(SiteNotebook notebook) =>
        Prose(notebook.Notebook).Select(MarkdownHtml.Heading).FirstOrDefault(title => !string.IsNullOrEmpty(title))
        ?? Path.GetFileNameWithoutExtension(notebook.File.RelativePath);

    private static Heading HeadingOf(SiteNotebook notebook)
    {
        var cells = notebook.Notebook.Cells;
        if (cells.Exists(cell => MagicPart.AllIn(cell.Code, HomeworkFormat.HeaderMagic).Any()))
            return Homework;

        // The folder that it came from counts too, since that is no part of the path of a file named on its own.
        var path = notebook.File.RelativePath;
        var place = $"{new FileInfo(notebook.File.Path).Directory?.Name}/{path}";
        if (CourseWords.NamesHomework(path))
            return Homework;
        if (CourseWords.NamesLecture(place) || CourseWords.StartsAsLecture(TitleOf(notebook)))
            return Lectures;

        var folder = path.Split('/') is [var top, _, ..] ? top : null;
        if (folder is null)
            return new Heading(Rank: 1, "Notebooks");

        var words = folder.Replace('-', ' ').Replace('_', ' ');
        return new Heading(Rank: 2, char.ToUpperInvariant(words[0]) + words[1..]);
    }

    private static string Section(IGrouping<Heading, SiteNotebook> section)
    {
        var html = new StringBuilder($"<section>\n<h2>{Escape(section.Key.Text)}</h2>\n");
        if (section.Key == Homework)
            html.Append("<p>Were you sent a notebook of your own? <a href=\"lab/index.html\">Open it here</a>.</p>\n");

        return html.Append("<ul>\n").AppendJoin("", section.Select(Card)).Append("</ul>\n</section>\n").ToString();
    }

    private static string Card(SiteNotebook notebook)
    {
        var address = $"lab/index.html?path={PageLinks.Escape(notebook.File.RelativePath)}";
        return $"""
            <li><h3><a href="{address}">{Escape(TitleOf(notebook))}</a></h3>
            <p class="summary">{Escape(SummaryOf(notebook.Notebook))}</p>
            <p class="forms">{string.Join(' ', OtherForms(notebook))}</p></li>

            """;
    }

    /// <summary>The links at the foot of a notebook's card, to its other forms.</summary>
    private static IEnumerable<string> OtherForms(SiteNotebook notebook)
    {
        if (SiteDecks.PathOf(notebook) is { } deck)
            yield return $"<a href=\"{PageLinks.Escape(deck)}\">Slides</a>";
        yield return $"<a href=\"files/{PageLinks.Escape(notebook.File.RelativePath)}\" download>Download</a>";
    }

    private static IEnumerable<string> Prose(Notebook notebook) =>
        notebook.Cells.Where(cell => cell.Kind == CellKind.Markdown).Select(cell => cell.Source);

    /// <summary>The first sentence under the title, unless it has mathematics or markup that would show raw.</summary>
    private static string SummaryOf(Notebook notebook)
    {
        var paragraphs = Prose(notebook).FirstOrDefault("").Split("\n\n", StringSplitOptions.TrimEntries);
        var first = paragraphs.FirstOrDefault(paragraph => !paragraph.StartsWith('#'), "");
        var sentence = SentenceEnd().Split(first.Replace('\n', ' '), count: 2)[0];
        var isPlain = sentence.Length <= MaxSummaryLength && !sentence.AsSpan().ContainsAny("$<|\\");
        return isPlain ? Markdown.ToPlainText(sentence).Trim() : "";
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(CoursePage).Assembly.GetManifestResourceStream("course.css")!);
        return reader.ReadToEnd();
    }

    // A full stop after an initial ends no sentence.
    [GeneratedRegex(@"(?<=[^\p{Lu}\s][.?!])\s+(?=\p{Lu})")]
    private static partial Regex SentenceEnd();

    private sealed record Heading(int Rank, string Text);
}
