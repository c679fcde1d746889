using Simplex.Analysis.Geometry;

namespace Simplex.Rendering.Tests;

public class SplitLabelTests
{
    private const string NoWholePoint = "max x + y; 2x + 2y >= 3; 4x + 4y <= 7; x, y integer";

    [Theory]
    [InlineData(NoWholePoint, 3, "3 of the 4 splits")]
    [InlineData("max 8x + 5y; x + y <= 6; 9x + 5y <= 45; x, y integer", 3, "are the 3 splits")]
    [InlineData("max y; -x + y <= 1/2; x + y <= 7/2; x, y integer", 3, "are the 3 splits")]
    public void No_drawn_split_lacks_a_label_or_has_it_on_the_wrong_side(string problem, int drawn, string caption)
    {
        var plot = DrawnPlot.Of(problem);
        var branches = plot.Geometry.Scene.Tree.Nodes.Skip(1).Select(node => node.Branch).ToList();
        var labelled = 0;

        foreach (var (column, limit, isUp) in branches)
        {
            var words = $"{plot.Geometry.Problem.VariableNames[column]} {(isUp ? "≥" : "≤")} {limit}";
            var onLine = plot.Layout.At(new ExactPoint(limit, limit));
            var allowed = (isUp ? 1 : -1) * plot.Layout.NormalDirection(ExactPoint.Unit(column));
            var labels = plot.Texts.Where(text => text.Value == words).Select(DrawnPlot.MiddleOf).ToList();

            labelled += labels.Count > 0 ? 1 : 0;
            Assert.True(labels.TrueForAll(at => (at - onLine).Dot(allowed) > -2), $"{words} is on the wrong side");
        }

        Assert.Equal(2 * drawn, labelled);
        Assert.Contains(caption, plot.Caption, StringComparison.Ordinal);
    }

    [Fact]
    public void A_region_with_no_whole_point_has_no_level_lines() =>
        Assert.DoesNotContain(DrawnPlot.Of(NoWholePoint).Paths, path =>
            (string)path.Attribute("stroke-dasharray") == "4 5"
        );
}
