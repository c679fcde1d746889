using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Simplex.Interactive.Charts;

/// <summary>
/// Keeps one copy of plotly.js, the one inside Plotly.NET, among a notebook's outputs, so that charts need no network.
/// </summary>
/// <param name="canMove">Whether the front end lets one cell change the output of another, as Jupyter does.</param>
/// <remarks>
/// The copy is lost when its cell is run again, and a kernel is not told which cell it is running. So where it can,
/// the copy moves to the cell of the latest chart. Elsewhere it goes with the first chart, and again whenever that
/// same code is run.
/// </remarks>
internal sealed class PlotlyLibrary(bool canMove)
{
    private readonly Lock gate = new();

    // The cell that has the copy, and the id of that output.
    private (KernelCommand Cell, string DisplayId)? published;

    /// <summary>Called before each chart is shown.</summary>
    public void Supply(KernelInvocationContext context)
    {
        lock (gate)
        {
            if (published is { } earlier)
            {
                if (!NeedsNewCopy(earlier.Cell, context.Command))
                    return;
                if (canMove)
                    context.Publish(new DisplayedValueUpdated(this, earlier.DisplayId, context.Command, Forms("")));
            }

            var displayId = Guid.NewGuid().ToString();
            published = (context.Command, displayId);
            context.Publish(new DisplayedValueProduced(this, context.Command, Forms(PlotlyScript.Html), displayId));
        }
    }

    private bool NeedsNewCopy(KernelCommand cellWithCopy, KernelCommand runningCell)
    {
        if (ReferenceEquals(cellWithCopy, runningCell))
            return false;

        return canMove || CodeOf(cellWithCopy) == CodeOf(runningCell);
    }

    private static string? CodeOf(KernelCommand command) => (command as SubmitCode)?.Code;

    private static FormattedValue[] Forms(string html) =>
        [new(HtmlFormatter.MimeType, html), new(PlainTextFormatter.MimeType, "")];
}
