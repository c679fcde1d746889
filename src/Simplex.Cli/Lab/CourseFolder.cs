using Simplex.Cli.Running;
using Simplex.Files;

namespace Simplex.Cli.Lab;

/// <summary>The folder that a student works in.</summary>
internal static class CourseFolder
{
    /// <summary>Copies the notebooks into an empty folder, or the missing ones into a folder that has some of them. No file is ever replaced.</summary>
    public static void Fill(string course, string notebooks, TextWriter log)
    {
        var files = NotebookFinder.Files(notebooks).Select(file => (From: file, To: Path.Combine(course, Path.GetRelativePath(notebooks, file)))).ToList();
        var missing = files.FindAll(file => !Path.Exists(file.To));
        if (missing.Count == files.Count && Directory.CreateDirectory(course).EnumerateFileSystemInfos().Any(IsTheUsers))
        {
            log.WriteLine($"{course} holds other files, so the notebooks were not put there. To get them, name an empty folder: simplex lab course");
            return;
        }

        foreach (var (from, to) in missing)
            SafeFile.Write(to, File.ReadAllBytes(from));
        var edited = files.Count(file => File.Exists(file.To) && !File.ReadAllBytes(file.From).AsSpan().SequenceEqual(File.ReadAllBytes(file.To)));
        log.WriteLine(missing.Count > 0 ? $"Copied {missing.Count} of the course's {files.Count} files to {course}." : $"The notebooks are already in {course}.");
        if (edited > 0)
            log.WriteLine($"Kept your version of {edited} of them. For fresh copies, name an empty folder.");
    }

    // A file manager leaves hidden files in a folder that looks empty.
    private static bool IsTheUsers(FileSystemInfo entry) => !entry.Name.StartsWith('.') && !entry.Attributes.HasFlag(FileAttributes.Hidden);
}
