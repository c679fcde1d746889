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

    /// <summary>
    /// Reads a file and executes it in its own folder. That changes the process's current directory, so run one at a
    /// time.
    /// </summary>
    public static async Task<NotebookRun> Run(string path, TimeSpan? cellTimeout = null)
    {
        var notebook = NotebookFile.Load(path);
        var isCSharp = notebook.Language.ToUpperInvariant() is "C#" or "CSHARP";
        if (!isCSharp)
        {
            throw new SimplexException(
                $"{path}: This is a notebook in {Excerpt.Of(notebook.Language)}, "
                    + "and simplex run executes only C# and #!simplex cells. Run it in Jupyter."
            );
        }

        var previousDirectory = Directory.GetCurrentDirectory();
        Directory.SetCurrentDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            // The culture flows to the cells from here, and ends with this method.
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
            return await RunCells(notebook, cellTimeout ?? DefaultCellTimeout);
        }
        finally
        {
            Directory.SetCurrentDirectory(previousDirectory);
        }
    }

    private static async Task<NotebookRun> RunCells(Notebook notebook, TimeSpan cellTimeout)
    {
        using var kernel = EmbeddedKernel.Create();
        var recorder = new OutputRecorder();
        var cells = new List<NotebookCell>();
        var failures = new List<string>();
        var executionCount = 0;
        var hasTimedOut = false;
        foreach (var cell in notebook.Cells)
        {
            var hasCode = cell.Kind == CellKind.Code && !string.IsNullOrWhiteSpace(cell.Source);
            if (!hasCode || hasTimedOut)
            {
                cells.Add(cell with { Outputs = [], ExecutionCount = null });
                continue;
            }

            executionCount++;
            List<JsonObject> outputs;
            try
            {
                outputs = await StartCell(kernel, cell.Code, recorder, executionCount).WaitAsync(cellTimeout);
            }
            catch (TimeoutException)
            {
                // Running C# cannot be stopped, so this kernel will take nothing more.
                hasTimedOut = true;
                outputs = [TimeoutError(cellTimeout)];
            }

            cells.Add(cell with { Outputs = outputs, ExecutionCount = executionCount });

            var error = outputs.Find(output => output.TextAt("output_type") == "error");
            var mayFail = cell.HasTag(ExpectedFailureTag) && !hasTimedOut;
            if (error is not null && !mayFail)
                failures.Add($"cell {cells.Count}: {error.TextAt("evalue")}");
        }

        return new NotebookRun(new Notebook { Cells = cells, Metadata = notebook.Metadata }, failures);
    }

    private static JsonObject TimeoutError(TimeSpan cellTimeout) =>
        OutputRecorder.Error(
            $"The cell was still running after {cellTimeout.TotalSeconds} s, so the cells after it were not run. "
                + "Raise --cell-timeout to wait longer."
        );

    // A cell may block its thread for ever, so it gets another thread than the one that waits for it.
    private static Task<List<JsonObject>> StartCell(
        Kernel kernel,
        string code,
        OutputRecorder recorder,
        int executionCount
    ) => Task.Run(() => Execute(kernel, code, recorder, executionCount));

    private static async Task<List<JsonObject>> Execute(
        Kernel kernel,
        string code,
        OutputRecorder recorder,
        int executionCount
    )
    {
        var otherLanguage = OtherLanguageMagic().Match(code);
        if (otherLanguage.Success)
        {
            var message =
                $"simplex run has no {otherLanguage.Value} kernel. "
                + "Run this notebook in Jupyter, which simplex lab sets up.";
            return [OutputRecorder.Error(message)];
        }

        code = EmbeddedKernel.WithoutSatisfiedReferences(code);
        if (string.IsNullOrWhiteSpace(code))
            return [];

        try
        {
            // The command's own result leaves out the events of the commands that it causes, which Jupyter shows.
            var events = new ConcurrentQueue<KernelEvent>();
            using (kernel.KernelEvents.Subscribe(events.Enqueue))
                await kernel.SendAsync(new SubmitCode(code));
            return recorder.Record(events, executionCount);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The host's parser throws on some malformed directives, such as #r alone.
            return [OutputRecorder.Error($"A line that starts with #!, #r or #i could not be read. {fault.Message}")];
        }
    }

    [GeneratedRegex(
        @"^#!(fsharp|[fF]#|pwsh|powershell|javascript|js|sql|kql|mermaid|http)(?=\s|$)",
        RegexOptions.Multiline
    )]
    private static partial Regex OtherLanguageMagic();
}
