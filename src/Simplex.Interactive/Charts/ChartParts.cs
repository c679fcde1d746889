using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;
using Font = Plotly.NET.Font;

namespace Simplex.Interactive.Charts;

/// <summary>
/// The pieces that our charts share. Properties are set by their plotly.js names, on objects of Plotly.NET's own types,
/// so that its styling functions add to them and do not replace them.
/// </summary>
internal static class ChartParts
{
    // Mid tones, which show on a light page and on a dark one.
    public const string Blue = "#2b87d1",
        Red = "#e05a0c",
        Green = "#0a9c74",
        Purple = "#bd5aa2",
        Grey = "#888888";

    private const string Clear = "rgba(0,0,0,0)",
        Faint = "rgba(136,136,136,0.22)";

    public static T With<T>(this T target, params (string Name, object? Value)[] properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
            target.SetProperty(name, value);
        return target;
    }

    public static Line Stroke(string colour, double width, string? dash = null) =>
        new Line().With(("color", colour), ("width", width), ("dash", dash));

    public static Marker Dots(string colour, double size, object? symbol = null) =>
        new Marker().With(("color", colour), ("size", size), ("symbol", symbol), ("line", Stroke(colour, 2)));

    public static LinearAxis Axis(string title, double[]? range = null) =>
        new LinearAxis().With(
            ("title", new Title().With(("text", title), ("standoff", 6))),
            ("range", range),
            ("gridcolor", Faint),
            ("zerolinecolor", Grey),
            ("automargin", true)
        );

    public static Plotly.NET.Layout Page(int height, List<Slider> sliders) =>
        new Plotly.NET.Layout().With(
            ("height", height + 88 * sliders.Count),
            ("paper_bgcolor", Clear),
            ("plot_bgcolor", Clear),
            ("hovermode", "closest"),
            ("font", new Font().With(("family", "STIX Two Text, STIX, Cambria, Times New Roman, serif"), ("size", 14))),
            ("modebar", new ModeBar().With(("bgcolor", Clear), ("color", Grey), ("activecolor", Blue))),
            ("margin", new Margin().With(("l", 50), ("r", 10), ("t", 30), ("b", 50))),
            ("legend", new Legend().With(("y", 0.95))),
            (
                "sliders",
                sliders
                    .Select((slider, k) => slider.With(("y", 0), ("pad", new Padding().With(("t", 50 + 88 * k)))))
                    .ToList()
            )
        );

    /// <summary>A slider whose positions each set some properties of some traces.</summary>
    public static Slider SliderOf(
        string prefix,
        int active,
        int[] traces,
        IEnumerable<(string Label, Dictionary<string, object> Change)> positions
    ) =>
        new Slider().With(
            ("active", active),
            ("currentvalue", new SliderCurrentValue().With(("prefix", prefix))),
            ("bgcolor", "#b5b5b5"),
            ("bordercolor", Grey),
            ("tickcolor", Grey),
            ("ticklen", 4),
            (
                "steps",
                positions
                    .Select(position =>
                        new SliderStep().With(
                            ("label", position.Label),
                            ("method", "restyle"),
                            ("args", new object[] { position.Change, traces })
                        )
                    )
                    .ToList()
            )
        );

    /// <summary>Only the drawing is in floating point. All that is read, on hovering and on the sliders, is exact.</summary>
    public static double Coordinate(Fraction value) =>
        (double)value is var near && Math.Abs(near) < 1e300
            ? near
            : throw new SimplexException("The numbers are too large for a chart. --show plot can draw them.");

    /// <summary>A phrase in the few tags that plotly.js reads. It knows the entities that escape a user's text.</summary>
    public static string Rich(Phrase phrase, NumberFormat numbers) =>
        string.Concat(
                phrase.Parts.Select(
                    (part, i) =>
                        part switch
                        {
                            Plain plain => HtmlWriter.Escape(plain.Text),
                            Name => HtmlWriter.Bare(part),
                            Number number => Numeral.Of(number.Value, numbers).Line() is var text
                            && !number.Value.IsInteger
                            && phrase.Parts.ElementAtOrDefault(i + 1) is Name
                                ? $"({text})"
                                : text,
                            Strong strong => $"<b>{Rich(strong.Content, numbers)}</b>",
                            Formula formula => Rich(formula.Content, numbers),
                            _ => "",
                        }
                )
            )
            .Replace("&quot;", "&#34;", StringComparison.Ordinal);

    /// <summary>What hovering says of a basic solution: a title if it has one, its coordinates, its basis if that is known, and its objective.</summary>
    public static string Hover(
        Rendering.Plots.Scene scene,
        Phrase title,
        ExactVector point,
        IReadOnlyList<string>? basis
    ) =>
        string.Join(
            "<br>",
            new Phrase[]
            {
                title,
                Algebra.Named(point),
                basis is null ? Phrase.Empty : $"basis {Algebra.Vars(basis)}",
                Algebra.Is(scene.Problem.ObjectiveName, scene.Problem.ObjectiveAt(point)),
            }
                .Where(line => !line.IsEmpty)
                .Select(line => Rich(line, scene.Options.Numbers))
        );

    public static string Hover(Rendering.Plots.Scene scene, int index, Tableau tableau) =>
        Hover(
            scene,
            Algebra.Bold($"Tableau {index + 1}{(tableau.IsFeasible ? "" : ", not feasible")}"),
            tableau.Point,
            tableau.Basis
        );
}
