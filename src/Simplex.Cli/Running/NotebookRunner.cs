using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Basics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>A notebook with fresh outputs, and a line for each cell that failed and was not meant to.</summary>
internal sealed record NotebookRun(Notebook Notebook, IReadOnlyList<string> Failures);

/// <summary>Executes notebooks, each on a kernel of its own. A failed cell does not stop the ones after it.</summary>
internal static partial class NotebookRunner
{
    /// <summary>The tag by which Jupyter's tools know a cell that is meant to fail.</summary>
    public const string ExpectedFailureTag = "raises-exception";

    public static readonly TimeSpan DefaultCellTimeout = TimeSpan.FromMinutes(10);

    /// <summary>Reads and executes a file in its own folder. That changes the process's current directory, so run one at a time.</summary>
    public static async Task<NotebookRun> Run(string path, TimeSpan? cellTimeout = null)
    {
        var notebook = NotebookFile.Load(path);
        if (notebook.Language.ToUpperInvariant() is not ("C#" or "CSHARP"))
            throw new SimplexException(
                $"{path}: This is a notebook in {Excerpt.Of(notebook.Language)}, and simplex run executes only C# and #!simplex cells. Run it in Jupyter."
            );

        var before = Directory.GetCurrentDirectory();
        Directory.SetCurrentDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            // The culture flows to the cells from here, and ends with this method.
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
            return await Run(notebook, cellTimeout ?? DefaultCellTimeout);
        }
        finally
        {
            Directory.SetCurrentDirectory(before);
        }
    }

    private static async Task<NotebookRun> Run(Notebook notebook, TimeSpan cellTimeout)
    {
        using var kernel = EmbeddedKernel.Create();
        var recorder = new OutputRecorder();
        var (cells, failures) = (new List<NotebookCell>(), new List<string>());
        var (count, stuck) = (0, false);
        foreach (var cell in notebook.Cells)
        {
            if (cell.Kind != CellKind.Code || stuck || string.IsNullOrWhiteSpace(cell.Source))
            {
                cells.Add(cell with { Outputs = [], ExecutionCount = null });
                continue;
            }

            List<JsonObject> outputs;
            try
            {
                outputs = await Execute(kernel, cell.Code, recorder, ++count).WaitAsync(cellTimeout);
            }
            catch (TimeoutException)
            {
                // Running C# cannot be stopped, so this kernel will take nothing more.
                stuck = true;
                outputs =
                [
                    OutputRecorder.Error(
                        $"The cell was still running after {cellTimeout.TotalSeconds} s, so the cells after it were not run. Raise --cell-timeout to wait longer."
                    ),
                ];
            }

            cells.Add(cell with { Outputs = outputs, ExecutionCount = count });
            if (
                outputs.Find(output => output.TextAt("output_type") == "error") is { } error
                && (stuck || !cell.HasTag(ExpectedFailureTag))
            )
                failures.Add($"cell {cells.Count}: {error.TextAt("evalue")}");
        }

        return new NotebookRun(new Notebook { Cells = cells, Metadata = notebook.Metadata }, failures);
    }

    private static Task<List<JsonObject>> Execute(Kernel kernel, string code, OutputRecorder recorder, int count) =>
        Task.Run(async () =>
        {
            if (OtherLanguage().Match(code) is { Success: true } other)
                return
                [
                    OutputRecorder.Error(
                        $"simplex run has no {other.Value} kernel. Run this notebook in Jupyter, which simplex lab sets up."
                    ),
                ];

            code = EmbeddedKernel.WithoutSatisfiedReferences(code);
            if (string.IsNullOrWhiteSpace(code))
                return [];

            try
            {
                // The command's own result leaves out the events of the commands that it causes, which Jupyter shows.
                var events = new ConcurrentQueue<KernelEvent>();
                using (kernel.KernelEvents.Subscribe(events.Enqueue))
                    await kernel.SendAsync(new SubmitCode(code));
                return recorder.Record(events, count);
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                // The host's parser throws on some malformed directives, such as #r alone.
                return
                [
                    OutputRecorder.Error($"A line that starts with #!, #r or #i could not be read. {fault.Message}"),
                ];
            }
        });

    [GeneratedRegex(
        @"^#!(fsharp|[fF]#|pwsh|powershell|javascript|js|sql|kql|mermaid|http)(?=\s|$)",
        RegexOptions.Multiline
    )]
    private static partial Regex OtherLanguage();
}
