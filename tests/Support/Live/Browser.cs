using Microsoft.Playwright;
using Simplex.Cli.Lab;

namespace Simplex.Tests.Support;

/// <summary>
/// The system's Chromium, started once, with no network but loopback. A test that uses it must be skippable.
/// </summary>
internal static class Browser
{
    private static readonly string Executable = Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Programs.Find("chromium")
        ?? Programs.Find("chromium-browser")
        ?? Programs.Find("google-chrome");
    private static readonly Lazy<Task<IBrowser>> Running = new(Launch);

    /// <summary>Opens a whole page, or a fragment, from a file as a student would.</summary>
    public static async Task<Tab> Show(string html, bool dark = false, bool scripts = true)
    {
        using var scratch = new Scratch();
        var isWhole = html.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase);
        var page = isWhole ? html : "<!doctype html><meta charset=\"utf-8\">" + html;
        return await Open(scratch.Write("page.html", page), dark, scripts);
    }

    /// <summary>Opens a file by its full path, or an address on loopback.</summary>
    public static async Task<Tab> Open(string address, bool dark = false, bool scripts = true)
    {
        Require();
        var browser = await Running.Value;
        var context = await browser.NewContextAsync(
            new()
            {
                ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
                JavaScriptEnabled = scripts,
                ViewportSize = new() { Width = 1200, Height = 900 },
            }
        );
        context.SetDefaultTimeout(120_000);

        var tab = new Tab(await context.NewPageAsync());
        tab.Page.PageError += (_, error) => tab.ScriptErrors.Enqueue(error);
        await context.RouteAsync(
            url => new Uri(url) is { Scheme: "http" or "https", IsLoopback: false },
            route =>
            {
                tab.Blocked.Enqueue(route.Request.Url);
                return route.AbortAsync();
            }
        );
        await tab.Page.GotoAsync(File.Exists(address) ? new Uri(address).AbsoluteUri : address);
        return tab;
    }

    public static void Require() =>
        Places.Require(Executable is not null, "Chromium is not on the PATH, and CHROMIUM does not name it.");

    private static async Task<IBrowser> Launch()
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Executable,

                // Software WebGL is for the 3D charts. No name resolves, so nothing leaves the machine by any route.
                Args =
                [
                    "--enable-unsafe-swiftshader",
                    "--disable-quic",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                ],
            }
        );
        TestRun.AtEnd(async () =>
        {
            await browser.CloseAsync();
            playwright.Dispose();
        });
        return browser;
    }
}
