using Simplex.Basics;

namespace Simplex.Formats.Files;

/// <summary>Puts the file system's exceptions into words that a user can act on.</summary>
internal static class FileFault
{
    public static bool Is(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static SimplexException OnReading(Exception fault, string path, string source) =>
        new(
            fault switch
            {
                ArgumentException or PathTooLongException => NotAName(source),
                _ when Directory.Exists(path) => $"'{source}' is a folder, not a file.",
                FileNotFoundException or DirectoryNotFoundException =>
                    $"There is no file '{source}'.{WhereItWasSought(path, source)}",
                UnauthorizedAccessException => $"You have no permission to read '{source}'.",
                _ => $"'{source}' cannot be read. {fault.Message}",
            }
        );

    public static SimplexException OnWriting(Exception fault, string path) =>
        new(
            fault switch
            {
                ArgumentException or PathTooLongException => NotAName(path),
                _ when Directory.Exists(path) => $"'{path}' is a folder, so a file cannot be written there.",
                UnauthorizedAccessException => $"You have no permission to write '{path}'.",
                _ => $"'{path}' cannot be written. {fault.Message}",
            }
        );

    private static string NotAName(string path) => $"'{Excerpt.Of(path)}' cannot be the name of a file.";

    private static string WhereItWasSought(string path, string source)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        if (!Directory.Exists(folder))
            return $" The folder '{folder}' does not exist.";

        // Windows hides extensions and ignores case, so these are the usual slips.
        var stem = Path.GetFileName(path).Split('.')[0];
        var alike = Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions())
            .Take(10_000)
            .Select(Path.GetFileName)
            .Where(name =>
                name!.Split('.')[0].Equals(stem, StringComparison.OrdinalIgnoreCase) && name != Path.GetFileName(path)
            )
            .Order(StringComparer.Ordinal)
            .FirstOrDefault();
        return alike is not null ? $" Did you mean '{alike}'?"
            : Path.IsPathRooted(source) ? ""
            : $" It was looked for in '{folder}'.";
    }
}
