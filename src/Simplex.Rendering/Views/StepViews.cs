using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>A step: its tableau, the sentence that explains it, and its row operations.</summary>
internal static class StepViews
{
    /// <summary>How many of a long run's last steps stay in view.</summary>
    public const int OpenAtEnd = 2;

    /// <summary>The most tableau entries drawn in one run. Past that, steps are only listed.</summary>
    private const int MaxEntries = 2500;

    // A style adds about so many rows and columns around the constraints, for headings, the objective and ratios.
    private const int ExtraRows = 3;
    private const int ExtraColumns = 4;

    public static Block Of(Step step, SolveOptions options)
    {
        List<Block> blocks = [TableauGrid.Of(step, options)];
        if (options.Layout.HasFlag(TableauLayout.Groups))
            blocks.Add(Groups(step.Tableau));

        blocks.Add(StepSentences.Why(step, options.Style));
        if (step.IsPivot)
            blocks.Add(RowOperationViews.Of(step, options));
        return Stack.Of(blocks);
    }

    /// <summary>A tableau from which no step is taken, and what can be read from it.</summary>
    public static Block Of(Tableau tableau, SolveOptions options) =>
        Of(new Step(tableau, Phase.Main, StepKind.Reached), options);

    /// <summary>A step shown outside any run. A pivot by hand is followed by the tableau that it leads to.</summary>
    public static Block Standalone(Step step, SolveOptions options)
    {
        if (step.Kind == StepKind.ByHand && step.Next is { } next)
            return Stack.Of(Of(step, options), Of(next, options));

        return Of(step, options);
    }

    /// <summary>The steps whose tableaux are drawn: the first ones and the last two, as far as there is room.</summary>
    public static List<int> DrawnIndices(IReadOnlyList<Step> steps, SolveOptions options)
    {
        var maxDrawn = MaxTableauxDrawn(steps[0].Tableau, options);
        if (maxDrawn >= steps.Count)
            return [.. Enumerable.Range(0, steps.Count)];

        var atEnd = Math.Min(OpenAtEnd, maxDrawn / 2);
        var atStart = maxDrawn - atEnd;
        return [.. Enumerable.Range(0, atStart), .. Enumerable.Range(steps.Count - atEnd, atEnd)];
    }

    private static int MaxTableauxDrawn(Tableau tableau, SolveOptions options)
    {
        var entriesPerStep = (tableau.Rows.Count + ExtraRows) * (tableau.Width + ExtraColumns);
        if (RowOperationViews.ShowsHalfSteps(options))
            entriesPerStep *= 2;

        // The first and the last tableau are drawn even over the limit, unless each alone is over twice the limit.
        if (entriesPerStep > 2 * MaxEntries)
            return 0;

        return Math.Max(MaxEntries / entriesPerStep, 2);
    }

    private static Paragraph Groups(Tableau tableau)
    {
        var nonBasic = CommaSeparated(NonBasicNames(tableau));
        var basic = CommaSeparated(tableau.Basis);
        return new Paragraph(
            $"Group I (set to 0): {nonBasic}.\u2002Group II (read from the last column): {basic}.",
            Tone.Quiet
        );
    }
}
