namespace Simplex.Rendering;

public static partial class Typeset
{
    /// <summary>What a notebook cell shows for a value: outputs in order, each in several formats for the front end to choose from.</summary>
    internal static IReadOnlyList<IReadOnlyList<(string MimeType, string Content)>> Outputs(IDisplayable value)
    {
        var block = Views.Of(value);
        return [[("text/html", HtmlWriter.Write(block)), ("text/plain", PlainWriter.Write(block))]];
    }
}
