using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Plots;

/// <summary>Chooses the one picture that stands for a value.</summary>
internal static class MainFigure
{
    /// <exception cref="SimplexException">The value has no picture.</exception>
    public static Figure Of(IDisplayable value)
    {
        var subject = value is Restyled restyled ? restyled.Value : value;
        return Find(value, subject) ?? throw new SimplexException(WhyNone(subject));
    }

    private static Figure? Find(IDisplayable value, IDisplayable subject)
    {
        // A problem alone is drawn without being solved, so that its picture does not give the answer away.
        var options = ViewCatalog.OptionsOf(value);
        if (subject is LinearProgram problem && options.Show == Sections.Default)
            return PlotViews.Draw(new Scene(problem, options));

        var plot = FirstFigureOf(value.View(WithPlot(options.Show)));
        if (plot is not null)
            return plot;

        // The working of a solution with no plot may still have a picture, such as a branch-and-bound tree.
        return subject is Solution ? FirstFigureOf(value) : null;
    }

    private static Sections WithPlot(Sections show)
    {
        if (show == Sections.Default)
            return Sections.Plot;

        return (show | Sections.Plot) & ~Sections.Practice;
    }

    private static Figure? FirstFigureOf(IDisplayable value) => FiguresIn(ViewCatalog.Of(value)).FirstOrDefault();

    private static IEnumerable<Figure> FiguresIn(Block? block) =>
        block switch
        {
            Figure figure => [figure],
            Stack stack => stack.Blocks.SelectMany(FiguresIn),

            // The plot stands last, beside working that may have pictures of its own.
            Beside beside => beside.Blocks.Reverse().SelectMany(FiguresIn),
            Markup markup => FiguresIn(markup.Inside),
            WithNumbers inner => FiguresIn(inner.Content),
            _ => [],
        };

    private static string WhyNone(IDisplayable subject) =>
        subject switch
        {
            LinearProgram problem => PlotViews.WhyNoPicture(problem),
            Solution solution => PlotViews.WhyNoPicture(solution.Problem),
            _ => $"This {subject.GetType().Name} has no picture.",
        };
}
