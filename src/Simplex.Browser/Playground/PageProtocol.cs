using System.Text.Json;
using Simplex.Browser.Dragging;
using Simplex.Cells.Hosting;
using Simplex.Models;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Browser.Playground;

/// <summary>The messages between the playground's page and its engine. protocol.js has the page's side.</summary>
internal sealed class PageProtocol(Action<string> reportProgress)
{
    private static readonly string[] MenuOptions = ["--method", "--rule", "--style", "--numbers", "--show"];

    private readonly PlaygroundEngine engine = new(reportProgress);

    /// <summary>
    /// Answers a request in JSON with two texts: the content, which is long and is spared the escaping, and the rest as
    /// JSON.
    /// </summary>
    public string[] Reply(string request)
    {
        using var document = JsonDocument.Parse(request);
        var root = document.RootElement;
        var kind = TextOf(root, "kind");
        if (kind == "menus")
            return ["", JsonObjectText.Write(WriteMenus)];

        var input = new PlaygroundInput(TextOf(root, "text"), TextOf(root, "menus"));
        return kind switch
        {
            "answer" => Reply(engine.Answer(input)),
            "drag" => Reply(engine.Drag(input, TextOf(root, "handle"), GestureIn(root))),
            "latex" => Export(() => PlaygroundExport.Latex(input)),
            "svg" => Export(() => PlaygroundExport.Svg(input)),
            "notebook" => Export(() => PlaygroundExport.Ipynb(input)),
            _ => throw new ArgumentException($"There is no request of the kind '{kind}'.", nameof(request)),
        };
    }

    private static string TextOf(JsonElement request, string name) => request.GetProperty(name).GetString() ?? "";

    private static Gesture GestureIn(JsonElement request)
    {
        if (request.TryGetProperty("steps", out var steps))
            return Gesture.OfKeys(steps.GetInt32());

        return Gesture.OfPointer(request.GetProperty("dx").GetDouble(), request.GetProperty("dy").GetDouble());
    }

    private static string[] Export(Func<string> write)
    {
        var content = "";
        var failure = CellFailure.Catch(() => content = write());
        return [content, JsonObjectText.Write(json => json.WriteString("error", failure?.Message ?? ""))];
    }

    private static string[] Reply(PlaygroundAnswer answer) =>
        [answer.Html, JsonObjectText.Write(json => WriteAnswer(json, answer))];

    private static void WriteAnswer(Utf8JsonWriter json, PlaygroundAnswer answer)
    {
        json.WriteString("text", answer.Text);
        json.WriteString("summary", answer.Summary);
        json.WriteString("error", answer.Error);
        json.WriteStartArray("handles");
        foreach (var handle in answer.Handles)
        {
            json.WriteStartObject();
            json.WriteString("id", handle.Id);
            json.WriteString("label", handle.Label);
            json.WriteString("formula", handle.Formula);
            json.WriteNumber("percent", handle.Percent);
            WritePixel(json, "from", handle.From);
            WritePixel(json, "to", handle.To);
            WritePixel(json, "knob", handle.Knob);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WritePixel(Utf8JsonWriter json, string name, Pixel pixel)
    {
        json.WriteStartArray(name);
        json.WriteNumberValue((int)Math.Round(pixel.X));
        json.WriteNumberValue((int)Math.Round(pixel.Y));
        json.WriteEndArray();
    }

    private static void WriteMenus(Utf8JsonWriter json)
    {
        json.WriteStartObject("choices");
        foreach (var option in OptionCatalog.All.Where(option => MenuOptions.Contains(option.Name)))
        {
            json.WriteStartArray(option.Name.TrimStart('-'));
            foreach (var word in option.Values.Where(word => word != OptionCatalog.Word(Sections.Chart)))
                json.WriteStringValue(word);
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }
}
