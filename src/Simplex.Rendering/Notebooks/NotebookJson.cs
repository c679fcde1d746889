using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simplex.Rendering.Notebooks;

/// <summary>Reads and writes JSON as Jupyter lays it out.</summary>
internal static class NotebookJson
{
    /// <summary>
    /// A value costs far more in memory than its few bytes in the file, so their number has a limit of its own.
    /// </summary>
    private const int MaxTokens = 1_000_000;

    /// <summary>Leaves room under the writer's depth of 64 for the levels that hold a cell's output.</summary>
    private const int MaxDepth = 56;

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
    public static string? Joined(this JsonNode? node)
    {
        if (node is not JsonArray items)
            return node.TextAt();

        var lines = items.Select(item => item.TextAt()).ToList();
        return lines.Contains(null) ? null : string.Concat(lines);
    }

    /// <summary>
    /// A text as a list of lines, which keeps the differences between two versions of a notebook small.
    /// </summary>
    public static JsonArray Lines(string text)
    {
        var lines = text.Split('\n');
        var array = new JsonArray();
        for (var i = 0; i < lines.Length; i++)
        {
            var isLast = i == lines.Length - 1;
            var line = isLast ? lines[i] : lines[i] + "\n";
            if (line.Length > 0)
                array.Add((JsonNode)line);
        }

        return array;
    }

    /// <summary>Parses a text, with every string checked at once so that a bad one cannot throw later.</summary>
    /// <exception cref="JsonException">
    /// It is not JSON, it repeats a key, or it holds half of a surrogate pair.
    /// </exception>
    public static JsonNode? Parse(string text, string source)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = MaxDepth });
        for (var tokenCount = 1; reader.Read(); tokenCount++)
        {
            if (tokenCount > MaxTokens)
                throw TooManyTokens(source);

            CheckUnicodeEscapes(ref reader);
        }

        return JsonNode.Parse(bytes, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
    }

    public static string Write(JsonNode node) => node.ToJsonString(Layout) + "\n";

    // Only a \u escape can give half of a surrogate pair, and the reader notices one only when it decodes the string.
    private static void CheckUnicodeEscapes(ref Utf8JsonReader reader)
    {
        var hasUnicodeEscape = reader.ValueIsEscaped && reader.ValueSpan.IndexOf("\\u"u8) >= 0;
        if (!hasUnicodeEscape)
            return;

        try
        {
            reader.GetString();
        }
        catch (InvalidOperationException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    private static SimplexException TooManyTokens(string source) =>
        new(
            $"{source}: The notebook has more than the limit of {MaxTokens} lines and values. "
                + "Clear its outputs and save it again."
        );
}
