namespace Simplex.Basics;

internal static class Excerpt
{
    /// <summary>A user's text made fit to quote in a message: short, and without control characters.</summary>
    public static string Of(ReadOnlySpan<char> text, int maxLength = 40) =>
        string.Concat(Shortened(text, maxLength).Select(c => char.IsControl(c) ? '�' : c));

    private static string Shortened(ReadOnlySpan<char> text, int maxLength)
    {
        if (text.Length <= maxLength)
            return text.ToString();

        // A character of two code units is not cut in half.
        var length = char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength;
        return text[..length].ToString() + "…";
    }
}
