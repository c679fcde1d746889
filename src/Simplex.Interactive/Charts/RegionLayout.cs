using Plotly.NET.LayoutObjects;
using Simplex.Analysis.Geometry;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using static Simplex.Interactive.Charts.ChartParts;

namespace Simplex.Interactive.Charts;

/// <summary>The axes of a region's chart, and in three dimensions its camera.</summary>
internal sealed class RegionLayout(LinearProgram problem, Box window, ChartText text)
{
    private const int PlaneHeight = 440;
    private const int SolidHeight = 500;

    // The axes reach a little beyond the window, so that marks on its edge are whole.
    private readonly Box shown = window.Grown(new Fraction(1, 30));

    public Plotly.NET.Layout InPlane(List<Slider> sliders) =>
        BaseLayout(PlaneHeight, sliders).With(("xaxis", PlaneAxis(0)), ("yaxis", PlaneAxis(1)));

    public Plotly.NET.Layout InSolid(List<Slider> sliders)
    {
        var camera = new Camera().With(
            ("eye", new CameraEye().With(("x", 1.8), ("y", 0.95), ("z", 0.65))),
            ("center", new CameraCenter().With(("x", 0), ("y", 0), ("z", -0.15)))
        );
        var scene = new Scene().With(
            ("xaxis", SolidAxis(0)),
            ("yaxis", SolidAxis(1)),
            ("zaxis", SolidAxis(2)),
            ("aspectmode", "cube"),
            ("camera", camera)
        );

        // While uirevision stays the same, plotly.js keeps the view that the user has turned to.
        var layout = BaseLayout(SolidHeight, sliders);
        return layout.With(("uirevision", "view"), ("margin", Margins(left: 10)), ("scene", scene));
    }

    private LinearAxis PlaneAxis(int axis)
    {
        var title = text.Write(Algebra.Var(problem.VariableNames[axis]));
        return Axis(title, RangeOf(axis));
    }

    // In a solid, an axis title cannot hold tags.
    private LinearAxis SolidAxis(int axis)
    {
        var title = HtmlWriter.Escape(problem.VariableNames[axis]);
        return Axis(title, RangeOf(axis))
            .With(
                ("showspikes", false),
                ("gridcolor", "#aaaaaa"),
                ("nticks", 6),
                ("tickangle", 0),
                ("tickfont", new Plotly.NET.Font().With(("size", 12)))
            );
    }

    private double[] RangeOf(int axis) => [Coordinate(shown.Low[axis]), Coordinate(shown.High[axis])];
}
