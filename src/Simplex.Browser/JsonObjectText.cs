using System.Text;
using System.Text.Json;

namespace Simplex.Browser;

/// <summary>Writes the engine's replies. The serializer needs reflection, which the lean engine lacks.</summary>
internal static class JsonObjectText
{
    public static string Write(Action<Utf8JsonWriter> writeMembers)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
