using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Basics;
using Simplex.Interactive.Charts;
using Simplex.Interactive.Display;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>
/// Turns a kernel's events into the outputs that Jupyter would store, without what differs from run to run.
/// </summary>
internal sealed class OutputRecorder
{
    // A later cell may update what an earlier one displayed.
    private readonly Dictionary<string, JsonObject> displaysById = [];

    public static JsonObject Error(string message) =>
        new()
        {
            ["ename"] = "Error",
            ["evalue"] = message,
            ["output_type"] = "error",
            ["traceback"] = new JsonArray(message),
        };

    public static JsonObject Markdown(string text) =>
        new()
        {
            ["data"] = new JsonObject { ["text/markdown"] = Lines(text), ["text/plain"] = Lines(text) },
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };

    /// <summary>The outputs of one cell. Pieces printed to the same stream in a row make one output.</summary>
    public List<JsonObject> Record(IEnumerable<KernelEvent> events, int executionCount)
    {
        var outputs = new List<JsonObject>();
        var currentStream = "";
        var pendingText = new StringBuilder();
        foreach (var kernelEvent in events)
        {
            if (PrintedBy(kernelEvent) is { } printed)
            {
                if (printed.Stream != currentStream)
                    FlushStream();
                currentStream = printed.Stream;
                pendingText.Append(printed.Text);
            }
            else if (OutputOf(kernelEvent, executionCount) is { } output)
            {
                FlushStream();
                outputs.Add(output);
            }
        }

        FlushStream();
        return outputs;

        void FlushStream()
        {
            if (pendingText.Length > 0)
                outputs.Add(StreamOutput(currentStream, pendingText.ToString()));
            pendingText.Clear();
        }
    }

    private static (string Stream, string Text)? PrintedBy(KernelEvent kernelEvent) =>
        kernelEvent switch
        {
            StandardOutputValueProduced printed => ("stdout", TextOf(printed)),
            StandardErrorValueProduced printed => ("stderr", TextOf(printed)),
            ErrorProduced error => ("stderr", error.Message + "\n"),
            _ => null,
        };

    private static string TextOf(DisplayEvent printed) =>
        string.Concat(printed.FormattedValues.Select(formatted => formatted.Value));

    private JsonObject? OutputOf(KernelEvent kernelEvent, int executionCount)
    {
        switch (kernelEvent)
        {
            // An exported page gets its one copy of plotly.js later, and a stored notebook gets it when it is run.
            case DisplayEvent { Value: ProgressLine or PlotlyLibrary }:
                return null;

            // This is only the handle of something that has been displayed already.
            case ReturnValueProduced { Value: DisplayedValue }:
                return null;

            case DisplayedValueUpdated updated:
                if (displaysById.TryGetValue(updated.ValueId, out var earlier))
                    earlier["data"] = DataOf(updated);
                return null;

            case DisplayedValueProduced displayed:
                var output = DisplayOutput(displayed);
                if (displayed.ValueId is not null)
                    displaysById[displayed.ValueId] = output;
                return output;

            case ReturnValueProduced returned:
                return ResultOutput(returned, executionCount);

            case CommandFailed failed:
                return Error(MessageOf(failed));

            default:
                return null;
        }
    }

    private static JsonObject StreamOutput(string stream, string text) =>
        new()
        {
            ["name"] = stream,
            ["output_type"] = "stream",
            ["text"] = Lines(text),
        };

    private static JsonObject DisplayOutput(DisplayedValueProduced displayed) =>
        new()
        {
            ["data"] = DataOf(displayed),
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };

    private static JsonObject ResultOutput(ReturnValueProduced returned, int executionCount) =>
        new()
        {
            ["data"] = DataOf(returned),
            ["execution_count"] = executionCount,
            ["metadata"] = new JsonObject(),
            ["output_type"] = "execute_result",
        };

    // A stack trace would hold the paths of the computer that ran it, and none of the notebook's line numbers.
    private static string MessageOf(CommandFailed failed)
    {
        var fault = failed.Exception;
        return fault switch
        {
            null or CodeSubmissionCompilationErrorException => failed.Message.ReplaceLineEndings("\n"),
            SimplexException or LimitException => fault.Message,
            _ => $"{fault.GetType().Name}: {fault.Message}",
        };
    }

    /// <summary>Each form of a displayed value, by its MIME type.</summary>
    private static JsonObject DataOf(DisplayEvent displayed)
    {
        var data = new JsonObject();
        foreach (var form in displayed.FormattedValues.OrderBy(form => form.MimeType, StringComparer.Ordinal))
        {
            var isJson = form.MimeType.EndsWith("json", StringComparison.Ordinal);
            data[form.MimeType] = isJson ? JsonOrText(form.Value) : Lines(form.Value);
        }

        return data;
    }

    private static JsonNode? JsonOrText(string text)
    {
        try
        {
            return NotebookJson.Parse(text, "A JSON output");
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private static JsonArray Lines(string text) =>
        NotebookJson.Lines(text.Replace("\r\n", "\n", StringComparison.Ordinal));
}
