using System.Text;
using System.Text.Json.Nodes;

namespace Simplex.Launcher.Wire;

/// <summary>The file in which Jupyter gives a kernel its ports, and the key that signs every message.</summary>
internal sealed class Connection(JsonNode settings)
{
    /// <summary>ZeroMQ's transport between the threads of one process.</summary>
    public const string InProcess = "inproc";

    public MessageSigner Signer { get; } =
        new(Encoding.UTF8.GetBytes((string)settings["key"]!), (string)settings["signature_scheme"]!);

    public static Connection Read(string path) => new(JsonNode.Parse(File.ReadAllText(path))!);

    /// <summary>Where Jupyter looks for a channel, such as "shell".</summary>
    public string OuterAddress(string channel)
    {
        var transport = (string)settings["transport"]!;
        var separator = transport == "ipc" ? '-' : ':';
        return $"{transport}://{settings["ip"]}{separator}{settings[channel + "_port"]}";
    }

    /// <summary>Where the tool serves that channel.</summary>
    public string InnerAddress(string channel) => $"{InProcess}://{settings["ip"]}:{settings[channel + "_port"]}";
}
