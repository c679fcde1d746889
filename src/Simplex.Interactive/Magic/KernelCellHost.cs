using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Cells.Hosting;
using Simplex.Interactive.Charts;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Magic;

/// <summary>.NET Interactive as the host of one part of a cell.</summary>
/// <remarks>
/// A named result goes to C# before it is shown. Sending it has to be awaited, which a magic cannot do. So the result
/// and the outputs are held until the magic has ended, and are then passed on in that order.
/// </remarks>
internal sealed class KernelCellHost : ICellHost
{
    private readonly KernelInvocationContext context;
    private readonly ProgressLine progress;
    private readonly List<Action> heldOutputs = [];
    private (string Name, Solution Solution)? heldResult;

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
        var magicFailure = run(host);

        if (host.heldResult is { } result && sharing is not null)
            await sharing.SendToCSharp(result.Name, result.Solution);
        var outputFailure = CellFailure.Catch(host.PublishOutputs);

        // Given an exception in place of a message, the host would print its stack.
        if ((outputFailure ?? magicFailure) is { } failure)
            context.Fail(context.Command, message: failure.Message);
    }

    public void Show(CellOutput output) => heldOutputs.Add(() => Publish(output));

    public void ShowChart(Solution solution) => heldOutputs.Add(() => Publish(ChartSupport.Prepare(solution, context)));

    public void ReportProgress(string line) => progress.Report(line);

    public void ReceiveResult(string name, Solution solution) => heldResult = (name, solution);

    private void PublishOutputs()
    {
        foreach (var publish in heldOutputs)
            publish();
    }

    private void Publish(CellOutput output)
    {
        var forms = output.Forms.Select(form => new FormattedValue(form.MimeType, form.Content)).ToArray();
        context.Publish(new DisplayedValueProduced(output.Value, context.Command, forms));
    }
}
