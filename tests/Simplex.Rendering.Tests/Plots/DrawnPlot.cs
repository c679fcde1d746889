using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Tests;

/// <summary>A plot in two variables, read back from its SVG as a reader would see it.</summary>
internal sealed class DrawnPlot
{
    public DrawnPlot(Solution solution)
    {
        var scene = SolutionViews.SceneOf(solution, Deadline.Standard());
        Geometry = new PlotGeometry(scene, Deadline.Standard());
        Layout = new PlaneLayout(Geometry);
        Svg = XDocument.Parse(PlotViews.Draw(scene).Svg, LoadOptions.PreserveWhitespace).Root;
    }

    public PlotGeometry Geometry { get; }

    public PlaneLayout Layout { get; }

    public XElement Svg { get; }

    public string Caption => (string)Svg.Attribute("aria-label");

    public IEnumerable<XElement> Paths => Svg.Elements().Where(element => element.Name.LocalName == "path");

    public IEnumerable<XElement> Texts => Svg.Elements().Where(element => element.Name.LocalName == "text");

    /// <summary>The labels of lines have type of their own size. So have those of badges and of arrows.</summary>
    public IEnumerable<XElement> LineLabels =>
        Texts.Where(text =>
            (string)text.Attribute("font-size") is "12.5" or "11"
            && !Regex.IsMatch(text.Value, @"^[\d–, …]+$|^(gradient )?\(.*, .*\)$")
        );

    public static DrawnPlot Of(string problem, SolveOptions options = null) =>
        new(LinearProgram.Parse(problem).Solve(options));

    public static double[] NumbersIn(string text) =>
        [.. Regex.Matches(text, @"-?[\d.]+").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    public static Pixel MiddleOf(XElement text)
    {
        var place = (string)text.Attribute("transform")
            ?? $"{(string)text.Attribute("x")} {(string)text.Attribute("y")} 0";
        var numbers = NumbersIn(place);
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(numbers[2]));
        var aboveBaseline = 0.3 * ((double?)text.Attribute("font-size") ?? SvgText.NormalSize);
        return new Pixel(numbers[0], numbers[1]) + aboveBaseline * new Pixel(sin, -cos);
    }

    public static IEnumerable<(Pixel From, Pixel To)> SegmentsOf(XElement path)
    {
        foreach (var run in ((string)path.Attribute("d")).Split('M', StringSplitOptions.RemoveEmptyEntries))
        {
            var points = NumbersIn(run).Chunk(2).Select(pair => new Pixel(pair[0], pair[1])).ToList();
            foreach (var segment in points.Zip(points.Skip(1)))
                yield return segment;
        }
    }

    /// <summary>The part of a boundary that is in view: one segment or none.</summary>
    public IEnumerable<(Pixel From, Pixel To)> LineOf(HalfSpace half)
    {
        if (!half.Normal.IsZero && Polygon.Clip(Layout.Window, half.Boundary) is [var from, var to])
            yield return (Layout.At(from), Layout.At(to));
    }

    /// <summary>The boundaries that a label's words could mean. A range's name means either of its sides.</summary>
    public List<HalfSpace> Meanings(string label)
    {
        var problem = Geometry.Problem;
        var words = label.Split(": ")[^1];
        if (words.StartsWith(problem.ObjectiveName + " = ", StringComparison.Ordinal))
            return [Geometry.Level(Fraction.Parse(words.Split(" = ")[1].Replace('−', '-')))];

        var splits = (Geometry.Scene.Tree?.Nodes ?? [])
            .Skip(1)
            .SelectMany(node =>
            {
                var (column, limit, isUp) = node.Branch;
                var terms = problem.Variables[column].Terms;
                return Boundary.Of(
                    problem,
                    new Constraint("", terms, isUp ? limit : null, isUp ? null : (Fraction?)limit)
                );
            });
        var boundaries = Boundary.Of(problem).Concat(Geometry.Cuts).Concat(splits);
        return [.. boundaries.Where(IsMeant).Select(boundary => boundary.Half)];

        bool IsMeant(Boundary boundary)
        {
            var markup = new SvgText(Algebra.Of(boundary.Side).AsTypedIn(problem), NumberFormat.Fraction).Markup;
            return words == Regex.Replace(markup, "<.*?>", "") || words.Split(", ")[0] == boundary.Source.Name;
        }
    }
}
