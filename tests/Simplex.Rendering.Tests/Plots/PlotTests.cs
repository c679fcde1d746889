using System.Globalization;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Tests;

public class PlotTests
{
    [Theory]
    [InlineData(2, 400)]
    [InlineData(3, 120)]
    public void On_random_problems_the_picture_is_whole_and_no_label_meets_another_or_the_edge(int dimension, int count)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var solution = RandomProblems
                .Create(seed, dimension, mostRows: seed % 10 == 0 ? 20 : 5)
                .Solve(new SolveOptions { Show = seed % 4 == 0 ? Sections.Normals : Sections.Default });
            var story = new PlotGeometry(
                new Scene(solution.Problem, solution.Options) { Solution = solution },
                Deadline.Standard()
            );
            var (figure, drawing) = Draw(story);
            var page = Patch.Upright(new(drawing.Width / 2, drawing.Height / 2), drawing.Width, drawing.Height);

            Assert.Equal("svg", XDocument.Parse(figure.Svg).Root.Name.LocalName);
            Assert.DoesNotMatch("NaN|Infinity|E[+-]", figure.Svg);
            Assert.All(story.Region.Vertices, vertex =>
                Assert.True(PlotWindow.Of(story).Contains(vertex), $"seed {seed}")
            );
            foreach (var (k, label) in drawing.TextPatches.Index())
                Assert.True(
                    label.IsWithin(page) && !drawing.TextPatches.Take(k).Any(label.Overlaps),
                    $"seed {seed}, label {k}"
                );
            Assert.Equal(solution.Status == Status.Infeasible, story.Conflict.Count > 0);
            Assert.True(
                story.Conflict.Count == 0
                    || new Region(story.Conflict.Select(wall => wall.Half), dimension, Deadline.Standard()).IsEmpty,
                $"seed {seed}"
            );
            if (solution.Status == Status.Optimal && !story.Gain.IsZero)
                Assert.Equal(solution.IsUnique, story.OptimalCorners(PlotWindow.Of(story)).Count == 1);
        }
    }

    [Fact]
    public void A_lecture_plot_labels_its_constraints_vertices_path_and_level_line() =>
        Assert.Superset(
            new HashSet<string>
            {
                "2x1 + 4x2 ≤ 120",
                "2x1 + 2x2 ≤ 80",
                "(0, 0)",
                "(0, 30)",
                "(20, 20)",
                "(40, 0)",
                "z = 140",
                "1",
                "2",
                "3",
                "x1",
                "x2",
            },
            Labels(Svg(Catalogue.TwoProducts))
        );

    [Fact]
    public void The_optimum_is_ringed_where_the_axes_say_that_it_is()
    {
        var svg = XDocument.Parse(Svg(Catalogue.Electronics)).Root;
        var ring = svg.Elements()
            .Single(element =>
                element.Name.LocalName == "circle" && (string)element.Attribute("class") == Ink.Green.Class
            );
        var ticks = svg.Descendants()
            .Where(element => element.Name.LocalName == "text")
            .ToLookup(text => (text.Value, IsUp: text.Attribute("text-anchor") is not null));

        Assert.Equal((double)ticks[("30", false)].Single().Attribute("x"), (double)ring.Attribute("cx"), 0.2);
        Assert.Equal((double)ticks[("40", true)].Single().Attribute("y") - 3.6, (double)ring.Attribute("cy"), 0.2);
    }

    [Theory]
    [InlineData("max x + y; x - y <= 1", "rises for ever along the ray")]
    [InlineData("max x + y; x + y <= 2; x + y >= 5; x <= 9", "no point meets c1 and c2 at once")]
    [InlineData("max x + y; x + y <= -1", "no point meets c1, x ≥ 0 and y ≥ 0 at once")]
    [InlineData("max x; x + y <= 2; x >= 1; y >= 1", "the single point (1, 1)")]
    [InlineData("max x + y; x + 2y = 4; x <= 3", "the segment from (0, 2) to (3, 1/2)")]
    [InlineData("min x + y; x - y = 1", "a half-line from (1, 0)")]
    [InlineData("max x + y; x - y = 1; x free; y free", "a whole line")]
    [InlineData("max x + y; x + y <= 3; x free; y free", "has no vertex")]
    [InlineData("max 2x + 4y; x + 2y <= 8; x <= 6; y <= 3", "thick edge is optimal, with z = 16")]
    [InlineData("max x; x <= 1; x + y <= 1", "meet at (1, 0), which is degenerate")]
    [InlineData("min x + y; x + 2y >= 4; 2x + y >= 4", "hollow ones are not feasible")]
    [InlineData("max x + y; x + 2y <= 6; 3x + y <= 9; far: x + y <= 400", "Out of view: far")]
    [InlineData("max x + y + w; x + y + w <= 3", "face is optimal")]
    [InlineData("max x + 2y + 3w; x + y + w = 6", "is flat and has 3 vertices")]
    [InlineData("max 3x; x <= 4", "z = 12 at x = 4")]
    [InlineData("max a + b + c + d; a + b <= 1; c + d <= 2", "goes from 0 to its optimum, 3")]
    [InlineData("max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer", "The optimum (0, 5) is ringed")]
    public void The_description_says_what_kind_of_region_and_answer_it_is(string problem, string words) =>
        Assert.Contains(
            words,
            (string)XDocument.Parse(Svg(problem)).Root.Attribute("aria-label"),
            StringComparison.Ordinal
        );

    [Fact]
    public void Pivots_by_hand_do_not_give_the_optimum_away_unless_the_result_is_asked_for()
    {
        var options = new SolveOptions { Pivots = [("x", "s1")] };

        Assert.Contains("(3/2, 0)", Labels(Svg(Catalogue.Handout, options)));
        Assert.DoesNotContain("68/3", Svg(Catalogue.Handout, options), StringComparison.Ordinal);
        Assert.Contains("p = 68/3", Labels(Svg(Catalogue.Handout, options with { Show = Sections.Result })));
        Assert.DoesNotContain("68/3", LinearProgram.Parse(Catalogue.Handout).ToSvg(), StringComparison.Ordinal);
        Assert.DoesNotContain(
            "68/3",
            LinearProgram
                .Parse(Catalogue.Handout)
                .Solve(new SolveOptions { Show = Sections.Practice | Sections.Plot })
                .ToText(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Normals_point_inwards_and_bases_outside_the_region_are_drawn()
    {
        Assert.Superset(
            new HashSet<string> { "(1, 0)", "(0, 1)", "(−2, −1)", "(−4, −3)", "gradient (7, 5)" },
            Labels(Svg(Catalogue.Electronics, new SolveOptions { Show = Sections.Normals }))
        );
        Assert.Superset(
            new HashSet<string> { "{x2, s2} (0, 100)", "x1 rises", "s2 rises" },
            Labels(
                Svg(
                    Catalogue.Electronics,
                    new SolveOptions { Show = Sections.Adjacent | Sections.Directions, Basis = ["x2", "s1"] }
                )
            )
        );
    }

    [Fact]
    public void Repeated_constraints_share_a_line_and_a_fractional_coefficient_is_bracketed() =>
        Assert.Superset(
            new HashSet<string> { "c1, c2: x + 2y ≤ 6", "(3/2)x + y ≤ 6" },
            Labels(Svg("max y; x + 2y <= 6; 2x + 4y <= 12; 3/2x + y <= 6"))
        );

    [Fact]
    public void The_lattice_is_the_whole_points_that_the_constraints_allow()
    {
        var problem = LinearProgram.Parse("max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer");
        var story = new PlotGeometry(new Scene(problem, SolveOptions.Default), Deadline.Standard());
        var expected =
            from x in Enumerable.Range(0, 7)
            from y in Enumerable.Range(0, 7)
            where x + y <= 6 && 5 * x + 9 * y <= 45
            select new ExactPoint(x, y);

        Assert.Equal(expected, Lattice.Points(story, PlotWindow.Of(story)).Inside);
    }

    [Fact]
    public void Thousands_of_rows_or_numbers_beyond_a_double_give_a_small_picture()
    {
        var (x, y) = (new Variable("x"), new Variable("y"));
        var tangents = Enumerable.Range(1, 3000).Select(k => 2 * k * x + y <= 10_000_000 + k * k);
        var many = new LinearProgram(Sense.Maximize, x + y, tangents, [x, y]).ToSvg();
        var huge = Svg("max x + y; x + 2y <= 1e400; 3x + y <= 2e400");

        Assert.Contains("has 3002 vertices", many, StringComparison.Ordinal);
        Assert.All([many, huge], svg => Assert.InRange(svg.Length, 1000, 12_000));
        Assert.Contains("(6·10399, 2·10399)", Labels(huge));
    }

    [Fact]
    public void Names_stay_text_in_the_picture_and_in_the_widgets()
    {
        var (x, y) = (new Variable("<script>"), new Variable("\"'&\u0001"));
        var solution = new LinearProgram(Sense.Maximize, x + y, [(x + 2 * y <= 4).Named("</svg><b>")], [x, y]).Solve(
            new SolveOptions { Show = Sections.Steps | Sections.Plot | Sections.Practice }
        );
        var page = new HtmlParser().ParseDocument(solution.ToHtml());

        Assert.Contains("<script>", Labels(solution.ToSvg()));
        Assert.Equal(2, page.Scripts.Length);
        Assert.Equal(
            2,
            page.QuerySelectorAll("svg").Count(svg => svg.TextContent.Contains("</svg><b>", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void The_output_is_the_same_in_every_culture()
    {
        var solution = LinearProgram
            .Parse("min x + 0.5y; x + y >= -2.5; x - y <= 1; y <= 3; x free; y free")
            .Solve(new SolveOptions { Show = Sections.Steps | Sections.Plot | Sections.Practice });
        var (expected, culture) = (solution.ToHtml(), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "−");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, solution.ToHtml());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void A_value_with_no_picture_says_why()
    {
        var sparse = Catalogue.KleeMinty(4).Solve(new SolveOptions { Method = Method.Sparse });

        Assert.Contains(
            "at most three variables",
            Assert.Throws<SimplexException>(sparse.ToSvg).Message,
            StringComparison.Ordinal
        );
        Assert.Contains("at most three variables", sparse.View(Sections.Plot).ToText(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plot_that_runs_out_of_time_is_left_out_with_a_word()
    {
        var scene = new Scene(LinearProgram.Parse(Catalogue.Handout), new SolveOptions { TimeLimit = TimeSpan.Zero });

        Assert.StartsWith(
            "The plot is left out. The time limit",
            PlainWriter.Write(PlotViews.Of(scene)),
            StringComparison.Ordinal
        );
    }

    private static (Figure, Drawing) Draw(PlotGeometry story)
    {
        if (story.Dimension == 2)
        {
            var plane = new PlanePlot(story);
            return (plane.Draw(), plane.Drawing);
        }

        var solid = new SolidPlot(story);
        return (solid.Draw(), solid.Drawing);
    }

    private static string Svg(string problem, SolveOptions options = null) =>
        LinearProgram.Parse(problem).Solve(options).ToSvg();

    private static HashSet<string> Labels(string svg) =>
        [
            .. XDocument
                .Parse(svg, LoadOptions.PreserveWhitespace)
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
        ];
}
