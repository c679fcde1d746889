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
            var maxRows = seed % 10 == 0 ? 20 : 5;
            var show = seed % 4 == 0 ? Sections.Normals : Sections.Default;
            var solution = RandomProblems.Create(seed, dimension, maxRows).Solve(new SolveOptions { Show = show });
            var scene = new Scene(solution.Problem, solution.Options) { Solution = solution };
            var geometry = new PlotGeometry(scene, Deadline.Standard());

            var (figure, drawing) = Draw(geometry);

            Assert.Equal("svg", XDocument.Parse(figure.Svg).Root.Name.LocalName);
            Assert.DoesNotMatch("NaN|Infinity|E[+-]", figure.Svg);
            var window = PlotWindow.Of(geometry);
            Assert.All(geometry.Region.Vertices, vertex => Assert.True(window.Contains(vertex), $"seed {seed}"));
            AssertLabelsAreOnThePageAndApart(drawing, seed);

            Assert.Equal(solution.Status == Status.Infeasible, geometry.Conflict.Count > 0);
            if (geometry.Conflict.Count > 0)
            {
                var halfSpaces = geometry.Conflict.Select(boundary => boundary.Half);
                Assert.True(new Region(halfSpaces, dimension, Deadline.Standard()).IsEmpty, $"seed {seed}");
            }

            if (solution.Status == Status.Optimal && !geometry.ImprovingDirection.IsZero)
                Assert.Equal(solution.IsUnique, geometry.OptimalCorners(window).Count == 1);
        }
    }

    [Fact]
    public void A_lecture_plot_labels_its_constraints_vertices_path_and_level_line() =>
        Assert.Superset(
            new HashSet<string>
            {
                "c1: 2x1 + 4x2 ≤ 120",
                "c2: 2x1 + 2x2 ≤ 80",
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
        // The baseline of a 12-pixel number lies this far below its tick.
        const double BaselineDrop = 3.6;
        var svg = XDocument.Parse(Svg(Catalogue.Electronics)).Root;
        var circles = svg.Elements().Where(element => element.Name.LocalName == "circle");
        var ring = circles.Single(circle => (string)circle.Attribute("class") == Ink.Green.Class);

        // Only the numbers of the upright axis have an anchor of their own.
        var texts = svg.Descendants().Where(element => element.Name.LocalName == "text").ToList();
        var xTick = texts.Single(text => text.Value == "30" && text.Attribute("text-anchor") is null);
        var yTick = texts.Single(text => text.Value == "40" && text.Attribute("text-anchor") is not null);

        Assert.Equal((double)xTick.Attribute("x"), (double)ring.Attribute("cx"), tolerance: 0.2);
        Assert.Equal((double)yTick.Attribute("y") - BaselineDrop, (double)ring.Attribute("cy"), tolerance: 0.2);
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
    public void The_description_says_what_kind_of_region_and_answer_it_is(string problem, string words)
    {
        var description = (string)XDocument.Parse(Svg(problem)).Root.Attribute("aria-label");

        Assert.Contains(words, description, StringComparison.Ordinal);
    }

    [Fact]
    public void Pivots_by_hand_do_not_give_the_optimum_away_unless_the_result_is_asked_for()
    {
        var options = new SolveOptions { Pivots = [("x", "s1")] };
        var problem = LinearProgram.Parse(Catalogue.Handout);
        var practice = problem.Solve(new SolveOptions { Show = Sections.Practice | Sections.Plot });

        Assert.Contains("(3/2, 0)", Labels(Svg(Catalogue.Handout, options)));
        Assert.DoesNotContain("68/3", Svg(Catalogue.Handout, options), StringComparison.Ordinal);
        Assert.Contains("p = 68/3", Labels(Svg(Catalogue.Handout, options with { Show = Sections.Result })));
        Assert.DoesNotContain("68/3", problem.ToSvg(), StringComparison.Ordinal);
        Assert.DoesNotContain("68/3", practice.ToText(), StringComparison.Ordinal);
    }

    [Fact]
    public void Normals_point_inwards_and_bases_outside_the_region_are_drawn()
    {
        var normals = new SolveOptions { Show = Sections.Normals };
        var neighbours = new SolveOptions { Show = Sections.Adjacent | Sections.Directions, Basis = ["x2", "s1"] };

        Assert.Superset(
            new HashSet<string> { "(1, 0)", "(0, 1)", "(−2, −1)", "(−4, −3)", "gradient (7, 5)" },
            Labels(Svg(Catalogue.Electronics, normals))
        );
        Assert.Superset(
            new HashSet<string> { "{x2, s2} (0, 100)", "x1 rises", "s2 rises" },
            Labels(Svg(Catalogue.Electronics, neighbours))
        );
    }

    [Fact]
    public void Repeated_constraints_share_a_line_and_a_fractional_coefficient_is_bracketed() =>
        Assert.Superset(
            new HashSet<string> { "c1, c2: x + 2y ≤ 6", "c3: (3/2)x + y ≤ 6" },
            Labels(Svg("max y; x + 2y <= 6; 2x + 4y <= 12; 3/2x + y <= 6"))
        );

    [Fact]
    public void The_lattice_is_the_whole_points_that_the_constraints_allow()
    {
        var problem = LinearProgram.Parse("max 5x + 8y; x + y <= 6; 5x + 9y <= 45; x, y integer");
        var geometry = new PlotGeometry(new Scene(problem, SolveOptions.Default), Deadline.Standard());
        var expected =
            from x in Enumerable.Range(0, 7)
            from y in Enumerable.Range(0, 7)
            where x + y <= 6 && 5 * x + 9 * y <= 45
            select new ExactPoint(x, y);

        Assert.Equal(expected, Lattice.Points(geometry, PlotWindow.Of(geometry)).Inside);
    }

    [Fact]
    public void Thousands_of_rows_or_numbers_beyond_a_double_give_a_small_picture()
    {
        var x = new Variable("x");
        var y = new Variable("y");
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
        var x = new Variable("<script>");
        var y = new Variable("\"'&\u0001");
        var constraint = (x + 2 * y <= 4).Named("</svg><b>");
        var problem = new LinearProgram(Sense.Maximize, x + y, [constraint], [x, y]);
        var solution = problem.Solve(new SolveOptions { Show = Sections.Steps | Sections.Plot | Sections.Practice });
        var page = new HtmlParser().ParseDocument(solution.ToHtml());

        Assert.Contains("<script>", Labels(solution.ToSvg()));
        Assert.Equal(2, page.Scripts.Length);
        var pictures = page.QuerySelectorAll("svg");
        Assert.Equal(2, pictures.Count(svg => svg.TextContent.Contains("</svg><b>", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_output_is_the_same_in_every_culture()
    {
        var solution = LinearProgram
            .Parse("min x + 0.5y; x + y >= -2.5; x - y <= 1; y <= 3; x free; y free")
            .Solve(new SolveOptions { Show = Sections.Steps | Sections.Plot | Sections.Practice });
        var expected = solution.ToHtml();
        var culture = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NegativeSign = "−";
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

        var error = Assert.Throws<SimplexException>(sparse.ToSvg);

        Assert.Contains("at most three variables", error.Message, StringComparison.Ordinal);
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

    private static void AssertLabelsAreOnThePageAndApart(Drawing drawing, int seed)
    {
        var page = drawing.Inside(margin: 0);
        foreach (var (k, label) in drawing.TextBoxes.Index())
        {
            var meetsEarlierLabel = drawing.TextBoxes.Take(k).Any(label.Overlaps);
            Assert.True(label.IsWithin(page) && !meetsEarlierLabel, $"seed {seed}, label {k}");
        }
    }

    private static (Figure, Drawing) Draw(PlotGeometry geometry)
    {
        if (geometry.Dimension == 2)
        {
            var plane = new PlanePlot(geometry);
            return (plane.Draw(), plane.Drawing);
        }

        var solid = new SolidPlot(geometry);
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
