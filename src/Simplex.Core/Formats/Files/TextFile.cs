using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;

namespace Simplex.Formats.Files;

/// <summary>The one place that reads a user's text file: a model, a notebook or a roster.</summary>
internal static class TextFile
{
    /// <summary>The text of a file, unzipped and decoded, with every line ending in a line feed alone.</summary>
    /// <param name="path">The file.</param>
    /// <param name="mostBytes">The size past which it is refused, before and after decompression.</param>
    /// <param name="warn">Told when the encoding had to be guessed.</param>
    /// <param name="source">What messages call the file, where that is not its path.</param>
    public static string Read(string path, int mostBytes, Action<Diagnostic>? warn = null, string? source = null)
    {
        source ??= path;
        try
        {
            // A spreadsheet or an editor may well have the file open.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            return Read(stream, source, mostBytes, warn);
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            throw FileFault.OnReading(fault, path, source);
        }
    }

    /// <summary>The text of a stream, which messages call <paramref name="source"/>.</summary>
    public static string Read(Stream stream, string source, int mostBytes, Action<Diagnostic>? warn = null)
    {
        ArraySegment<byte> bytes;
        try
        {
            bytes = ReadAtMost(stream, mostBytes, stream.CanSeek ? stream.Length - stream.Position : 0)
                ?? throw TooLarge(source, mostBytes, "is larger than");
        }
        catch (IOException fault)
        {
            throw new SimplexException($"'{source}' cannot be read. {fault.Message}");
        }

        if (bytes.AsSpan() is [0x1F, 0x8B, ..])
            bytes = Unzip(bytes, source, mostBytes);
        return TextDecoding.Decode(bytes, source, warn);
    }

    /// <summary>The refusal of a text past its limit, such as "'a.lp' is larger than the limit of 128 MB."</summary>
    public static SimplexException TooLarge(string source, int mostBytes, string verb)
    {
        var limit = mostBytes % (1 << 20) == 0 ? (Size: mostBytes >> 20, Unit: "MB") : (Size: mostBytes, Unit: "bytes");
        return new(
            string.Create(CultureInfo.InvariantCulture, $"'{source}' {verb} the limit of {limit.Size} {limit.Unit}.")
        );
    }

    /// <summary>All the bytes, or null where there are more than <paramref name="most"/>.</summary>
    private static ArraySegment<byte>? ReadAtMost(Stream stream, int most, long expected)
    {
        if (expected > most)
            return null;

        // One byte more than expected lets the end of the stream show without growing the buffer.
        var buffer = GC.AllocateUninitializedArray<byte>((int)Math.Max(expected, 4096) + 1);
        var length = 0;
        for (int read; (read = stream.Read(buffer, length, buffer.Length - length)) > 0; )
        {
            length += read;
            if (length > most)
                return null;
            if (length == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(4L * length, most + 1L));
        }

        return new(buffer, 0, length);
    }

    // GZipStream checks each member's checksum, but takes a file that stops early for a whole one.
    private static ArraySegment<byte> Unzip(ArraySegment<byte> zipped, string source, int mostBytes)
    {
        const int ShortestMember = 18;
        try
        {
            if (zipped.Count >= ShortestMember)
            {
                // A member ends with its own length, so a match shows that the end is there.
                var stated = BinaryPrimitives.ReadUInt32LittleEndian(zipped.AsSpan(zipped.Count - 4));
                var bytes = Inflate(zipped, mostBytes, Math.Min(stated, 32L * zipped.Count));
                if (bytes.Count == stated)
                    return bytes;

                // Otherwise there are several members. One more is read after them only if the last is whole.
                using var extended = new MemoryStream();
                extended.Write(zipped);
                using (var last = new GZipStream(extended, CompressionLevel.Fastest, leaveOpen: true))
                    last.Write("the end"u8);
                if (
                    Inflate(extended.ToArray(), mostBytes + "the end".Length, bytes.Count)
                        .AsSpan()
                        .EndsWith("the end"u8)
                )
                    return bytes;
            }
        }
        catch (InvalidDataException)
        {
            // Damage and truncation have one remedy, given below.
        }

        throw new SimplexException(
            $"'{source}' is a gzip file that is cut short or damaged. Copy or download it again."
        );

        ArraySegment<byte> Inflate(ArraySegment<byte> members, int most, long expected)
        {
            using var gzip = new GZipStream(
                new MemoryStream(members.Array!, 0, members.Count),
                CompressionMode.Decompress
            );
            return ReadAtMost(gzip, most, Math.Min(expected, most))
                ?? throw TooLarge(source, mostBytes, "unzips to more than");
        }
    }
}
