using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Basics;
using Simplex.Rendering;

namespace Simplex.Interactive.Display;

/// <summary>How a magic shows a value, and how it fails.</summary>
internal static class CellOutput
{
    /// <summary>Shows a value under the cell, in every MIME type that it has.</summary>
    public static void Show(this KernelInvocationContext context, IDisplayable value)
    {
        foreach (var output in Typeset.Outputs(value))
            context.Show(value, [.. output.Select(part => new FormattedValue(part.MimeType, part.Content))]);
    }

    /// <summary>Shows one output, of which the front end picks the richest form that it can display.</summary>
    public static void Show(this KernelInvocationContext context, object value, params FormattedValue[] forms) =>
        context.Publish(new DisplayedValueProduced(value, context.Command, forms));

    /// <summary>Runs a cell's work. A fault that the user can mend fails the cell by message, since an exception would print its stack.</summary>
    public static async Task Guard(this KernelInvocationContext context, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault) when (fault is SimplexException or LimitException)
        {
            context.Fail(context.Command, message: fault.Message);
        }
    }
}
