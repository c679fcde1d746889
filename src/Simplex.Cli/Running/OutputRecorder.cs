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

/// <summary>Turns a kernel's events into the outputs that Jupyter would store, less what differs from run to run.</summary>
internal sealed class OutputRecorder
{
    // A later cell may update what an earlier one displayed.
    private readonly Dictionary<string, JsonObject> displays = [];

    public static JsonObject Error(string message) =>
        new()
        {
            ["ename"] = "Error",
            ["evalue"] = message,
            ["output_type"] = "error",
            ["traceback"] = new JsonArray(message),
        };

    public List<JsonObject> Record(IEnumerable<KernelEvent> events, int executionCount)
    {
        var outputs = new List<JsonObject>();
        var (stream, text) = ("", new StringBuilder());
        foreach (var happened in events)
        {
            if (Printed(happened) is var (name, piece))
            {
                if (name != stream)
                    EndStream();
                stream = name;
                text.Append(piece);
            }
            else if (Output(happened, executionCount) is { } output)
            {
                EndStream();
                outputs.Add(output);
            }
        }

        EndStream();
        return outputs;

        void EndStream()
        {
            if (text.Length > 0)
                outputs.Add(
                    new JsonObject
                    {
                        ["name"] = stream,
                        ["output_type"] = "stream",
                        ["text"] = Lines(text.ToString()),
                    }
                );
            text.Clear();
        }
    }

    private static (string Stream, string Text)? Printed(KernelEvent happened) =>
        happened switch
        {
            StandardOutputValueProduced printed => ("stdout", Plain(printed)),
            StandardErrorValueProduced printed => ("stderr", Plain(printed)),
            ErrorProduced error => ("stderr", error.Message + "\n"),
            _ => null,
        };

    private static string Plain(DisplayEvent printed) =>
        string.Concat(printed.FormattedValues.Select(form => form.Value));

    private JsonObject? Output(KernelEvent happened, int executionCount)
    {
        switch (happened)
        {
            // An exported page gets its one copy of plotly.js later, and a stored notebook gets it when it is run.
            case DisplayEvent { Value: ProgressLine or PlotlyLibrary }
            or ReturnValueProduced { Value: DisplayedValue }:
                return null;
            case DisplayedValueUpdated updated:
                displays.GetValueOrDefault(updated.ValueId)?["data"] = Data(updated);
                return null;
            case DisplayedValueProduced displayed:
                var output = new JsonObject
                {
                    ["data"] = Data(displayed),
                    ["metadata"] = new JsonObject(),
                    ["output_type"] = "display_data",
                };
                return displayed.ValueId is null ? output : displays[displayed.ValueId] = output;
            case ReturnValueProduced returned:
                return new JsonObject
                {
                    ["data"] = Data(returned),
                    ["execution_count"] = executionCount,
                    ["metadata"] = new JsonObject(),
                    ["output_type"] = "execute_result",
                };
            case CommandFailed failed:
                return Error(Message(failed));
            default:
                return null;
        }
    }

    // A stack trace would hold this machine's paths, and none of the notebook's line numbers.
    private static string Message(CommandFailed failed) =>
        failed.Exception switch
        {
            null or CodeSubmissionCompilationErrorException => failed.Message.ReplaceLineEndings("\n"),
            SimplexException or LimitException => failed.Exception.Message,
            var other => $"{other.GetType().Name}: {other.Message}",
        };

    private static JsonObject Data(DisplayEvent displayed)
    {
        var data = new JsonObject();
        foreach (var form in displayed.FormattedValues.OrderBy(form => form.MimeType, StringComparer.Ordinal))
            data[form.MimeType] = form.MimeType.EndsWith("json", StringComparison.Ordinal)
                ? JsonOrText(form.Value)
                : Lines(form.Value);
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
