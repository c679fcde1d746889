using Simplex.Formats.Files;

namespace Simplex.Cli.Lab;

/// <summary>The folder that a student works in.</summary>
internal static class CourseFolder
{
    /// <summary>
    /// Copies the notebooks into an empty folder, or the missing ones into a folder that has some of them. No file is
    /// ever replaced.
    /// </summary>
    /// <returns>The files in the folder that are just as we made them.</returns>
    public static List<string> Fill(string course, string notebooks, TextWriter log)
    {
        var files = new List<(string Original, string Copy)>();
        foreach (var original in Folders.VisibleFiles(notebooks))
            files.Add((original, Path.Combine(course, Path.GetRelativePath(notebooks, original))));

        var missing = files.FindAll(file => !Path.Exists(file.Copy));
        var isNewCourse = missing.Count == files.Count;
        if (isNewCourse)
        {
            var folder = Directory.CreateDirectory(course);
            if (folder.EnumerateFileSystemInfos().Any(IsVisible))
            {
                log.WriteLine(
                    $"{course} holds other files, so the notebooks were not put there. "
                        + "To get them, name an empty folder: simplex lab course"
                );
                return [];
            }
        }

        foreach (var (original, copy) in missing)
            SafeFile.Write(copy, File.ReadAllBytes(original));
        var unchanged = files.FindAll(file =>
            File.Exists(file.Copy) && Folders.HaveSameBytes(file.Original, file.Copy)
        );

        if (missing.Count > 0)
            log.WriteLine($"Copied {missing.Count} of the course's {files.Count} files to {course}.");
        else
            log.WriteLine($"The notebooks are already in {course}.");

        var changedCount = files.Count - unchanged.Count;
        if (changedCount > 0)
            log.WriteLine($"Kept your version of {changedCount} of them. For fresh copies, name an empty folder.");
        return unchanged.ConvertAll(file => file.Copy);
    }

    // A file manager leaves hidden files in a folder that looks empty.
    private static bool IsVisible(FileSystemInfo entry) =>
        !entry.Name.StartsWith('.') && !entry.Attributes.HasFlag(FileAttributes.Hidden);
}
