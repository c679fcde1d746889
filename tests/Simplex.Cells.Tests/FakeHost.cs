using Simplex.Cells.Hosting;

namespace Simplex.Cells.Tests;

/// <summary>A host with no kernel and no screen, which keeps all that one cell hands to it.</summary>
internal sealed class FakeHost : ICellHost
{
    public string Folder { get; init; } = AppContext.BaseDirectory;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Called after each report of progress.</summary>
    public Action OnProgress { get; init; }

    public List<CellOutput> Outputs { get; } = [];

    public List<Solution> Charts { get; } = [];

    public List<string> Progress { get; } = [];

    public List<(string Name, Solution Solution)> Results { get; } = [];

    public List<Solution> Solutions => [.. Outputs.Select(output => output.Value).OfType<Solution>()];

    public string Text => Shown(MimeTypes.PlainText);

    /// <summary>Every output of one MIME type, joined.</summary>
    public string Shown(string mimeType)
    {
        var forms = Outputs.SelectMany(output => output.Forms).Where(form => form.MimeType == mimeType);
        return string.Join('\n', forms.Select(form => form.Content));
    }

    public void Show(CellOutput output) => Outputs.Add(output);

    public void ShowChart(Solution solution) => Charts.Add(solution);

    public void ReportProgress(string line)
    {
        Progress.Add(line);
        OnProgress?.Invoke();
    }

    public void ReceiveResult(string name, Solution solution) => Results.Add((name, solution));
}
