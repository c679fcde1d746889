using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Widgets;

/// <summary>The tableau that pivots where the student clicks, in the style and by the method of the options.</summary>
internal static class PracticeViews
{
    private static readonly string[] Scripts =
    [
        "tableau.js",
        "rules.js",
        "numerals.js",
        "board.js",
        "coach.js",
        "typing.js",
        "practice.js",
    ];

    public static Block Of(Solution solution, SolveOptions options)
    {
        var problem = solution.Problem.Relaxed();
        if (!TableauSize.IsReadable(problem))
            return new Paragraph($"This problem's tableau is too large to pivot by hand.", Tone.Quiet);

        var first = InitialTableau.For(problem, options);
        if (first.Rows.Count == 0)
            return new Paragraph($"With no constraint, there is no row to pivot on.", Tone.Quiet);

        var reached = TableauEngine.ByHand(problem, options).Steps[^1].Tableau;
        var phase = PhaseOf(first, options.Method);
        var start = CanStart(reached, phase) ? reached : first;

        var notFollowed = NotFollowed(solution.Problem, options, phase, dropsPivots: start != reached);
        var introduction = Stack.Of(
            problem.TypedBasis.Count == 0 ? SetUpSentences.WithObjectiveRow(first, options.Style) : null,
            new Paragraph(notFollowed, Tone.Quiet)
        );
        var staticTableau = StaticTableau(new Step(start, phase, StepKind.Reached), options);
        var scene = new Scene(problem, options with { Show = Sections.Practice });
        var plot = PlotGeometry.CanDraw(problem) ? PlotViews.Draw(scene) : null;

        // The scripts find the block whose role is "board", and put the clickable tableau there.
        var working = Stack.Of(introduction, staticTableau with { Role = "board" });
        var setup = HtmlWriter.Escape(PracticeData.Of(start, phase, options));
        return new Markup(
            Before: $"<div class=\"sx-practice\" data-setup=\"{setup}\">",
            Inside: SolutionViews.Illustrated(working, plot),
            After: "</div>" + WidgetViews.StylesAndScripts(["practice.css"], Scripts),
            Otherwise: Stack.Of(introduction, staticTableau)
        );
    }

    /// <summary>The rules to pivot by. A start with a negative right-hand side cannot have the primal ones.</summary>
    private static Phase PhaseOf(Tableau first, Method method)
    {
        if (!first.HasNegativeRow)
            return Phase.Main;

        return method != Method.Preliminary && first.PassesOptimalityTest ? Phase.Dual : Phase.Preliminary;
    }

    private static bool CanStart(Tableau tableau, Phase phase) =>
        phase switch
        {
            Phase.Dual => tableau.PassesOptimalityTest,
            Phase.Preliminary => true,
            _ => !tableau.HasNegativeRow,
        };

    /// <summary>What the options ask for and practice does not do. Empty where it does it all.</summary>
    private static Phrase NotFollowed(LinearProgram problem, SolveOptions options, Phase phase, bool dropsPivots)
    {
        List<Phrase> sentences = [];
        if (problem.HasIntegers)
            sentences.Add($"Practice ignores that some variables must be whole numbers.");
        if (!Follows(options.Method, phase))
        {
            var method = OptionCatalog.Word(options.Method);
            sentences.Add($"Practice cannot follow --method {method} here, so it uses {MethodName(phase)}.");
        }

        if (dropsPivots)
            sentences.Add($"The method cannot go on from where --pivot leads, so practice starts before those pivots.");
        if (options.Rule != PivotRule.Dantzig)
            sentences.Add($"Any legal pivot is right in practice, whatever --rule says.");

        foreach (var layout in new[] { TableauLayout.Groups, TableauLayout.SeparateSteps })
        {
            if (options.Layout.HasFlag(layout))
                sentences.Add($"Practice does not show --layout {OptionCatalog.Word(layout)}.");
        }

        return Phrase.Sentences([.. sentences]);
    }

    private static bool Follows(Method method, Phase phase) =>
        method switch
        {
            Method.Auto or Method.Preliminary => true,
            Method.Primal or Method.TwoPhase or Method.BigM => phase == Phase.Main,
            Method.Dual => phase != Phase.Preliminary,
            _ => false,
        };

    private static string MethodName(Phase phase) =>
        phase switch
        {
            Phase.Dual => "the dual simplex method",
            Phase.Preliminary => "preliminary pivoting",
            _ => "the ordinary simplex method",
        };

    /// <summary>What is shown where scripts do not run.</summary>
    private static Stack StaticTableau(Step start, SolveOptions options)
    {
        const string Advice =
            "Pivoting by click needs a page that runs scripts: "
            + "run this cell, trust the notebook, or open its HTML export.";

        return Stack.Of(TableauGrid.Of(start, options), new Paragraph(Phrase.Of(Advice), Tone.Quiet));
    }
}
