using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Cells.Hosting;
using Simplex.Interactive.Charts;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Magic;

/// <summary>.NET Interactive as the host of a cell, or of one part of it.</summary>
/// <remarks>
/// Sending a named result to C# has to be awaited, which a magic cannot do, and the first takes seconds. So those
/// results are held until the outputs have been shown.
/// </remarks>
internal sealed class KernelCellHost : ICellHost
{
    private readonly KernelInvocationContext context;
    private readonly ProgressLine progress;
    private readonly List<(string Name, Solution Solution)> heldResults = [];

    private KernelCellHost(KernelInvocationContext context, CancellationToken cancellation)
    {
        this.context = context;
        progress = new ProgressLine(context);
        Cancellation = cancellation;
    }

    public string Folder => Directory.GetCurrentDirectory();

    public CancellationToken Cancellation { get; }

    /// <summary>Runs some of a cell, publishes what it shows, and fails the cell if it fails.</summary>
    /// <param name="context">The cell that is running.</param>
    /// <param name="run">The work, which is given its host.</param>
    /// <param name="sharing">Where a named result goes, for a magic that can name one.</param>
    public static async Task Run(
        KernelInvocationContext context,
        Func<ICellHost, CellFailure?> run,
        ResultSharing? sharing = null
    )
    {
        using var stop = StopButton.Watch(context.CancellationToken);
        var host = new KernelCellHost(context, stop.Token);
        var failure = run(host);
        if (sharing is not null)
        {
            foreach (var (name, solution) in host.heldResults)
                await sharing.SendToCSharp(name, solution);
        }

        // Given an exception in place of a message, the host would print its stack.
        if (failure is not null)
            context.Fail(context.Command, message: failure.Message);
    }

    public void ShowChart(Solution solution) => Show(ChartSupport.Prepare(solution, context));

    public void ReportProgress(string line) => progress.Report(line);

    public void ReceiveResult(string name, Solution solution) => heldResults.Add((name, solution));

    public void Show(CellOutput output)
    {
        var forms = output.Forms.Select(form => new FormattedValue(form.MimeType, form.Content)).ToArray();
        context.Publish(new DisplayedValueProduced(output.Value, context.Command, forms));
    }
}
