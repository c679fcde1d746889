using Simplex.Formats.Files;

namespace Simplex.Cli.Lab;

/// <summary>A folder of libraries that a running kernel may have open, such as an unpacked NuGet package.</summary>
internal static class PackageFolder
{
    /// <summary>Makes the target the same as the source, and says whether that changed it.</summary>
    public static bool Mirror(string source, string target)
    {
        if (Directory.Exists(target) && HaveSameContents(source, target))
            return false;

        // The copy is made beside the target and swapped in by renaming, so that NuGet never sees half a package.
        var newCopy = Path.GetFullPath(Path.Combine(target, "..", ".new"));
        var oldCopy = Path.GetFullPath(Path.Combine(target, "..", ".old"));
        Folders.DeleteIfPresent(newCopy);
        Folders.DeleteIfPresent(oldCopy);
        foreach (var file in FilesIn(source))
            SafeFile.Write(Path.Combine(newCopy, file), File.ReadAllBytes(Path.Combine(source, file)));

        try
        {
            // Windows refuses the first move while a kernel has the files open.
            if (Directory.Exists(target))
                Directory.Move(target, oldCopy);
            Directory.Move(newCopy, target);
            Folders.DeleteIfPresent(oldCopy);
            return true;
        }
        catch (Exception fault) when (FileFault.IsFileSystemError(fault))
        {
            throw new SimplexException(
                $"{target} could not be replaced. Shut down the notebooks that are running, and try again. "
                    + fault.Message
            );
        }
    }

    private static bool HaveSameContents(string source, string target)
    {
        var files = ComparableFilesIn(source);
        if (!files.SequenceEqual(ComparableFilesIn(target)))
            return false;
        return files.TrueForAll(file => Folders.HaveSameBytes(Path.Combine(source, file), Path.Combine(target, file)));
    }

    // The archive and its hashes differ after every pack, even of the same build.
    private static List<string> ComparableFilesIn(string package) =>
        FilesIn(package)
            .Where(file => !file.Contains(".nupkg", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToList();

    /// <summary>The path inside the package of each of its files.</summary>
    private static IEnumerable<string> FilesIn(string package) =>
        Directory
            .GetFiles(package, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(package, file));
}
