using System.Text;
using System.Text.Json.Nodes;

namespace Simplex.Launcher.Wire;

/// <summary>
/// A Jupyter message as its frames: any addresses, a delimiter, the signature, four parts in JSON, and any buffers.
/// </summary>
internal sealed class WireMessage
{
    private const int PartCount = 4;
    private const int HeaderPart = 0;
    private const int MetadataPart = 2;
    private const int ContentPart = 3;

    private readonly int signatureFrame;

    private WireMessage(List<byte[]> frames, int signatureFrame)
    {
        Frames = frames;
        this.signatureFrame = signatureFrame;
    }

    public List<byte[]> Frames { get; }

    public byte[] Signature
    {
        get => Frames[signatureFrame];
        set => Frames[signatureFrame] = value;
    }

    public IEnumerable<byte[]> SignedParts => Frames.GetRange(signatureFrame + 1, PartCount);

    public string? Type => (string?)Read(HeaderPart)["msg_type"];

    /// <summary>A copy. Set it again to change the message.</summary>
    public JsonObject Metadata
    {
        get => Read(MetadataPart);
        set => Write(MetadataPart, value);
    }

    /// <summary>A copy. Set it again to change the message.</summary>
    public JsonObject Content
    {
        get => Read(ContentPart);
        set => Write(ContentPart, value);
    }

    /// <summary>
    /// The message in some frames, or null if they are none. Its buffers are left out, since the tool would take them
    /// for the start of the next message, and they are not signed.
    /// </summary>
    public static WireMessage? In(List<byte[]> frames)
    {
        var delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual("<IDS|MSG>"u8));
        var count = delimiter + 2 + PartCount;
        return delimiter < 0 || frames.Count < count ? null : new WireMessage(frames.GetRange(0, count), delimiter + 1);
    }

    private JsonObject Read(int part) => JsonNode.Parse(Frames[signatureFrame + 1 + part]) as JsonObject ?? [];

    private void Write(int part, JsonObject value) =>
        Frames[signatureFrame + 1 + part] = Encoding.UTF8.GetBytes(value.ToJsonString());
}
