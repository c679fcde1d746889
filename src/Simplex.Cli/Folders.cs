namespace Simplex.Cli;

/// <summary>A file, and its path inside the folder that was searched, with / between folders on every system.</summary>
internal sealed record FoundFile(string Path, string RelativePath);

/// <summary>What the commands need to know about folders and the files in them.</summary>
internal static class Folders
{
    /// <summary>
    /// The files under a folder. Those whose name or folder starts with a dot are left out, and links to folders are
    /// not followed.
    /// </summary>
    public static List<string> VisibleFiles(string folder)
    {
        var files = new List<string>();
        foreach (var entry in Directory.GetFileSystemEntries(folder))
        {
            if (Path.GetFileName(entry).StartsWith('.'))
                continue;

            if (!Directory.Exists(entry))
                files.Add(entry);
            else if (new DirectoryInfo(entry).LinkTarget is null)
                files.AddRange(VisibleFiles(entry));
        }

        return files;
    }

    /// <summary>The same files, each with its path inside the folder.</summary>
    public static List<FoundFile> Search(string folder) =>
        VisibleFiles(folder).ConvertAll(file => new FoundFile(file, PathInside(folder, file)));

    /// <summary>Whether a path is the folder itself, or leads to something under it.</summary>
    public static bool IsInside(string path, string folder)
    {
        var relative = Path.GetRelativePath(folder, path);
        var firstStep = relative.Split(Path.DirectorySeparatorChar)[0];
        return !Path.IsPathRooted(relative) && firstStep != "..";
    }

    public static bool HaveSameBytes(string firstFile, string secondFile) =>
        File.ReadAllBytes(firstFile).AsSpan().SequenceEqual(File.ReadAllBytes(secondFile));

    public static void DeleteIfPresent(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }

    /// <summary>The path of one of the user's standard folders, whether or not it exists yet.</summary>
    public static string Special(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

    private static string PathInside(string folder, string file) =>
        Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/');
}
