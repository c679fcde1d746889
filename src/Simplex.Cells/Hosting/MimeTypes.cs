namespace Simplex.Cells.Hosting;

/// <summary>The names by which a notebook knows the formats of an output.</summary>
internal static class MimeTypes
{
    public const string Html = "text/html";
    public const string Markdown = "text/markdown";
    public const string PlainText = "text/plain";
}
