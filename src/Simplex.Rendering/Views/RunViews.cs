using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A run of numbered steps. A long run folds its middle, and only lists what it has no room to draw.</summary>
internal sealed class RunViews(IReadOnlyList<Step> steps, SolveOptions options, bool isRevised)
{
    /// <summary>A run up to this long is all in view.</summary>
    private const int MaxOpen = 8;

    /// <summary>How many of a longer run's first steps stay in view.</summary>
    private const int OpenAtStart = 3;

    private const int MaxListed = 60;

    private TableauStyle Style => isRevised ? TableauStyle.CostRow : options.Style;

    /// <summary>How the problem became the first tableau.</summary>
    /// <remarks>The revised method finds its reduced costs from the inverse, and so substitutes nothing.</remarks>
    public Block SetUp()
    {
        if (isRevised)
            return new Paragraph(new SetUpSentences(steps[0].Tableau, Style).All());

        return SetUpSentences.WithObjectiveRow(steps[0].Tableau, Style);
    }

    public Stack AllSteps()
    {
        var drawn = StepViews.DrawnIndices(steps, options);
        if (drawn.Count == steps.Count && steps.Count <= MaxOpen)
            return Stack.Of(drawn.Select(Numbered));

        // The steps in view are those drawn at the very start, with no gap before them, and at the very end.
        var head = Enumerable.Range(0, OpenAtStart).TakeWhile(drawn.Contains).ToList();
        var tailStart = Math.Max(OpenAtStart, steps.Count - StepViews.OpenAtEnd);
        var tail = drawn.FindAll(index => index >= tailStart);
        var middle = Enumerable.Range(head.Count, steps.Count - head.Count - tail.Count).ToList();

        var drawnInMiddle = middle.Intersect(drawn).Select(Numbered);
        var listed = middle.Except(drawn).ToList();
        var folded = Stack.Of([.. drawnInMiddle, PivotTable(listed)]);
        var fold = new Fold(FoldSummary(middle, isAnyDrawn: drawn.Count > 0), folded);
        return Stack.Of([.. head.Select(Numbered), fold, .. tail.Select(Numbered)]);
    }

    private static Paragraph CycleWarning(int repeatedIndex) =>
        new(
            $"{Bold($"A cycle.")} This is the basis of step {repeatedIndex + 1} again, "
                + $"and the same rule would go round for ever. From here on Bland's rule is used, which cannot cycle.",
            Tone.Warning
        );

    private static Phrase WhereTheRestAre(int stepCount)
    {
        Phrase where = $"To see every tableau, use the result's Steps in C#, or --format json.";
        if (stepCount == MaxListed + 1)
            return $"One more step is not listed. {where}";
        if (stepCount > MaxListed)
            return $"Another {stepCount - MaxListed} steps are not listed. {where}";

        return where;
    }

    private Phrase FoldSummary(List<int> middle, bool isAnyDrawn)
    {
        Phrase summary = $"The tableaux are too large to draw. Open this for the pivots";
        if (isAnyDrawn)
            summary = $"Steps {middle[0] + 1} to {middle[^1] + 1} of {steps.Count}";

        var cycleAt = middle.FindIndex(index => steps[index].RepeatedStep is not null);
        if (cycleAt < 0)
            return summary;

        return $"{summary}. {Bold($"A cycle:")} step {middle[cycleAt] + 1} repeats an earlier basis, "
            + $"so Bland's rule takes over";
    }

    private Stack Numbered(int index)
    {
        var step = steps[index];
        var title = Phrase.Join(" · ", [$"{StepNoun()} {index + 1}", PhaseName(step.Phase)]);
        List<Block> blocks = [new Heading(title, IsMinor: true)];

        var startsPhaseTwo = index > 0 && step.Phase == Phase.Two && steps[index - 1].Phase == Phase.One;
        if (startsPhaseTwo && isRevised)
            blocks.Add(new Paragraph(new SignConvention(step.Tableau, Style).NegatedObjectiveNote));
        else if (startsPhaseTwo)
            blocks.Add(ObjectiveRowViews.Of(step.Tableau, Style));
        if (step.RepeatedStep is { } repeatedIndex)
            blocks.Add(CycleWarning(repeatedIndex));

        blocks.Add(isRevised ? RevisedViews.Of(step) : StepViews.Of(step, options));
        return new Stack(blocks, Role: "step", Index: index);
    }

    private string StepNoun()
    {
        if (isRevised)
            return "Basis";

        return Style == TableauStyle.Dictionary ? "Dictionary" : "Tableau";
    }

    private Phrase PhaseName(Phase phase) =>
        phase switch
        {
            Phase.One => $"phase I",
            Phase.Two when steps[0].Phase == Phase.One => $"phase II",
            Phase.Preliminary => $"preliminary",
            Phase.Dual => $"dual simplex",
            _ => Phrase.Empty,
        };

    /// <summary>Lists the steps that are not drawn. One that closes a cycle is listed however late it is.</summary>
    private Stack? PivotTable(List<int> indices)
    {
        if (indices.Count == 0)
            return null;

        var objective = Var(steps[0].Tableau.Form.Problem.ObjectiveName);
        Phrase[] headings = [$"Step", $"Enters", $"Leaves", $"{objective} before it", $"Note"];
        var listed = indices.Where((index, position) => position < MaxListed || steps[index].RepeatedStep is not null);
        return Stack.Of(
            Grid.Table("Pivots", headings, listed.Select(PivotRow), leftColumns: [4]),
            new Paragraph(WhereTheRestAre(indices.Count), Tone.Quiet)
        );
    }

    private Phrase[] PivotRow(int index)
    {
        var step = steps[index];
        var entering = step.Entering is null ? Dash : Var(step.Entering);
        var leaving = step.Leaving is null ? Dash : Var(step.Leaving);

        var note = PhaseName(step.Phase);
        if (step.RepeatedStep is { } repeatedIndex)
            note = $"the basis of step {repeatedIndex + 1} again; Bland's rule from here on";

        return [$"{index + 1}", entering, leaving, $"{step.Tableau.Objective}", note];
    }
}
