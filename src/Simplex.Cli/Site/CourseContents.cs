using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>A notebook as students get it. The file's relative path is its place among the site's files.</summary>
internal sealed record SiteNotebook(FoundFile File, Notebook Notebook);

/// <summary>
/// What is published of a lecturer's folders: the notebooks that are for students, and the files that those name.
/// Nothing else is, so a file of a kind that we do not know stays private.
/// </summary>
internal sealed class CourseContents
{
    private const int MaxListedFiles = 10;

    /// <summary>By their places, without case, since the site may be copied to a file system that ignores it.</summary>
    private readonly Dictionary<string, FoundFile> published = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The full paths of the files that a published notebook names.</summary>
    private readonly HashSet<string> named = [];

    private CourseContents() { }

    public List<SiteNotebook> Notebooks { get; } = [];

    public List<FoundFile> DataFiles { get; } = [];

    /// <summary>What was left out and why, and what a notebook will miss, for the lecturer.</summary>
    public List<string> Remarks { get; } = [];

    public static CourseContents Gather(IReadOnlyList<string> paths, string siteFolder)
    {
        var course = new CourseContents();
        var found = Search(paths, siteFolder);
        var isNotebook = found.ToLookup(file => NotebookFile.HasNotebookName(file.Path));
        foreach (var file in isNotebook[true])
            course.AddNotebook(file);

        var folders = paths.Select(path => Directory.Exists(path) ? path : FolderOf(path)).ToList();
        foreach (var notebook in course.Notebooks)
            course.AddFilesNamedIn(notebook, folders);

        course.ReportUnused(isNotebook[false]);
        return course;
    }

    private static string FolderOf(string file) => Path.GetDirectoryName(Path.GetFullPath(file))!;

    /// <summary>One folder is the top of the site. Of several paths, each folder keeps its name.</summary>
    private static List<FoundFile> Search(IReadOnlyList<string> paths, string siteFolder)
    {
        var files = new List<FoundFile>();
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                var name = paths.Count > 1 ? new DirectoryInfo(path).Name : "";
                var inside = FilesUnder(path, siteFolder);
                files.AddRange(inside.Select(file => file with { RelativePath = $"{name}/{file.RelativePath}" }));
            }
            else if (File.Exists(path))
            {
                files.Add(new FoundFile(path, Path.GetFileName(path)));
            }
            else
            {
                throw new SimplexException($"{path}: There is no such file or folder.");
            }
        }

        var ordered = files.OrderBy(file => SitePath.SortKey(file.RelativePath), StringComparer.Ordinal);

        // Of a.dib and a.ipynb, the second keeps its name.
        return [.. ordered.OrderBy(file => NotebookFile.IsDib(file.Path)).DistinctBy(f => Path.GetFullPath(f.Path))];
    }

    private static IEnumerable<FoundFile> FilesUnder(string folder, string siteFolder)
    {
        var files = Folders.Search(folder);
        var markers = files.Where(file => Path.GetFileName(file.Path) == SiteFolder.MarkerName);
        var sites = markers.Select(marker => FolderOf(marker.Path)).Append(siteFolder).ToList();
        return files.Where(file => !sites.Exists(site => Folders.IsInside(file.Path, site)));
    }

    private void AddNotebook(FoundFile file)
    {
        var notebook = NotebookFile.Load(file.Path);
        if (PrivateNotebooks.WhyWithheld(notebook) is { } reason)
        {
            Remarks.Add($"Left out {file.Path}: {reason}");
            return;
        }

        var copy = StudentCopy.Of(notebook, out var cellsLeftOut);
        if (cellsLeftOut.Count > 0)
        {
            var cells = cellsLeftOut.Count == 1 ? "cell" : "cells";
            Remarks.Add($"Left out {cells} {string.Join(", ", cellsLeftOut)} of {file.Path}: lecturer only.");
        }

        if (cellsLeftOut.Count > 0 && copy.Cells.Count == 0)
            return;

        var stem = SitePath.Join("", Path.ChangeExtension(file.RelativePath, extension: null));
        var place = $"{stem}.ipynb";
        for (var number = 2; published.ContainsKey(place); number++)
            place = $"{stem}-{number}.ipynb";

        published[place] = new FoundFile(file.Path, place);
        Notebooks.Add(new SiteNotebook(published[place], copy));
    }

    private void AddFilesNamedIn(SiteNotebook notebook, List<string> folders)
    {
        var cells = notebook.Notebook.Cells;
        for (var i = 0; i < cells.Count; i++)
        {
            var source = FileReferences.Rewrite(cells[i], reference => Publish(reference, notebook.File, folders));
            cells[i] = cells[i] with { Source = source };
        }
    }

    /// <summary>Publishes the file that a notebook names. Returns its path from there, or null to leave it.</summary>
    private string? Publish(FileReference reference, FoundFile notebook, List<string> folders)
    {
        var source = reference.Resolve(FolderOf(notebook.Path));
        var isInCourse = folders.Exists(folder => Folders.IsInside(source, folder));
        var isHidden = reference.Path.Split('/', '\\').Any(step => step.StartsWith('.') && step is not ("." or ".."));
        if (!reference.IsCertain && (!isInCourse || isHidden || !File.Exists(source)))
            return null;

        var folder = SitePath.FolderOf(notebook.RelativePath);
        var place = NotebookFile.HasNotebookName(source)
            ? Notebooks.Find(other => Path.GetFullPath(other.File.Path) == source)?.File.RelativePath
            : AddDataFile(
                source,
                SitePath.Join(folder, reference.IsRooted ? Path.GetFileName(source) : reference.Path)
            );
        if (place is not null)
            return SitePath.Relative(folder, place);

        Remark($"warning: {notebook.Path} names {reference.Path}, which is not on the site.");
        return null;
    }

    private string? AddDataFile(string source, string place)
    {
        if (!File.Exists(source))
            return null;

        named.Add(source);
        if (published.TryGetValue(place, out var other))
        {
            if (Folders.HaveSameBytes(other.Path, source))
                return other.RelativePath;

            throw new SimplexException($"{source} and {other.Path} would both be {place} on the site. Rename one.");
        }

        var shownPath = Path.GetRelativePath(".", source);
        if (PrivateFiles.WhyWithheld(source) is { } reason)
        {
            Remark($"Left out {shownPath}: {reason}");
            return null;
        }

        published[place] = new FoundFile(shownPath, place);
        DataFiles.Add(published[place]);
        return place;
    }

    private void Remark(string text)
    {
        if (!Remarks.Contains(text))
            Remarks.Add(text);
    }

    private void ReportUnused(IEnumerable<FoundFile> files)
    {
        var unused = files.Select(file => file.Path).Where(path => !named.Contains(Path.GetFullPath(path))).ToList();
        if (unused.Count == 0)
            return;

        var listed = string.Join(", ", unused.Take(MaxListedFiles));
        var rest = unused.Count > MaxListedFiles ? $" and {unused.Count - MaxListedFiles} more" : "";
        Remarks.Add($"Left out {listed}{rest}: only files that a published notebook loads or links to are published.");
    }
}
