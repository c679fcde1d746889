using System.Xml.Linq;
using AngleSharp.Html.Parser;
using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Tests;

public class PlotMeaningTests
{
    private const string Tables = "max z = 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; int x1, x2";

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void An_empty_region_has_no_shading_and_says_so_in_the_picture(int dimension)
    {
        var solutions = Enumerable.Range(0, 250).Select(seed => RandomProblems.Create(seed, dimension).Solve());
        var infeasible = solutions.Where(solution => solution.Status == Status.Infeasible).ToList();

        Assert.InRange(infeasible.Count, 10, int.MaxValue);
        foreach (var svg in infeasible.Select(solution => XDocument.Parse(solution.ToSvg()).Root))
        {
            Assert.DoesNotContain(svg.Elements(), IsShading);
            Assert.Contains("No point is feasible", svg.Value, StringComparison.Ordinal);
        }

        Assert.Contains(DrawnPlot.Of(Catalogue.TwoProducts).Paths, IsShading);
    }

    [Theory]
    [InlineData("x + y <= 2; x + y >= 5")]
    [InlineData("x <= 2; x >= 5")]
    [InlineData("y >= 5; y <= 2")]
    [InlineData("x - 2y >= 1; -2x + y >= 1; x + y >= 1; x, y free")]
    public void The_hatching_is_on_the_side_that_a_line_rules_out(string rows)
    {
        var plot = DrawnPlot.Of("max x + y; " + rows);

        Assert.NotEmpty(plot.Geometry.Conflict);
        foreach (var (row, boundary) in plot.Geometry.Conflict.Index())
        {
            var onLine = plot.LineOf(boundary.Half).Single().From;
            var outwards = plot.Layout.NormalDirection(boundary.Half.Normal);
            var hatching = plot.Paths.Single(path =>
                (string)path.Attribute("class") == Ink.Nth(row).Class && (string)path.Attribute("opacity") == "0.7"
            );

            Assert.All(DrawnPlot.SegmentsOf(hatching), stroke =>
                Assert.InRange((stroke.To - onLine).Dot(outwards), -0.1, 7)
            );
        }
    }

    [Theory]
    [InlineData(Sections.Default, true)]
    [InlineData(Sections.Steps | Sections.Plot, true)]
    [InlineData(Sections.Plot, false)]
    [InlineData(Sections.Model | Sections.Result | Sections.Plot, false)]
    public void The_caption_speaks_of_tableaux_only_where_they_are_shown(Sections show, bool areShown)
    {
        var caption = DrawnPlot.Of(Catalogue.TwoProducts, new SolveOptions { Show = show }).Caption;

        Assert.Equal(areShown, caption.Contains("tableaux", StringComparison.Ordinal));
        Assert.Contains("number", caption, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void The_fraction_of_a_mixed_number_is_set_apart_from_its_whole_part()
    {
        var plot = DrawnPlot.Of(Catalogue.Handout, new SolveOptions { Numbers = NumberFormat.Mixed });
        var label = plot.Texts.Single(text => text.Value == "(1 1/3, 0)");
        var small = label.Elements().Where(run => run.Attribute("font-size") is not null).ToList();

        Assert.Equal(["1", "3"], small.Select(run => run.Value));
        Assert.True((double)small[0].Attribute("dy") < 0 && (double)small[1].Attribute("dy") > 0);
    }

    [Fact]
    public void The_splits_of_branch_and_bound_are_drawn_across_their_own_nodes()
    {
        var plot = DrawnPlot.Of(Tables);
        var path = plot.Paths.Single(path => (string)path.Attribute("stroke-dasharray") == "9 3 1 3");
        var segments = DrawnPlot.SegmentsOf(path).ToList();

        Assert.Superset(
            new HashSet<string> { "x1 ≤ 3", "x1 ≥ 4", "x2 ≤ 1", "x2 ≥ 2" },
            plot.LineLabels.Select(label => label.Value).ToHashSet()
        );
        Assert.Contains("the 3 splits of branch and bound", plot.Caption, StringComparison.Ordinal);

        // Only the node x1 ≥ 4 is split on x2.
        var level = segments.Where(segment => segment.From.Y == segment.To.Y);
        Assert.Equal(plot.Layout.At(new ExactPoint(4, 0)).X, level.Min(segment => segment.From.X), tolerance: 0.1);
    }

    [Fact]
    public void Where_rounding_fails_the_rounded_points_are_marked()
    {
        var plot = DrawnPlot.Of(Tables);
        var marks = plot.Paths.Where(path => (string)path.Attribute("data-answer") == "rounding");
        var areSquares = marks.Select(mark => ((string)mark.Attribute("d")).EndsWith('z'));

        Assert.Equal([new(3, 2), new(3, 3), new(4, 2), new(4, 3)], plot.Geometry.Rounding.Points);
        Assert.Equal([true, true, false, false], areSquares);
        Assert.Contains("(15/4, 9/4) rounds to (4, 2), which is not feasible", plot.Caption, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("max x + y; 4x <= 9; 4y <= 13; x, y integer")]
    [InlineData("max x + y; x <= 2; y <= 3; x, y integer")]
    [InlineData("max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x integer")]
    public void Where_rounding_works_or_a_variable_is_continuous_nothing_is_said_against_it(string problem) =>
        Assert.DoesNotContain("Rounding", DrawnPlot.Of(problem).Caption, StringComparison.Ordinal);

    [Theory]
    [InlineData(Catalogue.TwoProducts)]
    [InlineData("min 2x + 3y; x + 2y >= 8; 3x + y >= 9")]
    [InlineData("max 2x + 4y; x + 2y <= 8; x <= 6; y <= 3")]
    [InlineData("max 3x + 2y + 4w; x + y + w <= 8; w <= 4")]
    [InlineData("max a + b + c + d; a + b <= 1; c + d <= 2")]
    [InlineData(Tables)]
    public void With_its_marked_parts_hidden_a_plot_gives_nothing_away(string problem)
    {
        var solution = LinearProgram.Parse(problem).Solve(new SolveOptions { Show = Sections.Plot });
        var figure = new HtmlParser().ParseDocument(solution.ToHtml()).QuerySelector("figure");
        var steps = figure.QuerySelectorAll("[data-step]").Select(part => part.GetAttribute("data-step"));
        var telltale = $"[class={Ink.Red.Class}], [class={Ink.Green.Class}], text[fill], rect[rx]";

        Assert.Subset(Enumerable.Range(0, solution.Steps.Count).Select(k => $"{k}").ToHashSet(), steps.ToHashSet());
        Assert.NotEmpty(figure.QuerySelectorAll(telltale));
        foreach (var part in figure.QuerySelectorAll("[data-step], [data-answer], style"))
            part.Remove();

        Assert.Empty(figure.QuerySelectorAll(telltale));
        Assert.Empty(figure.QuerySelectorAll("text:not([data-best-vertex]) > [font-weight]"));
        Assert.DoesNotMatch("optim|z =", figure.TextContent);
    }

    private static bool IsShading(XElement element) =>
        element.Attribute("opacity") is not null && element.Attribute("stroke") is null;
}
