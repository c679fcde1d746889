using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Simplex.Interactive.Display;

/// <summary>One line under a cell that is rewritten while a solve runs, and blanked at its end. A quick solve never shows it.</summary>
internal sealed class ProgressLine(KernelInvocationContext context) : IDisposable
{
    private readonly Lock gate = new();
    private string? displayId;

    public void Report(string line)
    {
        FormattedValue[] forms = [new(PlainTextFormatter.MimeType, line)];
        lock (gate)
        {
            context.Publish(
                displayId is null
                    ? new DisplayedValueProduced(this, context.Command, forms, displayId = Guid.NewGuid().ToString())
                    : new DisplayedValueUpdated(this, displayId, context.Command, forms)
            );
        }
    }

    public void Dispose()
    {
        if (displayId is not null)
            Report("");
    }
}
