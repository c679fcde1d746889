using System.Net;
using System.Text;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Basics;
using Simplex.Rendering;
using Simplex.Rendering.Json;

namespace Simplex.Interactive.Display;

/// <summary>Makes the values that a C# or F# cell returns look as they do under a magic.</summary>
internal static class Formatters
{
    private const int MaxItemsShown = 50;

    public static void Register()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(IDisplayable), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
        Formatter.Register<IDisplayable>(Html, HtmlFormatter.MimeType);
        Formatter.Register<IDisplayable>(Text, PlainTextFormatter.MimeType);
        Formatter.Register<IDisplayable>(Summary, PlainTextSummaryFormatter.MimeType);
        Formatter.Register<Solution>(Json, JsonFormatter.MimeType);

        // The host's formatter for any sequence ties with the one above, and would take a vector apart.
        Formatter.Register<ExactVector>(Html, HtmlFormatter.MimeType);
        Formatter.Register<ExactVector>(Text, PlainTextFormatter.MimeType);

        Formatter.SetPreferredMimeTypesFor(
            typeof(IEnumerable<IDisplayable>),
            HtmlFormatter.MimeType,
            PlainTextFormatter.MimeType
        );
        Formatter.Register<IEnumerable<IDisplayable>>(
            items => List(items, Html, note => $"<p>{note}</p>"),
            HtmlFormatter.MimeType
        );
        Formatter.Register<IEnumerable<IDisplayable>>(
            items => List(items, Text, note => note),
            PlainTextFormatter.MimeType
        );
    }

    /// <summary>The object that <c>simplex solve --format json</c> prints.</summary>
    public static string Json(Solution solution)
    {
        using var bytes = new MemoryStream();
        SolutionJson.Write(bytes, solution, "-");
        return Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd();
    }

    /// <summary>A line for the list of variables.</summary>
    public static string Summary(IDisplayable value) => Excerpt.Of(value.ToString()?.ReplaceLineEndings("; "), 100);

    private static string Html(IDisplayable? value) =>
        OrRefusal(() => value?.ToHtml() ?? "", message => $"<p>{WebUtility.HtmlEncode(message)}</p>");

    private static string Text(IDisplayable? value) =>
        OrRefusal(() => value?.ToText().TrimEnd('\n') ?? "", message => message);

    private static string OrRefusal(Func<string> render, Func<string, string> refuse)
    {
        try
        {
            return render();
        }
        catch (Exception fault) when (fault is SimplexException or LimitException)
        {
            return refuse(fault.Message);
        }
    }

    // Only the first items are asked for, so a lazy sequence without end is safe to return.
    private static string List(
        IEnumerable<IDisplayable> items,
        Func<IDisplayable, string> render,
        Func<string, string> remark
    )
    {
        if (items is IDisplayable whole)
            return render(whole);

        var first = items.Take(MaxItemsShown + 1).ToList();
        var shown = first.Take(MaxItemsShown).Select(render).ToList();
        if (first.Count == 0)
            shown.Add(remark("The list is empty."));
        if (first.Count > MaxItemsShown)
            shown.Add(remark($"Only the first {MaxItemsShown} are shown. Use Skip({MaxItemsShown}) to see the next."));
        return string.Join('\n', shown);
    }
}
