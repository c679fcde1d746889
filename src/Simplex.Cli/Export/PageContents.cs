using System.Globalization;
using System.Net;
using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Simplex.Cli.Export;

/// <summary>Gives each heading of a page an id of its own, and lists the headings as a table of contents.</summary>
internal sealed class PageContents
{
    private const int MinEntries = 2;

    private readonly List<Entry> entries = [];
    private readonly HashSet<string> takenIds = [];
    private readonly Dictionary<string, int> repeatsByStem = [];

    public void AddHeadingsIn(IElement root)
    {
        foreach (var heading in root.Descendants<IHtmlHeadingElement>().ToList())
        {
            var words = heading.TextContent.Trim();
            if (words.Length == 0)
                continue;

            heading.Id = TakeId(string.IsNullOrEmpty(heading.Id) ? GitHubId(words) : heading.Id);

            // A heading inside a quotation, a table or a folded note is no section of the page.
            if (heading.ParentElement == root)
                entries.Add(new Entry(heading.LocalName[1] - '0', heading.Id, LabelOf(heading)));

            // A link that was written in Jupyter keeps the heading's capitals and punctuation.
            var jupyterId = words.Replace(' ', '-');
            if (takenIds.Add(jupyterId))
            {
                var anchor = heading.Owner!.CreateElement("span");
                anchor.Id = jupyterId;
                heading.Prepend(anchor);
            }
        }
    }

    /// <summary>The two highest levels below the page's title, or nothing if there is too little to list.</summary>
    public string Write()
    {
        var hasTitle = entries.Count > 0 && entries.Skip(1).All(entry => entry.Level > entries[0].Level);
        var sections = entries.Skip(hasTitle ? 1 : 0).ToList();
        if (sections.Count < MinEntries)
            return "";

        var topLevel = sections.Min(entry => entry.Level);
        var html = new StringBuilder("<nav class=\"nb-contents\" aria-label=\"Contents\"><b>Contents</b><ul>\n");
        foreach (var entry in sections.Where(entry => entry.Level <= topLevel + 1))
        {
            var item = entry.Level == topLevel ? "<li>" : "<li class=\"nb-minor\">";
            var link = $"<a href=\"#{WebUtility.HtmlEncode(entry.Id)}\">{entry.Label}</a>";
            html.Append(item).Append(link).Append("</li>\n");
        }

        return html.Append("</ul></nav>\n").ToString();
    }

    private static string GitHubId(string words)
    {
        var kept = words.Where(character => char.IsLetterOrDigit(character) || character is ' ' or '-' or '_');
        var id = string.Concat(kept).Replace(' ', '-').ToLowerInvariant();
        return id.Length > 0 ? id : "section";
    }

    /// <summary>A heading's words and formulas, without any link or id in it.</summary>
    private static string LabelOf(IElement heading) =>
        string.Concat(
            heading.ChildNodes.Select(node =>
                node is IElement { LocalName: "math" } math ? math.OuterHtml : WebUtility.HtmlEncode(node.TextContent)
            )
        );

    private string TakeId(string stem)
    {
        var id = stem;
        while (!takenIds.Add(id))
        {
            repeatsByStem[stem] = repeatsByStem.GetValueOrDefault(stem) + 1;
            id = string.Create(CultureInfo.InvariantCulture, $"{stem}-{repeatsByStem[stem]}");
        }

        return id;
    }

    private sealed record Entry(int Level, string Id, string Label);
}
