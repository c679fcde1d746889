using Simplex.Basics;
using Simplex.Browser.Notebooks;
using Simplex.Cells.Editor;
using Simplex.Cells.Hosting;

namespace Simplex.Scripting;

/// <summary>C# and charts for one notebook.</summary>
/// <remarks>
/// A browser fetches an assembly when a method that uses it is first run. So no type of Roslyn or Plotly is named here.
/// </remarks>
internal sealed class ScriptingHost(AssemblyShelf shelf) : IScripting
{
    private readonly Dictionary<string, Solution> undeclared = [];
    private readonly ChartDisplay charts = new();
    private SubmissionChain? chain;

    public void Declare(string name, Solution solution) => undeclared[name] = solution;

    public void ShowChart(Solution solution, OutputChannel outputs) => charts.Show(solution, outputs);

    // Until a cell has needed the compiler, a press of Tab does not fetch it.
    public IEnumerable<Completion> NamesAt(string code, int offset)
    {
        var results = undeclared.Keys.Select(name => new Completion(name, CompletionKind.Variable));
        var isAfterDot = code.AsSpan(0, offset).TrimEnd().EndsWith('.');
        var known = chain?.NamesAt(code, offset, undeclared.Keys) ?? [];
        return isAfterDot ? known : known.Union(results);
    }

    public async Task<CellFailure?> RunCSharp(string code, string folder, OutputChannel outputs)
    {
        chain ??= new SubmissionChain(shelf);
        await chain.Declare(undeclared);
        undeclared.Clear();

        var display = new ValueDisplay(outputs, charts);
        using var surroundings = new CellSurroundings(folder, outputs, display);
        try
        {
            var (hasValue, value) = await chain.Run(code);
            if (hasValue)
                display.Return(value);
            return null;
        }
        catch (Exception fault)
        {
            return new CellFailure(MessageOf(fault));
        }
    }

    // A stack trace would have none of the notebook's line numbers.
    private static string MessageOf(Exception fault) =>
        fault switch
        {
            SimplexException or LimitException => fault.Message,
            PlatformNotSupportedException => "This cell does something that a browser does not allow, such as reading "
                + $"the keyboard or waiting for a thread. Run it in Jupyter or VS Code. The cause: {fault.Message}",
            _ => $"{fault.GetType().Name}: {fault.Message}",
        };
}
