using System.Globalization;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>A notebook to run, and the name of its results inside the output folder: with / between folders, and no extension.</summary>
internal sealed record FoundNotebook(string Path, string Name);

/// <summary>Finds the notebooks that a command line names.</summary>
internal static class NotebookFinder
{
    /// <summary>Each file given, and the notebooks under each folder given, apart from hidden ones and those in <paramref name="output"/>.</summary>
    public static List<FoundNotebook> Find(IEnumerable<string> paths, string? output = null)
    {
        // Compared without case, because the results may be copied to a file system that ignores it.
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "index" };
        var files = paths.SelectMany(path =>
            Directory.Exists(path) ? Under(path, output) : [(path, Path.GetFileName(path))]
        );
        return
        [
            .. files
                .DistinctBy(file => Path.GetFullPath(file.Path))
                .Select(file => new FoundNotebook(file.Path, Unique(file.Relative, names))),
        ];
    }

    public static bool IsInside(string path, string folder) =>
        Path.GetRelativePath(folder, path) is var relative
        && !Path.IsPathRooted(relative)
        && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    private static List<(string Path, string Relative)> Under(string folder, string? output)
    {
        var skipped = output is not null && !IsInside(folder, output) ? output : null;
        var found = Files(folder)
            .Where(file => NotebookFile.HasNotebookName(file) && (skipped is null || !IsInside(file, skipped)))
            .Select(file =>
                (Path: file, Relative: Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'))
            )
            .OrderBy(file => file.Relative.Contains('/', StringComparison.Ordinal))
            .ThenBy(file => file.Relative, StringComparer.Ordinal)
            .ToList();
        return found.Count > 0
            ? found
            : throw new SimplexException($"{folder}: There is no .ipynb or .dib file in this folder.");
    }

    /// <summary>The files under a folder, without those whose name or folder starts with a dot, and without following links to folders.</summary>
    public static IEnumerable<string> Files(string folder) =>
        Directory
            .GetFileSystemEntries(folder)
            .Where(entry => !Path.GetFileName(entry).StartsWith('.'))
            .SelectMany(entry =>
                !Directory.Exists(entry) ? [entry]
                : new DirectoryInfo(entry).LinkTarget is null ? Files(entry)
                : []
            );

    private static string Unique(string relative, HashSet<string> taken)
    {
        var stem = Path.ChangeExtension(relative, null);
        var name = stem;
        for (var n = 2; !taken.Add(name); n++)
            name = string.Create(CultureInfo.InvariantCulture, $"{stem}-{n}");
        return name;
    }
}
