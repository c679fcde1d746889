using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Font = Plotly.NET.Font;

namespace Simplex.Interactive.Charts;

/// <summary>
/// The pieces that our charts share. Properties are set by their plotly.js names, on objects of Plotly.NET's own
/// types, so that its styling functions add to them and do not replace them. Lengths are in pixels.
/// </summary>
internal static class ChartParts
{
    // Mid tones, which show on a light page and on a dark one.
    public const string Blue = "#2b87d1";
    public const string Red = "#e05a0c";
    public const string Green = "#0a9c74";
    public const string Purple = "#bd5aa2";
    public const string Grey = "#888888";

    private const string LightGrey = "#b5b5b5";
    private const string FaintGrey = "rgba(136,136,136,0.22)";
    private const string Transparent = "rgba(0,0,0,0)";

    private const string FontFamily = "STIX Two Text, STIX, Cambria, Times New Roman, serif";
    private const int SliderHeight = 88;
    private const int SpaceAboveSliders = 50;

    /// <summary>A double ends near 1.8 × 10³⁰⁸, and plotly.js needs room to compute with a coordinate.</summary>
    private const double MaxCoordinate = 1e300;

    /// <summary>Sets properties, leaving out those whose value is null, and returns the same object.</summary>
    public static T With<T>(this T target, params (string Name, object? Value)[] properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties)
        {
            if (value is not null)
                target.SetProperty(name, value);
        }

        return target;
    }

    /// <summary>Gives each point of a trace the text that hovering over it shows.</summary>
    public static Trace WithHoverTexts(this Trace trace, IEnumerable<string> texts) =>
        trace.With(("hoverinfo", "text"), ("hovertext", texts.ToList()));

    public static Line Stroke(string colour, double width, string? dash = null) =>
        new Line().With(("color", colour), ("width", width), ("dash", dash));

    /// <summary>The markers of a trace. The symbol is one name for them all, or a list with a name for each.</summary>
    public static Marker Dots(string colour, double size, object? symbol = null) =>
        new Marker().With(("color", colour), ("size", size), ("symbol", symbol), ("line", Stroke(colour, width: 2)));

    /// <summary>The point of a tableau is hollow while it is not feasible.</summary>
    public static string TableauSymbol(bool isFeasible) => isFeasible ? "circle" : "circle-open";

    public static LinearAxis Axis(string title, double[]? range = null) =>
        new LinearAxis().With(
            ("title", new Title().With(("text", title), ("standoff", 6))),
            ("range", range),
            ("gridcolor", FaintGrey),
            ("zerolinecolor", Grey),
            ("automargin", true)
        );

    public static Margin Margins(int left) => new Margin().With(("l", left), ("r", 10), ("t", 30), ("b", 50));

    /// <summary>The layout of a chart, less its axes. Sliders are stacked under it, and add to its height.</summary>
    public static Plotly.NET.Layout BaseLayout(int height, List<Slider> sliders)
    {
        foreach (var (index, slider) in sliders.Index())
        {
            var padding = new Padding().With(("t", SpaceAboveSliders + SliderHeight * index));
            slider.With(("y", 0), ("pad", padding));
        }

        return new Plotly.NET.Layout().With(
            ("height", height + SliderHeight * sliders.Count),
            ("paper_bgcolor", Transparent),
            ("plot_bgcolor", Transparent),
            ("hovermode", "closest"),
            ("font", new Font().With(("family", FontFamily), ("size", 14))),
            ("modebar", new ModeBar().With(("bgcolor", Transparent), ("color", Grey), ("activecolor", Blue))),
            ("margin", Margins(left: 50)),
            ("legend", new Legend().With(("y", 0.95))),
            ("sliders", sliders)
        );
    }

    /// <summary>A slider that starts at the step <paramref name="active"/>. The prefix precedes its label.</summary>
    public static Slider SliderOf(string prefix, int active, List<SliderStep> steps) =>
        new Slider().With(
            ("active", active),
            ("currentvalue", new SliderCurrentValue().With(("prefix", prefix))),
            ("bgcolor", LightGrey),
            ("bordercolor", Grey),
            ("tickcolor", Grey),
            ("ticklen", 4),
            ("steps", steps)
        );

    /// <summary>A position of a slider, which sets some properties of the traces with the given indices.</summary>
    public static SliderStep SliderStepOf(string label, Dictionary<string, object> properties, int[] traceIndices)
    {
        object[] arguments = [properties, traceIndices];
        return new SliderStep().With(("label", label), ("method", "restyle"), ("args", arguments));
    }

    /// <summary>Only the drawing is in floating point. The text of hovers and sliders is exact.</summary>
    public static double Coordinate(Fraction value)
    {
        var nearest = (double)value;
        if (Math.Abs(nearest) < MaxCoordinate)
            return nearest;

        throw new SimplexException("The numbers are too large for a chart. --show plot can draw them.");
    }
}
