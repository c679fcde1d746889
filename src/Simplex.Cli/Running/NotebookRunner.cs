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
    public static readonly TimeSpan DefaultCellTimeout = TimeSpan.FromMinutes(10);

    public static Task<NotebookRun> Run(string path) => Run(NotebookFile.Load(path), path, DefaultCellTimeout);

    /// <summary>
    /// Executes a notebook in its file's folder. That changes the process's current directory, so run one at a time.
    /// </summary>
    public static async Task<NotebookRun> Run(Notebook notebook, string path, TimeSpan cellTimeout)
    {
        if (!KernelNames.IsCSharp(notebook.Language))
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
            return await RunCells(VsCodeMetadata.Mended(notebook), cellTimeout);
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
        var missing = new MissingMagics(notebook, kernel);
        var cells = new List<NotebookCell>();
        var failures = new List<string>();
        var executionCount = 0;
        var hasTimedOut = false;
        foreach (var cell in notebook.Cells)
        {
            if (cell.HasTag(NotebookCell.SkipTag))
            {
                cells.Add(cell);
                continue;
            }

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
                // A cell may block its thread for ever, so it gets another thread than the one that waits for it.
                var running = Task.Run(() => RunCell(kernel, cell, missing, recorder, executionCount));
                outputs = await running.WaitAsync(cellTimeout);
            }
            catch (TimeoutException)
            {
                // Running C# cannot be stopped, so this kernel will take nothing more.
                hasTimedOut = true;
                outputs = [TimeoutError(cellTimeout)];
            }

            cells.Add(cell with { Outputs = outputs, ExecutionCount = executionCount });

            var error = outputs.Find(output => output.TextAt("output_type") == "error");
            var mayFail = cell.HasTag(NotebookCell.ExpectedFailureTag) && !hasTimedOut;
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

    private static async Task<List<JsonObject>> RunCell(
        Kernel kernel,
        NotebookCell cell,
        MissingMagics missing,
        OutputRecorder recorder,
        int executionCount
    )
    {
        // Everything under #!markdown is text, even a line that looks like a magic.
        var parts = MarkdownMagic().Split(cell.Code, count: 2);
        if (missing.WhyNotRunnable(cell, parts[0]) is { } reason)
            return [OutputRecorder.Error(reason)];

        var outputs = await Execute(kernel, parts[0], recorder, executionCount);
        if (parts.Length > 1)
            outputs.Add(OutputRecorder.Markdown(parts[1].Trim()));
        return outputs;
    }

    private static async Task<List<JsonObject>> Execute(
        Kernel kernel,
        string code,
        OutputRecorder recorder,
        int executionCount
    )
    {
        code = PackageLines.WithoutSatisfied(code);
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

    [GeneratedRegex(@"^#!(?:markdown|md)(?=\s|$)", RegexOptions.Multiline)]
    private static partial Regex MarkdownMagic();
}
