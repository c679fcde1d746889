using System.Buffers.Binary;
using System.IO.Compression;

namespace Simplex.Formats.Files;

/// <summary>
/// Unzips a gzip file, which is one or more compressed members in a row. <see cref="GZipStream"/> checks each member's
/// checksum, but takes a file that stops early for a whole one, so this class checks that the end is there.
/// </summary>
internal static class Gzip
{
    // A member has a header of at least 10 bytes and a trailer of 8, of which the last 4 give its unzipped length.
    private const int MinMemberSize = 18;
    private const int LengthFieldSize = 4;

    // The stated length may be nonsense, so the first buffer is at most this many times the size of the file.
    private const long MaxExpectedRatio = 32;

    // The header's last byte names the system that made the file.
    private const int SystemField = 9;
    private const byte Unix = 3;

    private static ReadOnlySpan<byte> Sentinel => "the end"u8;

    /// <summary>Whether the bytes open with the two that mark a gzip file.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    /// <summary>A gzip file that has the same header on every system.</summary>
    public static byte[] Zip(Stream source)
    {
        using var zipped = new MemoryStream();
        using (var gzip = new GZipStream(zipped, CompressionLevel.Optimal))
            source.CopyTo(gzip);

        var bytes = zipped.ToArray();
        if (bytes.Length > SystemField)
            bytes[SystemField] = Unix;
        return bytes;
    }

    public static ArraySegment<byte> Unzip(ArraySegment<byte> zipped, string source, int maxBytes)
    {
        if (zipped.Count < MinMemberSize)
            throw Damaged(source);

        try
        {
            var statedLength = BinaryPrimitives.ReadUInt32LittleEndian(zipped.AsSpan(zipped.Count - LengthFieldSize));
            var expectedLength = Math.Min(statedLength, MaxExpectedRatio * zipped.Count);
            if (Decompress(zipped, maxBytes, expectedLength) is not { } bytes)
                throw SizeLimit.TooLargeUnzipped(source, maxBytes);

            // A member ends with its own length, so a match shows that the end is there.
            if (bytes.Count == statedLength)
                return bytes;

            // Otherwise there may be several members. One added after them is reached only if the last is whole.
            if (Decompress(WithSentinel(zipped), maxBytes + Sentinel.Length, bytes.Count) is not { } extended)
                throw SizeLimit.TooLargeUnzipped(source, maxBytes);
            if (!extended.AsSpan().EndsWith(Sentinel))
                throw Damaged(source);

            return bytes;
        }
        catch (InvalidDataException)
        {
            throw Damaged(source);
        }
    }

    /// <summary>The unzipped bytes, or null where there are more than <paramref name="maxBytes"/>.</summary>
    private static ArraySegment<byte>? Decompress(ArraySegment<byte> zipped, int maxBytes, long expectedBytes)
    {
        var input = new MemoryStream(zipped.Array!, 0, zipped.Count);
        using var gzip = new GZipStream(input, CompressionMode.Decompress);
        return SizeLimit.ReadAtMost(gzip, maxBytes, Math.Min(expectedBytes, maxBytes));
    }

    /// <summary>The file with one more member, which holds the <see cref="Sentinel"/>.</summary>
    private static byte[] WithSentinel(ArraySegment<byte> zipped)
    {
        using var extended = new MemoryStream();
        extended.Write(zipped);
        using (var lastMember = new GZipStream(extended, CompressionLevel.Fastest, leaveOpen: true))
            lastMember.Write(Sentinel);

        return extended.ToArray();
    }

    // Damage and truncation have the same remedy, and so the same message.
    private static SimplexException Damaged(string source) =>
        new($"'{source}' is a gzip file that is cut short or damaged. Copy or download it again.");
}
