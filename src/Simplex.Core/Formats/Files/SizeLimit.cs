using System.Globalization;

namespace Simplex.Formats.Files;

/// <summary>Keeps what is read from a user's file within a limit on its size.</summary>
internal static class SizeLimit
{
    private const int BytesPerMegabyte = 1024 * 1024;
    private const int MinBufferSize = 4096;
    private const long BufferGrowthFactor = 4;

    /// <summary>All the bytes of a stream, or null where there are more than <paramref name="maxBytes"/>.</summary>
    public static ArraySegment<byte>? ReadAtMost(Stream stream, int maxBytes, long expectedBytes)
    {
        if (expectedBytes > maxBytes)
            return null;

        // One byte more than expected lets the end of the stream show without growing the buffer.
        var bufferSize = (int)Math.Max(expectedBytes, MinBufferSize) + 1;
        var buffer = GC.AllocateUninitializedArray<byte>(bufferSize);
        var length = 0;
        while (true)
        {
            var bytesRead = stream.Read(buffer, length, buffer.Length - length);
            if (bytesRead <= 0)
                return new ArraySegment<byte>(buffer, 0, length);

            length += bytesRead;
            if (length > maxBytes)
                return null;
            if (length == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(BufferGrowthFactor * length, maxBytes + 1L));
        }
    }

    public static SimplexException TooLarge(string source, int maxBytes) =>
        new($"'{source}' is larger than the limit of {SizeText(maxBytes)}.");

    public static SimplexException TooLargeUnzipped(string source, int maxBytes) =>
        new($"'{source}' unzips to more than the limit of {SizeText(maxBytes)}.");

    private static string SizeText(int bytes)
    {
        if (bytes % BytesPerMegabyte == 0)
            return string.Create(CultureInfo.InvariantCulture, $"{bytes / BytesPerMegabyte} MB");

        return string.Create(CultureInfo.InvariantCulture, $"{bytes} bytes");
    }
}
