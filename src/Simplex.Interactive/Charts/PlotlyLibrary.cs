using System.IO.Compression;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Simplex.Rendering.Widgets;

namespace Simplex.Interactive.Charts;

/// <summary>Keeps one copy of plotly.js, the one inside Plotly.NET, among a notebook's outputs, so that charts need no network.</summary>
/// <param name="canMove">Whether the front end lets one cell change the output of another, as Jupyter does.</param>
/// <remarks>
/// The copy is lost when its cell is run again, and a kernel is not told which cell it is running. So where it can, the copy
/// moves to the cell of the latest chart. Elsewhere it goes with the first chart, and again whenever that same code is run.
/// </remarks>
internal sealed class PlotlyLibrary(bool canMove)
{
    private static readonly Lazy<string> Packed = new(Pack);

    private readonly Lock gate = new();
    private (KernelCommand Command, string DisplayId)? carrier;

    /// <summary>The library, compressed, with the script that unpacks it.</summary>
    public static string Html => Packed.Value;

    /// <summary>Called before each chart is shown.</summary>
    public void Supply(KernelInvocationContext context)
    {
        lock (gate)
        {
            if (carrier is var (command, displayId))
            {
                if (
                    ReferenceEquals(command, context.Command)
                    || (!canMove && (command as SubmitCode)?.Code != (context.Command as SubmitCode)?.Code)
                )
                    return;
                if (canMove)
                    context.Publish(new DisplayedValueUpdated(this, displayId, context.Command, Forms("")));
            }

            carrier = (context.Command, Guid.NewGuid().ToString());
            context.Publish(new DisplayedValueProduced(this, context.Command, Forms(Html), carrier.Value.DisplayId));
        }
    }

    private static FormattedValue[] Forms(string html) =>
        [new(HtmlFormatter.MimeType, html), new(PlainTextFormatter.MimeType, "")];

    private static string Pack()
    {
        var assembly = typeof(GenericChart).Assembly;
        using var source = assembly.GetManifestResourceStream(
            assembly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
        )!;
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            source.CopyTo(gzip);
        return "<div class=\"sx-plotly\" hidden><!-- plotly.js, copyright Plotly, Inc., under the MIT licence -->"
            + $"<script type=\"application/gzip\">{Convert.ToBase64String(packed.ToArray())}</script></div>{WidgetViews.Script("start.js", "plotly-loader.js")}";
    }
}
