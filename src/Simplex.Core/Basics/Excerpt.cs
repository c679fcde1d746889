namespace Simplex.Basics;

internal static class Excerpt
{
    /// <summary>A user's text made fit to quote in a message: short, and without control characters.</summary>
    public static string Of(ReadOnlySpan<char> text, int most = 40)
    {
        var kept =
            text.Length <= most
                ? text.ToString()
                : text[..(char.IsHighSurrogate(text[most - 1]) ? most - 1 : most)].ToString() + "…";
        return string.Concat(kept.Select(c => char.IsControl(c) ? '�' : c));
    }
}
