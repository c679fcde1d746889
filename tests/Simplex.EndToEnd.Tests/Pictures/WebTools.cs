using System.Diagnostics;
using System.Text;
using Microsoft.Playwright;
using Simplex.Cli.Lab;

namespace Simplex.EndToEnd.Tests.Pictures;

/// <summary>JupyterLab's sanitizer and axe-core, which <c>npm ci</c> installs in tests/web.</summary>
internal static class WebTools
{
    public static async Task<string> Sanitize(string html)
    {
        var script = Installed("sanitize.js");
        Places.Require(Programs.Find("node") is not null, "Node is not on the PATH.");
        using var node = Process.Start(
            new ProcessStartInfo(Programs.Find("node"), [script])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                StandardOutputEncoding = Encoding.UTF8,
            }
        );
        await node.StandardInput.WriteAsync(html);
        node.StandardInput.Close();
        var clean = await node.StandardOutput.ReadToEndAsync();
        await node.WaitForExitAsync();
        Assert.Equal(0, node.ExitCode);
        return clean;
    }

    /// <summary>Each serious or critical violation on a page or in a part of it, with the markup at fault.</summary>
    public static async Task<string[]> Violations(IPage page, string within = "html")
    {
        await page.AddScriptTagAsync(new() { Path = Installed("node_modules", "axe-core", "axe.min.js") });
        return await page.EvaluateAsync<string[]>(
            """
            async within => (await axe.run(within, { resultTypes: ["violations"] })).violations
              .filter(found => ["serious", "critical"].includes(found.impact))
              .flatMap(found => found.nodes
                .map(node => `${found.id}: ${node.html.slice(0, 150)} ${node.failureSummary}`))
            """,
            within
        );
    }

    private static string Installed(params string[] parts)
    {
        var folder = Path.Combine(Places.Root, "tests", "web");
        Places.Require(
            Directory.Exists(Path.Combine(folder, "node_modules")),
            "Run npm ci in tests/web for JupyterLab's sanitizer and axe-core."
        );
        return Path.Combine([folder, .. parts]);
    }
}
