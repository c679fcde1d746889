namespace Simplex.Cells.Hosting;

/// <summary>What a running cell needs from the notebook that it runs in.</summary>
internal interface ICellHost
{
    /// <summary>The folder that the path of a <c>load</c> line is relative to.</summary>
    string Folder { get; }

    /// <summary>Cancelled when the user stops the cell.</summary>
    CancellationToken Cancellation { get; }

    /// <summary>Adds an output under the cell.</summary>
    void Show(CellOutput output);

    /// <summary>Adds the interactive chart of a solution, which <c>--show chart</c> asks for.</summary>
    void ShowChart(Solution solution);

    /// <summary>
    /// Says how far a long solve has come. Each line replaces the one before, and an empty line ends them.
    /// A quick solve reports nothing.
    /// </summary>
    void ReportProgress(string line);

    /// <summary>Takes the result that <c>--name</c> has named.</summary>
    void ReceiveResult(string name, Solution solution);
}
