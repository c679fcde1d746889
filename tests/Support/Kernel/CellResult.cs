using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.DotNet.Interactive.Events;

namespace Simplex.Tests.Support;

/// <summary>What a cell produced.</summary>
internal sealed record CellResult(IReadOnlyList<KernelEvent> Events)
{
    /// <summary>The message that the cell failed with, or null.</summary>
    public string Error => Events.OfType<CommandFailed>().FirstOrDefault()?.Message;

    public string Html => Shown("text/html");

    public string Text => Shown("text/plain");

    public IHtmlDocument Document => new HtmlParser().ParseDocument(Html);

    /// <summary>Every output of one MIME type, joined.</summary>
    public string Shown(string mimeType)
    {
        var outputs = Events.OfType<DisplayEvent>().SelectMany(shown => shown.FormattedValues);
        var texts = outputs.Where(output => output.MimeType == mimeType).Select(output => output.Value);
        return string.Join('\n', texts);
    }
}
