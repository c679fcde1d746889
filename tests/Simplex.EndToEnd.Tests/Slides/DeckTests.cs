using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Simplex.Rendering.Notebooks;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests.Slides;

public sealed class DeckTests : IDisposable
{
    private const string Workshop = "max z = 3x1 + 4x2\n2x1 + 4x2 <= 120\n2x1 + 2x2 <= 80";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableFact]
    public async Task No_slide_of_the_lectures_overflows_or_has_small_type_at_any_step()
    {
        Export(Path.Combine(Places.Root, "notebooks", "lectures"));
        var decks = Directory.GetFiles(scratch["out"], "*.slides.html");

        Assert.Equal(3, decks.Length);
        foreach (var deck in decks)
        {
            await using var projector = await Projector.Open(deck);
            var faults = await projector.Faults();
            Assert.True(faults.Length == 0, $"{deck}\n{string.Join('\n', faults)}");
            Assert.True(await projector.Page.Locator(".deck-step").CountAsync() > 20);
        }
    }

    [SkippableFact]
    public async Task A_pivot_takes_four_key_presses_either_way_and_each_is_a_printed_page()
    {
        await using var projector = await Show(
            Cell(CellKind.Markdown, "## Primal"),
            Cell(CellKind.Code, $"#!simplex --show steps,plot,result\n{Workshop}"),
            Cell(CellKind.Markdown, "## Dual"),
            Cell(CellKind.Code, "#!simplex --method dual --show steps\nmin 2x + 3y\nx + y >= 4")
        );
        string[] stages =
        [
            "0 tableau",
            "1 tableau, path 0",
            "1 tableau, column, path 0",
            "1 tableau, column, ratios, path 0",
            "1 tableau, column, row, ratios, pivot, path 0",
            "2 tableau, column, row, ratios, pivot, path 1",
            "1 tableau, column, path 1",
            "1 tableau, column, ratios, path 1",
            "1 tableau, column, row, ratios, pivot, path 1",
            "2 tableau, column, row, ratios, pivot, path 2",
            "1 tableau, path 2, answer",
        ];

        Assert.Contains("Problemmaximise", await projector.Text(), StringComparison.OrdinalIgnoreCase);
        foreach (var stage in stages)
        {
            var text = await projector.Text();
            Assert.Equal(stage, await projector.Marks());
            Assert.Equal(stage.Contains("answer"), text.Contains("optim"));
            Assert.Equal(stage.Contains("path 2"), text.Contains("140"));
            Assert.Equal(stage.Contains("row"), text.Contains('←'));
            Assert.True(stage.Contains("pivot") || !text.Contains("leaves"), text);
            await projector.Press("ArrowRight");
        }

        Assert.Contains("result", await projector.Text(), StringComparison.OrdinalIgnoreCase);
        foreach (var stage in stages.Reverse())
        {
            await projector.Press("ArrowLeft");
            Assert.Equal(stage, await projector.Marks());
        }

        // The dual method chooses its row first.
        await projector.GoTo("· dual simplex");
        foreach (var stage in new[] { "", ", row", ", row, ratios", ", column, row, ratios, pivot" })
        {
            Assert.Equal("1 tableau" + stage, await projector.Marks());
            await projector.Press("PageDown");
        }

        var pdf = Encoding.Latin1.GetString(await projector.Page.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.Equal(await projector.Page.Locator(".deck-page").CountAsync(), Regex.Count(pdf, @"/Type /Page\b"));
    }

    [SkippableFact]
    public async Task Slide_types_are_honoured_and_what_is_long_or_wide_is_spread_with_nothing_lost()
    {
        var numbers = Enumerable.Range(1, 60).ToList();
        var wideSum = string.Join(" + ", Enumerable.Range(1, 24).Select(j => $"{100 + j}x{j}"));
        await using var projector = await Show(
            Cell(CellKind.Markdown, "## One\n\nFirst", "slide"),
            Cell(CellKind.Markdown, "Joined", "-"),
            Cell(CellKind.Markdown, "Later", "fragment"),
            Cell(CellKind.Markdown, "Spoken", "notes"),
            Cell(CellKind.Markdown, "Skipped", "skip"),
            Cell(CellKind.Markdown, string.Concat(numbers.Select(k => $"{k}. item{k};\n")), "subslide"),
            Cell(CellKind.Markdown, "|a|b|\n|-|-|\n" + string.Concat(numbers.Select(k => $"|row{k};|0|\n")), "slide"),
            Cell(CellKind.Markdown, string.Concat(numbers.Select(k => $"word{k}; and so on and so forth ")), "slide"),
            Cell(CellKind.Code, "for (var k = 1; k <= 60; k++) Console.WriteLine($\"line{k};\");", "slide"),
            Cell(CellKind.Code, $"#!simplex\nmax {wideSum}\n{wideSum} <= 7", "slide"),
            Cell(CellKind.Code, $"#!simplex --show practice\n{Workshop}", "slide"),
            Cell(CellKind.Markdown, "The end", "slide")
        );

        Assert.StartsWith("OneFirstJoined", await projector.Text());
        Assert.DoesNotContain("Later", await projector.Text());
        await projector.Press("Space");
        Assert.StartsWith("OneFirstJoinedLater", await projector.Text());
        Assert.Contains("Spoken", await projector.Page.EvaluateAsync<string>("Reveal.getSlideNotes()"));
        await projector.Press("Space");
        Assert.Equal(1, await projector.Page.EvaluateAsync<int>("Reveal.getIndices().v"));

        var all = string.Concat(await projector.Page.Locator(".deck-column").AllTextContentsAsync());
        Assert.DoesNotMatch("Spoken|Skipped|Console", all);
        foreach (var stem in new[] { "item", "row", "word", "line" })
            Assert.Equal(numbers.Select(k => $"{stem}{k};"), Regex.Matches(all, stem + @"\d+;").Select(m => m.Value));

        var lastList = projector.Page.Locator(".deck-column ol").Last;
        Assert.Equal(61, await lastList.EvaluateAsync<int>("list => list.start + list.children.length"));
        Assert.Empty(await projector.Faults());

        // Practice is live, and gives the keys back to a clicker.
        await projector.GoTo("Undo");
        await projector.Slide.Locator("button[data-row='0'][data-column='1']").ClickAsync();
        await Expect(projector.Slide).ToContainTextAsync("Tableau 2");
        await projector.Press("PageDown");
        Assert.Contains("Theend", await projector.Text());
    }

    private static NotebookCell Cell(CellKind kind, string source, string type = null) =>
        new(kind, source) { Metadata = { ["slideshow"] = new JsonObject { ["slide_type"] = type } } };

    private Task<Projector> Show(params NotebookCell[] cells)
    {
        NotebookFile.Save(new Notebook { Cells = [.. cells] }, scratch["talk.ipynb"]);
        Export(scratch["talk.ipynb"]);
        return Projector.Open(scratch["out/talk.slides.html"]);
    }

    private void Export(string path)
    {
        Browser.Require();
        Places.RequireReveal();
        Tool.Run("run", path, "--out", scratch["out"], "--slides").Succeeded();
    }
}
