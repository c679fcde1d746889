using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Widgets;

/// <summary>Blocks that scripts bring to life. Without the scripts each is whole, and simply stands still.</summary>
internal static class WidgetViews
{
    /// <summary>Wraps a solution's steps, each a stack with the role "step" and its index, and any plot beside them, in the step player.</summary>
    public static Block Player(Block stepsAndPlot, Solution solution, SolveOptions options) =>
        new Markup(
            $"<div class=\"sx-player\" data-steps=\"{solution.Steps.Count}\"{(options.Layout.HasFlag(TableauLayout.Player) ? " data-one=\"1\"" : "")}>",
            stepsAndPlot,
            $"</div>{Carried([], ["player.js"])}",
            stepsAndPlot
        );

    /// <summary>The tableau that pivots where the student clicks.</summary>
    public static Block Practice(Solution solution, SolveOptions options)
    {
        var problem = solution.Problem.Relaxed();
        if (!TableauSize.IsReadable(problem))
            return new Paragraph($"This problem's tableau is too large to pivot by hand.", Tone.Quiet);

        var start = Start(problem, options);
        if (start.Rows.Count == 0)
            return new Paragraph($"With no constraint, there is no row to pivot on.", Tone.Quiet);

        var intro = new Paragraph(
            Phrase.Sentences(
                solution.Problem.HasIntegers ? $"This is the relaxation, without integrality." : Phrase.Empty,
                problem.TypedBasis.Count == 0 ? SignConvention.SetUp(start, TableauStyle.Classic) : Phrase.Empty
            )
        );
        var still = Stack.Of(
            TableauGrid.Of(start, options with { Style = TableauStyle.Classic }),
            new Paragraph(
                $"Pivoting by click needs a page that runs scripts: run this cell, trust the notebook, or open its HTML export.",
                Tone.Quiet
            )
        );
        var plot = PlotGeometry.CanDraw(problem)
            ? PlotViews.Draw(new Scene(problem, options with { Show = Sections.Practice }))
            : null;
        return new Markup(
            $"<div class=\"sx-practice\" data-setup=\"{HtmlWriter.Escape(PracticeData.Of(start, options))}\">",
            SolutionViews.Illustrated(Stack.Of(intro, still with { Role = "board" }), plot),
            $"</div>{Carried(["practice.css"], ["tableau.js", "coach.js", "practice.js"])}",
            Stack.Of(intro, still)
        );
    }

    /// <summary>Some embedded scripts as one script element, in a scope of their own.</summary>
    public static string Script(params string[] files) =>
        $"<script>(()=>{{\"use strict\";{string.Join('\n', files.Select(Resources.Text))}}})()</script>";

    /// <summary>Where the options' basis and pivots lead, unless a right-hand side is negative there: then the two-phase method's first tableau.</summary>
    private static Tableau Start(LinearProgram problem, SolveOptions options)
    {
        var chosen = TableauEngine.ByHand(problem, options with { Method = Method.Auto }).Steps[^1].Tableau;
        return chosen.NegativeRows.Any()
            ? Tableau.Initial(
                new EqualityForm(problem, options, RowArrangement.NonNegativeRight),
                ObjectiveKind.Feasibility
            )
            : chosen;
    }

    // Each output carries its own copy, since any other may be cleared, or shown alone.
    private static string Carried(string[] sheets, string[] scripts) =>
        $"<style>{string.Concat(sheets.Prepend("widgets.css").Select(Resources.Text))}</style>{Script(["start.js", "widgets.js", .. scripts])}";
}
