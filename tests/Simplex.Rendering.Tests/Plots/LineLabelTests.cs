using AngleSharp.Html.Parser;
using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Tests;

public class LineLabelTests
{
    [Fact]
    public void On_random_plots_each_label_is_nearer_to_its_own_line_than_to_any_other()
    {
        var labelCount = 0;
        for (var seed = 0; seed < 450; seed++)
        {
            var plot = new DrawnPlot(RandomSolution(seed));
            var lines = LinesOf(plot);
            foreach (var label in plot.LineLabels)
            {
                var middle = DrawnPlot.MiddleOf(label);
                var own = plot.Meanings(label.Value).SelectMany(plot.LineOf).MinBy(line => Distance(middle, line));
                var others = lines.Where(line => !LiesOn(line, own));

                Assert.True(own != default, $"seed {seed}: '{label.Value}' names no line in view");
                Assert.True(
                    others.All(line => Distance(middle, line) > Distance(middle, own)),
                    $"seed {seed}: '{label.Value}' is as near to another line"
                );
                labelCount++;
            }
        }

        // Leaving labels out must not be the way to pass.
        Assert.InRange(labelCount, 1800, int.MaxValue);
    }

    [Fact]
    public void On_random_textbook_problems_each_long_edge_has_its_label_beside_it()
    {
        const double LongEdge = 90;
        var edgeCount = 0;
        for (var seed = 0; seed < 200; seed++)
        {
            var plot = DrawnPlot.Of(TextbookProblem(seed));
            foreach (var boundary in plot.Geometry.Lines.Where(boundary => !boundary.IsBound))
            {
                var corners = plot.Layout.Outline.Where(boundary.Half.Touches).Select(plot.Layout.At).ToList();
                if (corners is not [var from, var to] || (to - from).Length < LongEdge)
                    continue;

                var labels = plot.LineLabels.Where(label => plot.Meanings(label.Value).Any(IsThisLine));
                Assert.True(labels.Select(DrawnPlot.MiddleOf).Any(IsBeside), $"seed {seed}: {boundary.Source}");
                edgeCount++;

                bool IsThisLine(HalfSpace half) => half.Primitive() == boundary.Half.Primitive();

                bool IsBeside(Pixel middle) =>
                    (middle - from).Dot(to - from) >= 0
                    && (middle - to).Dot(from - to) >= 0
                    && Distance(middle, (from, to)) < 25;
            }
        }

        Assert.InRange(edgeCount, 250, int.MaxValue);
    }

    [Fact]
    public void A_line_its_label_and_its_row_share_a_colour_and_a_name()
    {
        const string Problem = "max 3x + 5y; one: x <= 4; two: 2y <= 12; three: 3x + 2y <= 18";
        var page = new HtmlParser().ParseDocument(LinearProgram.Parse(Problem).Solve().ToHtml());
        var plot = DrawnPlot.Of(Problem);
        var keys = page.QuerySelectorAll(".sx-model .sx-key");

        Assert.Equal(["(one)", "(two)", "(three)"], keys.Select(key => key.TextContent));
        Assert.Distinct(keys.Select(key => key.GetAttribute("style")));
        foreach (var key in keys)
        {
            var name = key.TextContent.Trim('(', ')');
            var label = plot.LineLabels.Single(text => text.Value.StartsWith(name + ": ", StringComparison.Ordinal));
            var colour = (string)label.Attribute("color");
            var line = plot.LineOf(plot.Meanings(name).Single()).Single();
            var inColour = plot.Paths.Where(path =>
                (string)path.Attribute("color") == colour && path.Attribute("stroke") is not null
            );

            Assert.EndsWith(colour, key.GetAttribute("style"), StringComparison.Ordinal);
            Assert.NotEmpty(inColour);
            Assert.All(inColour.SelectMany(DrawnPlot.SegmentsOf), segment => Assert.True(LiesOn(segment, line)));
        }
    }

    [Fact]
    public void Without_a_plot_the_rows_have_no_colour()
    {
        var solution = LinearProgram.Parse(Catalogue.TwoProducts).Solve(new SolveOptions { Show = Sections.Model });

        Assert.DoesNotContain("sx-key", solution.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_with_no_room_is_in_a_key_under_the_axes()
    {
        var plot = DrawnPlot.Of("max x + 5y; x + 10y <= 20; x <= 2; x, y integer");

        Assert.Contains(plot.LineLabels, label => label.Value == "c1");
        var key = plot.Svg.Elements().Single(element => element.Attribute("data-key") is not null);
        var row = key.Elements().Last();
        Assert.Equal("c1: x + 10y ≤ 20", row.Value);
        Assert.InRange((double)row.Attribute("y"), plot.Layout.Drawing.Height, (double)plot.Svg.Attribute("height"));
    }

    [Fact]
    public void A_chord_is_what_clipping_leaves_of_a_line()
    {
        var random = new Random(1);
        var box = new Box(new ExactPoint(-1, 0), new ExactPoint(3, 2), 2);
        for (var trial = 0; trial < 2000; trial++)
        {
            var half = new HalfSpace(new ExactPoint(random.Next(-3, 4), random.Next(-3, 4)), random.Next(-9, 10));
            var clipped = Polygon.Clip(box, half.Boundary);

            Assert.Equal(clipped.Count == 2 ? (clipped[0], clipped[1]) : null, Polygon.Chord(box, half));
        }
    }

    private static Solution RandomSolution(int seed)
    {
        if (seed % 3 == 0)
        {
            var isInteger = seed % 2 == 0;
            var method = isInteger && seed % 4 == 0 ? Method.CuttingPlane : Method.Auto;
            var text = TextbookProblem(seed) + (isInteger ? "; x, y integer" : "");
            return LinearProgram.Parse(text).Solve(new SolveOptions { Method = method });
        }

        var show = seed % 4 == 0 ? Sections.Normals : Sections.Default;
        return RandomProblems.Create(seed, 2, maxRows: seed % 10 == 0 ? 20 : 5).Solve(new SolveOptions { Show = show });
    }

    private static string TextbookProblem(int seed)
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, random.Next(2, 5)).Select(_ => $"{Sum()} <= {random.Next(20, 50)}");
        return $"max {Sum()}; {string.Join("; ", rows)}";

        string Sum() => $"{random.Next(1, 10)}x + {random.Next(1, 10)}y";
    }

    /// <summary>The constraints, the bounds, the axes, and the dashed level lines, cuts and splits.</summary>
    private static List<(Pixel From, Pixel To)> LinesOf(DrawnPlot plot)
    {
        HalfSpace[] axes = [new(ExactPoint.Unit(0), 0), new(ExactPoint.Unit(1), 0)];
        var solid = plot.Geometry.Lines.Select(boundary => boundary.Half).Concat(axes).SelectMany(plot.LineOf);
        var dashed = plot.Paths.Where(path =>
            (string)path.Attribute("stroke-dasharray") is "7 5" or "4 5" or "9 3 1 3"
        );
        return [.. solid, .. dashed.SelectMany(DrawnPlot.SegmentsOf)];
    }

    private static double Distance(Pixel point, (Pixel From, Pixel To) line)
    {
        var direction = line.To - line.From;
        var share = direction == default ? 0 : (point - line.From).Dot(direction) / direction.Dot(direction);
        return (point - line.From.Towards(line.To, Math.Clamp(share, 0, 1))).Length;
    }

    // The SVG has lengths to a tenth of a pixel.
    private static bool LiesOn((Pixel From, Pixel To) part, (Pixel From, Pixel To) line) =>
        Distance(part.From, line) < 0.15 && Distance(part.To, line) < 0.15;
}
