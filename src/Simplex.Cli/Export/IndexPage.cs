using System.Net;
using System.Text;
using Simplex.Cli.Slides;

namespace Simplex.Cli.Export;

/// <summary>One notebook of a run.</summary>
/// <param name="Name">Its path inside the output folder, without an extension.</param>
/// <param name="Title">Its first heading, or null if it could not be run and has no page.</param>
/// <param name="Failures">What went wrong.</param>
internal sealed record IndexEntry(string Name, string? Title, IReadOnlyList<string> Failures)
{
    /// <summary>Whether it was also written as slides.</summary>
    public bool HasDeck { get; init; }
}

/// <summary>The page that lists the notebooks of a run, by folder.</summary>
internal static class IndexPage
{
    public static string Write(IEnumerable<IndexEntry> entries)
    {
        var body = new StringBuilder("<div class=\"nb-prose\"><h1>Notebooks</h1>\n");
        foreach (var folder in entries.GroupBy(FolderOf).OrderBy(folder => RankOf(folder.Key)))
        {
            if (folder.Key.Length > 0)
                body.Append(FolderHeading(folder.Key));

            body.Append("<ul>\n");
            foreach (var entry in folder)
                body.Append(ListItem(entry));
            body.Append("</ul>\n");
        }

        body.Append("</div>");
        return NotebookPage.Frame("Notebooks", body.ToString());
    }

    private static string FolderOf(IndexEntry entry)
    {
        var lastSlash = entry.Name.LastIndexOf('/');
        return lastSlash < 0 ? "" : entry.Name[..lastSlash];
    }

    /// <summary>A course is read in this order: what is in no folder, the lectures, the rest, the homework.</summary>
    private static int RankOf(string folder)
    {
        if (folder.Length == 0)
            return 0;
        if (folder.Contains("homework", StringComparison.OrdinalIgnoreCase))
            return 3;
        return folder.Contains("lecture", StringComparison.OrdinalIgnoreCase) ? 1 : 2;
    }

    private static string FolderHeading(string folder) => $"<h2>{WebUtility.HtmlEncode(folder)}</h2>\n";

    private static string ListItem(IndexEntry entry)
    {
        var failures = string.Concat(entry.Failures.Select(Failure));
        return $"<li>{Links(entry)}{failures}</li>\n";
    }

    private static string Links(IndexEntry entry)
    {
        var fileName = WebUtility.HtmlEncode(Path.GetFileName(entry.Name));
        if (entry.Title is null)
            return fileName;

        var address = PageLinks.Escape(entry.Name);
        var title = WebUtility.HtmlEncode(entry.Title);
        var pageLink = $"<a href=\"{address}.html\">{title}</a>";
        var downloadLink = $"<a class=\"nb-file\" href=\"{address}.ipynb\" download>{fileName}.ipynb</a>";
        var deckLink = $"<a class=\"nb-file\" href=\"{address}{DeckPage.Extension}\">slides</a>";
        return entry.HasDeck ? $"{pageLink} {deckLink} {downloadLink}" : $"{pageLink} {downloadLink}";
    }

    private static string Failure(string message) => $"<pre class=\"nb-error\">{WebUtility.HtmlEncode(message)}</pre>";
}
