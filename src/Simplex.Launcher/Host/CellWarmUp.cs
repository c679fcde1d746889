using Simplex.Cells;
using Simplex.Cells.Hosting;

namespace Simplex.Launcher.Host;

/// <summary>While one core starts the tool, another runs a small cell unseen, which loads our code.</summary>
internal sealed class CellWarmUp : ICellHost
{
    private const string Cell = "max z = 3x + 5y\nx + 2y <= 14\n3x + 2y <= 24";

    public string Folder => "";

    public CancellationToken Cancellation => CancellationToken.None;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => new CellRunner().Run(Cell, new CellWarmUp())) { IsBackground = true }.Start();
    }

    public void Show(CellOutput output) { }

    public void ShowChart(Solution solution) { }

    public void ReportProgress(string line) { }

    public void ReceiveResult(string name, Solution solution) { }
}
