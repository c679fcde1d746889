using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using Microsoft.DotNet.Interactive.Events;
using Plotly.NET;
using Simplex.Cli.Charts;
using Simplex.Interactive.Charts;

namespace Simplex.Interactive.Tests;

public class ChartTests
{
    [Fact]
    public void Each_vertex_tells_its_exact_coordinates_basis_and_objective()
    {
        var hovers = Trace(Figure(Catalogue.Handout), "vertices")["hovertext"]
            .AsArray()
            .Select(text => WithoutTags((string)text));

        Assert.Equal(
            [
                "(x, y) = (0, 0)|basis s1 and s2|p = 0",
                "optimum|(x, y) = (4/3, 0)|basis s1 and x|p = 68/3",
                "(x, y) = (1, 1)|basis y and x|p = 22",
                "(x, y) = (0, 3)|basis y and s2|p = 15",
            ],
            hovers
        );
    }

    [Fact]
    public void The_sliders_stop_at_every_tableau_and_at_the_level_of_every_vertex()
    {
        var sliders = Figure(Catalogue.Handout)["layout"]["sliders"];

        Assert.Equal(["1", "2"], Labels(sliders[0]));
        Assert.Superset(new HashSet<string> { "0", "15", "22", "68/3" }, Labels(sliders[1]).ToHashSet());
    }

    [Theory]
    [InlineData("max x + y + w; x <= 1; y <= 2; w <= 3", 8, 12)]
    [InlineData("max x + 2y + w; x + y + w = 6", 3, 1)]
    [InlineData("max x + y + w; x + y <= 1", 3, 7)]
    public void A_solid_has_its_vertices_and_each_face_once_whether_closed_flat_or_open(
        string problem,
        int vertices,
        int triangles
    )
    {
        var figure = Figure(problem);

        Assert.Equal(vertices, Trace(figure, "vertices")["z"].AsArray().Count);
        Assert.Equal(triangles, Trace(figure, "feasible region")["i"].AsArray().Count);
    }

    [Fact]
    public void More_than_three_variables_give_the_objective_at_each_tableau() =>
        Assert.Equal(
            [0, 2, 3],
            Figure("max a + b + c + d; a + b <= 2; c + d <= 1")["data"][0]["y"].AsArray().Select(value => (double)value)
        );

    [Fact]
    public void Every_random_problem_has_a_chart_whose_vertices_are_those_that_pivoting_finds()
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var problem = RandomProblems.Create(seed, 2 + seed % 2);
            var hovers = Trace(Figure(problem), "vertices")["hovertext"].AsArray();

            Assert.Equal(
                problem.Vertices().Count,
                hovers.Count(text => ((string)text).Contains("basis", StringComparison.Ordinal))
            );
            Assert.Equal(problem.Vertices().Count, hovers.Count);
        }
    }

    [Fact]
    public async Task Ten_charts_carry_one_copy_of_plotly_and_are_the_same_on_every_run()
    {
        using var kernel = new TestKernel();
        var cells = new List<CellResult>();
        foreach (var k in Enumerable.Range(1, 10))
            cells.Add(await kernel.Run($"#!simplex --show chart\nmax x + y; x + 2y <= {k}"));
        var all = string.Concat(cells.Select(cell => cell.Html));
        var again = await kernel.Run("#!simplex --show chart\nmax x + y; x + 2y <= 10");

        Assert.Equal(10, new HtmlParser().ParseDocument(all).QuerySelectorAll(".sx-chart").Length);
        Assert.Equal(2, all.Split(PlotlyScript.Html).Length);
        Assert.Equal(2, ChartPages.Complete(all).Split(PlotlyScript.Html).Length);
        Assert.Equal("<p>no chart</p>", ChartPages.Complete("<p>no chart</p>"));
        Assert.Equal(cells[^1].Html, again.Html);

        // Running the first cell again has cleared the copy, so it comes again.
        var firstAgain = await kernel.Run("#!simplex --show chart\nmax x + y; x + 2y <= 1");
        Assert.Single(firstAgain.Events.OfType<DisplayEvent>(), shown => shown.Value is PlotlyLibrary);
    }

    [Fact]
    public async Task A_problem_with_no_chart_says_why_and_keeps_its_result()
    {
        using var kernel = new TestKernel();
        var cell = await kernel.Run("#!simplex --show result,chart\nmax x + y; x + y <= 1e400");

        Assert.Contains("too large for a chart", cell.Text, StringComparison.Ordinal);
        Assert.Single(cell.Document.QuerySelectorAll(".sx-verdict"));
        Assert.DoesNotContain("sx-plotly", cell.Html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_can_neither_close_the_script_nor_become_a_tag_of_the_chart()
    {
        var x = new Variable("</script><a href='x'>");
        var y = new Variable("y");
        var html = ChartHtml.Of(new LinearProgram(Sense.Maximize, x + y, [x + y <= 4], [x, y]).ToChart());
        var figure = JsonNode.Parse(
            new HtmlParser().ParseDocument(html).QuerySelector("script[type='application/json']").TextContent
        );

        Assert.Equal(
            "<i>&lt;/script&gt;&lt;a href=&#39;x&#39;&gt;</i>",
            (string)figure["layout"]["xaxis"]["title"]["text"]
        );
    }

    private static JsonNode Figure(string problem) => Figure(LinearProgram.Parse(problem));

    private static JsonNode Figure(LinearProgram problem) =>
        JsonNode.Parse(GenericChart.toJson(problem.Solve().ToChart()));

    private static JsonNode Trace(JsonNode figure, string name) =>
        figure["data"].AsArray().First(trace => (string)trace["name"] == name);

    private static IEnumerable<string> Labels(JsonNode slider) =>
        slider["steps"].AsArray().Select(step => (string)step["label"]);

    private static string WithoutTags(string html) =>
        new HtmlParser().ParseDocument(html.Replace("<br>", "|", StringComparison.Ordinal)).Body.TextContent;
}
