using System.Text.Json.Nodes;
using Simplex.Cli.Lab;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests;

/// <summary>The tool as VS Code and its own kernelspec start it. Only here is our package really restored.</summary>
public sealed class StockKernelTests
{
    private const string Name = "stock";

    [SkippableFact]
    public async Task It_loads_the_package_and_then_reads_cells_as_our_kernel_does()
    {
        var installation = await Installation.Get();
        await RegisterKernelspec(installation);
        string[] cells =
        [
            Notebook.LoadLine,
            $"# No magic\n{Examples.Workshop}",
            $"#Simplex --name workshop --show result --show chart\n{Examples.Workshop}",
            "workshop.Objective + new Fraction(1, 2)",
        ];
        var notebook = new Notebook { Cells = [.. cells.Select(code => new NotebookCell(CellKind.Code, code))] };
        notebook.Metadata["kernelspec"]["name"] = Name;
        NotebookFile.Save(notebook, Path.Combine(installation.Course, "stock.ipynb"));

        var executed = (await installation.Execute("stock.ipynb")).Single();

        Assert.Contains("Loading extension script", Shown(0, "text/plain"), StringComparison.Ordinal);
        Assert.Contains("z = 140", Shown(1, "text/plain"), StringComparison.Ordinal);
        Assert.Contains("sx-plotly", Shown(2, "text/html"), StringComparison.Ordinal);
        Assert.Equal("281/2", Shown(3, "text/plain"));

        string Shown(int cell, string mimeType) =>
            string.Concat(executed.Cells[cell].Outputs.Select(output => output["data"]?[mimeType]?.Joined()));
    }

    // The two options keep the tool's HTTP port on loopback, and away from that of any other kernel.
    private static async Task RegisterKernelspec(Installation installation)
    {
        var host = HostTool.Install(Path.Combine(installation.Home, "simplex"), TextWriter.Null);
        var spec = new JsonObject
        {
            ["argv"] = new JsonArray(
                Dotnet.Executable,
                host,
                "jupyter",
                "--http-local-only",
                "--http-port-range",
                "0-0",
                "{connection_file}"
            ),
            ["display_name"] = Name,
            ["language"] = "C#",
            ["env"] = new JsonObject { ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1", ["NuGetAudit"] = "false" },
        };
        var folder = Directory.CreateDirectory(Path.Combine(installation.Home, "jupyter", "kernels", Name));
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, "kernel.json"), spec.ToJsonString());
    }
}
