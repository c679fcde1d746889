using System.Text;
using System.Text.Unicode;
using Simplex.Basics;

namespace Simplex.Formats.Files;

/// <summary>Turns the bytes of a file into text, whichever way it was saved.</summary>
internal static class TextDecoding
{
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';
    private const char LastAscii = '\u007F';
    private const int Windows1252CodePage = 1252;

    // This many bytes at the start of a file are enough to tell the width of its code units.
    private const int SampleSize = 4096;

    /// <summary>How a file stores a code unit: in 1, 2 or 4 bytes, and in which order.</summary>
    private readonly record struct CodeUnit(int Width, bool IsBigEndian = false);

    /// <summary>The text of a file, as <see cref="Normalize"/> leaves it. The bytes may be overwritten.</summary>
    public static string Decode(Span<byte> bytes, string source, Action<Diagnostic>? warn)
    {
        if (DescribeOtherKindOfFile(bytes) is { } description)
            throw new SimplexException($"'{source}' is {description}");

        var unit = DetectCodeUnit(bytes);
        var isWindows1252 = unit.Width == 1 && !Utf8.IsValid(bytes);
        string decoded;
        if (unit.Width > 1)
            decoded = DecodeUtf16Or32(bytes, unit, source);
        else if (isWindows1252)
            decoded = DecodeWindows1252(bytes);
        else
            decoded = Encoding.UTF8.GetString(WithLineFeeds(bytes));

        var text = Normalize(decoded);
        if (HasBinaryData(text))
            throw new SimplexException($"'{source}' holds binary data, not text. Save it as plain text in UTF-8.");
        if (isWindows1252)
            warn?.Invoke(GuessedEncodingWarning(text, source));

        return text;
    }

    /// <summary>
    /// The text without a byte-order mark or DOS's end-of-file mark, and with a line feed alone at each line's end.
    /// </summary>
    public static string Normalize(string text)
    {
        var unmarked = text.TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        return unmarked.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    // Mending the line ends in place spares Normalize a second copy of a large file.
    private static Span<byte> WithLineFeeds(Span<byte> bytes)
    {
        var length = 0;
        var unread = bytes;
        while (true)
        {
            var carriageReturn = unread.IndexOf((byte)'\r');
            var line = carriageReturn < 0 ? unread : unread[..carriageReturn];
            line.CopyTo(bytes[length..]);
            length += line.Length;
            if (carriageReturn < 0)
                return bytes[..length];

            unread = unread[(carriageReturn + 1)..];
            if (!unread.IsEmpty && unread[0] == '\n')
                unread = unread[1..];

            bytes[length] = (byte)'\n';
            length++;
        }
    }

    // These two ranges of control characters leave out the tab, the line ends and DOS's end-of-file mark.
    private static bool HasBinaryData(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('\0', '\b') || text.ContainsAnyInRange('\u000E', '\u0019');

    /// <summary>What a file is and what to do with it, where its first bytes show that it is not plain text.</summary>
    private static string? DescribeOtherKindOfFile(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("PK\u0003\u0004"u8))
            return "a zip archive or an Office document, not text. Unpack it, or save it as plain text.";
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return "an Office document, not text. Save it as plain text.";
        if (IsCompressedOtherwise(bytes))
            return "compressed, but not with gzip. Unpack it first.";
        if (Gzip.Recognises(bytes))
            return "gzipped twice. Unpack it once first.";
        if (bytes.StartsWith("%PDF-"u8))
            return "a PDF document, not text. Copy the text out of it.";
        if (bytes.StartsWith(@"{\rtf"u8))
            return "rich text (RTF). Save it as plain text.";

        return null;
    }

    private static bool IsCompressedOtherwise(ReadOnlySpan<byte> bytes)
    {
        var isXz = bytes is [0xFD, (byte)'7', (byte)'z', ..];
        var is7Zip = bytes is [(byte)'7', (byte)'z', 0xBC, ..];
        var isZstandard = bytes is [0x28, 0xB5, 0x2F, 0xFD, ..];
        var isBzip2 = bytes is [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..];
        return isXz || is7Zip || isZstandard || isBzip2;
    }

    // A byte-order mark is the character FEFF, stored as the file stores every other.
    private static CodeUnit DetectCodeUnit(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new CodeUnit(Width: 4, IsBigEndian: false),
            [0, 0, 0xFE, 0xFF, ..] => new CodeUnit(Width: 4, IsBigEndian: true),
            [0xFF, 0xFE, ..] => new CodeUnit(Width: 2, IsBigEndian: false),
            [0xFE, 0xFF, ..] => new CodeUnit(Width: 2, IsBigEndian: true),
            _ => GuessCodeUnit(bytes[..Math.Min(bytes.Length, SampleSize)]),
        };

    // Spaces, digits and Latin letters have zeros for their high bytes, so the places of the zeros show the layout.
    private static CodeUnit GuessCodeUnit(ReadOnlySpan<byte> sample)
    {
        if (!sample.Contains((byte)0))
            return new CodeUnit(Width: 1);

        // zeros[k] counts the zero bytes at offset k in a group of four, so it is at most a quarter of the sample.
        var zeros = new int[4];
        for (var i = 0; i < sample.Length; i++)
        {
            if (sample[i] == 0)
                zeros[i % 4]++;
        }

        // In UTF-32 the two high bytes are nearly always zero, and the lowest is zero less than half of the time.
        var nearlyAll = sample.Length / 5;
        var half = sample.Length / 8;
        if (zeros[2] > nearlyAll && zeros[3] > nearlyAll && zeros[0] < half)
            return new CodeUnit(Width: 4, IsBigEndian: false);
        if (zeros[0] > nearlyAll && zeros[1] > nearlyAll && zeros[3] < half)
            return new CodeUnit(Width: 4, IsBigEndian: true);

        // In UTF-16 the high bytes hold over four times as many zeros as the low ones, with a margin against chance.
        var evenZeros = zeros[0] + zeros[2];
        var oddZeros = zeros[1] + zeros[3];
        var margin = sample.Length / 20;
        if (Math.Max(evenZeros, oddZeros) > 4 * Math.Min(evenZeros, oddZeros) + margin)
            return new CodeUnit(Width: 2, IsBigEndian: evenZeros > oddZeros);

        return new CodeUnit(Width: 1);
    }

    private static string DecodeUtf16Or32(ReadOnlySpan<byte> bytes, CodeUnit unit, string source)
    {
        var isUtf16 = unit.Width == 2;
        Encoding encoding;
        if (isUtf16)
            encoding = new UnicodeEncoding(unit.IsBigEndian, byteOrderMark: false, throwOnInvalidBytes: true);
        else
            encoding = new UTF32Encoding(unit.IsBigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            var name = isUtf16 ? "UTF-16" : "UTF-32";
            throw new SimplexException(
                $"'{source}' looks like {name} text, but is cut short or damaged. Save it again, in UTF-8."
            );
        }
    }

    private static string DecodeWindows1252(ReadOnlySpan<byte> bytes)
    {
        var utf8Mark = Encoding.UTF8.Preamble;
        if (bytes.StartsWith(utf8Mark))
            bytes = bytes[utf8Mark.Length..];

        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252CodePage)!;
        return encoding.GetString(bytes);
    }

    // The warning points to the first character that depends on the guess.
    private static Diagnostic GuessedEncodingWarning(string text, string source)
    {
        var file = new FileText(text, source);
        var firstNonAscii = new Place(text.AsSpan().IndexOfAnyExceptInRange('\0', LastAscii), 1);
        var character = Excerpt.Of(file[firstNonAscii]);
        return file.DiagnosticAt(
            Severity.Warning,
            firstNonAscii,
            $"The file is not in UTF-8, so it is read as Windows-1252, where this character is '{character}'.",
            "If that is wrong, save the file in UTF-8."
        );
    }
}
