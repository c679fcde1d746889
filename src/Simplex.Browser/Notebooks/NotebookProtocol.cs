using System.Text.Json;
using Simplex.Models;

namespace Simplex.Browser.Notebooks;

/// <summary>The requests of a course site's kernel, which is src/kernel in Simplex.Lite. Replies are JSON.</summary>
/// <param name="scripting">Null in the lean engine.</param>
/// <param name="publish">Takes the messages of an <see cref="OutputChannel"/>.</param>
internal sealed class NotebookProtocol(IScripting? scripting, Action<string[]> publish)
{
    private readonly NotebookSession session = new(scripting);
    private readonly NotebookEditor editor = new(scripting);

    /// <param name="kind">What is asked.</param>
    /// <param name="cellText">The cell that it is asked of.</param>
    /// <param name="place">The caret's offset, or the index of the part to restore.</param>
    /// <param name="folder">The notebook's folder.</param>
    public async Task<string> Reply(string kind, string cellText, int place, string folder)
    {
        switch (kind)
        {
            case "plan":
                return JsonObjectText.Write(json => WritePlan(json, new CellPlan(cellText)));
            case "run":
                var failure = await session.Run(new CellPlan(cellText), folder, new OutputChannel(publish));
                return JsonObjectText.Write(json => json.WriteString("error", failure?.Message));
            case "restore":
                session.Restore(new CellPlan(cellText).Parts[place], folder, new OutputChannel(publish));
                return "{}";
            case "complete":
                return JsonObjectText.Write(json => WriteCompletions(json, cellText, place));
            case "explain":
                var markdown = NotebookEditor.Explain(cellText, place);
                return JsonObjectText.Write(json => json.WriteString("markdown", markdown));
            case "diagnose":
                return JsonObjectText.Write(json => WriteRemarks(json, cellText));
            default:
                throw new ArgumentException($"There is no request of the kind '{kind}'.", nameof(kind));
        }
    }

    private static void WritePlan(Utf8JsonWriter json, CellPlan plan)
    {
        json.WriteBoolean("isRefused", plan.Refusal() is not null);
        json.WriteBoolean("hasCSharp", plan.HasCSharp);
        json.WriteBoolean("hasChart", plan.HasChart);
        json.WriteBoolean("hasHomework", plan.HasHomework);
        json.WriteBoolean("mayReadFiles", plan.MayReadFiles);
        json.WriteStartArray("paths");
        foreach (var path in plan.Paths)
            json.WriteStringValue(path);
        json.WriteEndArray();
    }

    private void WriteCompletions(Utf8JsonWriter json, string cellText, int offset)
    {
        var (items, from, to) = editor.Complete(cellText, offset);
        json.WriteNumber("from", from);
        json.WriteNumber("to", to);
        json.WriteStartArray("items");
        foreach (var item in items)
        {
            json.WriteStartObject();
            json.WriteString("text", item.Text);
            json.WriteString("kind", OptionCatalog.Word(item.Kind));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteRemarks(Utf8JsonWriter json, string cellText)
    {
        json.WriteStartArray("remarks");
        foreach (var (from, to, remark) in NotebookEditor.Diagnose(cellText))
        {
            json.WriteStartObject();
            json.WriteNumber("from", from);
            json.WriteNumber("to", to);
            json.WriteString("severity", EditorsWord(remark.Severity));
            json.WriteString("message", remark.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string EditorsWord(Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "info",
        };
}
