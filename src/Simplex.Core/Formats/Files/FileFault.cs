using Simplex.Basics;

namespace Simplex.Formats.Files;

/// <summary>Puts the file system's exceptions into words that a user can act on.</summary>
internal static class FileFault
{
    // A huge folder must not hold up an error message.
    private const int MaxFilesSearched = 10_000;

    /// <summary>Whether an exception is one that the file system throws for a bad path or a failed access.</summary>
    public static bool IsFileSystemError(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>The error for a failure to read a file, which messages call <paramref name="source"/>.</summary>
    public static SimplexException OnReading(Exception fault, string path, string source)
    {
        if (IsInvalidName(fault))
            return InvalidName(source);
        if (Directory.Exists(path))
            return new SimplexException($"'{source}' is a folder, not a file.");
        if (fault is FileNotFoundException or DirectoryNotFoundException)
            return new SimplexException($"There is no file '{source}'.{HintForMissingFile(path, source)}");
        if (fault is UnauthorizedAccessException)
            return new SimplexException($"You have no permission to read '{source}'.");

        return CannotBeRead(fault, source);
    }

    public static SimplexException OnWriting(Exception fault, string path)
    {
        if (IsInvalidName(fault))
            return InvalidName(path);
        if (Directory.Exists(path))
            return new SimplexException($"'{path}' is a folder, so a file cannot be written there.");
        if (fault is UnauthorizedAccessException)
            return new SimplexException($"You have no permission to write '{path}'.");

        return new SimplexException($"'{path}' cannot be written. {fault.Message}");
    }

    public static SimplexException CannotBeRead(Exception fault, string source) =>
        new($"'{source}' cannot be read. {fault.Message}");

    private static bool IsInvalidName(Exception fault) => fault is ArgumentException or PathTooLongException;

    private static SimplexException InvalidName(string path) =>
        new($"'{Excerpt.Of(path)}' cannot be the name of a file.");

    /// <summary>A sentence with a space before it, or nothing.</summary>
    private static string HintForMissingFile(string path, string source)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder))
            return $" The folder '{folder}' does not exist.";
        if (FindSimilarName(folder, Path.GetFileName(path)) is { } similar)
            return $" Did you mean '{similar}'?";

        return Path.IsPathRooted(source) ? "" : $" It was looked for in '{folder}'.";
    }

    // Windows hides extensions and ignores case, so those are the usual slips.
    private static string? FindSimilarName(string folder, string missingName)
    {
        var missingStem = Stem(missingName);
        var paths = Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Take(MaxFilesSearched);
        var names = paths.Select(path => Path.GetFileName(path));
        return names.Where(IsSimilar).Order(StringComparer.Ordinal).FirstOrDefault();

        bool IsSimilar(string name) =>
            name != missingName && Stem(name).Equals(missingStem, StringComparison.OrdinalIgnoreCase);
    }

    private static string Stem(string fileName) => fileName.Split('.')[0];
}
