using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Widgets;

/// <summary>Blocks that scripts make interactive. Without the scripts each is still complete.</summary>
internal static class WidgetViews
{
    /// <summary>
    /// Wraps a solution's steps, and any plot beside them, in the step player. Each step must be a stack with the role
    /// "step" and its index.
    /// </summary>
    public static Block Player(Block stepsAndPlot, Solution solution, SolveOptions options)
    {
        var oneAtATime = options.Layout.HasFlag(TableauLayout.Player) ? " data-one=\"1\"" : "";
        return new Markup(
            Before: $"<div class=\"sx-player\" data-steps=\"{solution.Steps.Count}\"{oneAtATime}>",
            Inside: stepsAndPlot,
            After: "</div>" + StylesAndScripts(styleSheets: [], scripts: ["player.js"]),
            Otherwise: stepsAndPlot
        );
    }

    /// <summary>The tableau that pivots where the student clicks.</summary>
    public static Block Practice(Solution solution, SolveOptions options)
    {
        var problem = solution.Problem.Relaxed();
        if (!TableauSize.IsReadable(problem))
            return new Paragraph($"This problem's tableau is too large to pivot by hand.", Tone.Quiet);

        var start = StartingTableau(problem, options);
        if (start.Rows.Count == 0)
            return new Paragraph($"With no constraint, there is no row to pivot on.", Tone.Quiet);

        var introduction = Introduction(solution.Problem, problem, start);
        var staticTableau = StaticTableau(start, options);
        var scene = new Scene(problem, options with { Show = Sections.Practice });
        var plot = PlotGeometry.CanDraw(problem) ? PlotViews.Draw(scene) : null;

        // The scripts find the block whose role is "board", and put the clickable tableau there.
        var working = Stack.Of(introduction, staticTableau with { Role = "board" });
        var setup = HtmlWriter.Escape(PracticeData.Of(start, options));
        return new Markup(
            Before: $"<div class=\"sx-practice\" data-setup=\"{setup}\">",
            Inside: SolutionViews.Illustrated(working, plot),
            After: "</div>" + StylesAndScripts(["practice.css"], ["tableau.js", "coach.js", "practice.js"]),
            Otherwise: Stack.Of(introduction, staticTableau)
        );
    }

    /// <summary>Some embedded scripts as one script element, in a scope of their own.</summary>
    public static string Script(params string[] files)
    {
        var code = string.Join('\n', files.Select(Resources.Text));
        return "<script>(()=>{\"use strict\";" + code + "})()</script>";
    }

    /// <summary>
    /// The tableau that the options' basis and pivots lead to. If a right-hand side is negative there, it is the
    /// two-phase method's first tableau instead.
    /// </summary>
    private static Tableau StartingTableau(LinearProgram problem, SolveOptions options)
    {
        var byHand = TableauEngine.ByHand(problem, options with { Method = Method.Auto });
        var reached = byHand.Steps[^1].Tableau;
        if (!reached.NegativeRows.Any())
            return reached;

        var form = new EqualityForm(problem, options, RowArrangement.NonNegativeRight);
        return Tableau.Initial(form, ObjectiveKind.PhaseOne);
    }

    private static Paragraph Introduction(LinearProgram original, LinearProgram relaxation, Tableau start)
    {
        var sentences = new List<Phrase>();
        if (original.HasIntegers)
            sentences.Add($"This is the relaxation, without integrality.");
        if (relaxation.TypedBasis.Count == 0)
            sentences.Add(SignConvention.SetUp(start, TableauStyle.Classic));

        return new Paragraph(Phrase.Sentences([.. sentences]));
    }

    /// <summary>What is shown where scripts do not run.</summary>
    private static Stack StaticTableau(Tableau start, SolveOptions options)
    {
        const string Advice =
            "Pivoting by click needs a page that runs scripts: "
            + "run this cell, trust the notebook, or open its HTML export.";
        var grid = TableauGrid.Of(start, options with { Style = TableauStyle.Classic });
        return Stack.Of(grid, new Paragraph(Phrase.Of(Advice), Tone.Quiet));
    }

    // Each output carries its own copy, since any other may be cleared, or shown alone.
    private static string StylesAndScripts(string[] styleSheets, string[] scripts)
    {
        var css = string.Concat(styleSheets.Prepend("widgets.css").Select(Resources.Text));
        return $"<style>{css}</style>" + Script(["start.js", "widgets.js", .. scripts]);
    }
}
