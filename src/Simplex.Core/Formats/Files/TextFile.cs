namespace Simplex.Formats.Files;

/// <summary>The one place that reads a user's text file: a model, a notebook or a roster.</summary>
internal static class TextFile
{
    /// <summary>The text of a file, unzipped and decoded, with every line ending in a line feed alone.</summary>
    /// <param name="path">The file.</param>
    /// <param name="maxBytes">The size past which it is refused, before and after decompression.</param>
    /// <param name="warn">Told when the encoding had to be guessed.</param>
    /// <param name="source">What messages call the file, where that is not its path.</param>
    public static string Read(string path, int maxBytes, Action<Diagnostic>? warn = null, string? source = null)
    {
        source ??= path;
        try
        {
            // A spreadsheet or an editor may well have the file open.
            var sharing = FileShare.ReadWrite | FileShare.Delete;
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, sharing, bufferSize: 0);
            return Read(stream, source, maxBytes, warn);
        }
        catch (Exception fault) when (FileFault.IsFileSystemError(fault))
        {
            throw FileFault.OnReading(fault, path, source);
        }
    }

    /// <summary>The text of a stream, which messages call <paramref name="source"/>.</summary>
    public static string Read(Stream stream, string source, int maxBytes, Action<Diagnostic>? warn = null)
    {
        var bytes = ReadBytes(stream, source, maxBytes);
        if (Gzip.Recognises(bytes.AsSpan()))
            bytes = Gzip.Unzip(bytes, source, maxBytes);

        return TextDecoding.Decode(bytes, source, warn);
    }

    private static ArraySegment<byte> ReadBytes(Stream stream, string source, int maxBytes)
    {
        try
        {
            var expectedBytes = stream.CanSeek ? stream.Length - stream.Position : 0;
            return SizeLimit.ReadAtMost(stream, maxBytes, expectedBytes) ?? throw SizeLimit.TooLarge(source, maxBytes);
        }
        catch (IOException fault)
        {
            throw FileFault.CannotBeRead(fault, source);
        }
    }
}
