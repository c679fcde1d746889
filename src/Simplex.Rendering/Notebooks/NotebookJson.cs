using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>The habits of Jupyter's JSON.</summary>
internal static class NotebookJson
{
    /// <summary>A value costs far more in memory than its few bytes in the file, so their number has a limit of its own.</summary>
    private const int MaxTokens = 1_000_000;

    /// <summary>Leaves room under the writer's depth of 64 for the levels that hold a cell's output.</summary>
    private const int DeepestValue = 56;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The string at a path of keys, or null where there is anything else.</summary>
    public static string? TextAt(this JsonNode? node, params ReadOnlySpan<string> path)
    {
        foreach (var key in path)
            node = (node as JsonObject)?[key];
        return node is JsonValue value && value.TryGetValue<string>(out var text) ? text : null;
    }

    /// <summary>A text, which nbformat stores whole or as a list of lines. Null where it is neither.</summary>
    public static string? Joined(this JsonNode? node) =>
        node is JsonArray lines && lines.All(line => line.TextAt() is not null)
            ? string.Concat(lines.Select(line => line.TextAt()))
            : node.TextAt();

    /// <summary>A text as a list of lines, which keeps the differences between two versions of a notebook small.</summary>
    public static JsonArray Lines(string text)
    {
        var lines = text.Split('\n');
        return
        [
            .. lines
                .Select((line, i) => i < lines.Length - 1 ? line + "\n" : line)
                .Where(line => line.Length > 0)
                .Select(line => JsonValue.Create(line)),
        ];
    }

    /// <summary>Parses a text, with every string checked now so that a bad one cannot throw later.</summary>
    /// <exception cref="JsonException">It is not JSON, it repeats a key, or it holds half of a surrogate pair.</exception>
    public static JsonNode? Parse(string text, string source)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = DeepestValue });
        for (var count = 1; reader.Read(); count++)
        {
            if (count > MaxTokens)
                throw new SimplexException(
                    $"{source}: The notebook has more than the limit of {MaxTokens} lines and values. Clear its outputs and save it again."
                );
            try
            {
                if (reader.ValueIsEscaped && reader.ValueSpan.IndexOf("\\u"u8) >= 0)
                    reader.GetString();
            }
            catch (InvalidOperationException fault)
            {
                throw new JsonException(fault.Message, fault);
            }
        }

        return JsonNode.Parse(bytes, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
    }

    public static string Write(JsonNode node) => node.ToJsonString(Layout) + "\n";
}
