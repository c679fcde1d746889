namespace Simplex.Basics;

internal static class Excerpt
{
    /// <summary>A user's text made fit to quote in a message: short, and without control characters.</summary>
    public static string Of(ReadOnlySpan<char> text, int maxLength = 40)
    {
        var excerpt = Shortened(text, maxLength);
        for (var k = 0; k < excerpt.Length; k++)
        {
            if (char.IsControl(excerpt[k]))
                excerpt = excerpt.Replace(excerpt[k], '�');
        }

        return excerpt;
    }

    private static string Shortened(ReadOnlySpan<char> text, int maxLength)
    {
        if (text.Length <= maxLength)
            return text.ToString();

        // A character of two code units is not cut in half.
        var length = char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength;
        return text[..length].ToString() + "…";
    }
}
