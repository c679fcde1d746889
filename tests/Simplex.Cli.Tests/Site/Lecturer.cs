using Simplex.Cli;
using Simplex.Cli.Site;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Site;

/// <summary>A scratch folder whose course/ is published in site/, without JupyterLite and the kernel.</summary>
internal sealed class Lecturer : IDisposable
{
    public Scratch Scratch { get; } = new();

    /// <summary>What the last run told the lecturer.</summary>
    public string Remarks { get; private set; }

    /// <summary>The notebooks and the data on the site.</summary>
    public string[] Files => [.. Folders.Search(Scratch["site/files"]).Select(file => file.RelativePath).Order()];

    public string AllText => string.Concat(Folders.VisibleFiles(Scratch["site"]).Select(File.ReadAllText));

    public static NotebookCell Code(string source) => new(CellKind.Code, source);

    public static NotebookCell Prose(string source) => new(CellKind.Markdown, source);

    public void Write(string path, params NotebookCell[] cells) =>
        NotebookFile.Save(new Notebook { Cells = [.. cells] }, Scratch[$"course/{path}"]);

    public List<NotebookCell> Published(string path) => NotebookFile.Load(Scratch[$"site/files/{path}"]).Cells;

    public void Publish(params string[] inputs)
    {
        var paths = inputs.DefaultIfEmpty("course").Select(input => Scratch[input]).ToList();
        var folder = SiteFolder.Claim(Scratch["site"], paths);
        var course = CourseContents.Gather(paths, folder.Location);
        folder.Replace(draft => SiteContents.Write(course, "<b>OR</b> 101", draft));
        Remarks = string.Join('\n', course.Remarks);
    }

    public void Dispose() => Scratch.Dispose();
}
