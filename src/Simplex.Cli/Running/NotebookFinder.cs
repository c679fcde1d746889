using System.Globalization;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>A notebook to run.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Name">The name of its results in the output folder, with / between folders and no extension.</param>
internal sealed record FoundNotebook(string Path, string Name);

/// <summary>Finds the notebooks that a command line names.</summary>
internal static class NotebookFinder
{
    /// <summary>
    /// Each file given, and the notebooks under each folder given, apart from hidden ones and those in the output
    /// folder.
    /// </summary>
    public static List<FoundNotebook> Find(IEnumerable<string> paths, string? outputFolder)
    {
        var files = new List<FoundFile>();
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
                files.AddRange(NotebooksUnder(path, outputFolder));
            else
                files.Add(new FoundFile(path, Path.GetFileName(path)));
        }

        // Names are compared without case, because the results may be copied to a file system that ignores it.
        var takenNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "index" };
        var notebooks = new List<FoundNotebook>();
        foreach (var file in files.DistinctBy(file => Path.GetFullPath(file.Path)))
            notebooks.Add(new FoundNotebook(file.Path, TakeUniqueName(file.RelativePath, takenNames)));
        return notebooks;
    }

    /// <summary>The folder's own notebooks come first, and then those of the folders inside it.</summary>
    private static List<FoundFile> NotebooksUnder(string folder, string? outputFolder)
    {
        var notebooks = Folders.Search(folder).FindAll(file => NotebookFile.HasNotebookName(file.Path));
        if (outputFolder is not null && !Folders.IsInside(folder, outputFolder))
            notebooks.RemoveAll(file => Folders.IsInside(file.Path, outputFolder));
        if (notebooks.Count == 0)
            throw new SimplexException($"{folder}: There is no .ipynb or .dib file in this folder.");

        return notebooks
            .OrderBy(file => file.RelativePath.Contains('/'))
            .ThenBy(file => file.RelativePath, StringComparer.Ordinal)
            .ToList();
    }

    private static string TakeUniqueName(string relativePath, HashSet<string> takenNames)
    {
        var stem = Path.ChangeExtension(relativePath, extension: null);
        var name = stem;
        for (var number = 2; takenNames.Contains(name); number++)
            name = string.Create(CultureInfo.InvariantCulture, $"{stem}-{number}");

        takenNames.Add(name);
        return name;
    }
}
