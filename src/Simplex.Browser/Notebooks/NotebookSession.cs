using System.Diagnostics;
using Simplex.Cells;
using Simplex.Cells.Hosting;
using Simplex.Cells.Magics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Browser.Notebooks;

/// <summary>Runs the cells of one notebook on a web page, as <c>simplex run</c> would.</summary>
/// <param name="scripting">Null in the lean engine, which the page gives no cell with C# or a chart.</param>
internal sealed class NotebookSession(IScripting? scripting)
{
    private readonly CellRunner runner = new();

    /// <summary>Runs a cell as far as its first failure, and returns that, or null.</summary>
    /// <param name="plan">The cell.</param>
    /// <param name="folder">The notebook's folder, which paths are relative to.</param>
    /// <param name="outputs">Where its outputs go.</param>
    public async Task<CellFailure?> Run(CellPlan plan, string folder, OutputChannel outputs)
    {
        var start = Stopwatch.GetTimestamp();
        var host = HostOf(partIndex: 0, folder, outputs);
        host.ShowNotes(plan.Intent.Notes);
        var failure = await RunParts(plan, folder, outputs);
        if (plan.Intent.IsTimed)
            CellRunner.ShowWallTime(Stopwatch.GetElapsedTime(start), host);
        return failure;
    }

    private async Task<CellFailure?> RunParts(CellPlan plan, string folder, OutputChannel outputs)
    {
        if (plan.Refusal() is { } refusal)
            return refusal;

        // Homework magics with nothing under them run first, as in every host.
        var firstParts = MagicTable.Homework.SelectMany(magic =>
            plan.Parts.Index().Where(entry => entry.Item.Magic == magic.Name && entry.Item.IsEmpty)
        );
        foreach (var (index, part) in firstParts.UnionBy(plan.Parts.Index(), entry => entry.Index))
        {
            var failure = part.Magic switch
            {
                CellPlan.CSharp => await Scripting.RunCSharp(part.Body, folder, outputs),
                CellPlan.Html => ShowMarkup(MimeTypes.Html, part, outputs),
                CellPlan.Markdown => ShowMarkup(MimeTypes.Markdown, part, outputs),
                _ => RunMagic(part, index, folder, outputs),
            };
            if (failure is not null)
                return failure;
        }

        return null;
    }

    /// <summary>Runs again a part that ran in an earlier engine, for what it leaves. It shows only progress.</summary>
    public void Restore(MagicPart part, string folder, OutputChannel outputs)
    {
        var host = new PartHost(folder, outputs.ReportProgress, Show: _ => { }, ShowChart: _ => { }, Declare);
        runner.RunPart(part, host);
    }

    private IScripting Scripting =>
        scripting ?? throw new InvalidOperationException("C# and charts need the whole engine.");

    private static CellFailure? ShowMarkup(string mimeType, MagicPart part, OutputChannel outputs)
    {
        outputs.Display([(mimeType, part.Body.Trim())]);
        return null;
    }

    private CellFailure? RunMagic(MagicPart part, int index, string folder, OutputChannel outputs)
    {
        var failure = runner.RunPart(part, HostOf(index, folder, outputs));
        if (MagicTable.IsHomework(part.Magic))
            outputs.Keep(index, name: "");
        return failure;
    }

    private PartHost HostOf(int partIndex, string folder, OutputChannel outputs) =>
        new(
            folder,
            outputs.ReportProgress,
            Show: output => outputs.Display(output.Forms),
            ShowChart: solution => Scripting.ShowChart(solution, outputs),
            ReceiveResult: (name, solution) =>
            {
                Declare(name, solution);
                outputs.Keep(partIndex, name);
            }
        );

    private void Declare(string name, Solution solution) => scripting?.Declare(name, solution);

    private sealed record PartHost(
        string Folder,
        Action<string> ReportProgress,
        Action<CellOutput> Show,
        Action<Solution> ShowChart,
        Action<string, Solution> ReceiveResult
    ) : ICellHost
    {
        // A call into WebAssembly cannot be interrupted, so the page stops a cell by ending its worker.
        public CancellationToken Cancellation => CancellationToken.None;

        void ICellHost.Show(CellOutput output) => Show(output);

        void ICellHost.ShowChart(Solution solution) => ShowChart(solution);

        void ICellHost.ReportProgress(string line) => ReportProgress(line);

        void ICellHost.ReceiveResult(string name, Solution solution) => ReceiveResult(name, solution);
    }
}
