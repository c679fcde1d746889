using System.Text;
using System.Text.Json.Nodes;
using Simplex.Cli.Export;
using Simplex.Cli.Slides;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>
/// A site's slides. They are made from the students' copies and read no other file, so they hold nothing that is not
/// published. They have no speaker's notes.
/// </summary>
internal static class SiteDecks
{
    /// <summary>Where a notebook's deck is on the site, or null if it has none.</summary>
    public static string? PathOf(SiteNotebook notebook)
    {
        if (CoursePage.IsHomework(notebook) || LacksOutputs(notebook))
            return null;
        return $"slides/{Path.ChangeExtension(notebook.File.RelativePath, ".html")}";
    }

    public static IEnumerable<string> Remarks(CourseContents course) =>
        course
            .Notebooks.Where(notebook => !CoursePage.IsHomework(notebook) && LacksOutputs(notebook))
            .Select(notebook => $"No slides for {notebook.File.Path}: it is published without outputs.");

    public static void Write(CourseContents course, RevealFiles reveal, string site)
    {
        foreach (var notebook in course.Notebooks)
        {
            if (PathOf(notebook) is not { } path)
                continue;

            var deck = new DeckPage(notebook.Notebook, new SiteDeckLinks(notebook.File.RelativePath), reveal);
            SiteContents.WriteFile(site, path, Encoding.UTF8.GetBytes(deck.Write(CoursePage.TitleOf(notebook))));
        }
    }

    // Writing a site runs no cell.
    private static bool LacksOutputs(SiteNotebook notebook)
    {
        var code = notebook.Notebook.Cells.FindAll(cell => cell.Kind == CellKind.Code);
        return code.Count > 0 && code.TrueForAll(cell => cell.Outputs.Count == 0);
    }

    /// <summary>A notebook opens in JupyterLite, and any other file is the published one.</summary>
    private sealed class SiteDeckLinks(string notebookPath) : IPageLinks
    {
        private string PathToRoot => string.Concat(notebookPath.Split('/').Select(_ => "../"));

        public string Link(string address)
        {
            var path = address.Split('#')[0];
            if (path.Length == 0 || path.StartsWith('/') || path.Contains(':'))
                return address;

            var place = SitePath.Join(SitePath.FolderOf(notebookPath), Uri.UnescapeDataString(path));
            var prefix = NotebookFile.HasNotebookName(place) ? "lab/index.html?path=" : "files/";
            return PathToRoot + prefix + PageLinks.Escape(place) + address[path.Length..];
        }

        public string Image(string address, JsonObject? attachments) =>
            PageLinks.AttachedImage(address, attachments) ?? Link(address);
    }
}
