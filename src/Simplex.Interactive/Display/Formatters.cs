using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Cells.Display;

namespace Simplex.Interactive.Display;

/// <summary>Tells the host to write our values with <see cref="ValueFormatter"/> when C# or F# returns one.</summary>
internal static class Formatters
{
    private const string Html = HtmlFormatter.MimeType;
    private const string PlainText = PlainTextFormatter.MimeType;

    public static void Register()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(IDisplayable), Html, PlainText);
        Formatter.Register<IDisplayable>(ValueFormatter.Html, Html);
        Formatter.Register<IDisplayable>(ValueFormatter.Text, PlainText);
        Formatter.Register<IDisplayable>(ValueFormatter.Summary, PlainTextSummaryFormatter.MimeType);
        Formatter.Register<Solution>(ValueFormatter.Json, JsonFormatter.MimeType);

        // The host's formatter for any sequence ties with the one above, and would take a vector apart.
        Formatter.Register<ExactVector>(ValueFormatter.Html, Html);
        Formatter.Register<ExactVector>(ValueFormatter.Text, PlainText);

        Formatter.SetPreferredMimeTypesFor(typeof(IEnumerable<IDisplayable>), Html, PlainText);
        Formatter.Register<IEnumerable<IDisplayable>>(ValueFormatter.HtmlOfList, Html);
        Formatter.Register<IEnumerable<IDisplayable>>(ValueFormatter.TextOfList, PlainText);
    }
}
