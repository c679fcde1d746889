using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests;

public sealed class RunCommandTests : IDisposable
{
    private const string Quick = $"#!simplex --show result\n{Examples.Workshop}\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_notebook_runs_in_its_own_folder_with_real_CSharp_and_goes_on_after_a_wrong_cell()
    {
        scratch.Write("in/week 1/model.txt", Examples.Workshop);
        scratch.Write(
            "in/week 1/a.dib",
            """
            #!csharp
            #i "nuget:/no/such/feed"
            #r "nuget: Simplex.Interactive, *-*"
            #!simplex
            max x*y
            #!simplex --name r --show result
            load model.txt
            #!csharp
            Console.Write("a"); Console.WriteLine(1.5); display("new");
            r.Objective / 3
            #!csharp
            r.Values["x9"]
            #!csharp
            int i = "";
            #!fsharp
            1
            """
        );

        var result = Tool.Run("run", scratch["in"], "--out", scratch["out"]);

        var cells = NotebookFile.Load(scratch["out/week 1/a.ipynb"]).Cells;
        Assert.Equal(1, result.Status);
        Assert.Contains("a.dib, cell 2: Line 2, column", result.Error, StringComparison.Ordinal);
        Assert.Empty(cells[0].Outputs);
        Assert.Equal(
            ["a1.5\n", "new", "140/3"],
            cells[3].Outputs.Select(output => (output["text"] ?? output["data"]["text/plain"]).Joined())
        );
        Assert.Contains("named 'x9'", cells[4].Outputs.Single().TextAt("evalue"), StringComparison.Ordinal);
        Assert.Contains("CS0029", cells[5].Outputs.Single().TextAt("evalue"), StringComparison.Ordinal);
        Assert.Contains("no #!fsharp kernel", cells[6].Outputs.Single().TextAt("evalue"), StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", scratch.Read("out/week 1/a.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_tagged_as_meant_to_fail_does_not_fail_the_run_and_in_place_refreshes_the_file()
    {
        var wrong = new NotebookCell(CellKind.Code, "#!simplex\nmax x*y")
        {
            Id = "mine",
            Metadata = new() { ["tags"] = new JsonArray("raises-exception") },
        };
        NotebookFile.Save(new Notebook { Cells = [wrong] }, scratch["a.ipynb"]);

        Tool.Run("run", scratch.Folder, "--in-place").Succeeded();

        var refreshed = NotebookFile.Load(scratch["a.ipynb"]).Cells.Single();
        Assert.Equal(
            ("mine", 1, "error"),
            (refreshed.Id, refreshed.ExecutionCount, refreshed.Outputs.Single().TextAt("output_type"))
        );
    }

    [Fact]
    public void The_hosts_magics_and_Jupyters_tags_work_and_what_is_missing_is_said()
    {
        NotebookCell[] cells =
        [
            new(CellKind.Code, "#!time\n" + Quick),
            new(CellKind.Code, "#!markdown\n**Bold** $x$ $\\nosuch$\n```\n#!fsharp\n```"),
            new(CellKind.Code, "#!html\n<u>Under</u>"),
            new(CellKind.Code, "throw new Exception();")
            {
                Metadata = new() { ["tags"] = new JsonArray("skip-execution") },
                Outputs = [new() { ["output_type"] = "stream", ["text"] = "1%\r\e[1mKept\e[0m" }],
            },
            new(CellKind.Code, "6 * 7")
            {
                Metadata = new() { ["jupyter"] = new JsonObject { ["source_hidden"] = true } },
            },
            new(CellKind.Code, "#!about"),
            new(CellKind.Code, "#!set --name a --value @input:a"),
            new(CellKind.Code, "#!nosuch\n1"),
        ];
        NotebookFile.Save(new Notebook { Cells = [.. cells] }, scratch["a.ipynb"]);

        var result = Tool.Run("run", scratch["a.ipynb"], "--out", scratch["out"]);

        var page = new HtmlParser().ParseDocument(scratch.Read("out/a.html"));
        var shown = page.QuerySelectorAll(".nb-cell");
        Assert.Matches(@"(?s)140.*Wall time: [\d.]+ms", shown[0].TextContent);
        Assert.Equal(["Bold", "x"], shown[1].QuerySelectorAll("strong, math").Select(part => part.TextContent));
        Assert.Equal("Under", shown[2].QuerySelector("u").TextContent);
        Assert.Equal("Kept", shown[3].QuerySelector(".nb-text").TextContent);
        Assert.Equal("6 * 7", shown[4].QuerySelector("details code").TextContent);
        Assert.Collection(
            result.Error.Trim().Split('\n')[1..],
            line => Assert.Contains("cell 6: simplex run has no #!about", line, StringComparison.Ordinal),
            line => Assert.Contains("cell 7: This cell asks for input", line, StringComparison.Ordinal),
            line => Assert.Contains("There is no magic '#!nosuch'", line, StringComparison.Ordinal),
            line => Assert.Contains(@"The formula '\nosuch' is shown as typed", line, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Every_notebook_gets_a_page_of_its_own_and_a_damaged_one_stops_no_other()
    {
        var name = OperatingSystem.IsWindows() ? "a #1 &lt;" : "a #1 <script>alert(1)";
        foreach (var file in new[] { name + ".dib", "index.dib", "b.dib", "b.ipynb", ".ipynb_checkpoints/c.ipynb" })
            scratch.Write(file, Quick);
        scratch.Write("bad.ipynb", "{");
        scratch.Write("python.ipynb", """{"cells": [], "metadata": {"kernelspec": {"language": "python"}}}""");

        // The second run must not take the first one's results for notebooks.
        Tool.Run("run", scratch.Folder, "--out", scratch["out"]);
        var result = Tool.Run("run", scratch.Folder, "--out", scratch["out"]);

        var index = new HtmlParser().ParseDocument(scratch.Read("out/index.html"));
        var pages = index
            .QuerySelectorAll("li a:first-child")
            .Select(link => Uri.UnescapeDataString(link.GetAttribute("href")))
            .ToList();
        Assert.Equal(2, result.Status);
        Assert.Equal([name + ".html", "b.html", "b-2.html", "index-2.html"], pages);
        Assert.All(pages, page => Assert.Contains("140", scratch.Read("out/" + page), StringComparison.Ordinal));
        Assert.Equal(2, index.QuerySelectorAll(".nb-error").Length);
        Assert.All([index, new HtmlParser().ParseDocument(scratch.Read($"out/{name}.html"))], page =>
            Assert.DoesNotContain(page.Scripts, script => script.Text.Contains("alert(1)", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void A_page_has_its_Markdown_rendered_its_images_inside_and_its_links_to_other_pages()
    {
        scratch.Write("in/b c.dib", Quick);
        scratch.Write("in/sub/dot.png", "png");
        scratch.Write(
            "in/sub/a.dib",
            """
            #!markdown
            # One & *two*

            |a|
            |-|
            |$x_1 < 2$|

            ![dot](dot.png) [next](../b%20c.dib#top) <kbd>Tab</kbd> <script>alert(1)</script>
            """ + " <img src=x onerror=alert(1)>"
        );

        Tool.Run("run", scratch["in"], "--out", scratch["out"]).Succeeded();

        var page = new HtmlParser().ParseDocument(scratch.Read("out/sub/a.html"));
        Assert.Equal("One & two", page.Title);
        Assert.Equal("x1<2", page.QuerySelector("td math").TextContent);
        Assert.Equal("data:image/png;base64,cG5n", page.Images.Single().GetAttribute("src"));
        Assert.Equal(
            ["../index.html", "a.ipynb", "../b%20c.html#top"],
            page.Links.Select(link => link.GetAttribute("href"))
        );
        Assert.Single(page.QuerySelectorAll("kbd"));
        Assert.Empty(page.Scripts);
    }

    [Fact]
    public void The_notebooks_themselves_are_replaced_only_when_that_is_asked_for()
    {
        var notebook = scratch.Write("a.ipynb", Quick);

        Assert.Contains(
            "--in-place",
            Tool.Run("run", notebook, "--out", scratch.Folder).Error,
            StringComparison.Ordinal
        );
        Assert.Contains("--out DIR", Tool.Run("run", notebook).Error, StringComparison.Ordinal);
        Assert.Equal(Quick, scratch.Read("a.ipynb"));
    }

    [Fact]
    public async Task A_cell_that_never_ends_is_given_up_and_the_next_notebook_runs()
    {
        scratch.Write("a.dib", $"#!csharp\nSystem.Threading.Thread.Sleep(-1);\n{Quick}");
        scratch.Write("b.dib", "#!markdown\nStill here");

        var result = await Child.Simplex("run", scratch.Folder, "--out", scratch["out"], "--cell-timeout", "3").Run();

        Assert.Equal(1, result.Status);
        Assert.Contains("a.dib, cell 1: The cell was still running after 3 s", result.Error, StringComparison.Ordinal);
        Assert.Contains("Still here", scratch.Read("out/b.html"), StringComparison.Ordinal);
    }
}
