using System.Net;
using System.Text;
using Simplex.Basics;
using Simplex.Rendering;
using Simplex.Rendering.Json;

namespace Simplex.Cells.Display;

/// <summary>Writes a value that a cell of code returns, or a list of them, as it would look under a magic.</summary>
internal static class ValueFormatter
{
    private const int MaxItemsShown = 50;
    private const int MaxSummaryLength = 100;

    public static string Html(IDisplayable? value) =>
        WriteOrExplain(() => value?.ToHtml() ?? "", message => HtmlParagraph(WebUtility.HtmlEncode(message)));

    public static string Text(IDisplayable? value) =>
        WriteOrExplain(() => value?.ToText().TrimEnd('\n') ?? "", message => message);

    public static string HtmlOfList(IEnumerable<IDisplayable> items) => WriteList(items, Html, HtmlParagraph);

    public static string TextOfList(IEnumerable<IDisplayable> items) => WriteList(items, Text, remark => remark);

    /// <summary>The object that <c>simplex solve --format json</c> prints.</summary>
    public static string Json(Solution solution)
    {
        using var bytes = new MemoryStream();
        SolutionJson.Write(bytes, solution, "-");
        return Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd();
    }

    /// <summary>A line for the list of variables.</summary>
    public static string Summary(IDisplayable value)
    {
        var oneLine = value.ToString()?.ReplaceLineEndings("; ");
        return Excerpt.Of(oneLine, MaxSummaryLength);
    }

    private static string HtmlParagraph(string html) => $"<p>{html}</p>";

    // Where a value cannot be written, the reason stands in its place.
    private static string WriteOrExplain(Func<string> write, Func<string, string> writeMessage)
    {
        try
        {
            return write();
        }
        catch (Exception fault) when (fault is SimplexException or LimitException)
        {
            return writeMessage(fault.Message);
        }
    }

    private static string WriteList(
        IEnumerable<IDisplayable> items,
        Func<IDisplayable, string> writeItem,
        Func<string, string> writeRemark
    )
    {
        if (items is IDisplayable whole)
            return writeItem(whole);

        // Only the first items are asked for, so a lazy sequence without end is safe to return.
        var firstItems = items.Take(MaxItemsShown + 1).ToList();
        if (firstItems.Count == 0)
            return writeRemark("The list is empty.");

        var lines = firstItems.Take(MaxItemsShown).Select(writeItem).ToList();
        if (firstItems.Count > MaxItemsShown)
        {
            var remark = $"Only the first {MaxItemsShown} are shown. Use Skip({MaxItemsShown}) to see the next.";
            lines.Add(writeRemark(remark));
        }

        return string.Join('\n', lines);
    }
}
