using System.Text;

namespace Simplex.Formats.Files;

/// <summary>Writes a file whole or not at all.</summary>
internal static class SafeFile
{
    /// <summary>Writes UTF-8 with no byte-order mark.</summary>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes beside the file and then renames, so that a failure leaves the old file as it was. Missing folders are made.</summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        string? draft = null;
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && WroteToDevice(path, bytes))
                return;

            var target = file.LinkTarget is null
                ? file.FullName
                : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            draft = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw FileFault.OnWriting(fault, path);
        }
    }

    // A pipe or a device must be written to, never replaced. Opening also refuses a read-only file, which renaming would not.
    private static bool WroteToDevice(string path, ReadOnlySpan<byte> bytes)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (stream.CanSeek && HasALength(stream))
            return false;

        stream.Write(bytes);
        return true;
    }

    private static bool HasALength(FileStream stream)
    {
        try
        {
            if (stream.Length == 0)
                stream.SetLength(0);
            return true;
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            return false;
        }
    }
}
