using System.Text;
using System.Text.Unicode;
using Simplex.Basics;

namespace Simplex.Formats.Files;

/// <summary>Turns the bytes of a file into text, whichever way it was saved.</summary>
internal static class TextDecoding
{
    /// <summary>The text of a file, tidied. The bytes may be overwritten.</summary>
    public static string Decode(Span<byte> bytes, string source, Action<Diagnostic>? warn)
    {
        if (OtherKindOfFile(bytes) is { } kind)
            throw new SimplexException($"'{source}' is {kind}");

        var (width, bigEndian) = CodeUnit(bytes);
        var isLegacy = width == 1 && !Utf8.IsValid(bytes);
        var text = Tidy(
            width > 1 ? DecodeWide(bytes, width, bigEndian, source)
            : isLegacy ? DecodeLegacy(bytes)
            : Encoding.UTF8.GetString(WithLineFeeds(bytes))
        );

        if (text.AsSpan().ContainsAnyInRange('\0', '\b') || text.AsSpan().ContainsAnyInRange('\u000E', '\u0019'))
            throw new SimplexException($"'{source}' holds binary data, not text. Save it as plain text in UTF-8.");
        if (isLegacy)
            warn?.Invoke(GuessedEncoding(text, source));
        return text;
    }

    /// <summary>The text without a byte-order mark or DOS's end-of-file mark, and with a line feed alone at each line's end.</summary>
    public static string Tidy(string text) =>
        text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    // Mending the line ends in place spares Tidy a second copy of a large file.
    private static Span<byte> WithLineFeeds(Span<byte> bytes)
    {
        var length = 0;
        for (var rest = bytes; ; )
        {
            var end = rest.IndexOf((byte)'\r');
            var line = end < 0 ? rest : rest[..end];
            line.CopyTo(bytes[length..]);
            length += line.Length;
            if (end < 0)
                return bytes[..length];

            rest = rest[(end + (end + 1 < rest.Length && rest[end + 1] == '\n' ? 2 : 1))..];
            bytes[length++] = (byte)'\n';
        }
    }

    private static string? OtherKindOfFile(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] =>
                "a zip archive or an Office document, not text. Unpack it, or save it as plain text.",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Office document, not text. Save it as plain text.",
            [0xFD, (byte)'7', (byte)'z', ..]
            or [(byte)'7', (byte)'z', 0xBC, ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..]
            or [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] =>
                "compressed, but not with gzip. Unpack it first.",
            [0x1F, 0x8B, ..] => "gzipped twice. Unpack it once first.",
            _ when bytes.StartsWith("%PDF-"u8) => "a PDF document, not text. Copy the text out of it.",
            _ when bytes.StartsWith(@"{\rtf"u8) => "rich text (RTF). Save it as plain text.",
            _ => null,
        };

    /// <summary>The width of a code unit in bytes, and its byte order.</summary>
    private static (int Width, bool BigEndian) CodeUnit(ReadOnlySpan<byte> bytes)
    {
        switch (bytes)
        {
            case [0xFF, 0xFE, 0, 0, ..]:
                return (4, false);
            case [0, 0, 0xFE, 0xFF, ..]:
                return (4, true);
            case [0xFF, 0xFE, ..]:
                return (2, false);
            case [0xFE, 0xFF, ..]:
                return (2, true);
        }

        // With no mark, the zero high bytes of spaces, digits and Latin letters give the layout away.
        var sample = bytes[..Math.Min(bytes.Length, 4096)];
        if (!sample.Contains((byte)0))
            return (1, false);

        var zeros = new int[4];
        for (var i = 0; i < sample.Length; i++)
            zeros[i % 4] += sample[i] == 0 ? 1 : 0;

        var (even, odd) = (zeros[0] + zeros[2], zeros[1] + zeros[3]);
        if (Math.Min(zeros[2], zeros[3]) > sample.Length / 5 && zeros[0] < sample.Length / 8)
            return (4, false);
        if (Math.Min(zeros[0], zeros[1]) > sample.Length / 5 && zeros[3] < sample.Length / 8)
            return (4, true);
        return Math.Max(even, odd) > sample.Length / 20 + 4 * Math.Min(even, odd) ? (2, even > odd) : (1, false);
    }

    private static string DecodeWide(ReadOnlySpan<byte> bytes, int width, bool bigEndian, string source)
    {
        Encoding encoding =
            width == 2
                ? new UnicodeEncoding(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true)
                : new UTF32Encoding(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new SimplexException(
                $"'{source}' looks like UTF-{(width == 2 ? "16" : "32")} text, but is cut short or damaged. Save it again, in UTF-8."
            );
        }
    }

    private static string DecodeLegacy(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider
            .Instance.GetEncoding(1252)!
            .GetString(bytes is [0xEF, 0xBB, 0xBF, ..] ? bytes[3..] : bytes);

    private static Diagnostic GuessedEncoding(string text, string source)
    {
        var at = text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F');
        var before = text.AsSpan(0, at);
        return new(
            Severity.Warning,
            before.Count('\n') + 1,
            at - before.LastIndexOf('\n'),
            1,
            $"The file is not in UTF-8, so it is read as Windows-1252, where this character is '{Excerpt.Of(text.AsSpan(at, 1))}'.",
            "If that is wrong, save the file in UTF-8.",
            source
        );
    }
}
