using System.Text.Json.Nodes;
using Simplex.Browser.Notebooks;
using Simplex.Scripting;

// The console and the current directory are process-wide.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Simplex.Browser.Tests.Notebooks;

/// <summary>What a cell sent to the page, and why it failed, or null.</summary>
internal sealed record CellRun(List<string[]> Messages, string Error)
{
    public IEnumerable<string[]> Of(params string[] kinds) => Messages.Where(message => kinds.Contains(message[0]));

    /// <summary>All that was displayed or returned in one format.</summary>
    public string Shown(string mimeType = "text/plain")
    {
        var forms = Of("display", "result").SelectMany(message => message.Skip(1).Chunk(2));
        return string.Join('\n', forms.Where(form => form[0] == mimeType).Select(form => form[1]));
    }

    public string Printed(string stream = "stdout") => string.Concat(Of(stream).Select(message => message[1]));
}

/// <summary>An engine, asked as a site's kernel asks it.</summary>
internal sealed class TestNotebook
{
    private static readonly Dictionary<string, string> Assemblies = (
        (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")
    )
        .Split(Path.PathSeparator)
        .DistinctBy(Path.GetFileNameWithoutExtension)
        .ToDictionary(Path.GetFileNameWithoutExtension);

    private readonly NotebookProtocol protocol;
    private List<string[]> messages = [];

    private TestNotebook(bool isWhole)
    {
        var shelf = new AssemblyShelf(Assemblies.Keys.ToHashSet(), Read);
        protocol = new NotebookProtocol(isWhole ? new ScriptingHost(shelf) : null, message => messages.Add(message));
    }

    public string Folder { get; set; } = Places.Root;

    /// <summary>The assemblies that the compiler has asked for.</summary>
    public List<string> Fetched { get; } = [];

    public static TestNotebook Lean() => new(isWhole: false);

    public static TestNotebook Whole() => new(isWhole: true);

    public async Task<JsonNode> Ask(string kind, string cell, int place = 0) =>
        JsonNode.Parse(await protocol.Reply(kind, cell, place, Folder));

    public async Task<CellRun> Try(string cell, string kind = "run", int place = 0)
    {
        messages = [];
        var reply = await Ask(kind, cell, place);
        return new CellRun(messages, (string)reply["error"]);
    }

    public async Task<CellRun> Run(string cell)
    {
        var run = await Try(cell);
        Assert.Null(run.Error);
        return run;
    }

    private byte[] Read(string name)
    {
        Fetched.Add(name);
        return File.ReadAllBytes(Assemblies[name]);
    }
}
