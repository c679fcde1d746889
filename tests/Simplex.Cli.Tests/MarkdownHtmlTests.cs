using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Simplex.Cli.Export;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests;

public sealed class MarkdownHtmlTests
{
    private static readonly PageLinks Links = new(new FoundNotebook("a.ipynb", "a"), []);

    // ‹› stands for a formula in the line, and «» for a displayed one.
    [Theory]
    [InlineData("the $i$th row", "the ‹i›th row")]
    [InlineData("$ a $ and 2$b$3, $c$$d$", "‹a› and 2‹b›3, ‹c›‹d›")]
    [InlineData("$a*b$ and $c*d$", "‹a∗b› and ‹c∗d›")]
    [InlineData("So $$a\n=\n1$$ and", "So «a=1» and")]
    [InlineData("So\n\\begin{align*}\na \\\\\n- b\n\\end{align*}", "So\n«a−b»")]
    [InlineData(@"\begin{matrix}\begin{matrix}a\end{matrix}b\end{matrix}", "«ab»")]
    [InlineData(@"\\(a\\) \\[b\\] \(c\)", "‹a› «b» (c)")]
    [InlineData(@"$\text{a$b$}\$$", "‹ab$›")]
    [InlineData(@"\$5 or \\$6 or \$7", "$5 or $6 or $7")]
    [InlineData("$5\n\nor $6", "$5\nor $6")]
    [InlineData("`$a` and $b$ and ``c`$``", "$a and ‹b› and c`$")]
    [InlineData("```\n$a\n```\n$b$", "$a\n\n‹b›")]
    [InlineData("    $a<b$", "$a<b$")]
    [InlineData("<div>$a<b$ &lt;i&gt;</div>", "‹a<b› <i>")]
    [InlineData("|a|\n|-|\n|$b|c$|", "a\n\n\n\n\n‹b∣c›")]
    public void Mathematics_begins_and_ends_where_it_does_in_Jupyter(string markdown, string expected)
    {
        var body = Parse(new MarkdownHtml().Write(markdown));
        foreach (var math in body.QuerySelectorAll("math"))
            math.TextContent = math.HasAttribute("display") ? $"«{math.TextContent}»" : $"‹{math.TextContent}›";

        Assert.Equal(expected, body.TextContent.Trim());
    }

    [Theory]
    [InlineData("[a](http://a.example/$b$c)")]
    [InlineData("<http://a.example/$b$c>")]
    [InlineData("http://a.example/$b$c")]
    [InlineData("<a href='http://a.example/$b$c'>a</a>")]
    public void Dollars_in_an_address_stay(string markdown) =>
        Assert.Equal(
            "http://a.example/$b$c",
            Parse(new MarkdownHtml().Write(markdown)).QuerySelector("a").GetAttribute("href")
        );

    [Theory]
    [InlineData("<img src=x $ onerror=alert(1) $>")]
    [InlineData("<img alt='>$\\text{' onerror=alert(1) }$'>")]
    [InlineData("$\\text{<script>alert(1)</script>}$ $\\href{javascript:alert(1)}{a}$")]
    [InlineData("[a](javascript:alert(1)) <a href='jav&#97;script:alert(1)'>b</a>")]
    public void No_text_becomes_a_script(string markdown)
    {
        var body = Parse(new MarkdownHtml().Write(markdown));

        Assert.Empty(body.QuerySelectorAll("script, [onerror], [href]"));
    }

    [Fact]
    public void An_element_left_open_ends_with_its_cell_and_endless_nesting_is_shown_as_typed()
    {
        Assert.EndsWith("</b></div>", new MarkdownHtml().Write("<div><b>a"), StringComparison.Ordinal);

        var nested = string.Concat(Enumerable.Repeat("<div>", 3000));
        Assert.Equal(nested, Parse(new MarkdownHtml().Write(nested)).TextContent);
    }

    [Theory]
    [InlineData("![a](attachment:a%20b.png)")]
    [InlineData("<img src=\"attachment:a b.png\" width=\"50\">")]
    [InlineData("See <IMG width=50 SRC='attachment:a%20b.png'/> here")]
    public void An_attached_image_is_carried_however_it_is_named(string markdown)
    {
        var attachments = new JsonObject { ["a b.png"] = new JsonObject { ["image/png"] = "AAAA" } };

        var image = Parse(new MarkdownHtml(Links).Write(markdown, attachments)).QuerySelector("img");

        Assert.Equal("data:image/png;base64,AAAA", image.GetAttribute("src"));
    }

    [Fact]
    public void The_contents_lead_to_each_section_and_so_do_links_written_in_Jupyter()
    {
        string[] texts = ["# Title\nWords\n## The Dual", "### Why $x$?\n#### Deep\n> ## Quoted", "## The Dual"];
        var notebook = new Notebook { Cells = [.. texts.Select(text => new NotebookCell(CellKind.Markdown, text))] };

        var page = Parse(new NotebookPage(notebook, Links).Write("Title"));

        var links = page.QuerySelectorAll("h1 + .nb-contents a");
        Assert.Equal(["The Dual", "Why x?", "The Dual"], links.Select(link => link.TextContent));
        Assert.Equal(
            page.QuerySelectorAll(".nb-prose > h2, h3"),
            links.Select(link => page.QuerySelector(link.GetAttribute("href")))
        );
        Assert.Equal("the-dual", page.QuerySelector("#The-Dual").ParentElement.Id);
    }

    [Fact]
    public void The_index_lists_the_lectures_before_the_other_folders()
    {
        string[] names = ["start", "homework/a", "lectures/a", "topics/a"];

        var index = Parse(IndexPage.Write(names.Select(name => new IndexEntry(name, name, []))));

        Assert.Equal(
            ["start", "lectures/a", "topics/a", "homework/a"],
            index.QuerySelectorAll("li a:first-child").Select(link => link.TextContent)
        );
    }

    [SkippableFact]
    public void Every_formula_of_the_shared_sample_is_typeset()
    {
        var notebook = NotebookFile.Load(Places.Shared("faults", "tex.ipynb"));

        Assert.NotEmpty(notebook.Cells);
        Assert.All(notebook.Cells, cell =>
            Assert.Single(Parse(new MarkdownHtml().Write(cell.Source)).QuerySelectorAll("math"))
        );
    }

    private static IElement Parse(string html) => new HtmlParser().ParseDocument(html).Body;
}
