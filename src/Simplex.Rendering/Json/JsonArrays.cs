using System.Text.Json;

namespace Simplex.Rendering.Json;

/// <summary>Writes JSON arrays, given how to write one item.</summary>
internal static class JsonArrays
{
    public static void WriteArray<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WritePropertyName(key);
        json.WriteArrayValue(items, writeItem);
    }

    /// <summary>Writes an array that has no key, because it is inside another.</summary>
    public static void WriteArrayValue<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray();
        foreach (var item in items)
            writeItem(item);
        json.WriteEndArray();
    }
}
