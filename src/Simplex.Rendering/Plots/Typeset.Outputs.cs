using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering;

public static partial class Typeset
{
    /// <summary>The value's picture as a whole SVG document, on white: a problem's region, or a solution's with its path and optimum.</summary>
    /// <exception cref="SimplexException">The value has no picture.</exception>
    public static string ToSvg(this IDisplayable value)
    {
        var (options, subject) = (ViewCatalog.OptionsOf(value), (value as Restyled)?.Value ?? value);
        var show =
            options.Show == Sections.Default ? Sections.Plot : (options.Show | Sections.Plot) & ~Sections.Practice;
        var figure =
            subject is LinearProgram problem && options.Show == Sections.Default
                ? PlotViews.Draw(new Scene(problem, options))
                : Figures(ViewCatalog.Of(value.View(show))).FirstOrDefault()
                    ?? (subject is Solution ? Figures(ViewCatalog.Of(value)).FirstOrDefault() : null);
        return figure is not null
            ? figure.Svg + "\n"
            : throw new SimplexException(
                (subject as LinearProgram ?? (subject as Solution)?.Problem) is { } undrawn
                    ? PlotViews.WhyNone(undrawn)
                    : $"This {subject.GetType().Name} has no picture."
            );
    }

    /// <summary>What a notebook cell shows for a value: outputs in order, each in several formats for the front end to choose from.</summary>
    /// <remarks>Pictures travel inside the HTML: as outputs of their own they could not stand beside the tableaux, and an untrusted notebook would not show them.</remarks>
    internal static IReadOnlyList<IReadOnlyList<(string MimeType, string Content)>> Outputs(IDisplayable value)
    {
        var block = ViewCatalog.Of(value);
        return
        [
            [("text/html", HtmlWriter.Write(block)), ("text/plain", PlainWriter.Write(block))],
        ];
    }

    private static IEnumerable<Figure> Figures(Block? block) =>
        block switch
        {
            Figure figure => [figure],
            Stack stack => stack.Blocks.SelectMany(Figures),

            // The plot stands last, beside working that may have pictures of its own.
            Beside beside => beside.Blocks.Reverse().SelectMany(Figures),
            Markup markup => Figures(markup.Inside),
            WithNumbers inner => Figures(inner.Content),
            _ => [],
        };
}
