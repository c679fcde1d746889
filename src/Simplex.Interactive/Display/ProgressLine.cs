using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Simplex.Interactive.Display;

/// <summary>One line under a cell that is rewritten while a solve runs. It appears with the first report.</summary>
internal sealed class ProgressLine(KernelInvocationContext context)
{
    private readonly Lock gate = new();
    private string? displayId;

    public void Report(string line)
    {
        FormattedValue[] forms = [new(PlainTextFormatter.MimeType, line)];
        lock (gate)
        {
            if (displayId is null)
            {
                displayId = Guid.NewGuid().ToString();
                context.Publish(new DisplayedValueProduced(this, context.Command, forms, displayId));
            }
            else
            {
                context.Publish(new DisplayedValueUpdated(this, displayId, context.Command, forms));
            }
        }
    }
}
