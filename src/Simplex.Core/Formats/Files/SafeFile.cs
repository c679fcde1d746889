using System.Text;

namespace Simplex.Formats.Files;

/// <summary>Writes a file whole or not at all.</summary>
internal static class SafeFile
{
    /// <summary>Writes UTF-8 with no byte-order mark.</summary>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Writes a temporary file in the same folder and then renames it, so that a failure leaves the old file as it
    /// was. Missing folders are made.
    /// </summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        string? temporaryPath = null;
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && TryWriteToDevice(path, bytes))
                return;

            var targetPath = FollowLinks(file);
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(targetPath) ?? targetPath);
            temporaryPath = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
            WriteTemporaryFile(temporaryPath, targetPath, bytes);
            File.Move(temporaryPath, targetPath, overwrite: true);
        }
        catch (Exception fault) when (FileFault.IsFileSystemError(fault))
        {
            if (File.Exists(temporaryPath))
                File.Delete(temporaryPath);

            throw FileFault.OnWriting(fault, path);
        }
    }

    // Renaming onto a symbolic link would replace the link, and not the file that it points to.
    private static string FollowLinks(FileInfo file)
    {
        if (file.LinkTarget is null)
            return file.FullName;

        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    // The new file takes the permissions of the one that it is to replace.
    private static void WriteTemporaryFile(string temporaryPath, string targetPath, ReadOnlySpan<byte> bytes)
    {
        using var stream = new FileStream(temporaryPath, FileMode.CreateNew, FileAccess.Write);
        if (!OperatingSystem.IsWindows() && File.Exists(targetPath))
            File.SetUnixFileMode(temporaryPath, File.GetUnixFileMode(targetPath));

        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }

    // A pipe or a device must be written to, never replaced.
    // Opening the path also refuses a read-only file, which renaming would not.
    private static bool TryWriteToDevice(string path, ReadOnlySpan<byte> bytes)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (IsOrdinaryFile(stream))
            return false;

        stream.Write(bytes);
        return true;
    }

    private static bool IsOrdinaryFile(FileStream stream)
    {
        if (!stream.CanSeek)
            return false;

        try
        {
            // A device such as /dev/null looks like an empty file, but refuses to have its length set.
            if (stream.Length == 0)
                stream.SetLength(0);

            return true;
        }
        catch (Exception fault) when (FileFault.IsFileSystemError(fault))
        {
            return false;
        }
    }
}
