using Simplex.Cli.Running;
using Simplex.Formats.Files;

namespace Simplex.Cli.Lab;

/// <summary>The folder that a student works in.</summary>
internal static class CourseFolder
{
    /// <summary>Copies the notebooks into an empty folder, or the missing ones into a folder that has some of them. No file is ever replaced.</summary>
    /// <returns>The files in the folder that are just as we made them.</returns>
    public static List<string> Fill(string course, string notebooks, TextWriter log)
    {
        var files = NotebookFinder
            .Files(notebooks)
            .Select(file => (From: file, To: Path.Combine(course, Path.GetRelativePath(notebooks, file))))
            .ToList();
        var missing = files.FindAll(file => !Path.Exists(file.To));
        if (
            missing.Count == files.Count
            && Directory.CreateDirectory(course).EnumerateFileSystemInfos().Any(IsTheUsers)
        )
        {
            log.WriteLine(
                $"{course} holds other files, so the notebooks were not put there. To get them, name an empty folder: simplex lab course"
            );
            return [];
        }

        foreach (var (from, to) in missing)
            SafeFile.Write(to, File.ReadAllBytes(from));
        var ours = files
            .Where(file =>
                File.Exists(file.To) && File.ReadAllBytes(file.From).AsSpan().SequenceEqual(File.ReadAllBytes(file.To))
            )
            .Select(file => file.To)
            .ToList();
        log.WriteLine(
            missing.Count > 0
                ? $"Copied {missing.Count} of the course's {files.Count} files to {course}."
                : $"The notebooks are already in {course}."
        );
        if (ours.Count < files.Count)
            log.WriteLine(
                $"Kept your version of {files.Count - ours.Count} of them. For fresh copies, name an empty folder."
            );
        return ours;
    }

    // A file manager leaves hidden files in a folder that looks empty.
    private static bool IsTheUsers(FileSystemInfo entry) =>
        !entry.Name.StartsWith('.') && !entry.Attributes.HasFlag(FileAttributes.Hidden);
}
