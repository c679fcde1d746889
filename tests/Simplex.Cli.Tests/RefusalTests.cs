using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Simplex.Cli.Tests;

/// <summary>Input past each stated limit, given to a process whose heap is limited to 384 MB.</summary>
public sealed class RefusalTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_model_past_a_limit_is_refused_by_name()
    {
        (string File, string Message)[] models =
        [
            (FileOfSize("huge", 200 << 20), "128 MB"),
            (GzipBomb("bomb.gz"), "128 MB"),
            (scratch.Write("nested", $"max {new string('(', 1_000_000)}x"), "100"),
            (scratch.Write("digits", $"max x\nx <= {new string('7', 5_000_000)}"), "5000"),
            (scratch.Write("exponent", "max x\nx <= 1e999999999"), "1000"),
        ];

        var answers = await Solve([.. models.Select(model => model.File)]);

        foreach (var (model, answer) in models.Zip(answers))
        {
            var message = ((string)answer["message"]).Replace(",", "", StringComparison.Ordinal);
            Assert.Equal("error", (string)answer["status"]);
            Assert.Contains(model.Message, message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("--method primal")]
    [InlineData("--method sparse --show vertices")]
    [InlineData("--rule largest-increase --show bases")]
    public async Task Work_past_a_limit_is_refused_in_a_short_answer(string options)
    {
        var result = await RunWithSmallHeap([
            "solve",
            scratch.Write("cube", Examples.KleeMinty(20)),
            .. options.Split(' '),
        ]);

        Assert.InRange(result.Output.Length, 0, 200_000);
        Assert.Matches("limit|more than|too many|at most", result.Output + result.Error);
    }

    [Fact]
    public async Task A_notebook_past_a_limit_is_refused_by_name()
    {
        FileOfSize("huge.ipynb", 100 << 20);
        GzipBomb("bomb.ipynb");
        scratch.Write("deep.ipynb", $"{{\"cells\": {new string('[', 1_000_000)}");
        var values = string.Concat(Enumerable.Repeat("[],", 10_000_000));
        scratch.Write("values.ipynb", """{"cells": [], "metadata": {"a": [""" + values + "1]}}");
        scratch.Write("cells.dib", string.Concat(Enumerable.Repeat("#!md\na\n", 5_000_000)));

        var result = await RunWithSmallHeap("run", scratch.Folder, "--out", scratch["out"]);

        Assert.Equal(2, result.Status);
        Assert.All(
            [
                "huge.ipynb' is larger than the limit of 64 MB",
                "bomb.ipynb' unzips to more than",
                "deep.ipynb, line 1",
                "limit of 1000000 lines",
                "limit of 10000 cells",
            ],
            message => Assert.Contains(message, result.Error, StringComparison.Ordinal)
        );
    }

    private static async Task<ToolResult> RunWithSmallHeap(params string[] arguments)
    {
        var start = Child.Simplex(arguments);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x18000000";
        var result = await start.Run();
        Assert.True(
            result.Status is >= 0 and <= 2 && !result.Error.Contains("   at ", StringComparison.Ordinal),
            result.Error
        );
        return result;
    }

    private static async Task<List<JsonNode>> Solve(string[] files)
    {
        var lines = (await RunWithSmallHeap(["solve", .. files, "--format", "json"])).Output.TrimEnd().Split('\n');
        Assert.Equal(files.Length, lines.Length);
        return [.. lines.Select(line => JsonNode.Parse(line))];
    }

    private string FileOfSize(string name, long bytes)
    {
        using var file = File.Create(scratch[name]);
        file.SetLength(bytes);
        return file.Name;
    }

    // A gigabyte of spaces in a megabyte: gzip members may follow one another.
    private string GzipBomb(string name)
    {
        using var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Optimal, leaveOpen: true))
            gzip.Write(Enumerable.Repeat((byte)' ', 1 << 20).ToArray());
        File.WriteAllBytes(scratch[name], [.. Enumerable.Repeat(member.ToArray(), 1024).SelectMany(bytes => bytes)]);
        return scratch[name];
    }
}
