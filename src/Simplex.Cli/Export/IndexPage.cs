using System.Net;
using System.Text;

namespace Simplex.Cli.Export;

/// <summary>One notebook of a run.</summary>
/// <param name="Name">Its path inside the output folder, without an extension.</param>
/// <param name="Title">Its first heading, or null if it could not be run and has no page.</param>
/// <param name="Failures">What went wrong.</param>
internal sealed record IndexEntry(string Name, string? Title, IReadOnlyList<string> Failures);

/// <summary>The page that lists the notebooks of a run, by folder.</summary>
internal static class IndexPage
{
    public static string Write(IEnumerable<IndexEntry> entries)
    {
        var body = new StringBuilder("<div class=\"nb-prose\"><h1>Notebooks</h1>\n");
        foreach (var folder in entries.GroupBy(entry => entry.Name[..Math.Max(0, entry.Name.LastIndexOf('/'))]))
            body.Append(folder.Key.Length > 0 ? $"<h2>{WebUtility.HtmlEncode(folder.Key)}</h2>\n" : "")
                .Append("<ul>\n")
                .AppendJoin("", folder.Select(Item))
                .Append("</ul>\n");
        return NotebookPage.Frame("Notebooks", body.Append("</div>").ToString());
    }

    private static string Item(IndexEntry entry)
    {
        var (name, address) = (WebUtility.HtmlEncode(Path.GetFileName(entry.Name)), PageLinks.Escape(entry.Name));
        var links = entry.Title is null
            ? name
            : $"<a href=\"{address}.html\">{WebUtility.HtmlEncode(entry.Title)}</a> <a class=\"nb-file\" href=\"{address}.ipynb\" download>{name}.ipynb</a>";
        return $"<li>{links}{string.Concat(entry.Failures.Select(failure => $"<pre class=\"nb-error\">{WebUtility.HtmlEncode(failure)}</pre>"))}</li>\n";
    }
}
