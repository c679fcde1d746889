using System.Diagnostics;
using Microsoft.Playwright;
using Simplex.Cli;
using Simplex.Cli.Lab;
using Simplex.Cli.Site;

namespace Simplex.Benchmarks;

/// <summary>What a student's first visit to the shipped course fetches, as a plain file server sends it.</summary>
internal sealed class SiteBenchmark : IBenchmark
{
    private const long MaxBytesBeforeFirstTableau = 8_000_000;

    public string Name => "site";

    public string Title => "A first visit to the course's site, in Chromium";

    public bool Run(string[] arguments)
    {
        if ((Environment.GetEnvironmentVariable("CHROMIUM") ?? Bench.Find("chromium")) is not { } chromium)
        {
            Console.WriteLine("Chromium is not on the PATH, and CHROMIUM does not name it.");
            return false;
        }

        using var scratch = new Scratch();
        var site = scratch.PathOf("site");
        string[] command = ["site", Path.Combine(BundledFiles.FindCheckout()!, "notebooks"), "--out", site];
        if (Cli.Program.Run(command, () => Stream.Null, TextWriter.Null, Console.Error) != ExitStatus.Answer)
            return false;

        return Measure(chromium, site).GetAwaiter().GetResult();
    }

    private static async Task<bool> Measure(string chromium, string site)
    {
        using var server = SiteServer.Listen(site, port: 0);
        _ = server.Serve();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(120_000);
        var rows = new List<string[]>();
        var start = Stopwatch.GetTimestamp();

        // Lecture B is the largest notebook.
        await page.GotoAsync(server.Address);
        await page.GetByText("Lecture B:").ClickAsync();
        await page.Locator(".jp-OutputArea .simplex").First.WaitForAsync();
        Record("The lecture, with its stored outputs");
        await page.WaitForFunctionAsync("jupyterapp.shell.currentWidget.sessionContext.session?.kernel");
        await Run(page, "#!simplex\nmax z = 7x + y\nx + y <= 1111", "7777");
        var beforeFirstTableau = server.BytesSent;
        Record("The first tableau that the browser computes");
        await Run(page, "8 * 1111", "8888");
        Record("The first C# cell");

        Bench.Table(["From the course page to", "Fetched in all, MB", "Seconds"], rows);
        var size = Folders.VisibleFiles(site).Sum(file => new FileInfo(file).Length);
        Console.WriteLine($"\nThe whole site is {size / 1e6:F1} MB.");
        return beforeFirstTableau <= MaxBytesBeforeFirstTableau;

        void Record(string step) =>
            rows.Add([step, $"{server.BytesSent / 1e6:F2}", $"{Stopwatch.GetElapsedTime(start).TotalSeconds:F1}"]);
    }

    private static async Task Run(IPage page, string code, string result)
    {
        var cell = page.Locator(".jp-CodeCell").First;
        await cell.Locator(".cm-content").ClickAsync();
        await page.Keyboard.PressAsync("Control+a");
        await page.Keyboard.InsertTextAsync(code);
        await page.Keyboard.PressAsync("Control+Enter");
        await cell.Locator(".jp-OutputArea", new() { HasText = result }).WaitForAsync();
    }
}
