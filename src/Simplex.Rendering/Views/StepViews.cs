using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A run of steps, each a tableau with its sentence and its row operations.</summary>
internal static class StepViews
{
    /// <summary>A run up to this long is all in view. A longer one folds its middle.</summary>
    private const int MaxOpen = 8;
    private const int OpenAtStart = 3;
    private const int OpenAtEnd = 2;

    /// <summary>The most tableau entries drawn in one run. Past that, steps are only listed.</summary>
    private const int MaxEntries = 2500;
    private const int MaxListed = 60;

    /// <summary>A step and the tableau that it leads to.</summary>
    public static Block Alone(Step step, SolveOptions options) =>
        Stack.Of(
            Of(step, options),
            step is { Kind: StepKind.ByHand, Next: { } next }
                ? Of(new Step(next, Phase.Main, StepKind.Reached), options)
                : null
        );

    /// <summary>All steps, with a word first on how the problem became the first tableau.</summary>
    public static Block Run(IReadOnlyList<Step> steps, SolveOptions options, bool revised = false, bool setUp = true)
    {
        var style = revised ? TableauStyle.CostRow : options.Style;
        var intro = setUp ? new Paragraph(SignConvention.SetUp(steps[0].Tableau, style)) : null;
        var drawn = DrawnIndices(steps, options);
        if (drawn.Count == steps.Count && steps.Count <= MaxOpen)
            return Stack.Of([intro, .. drawn.Select(Numbered)]);

        var (head, tail) = (
            drawn.TakeWhile((index, k) => index == k && k < OpenAtStart).ToList(),
            drawn.TakeLast(OpenAtEnd).Where(index => index >= Math.Max(OpenAtStart, steps.Count - OpenAtEnd)).ToList()
        );
        var middle = Enumerable.Range(head.Count, steps.Count - head.Count - tail.Count).ToList();
        var listed = middle.Except(drawn).ToList();
        var folded = Stack.Of([
            .. middle.Intersect(drawn).Select(Numbered),
            listed.Count == 0 ? null : Listed(steps, listed),
        ]);
        Phrase summary =
            drawn.Count == 0
                ? $"The tableaux are too large to draw. Open this for the pivots"
                : (Phrase)$"Steps {middle[0] + 1} to {middle[^1] + 1} of {steps.Count}";
        if (middle.FindIndex(index => steps[index].Repeats is not null) is >= 0 and var cycle)
            summary =
                $"{summary}. {Bold($"A cycle:")} step {middle[cycle] + 1} repeats an earlier basis, so Bland's rule takes over";
        return Stack.Of([intro, .. head.Select(Numbered), new Fold(summary, folded), .. tail.Select(Numbered)]);

        Block Numbered(int index)
        {
            var step = steps[index];
            var startsPhaseTwo = index > 0 && step.Phase == Phase.Two && steps[index - 1].Phase == Phase.One;
            return new Stack(
                Stack
                    .Of(
                        new Heading(
                            Phrase.Join(
                                " · ",
                                [
                                    $"{(revised ? "Basis" : style == TableauStyle.Dictionary ? "Dictionary" : "Tableau")} {index + 1}",
                                    PhaseName(step.Phase, steps[0].Phase),
                                ]
                            ),
                            IsMinor: true
                        ),
                        startsPhaseTwo ? new Paragraph(new SignConvention(step.Tableau, style).Turned) : null,
                        step.Repeats is { } first
                            ? new Paragraph(
                                $"{Bold($"A cycle.")} This is the basis of step {first + 1} again, and the same rule would go round for ever. From here on Bland's rule is used, which cannot cycle.",
                                Tone.Warning
                            )
                            : null,
                        revised ? RevisedViews.Of(step) : Of(step, options)
                    )
                    .Blocks,
                "step",
                index
            );
        }
    }

    /// <summary>The steps whose tableaux are drawn: the first ones and the last two, as far as the budget goes.</summary>
    public static List<int> DrawnIndices(IReadOnlyList<Step> steps, SolveOptions options)
    {
        var entries =
            (steps[0].Tableau.Rows.Count + 3) * (steps[0].Tableau.Width + 4) * (ShowsHalfSteps(options) ? 2 : 1);
        var room = Math.Max(MaxEntries / entries, entries <= 2 * MaxEntries ? 2 : 0);
        var last = Math.Min(OpenAtEnd, room / 2);
        return room >= steps.Count
            ? [.. Enumerable.Range(0, steps.Count)]
            : [.. Enumerable.Range(0, room - last), .. Enumerable.Range(steps.Count - last, last)];
    }

    public static Block Of(Step step, SolveOptions options)
    {
        var tableau = step.Tableau;
        var groups = options.Layout.HasFlag(TableauLayout.Groups)
            ? new Paragraph(
                $"Group I (set to 0): {Phrase.Join(", ", tableau.NonBasicColumns.Select(j => Var(tableau.Form.Names[j])))}.\u2002Group II (read from the last column): {Phrase.Join(", ", tableau.Basis.Select(Var))}.",
                Tone.Quiet
            )
            : null;
        return Stack.Of(
            TableauGrid.Of(step, options),
            groups,
            StepSentences.Why(step, options.Style),
            step.IsPivot ? Operations(step, options) : null
        );
    }

    private static bool ShowsHalfSteps(SolveOptions options) =>
        options.Style == TableauStyle.CostRow
        || (options.Layout.HasFlag(TableauLayout.SeparateSteps) && options.Style != TableauStyle.Dictionary);

    private static Block Operations(Step step, SolveOptions options)
    {
        var style = options.Style;
        if (style == TableauStyle.Dictionary)
        {
            var solved = (step.Next ?? step.Tableau).Equations()[step.Entering ?? ""];
            return new Paragraph(
                $"Solve that row for {Var(step.Entering ?? "")} and substitute: {Var(step.Entering ?? "")} = {Algebra.Of(solved, constantFirst: true)}.",
                Tone.Quiet
            );
        }

        var (division, eliminations) = (StepSentences.Division(step, style), StepSentences.Eliminations(step, style));
        if (!ShowsHalfSteps(options))
            return new Paragraph(
                division.IsEmpty && eliminations.IsEmpty
                    ? $"No row needs to change."
                    : (Phrase)$"Row operations, in order:\u2002{StepSentences.Operations(step, style)}",
                Tone.Quiet
            );

        return Stack.Of(
            new Paragraph(
                division.IsEmpty
                    ? $"{Bold($"Normalise:")} the pivot is 1 already."
                    : (Phrase)$"{Bold($"Normalise")} the pivot row:\u2002{division}",
                Tone.Quiet
            ),
            division.IsEmpty ? null : TableauGrid.Halfway(step),
            new Paragraph(
                eliminations.IsEmpty
                    ? $"{Bold($"Eliminate:")} the other rows have 0 in this column already."
                    : (Phrase)$"{Bold($"Eliminate")} in the other rows:\u2002{eliminations}",
                Tone.Quiet
            )
        );
    }

    private static Stack Listed(IReadOnlyList<Step> steps, List<int> indices) =>
        Stack.Of(
            Grid.Table(
                "Pivots",
                [
                    $"Step",
                    $"Enters",
                    $"Leaves",
                    $"{Var(steps[0].Tableau.Form.Problem.ObjectiveName)} before it",
                    $"Note",
                ],
                indices
                    .Where((index, k) => k < MaxListed || steps[index].Repeats is not null)
                    .Select(index =>
                        (Phrase[])
                            [
                                $"{index + 1}",
                                steps[index].Entering is { } entering ? Var(entering) : $"–",
                                steps[index].Leaving is { } leaving ? Var(leaving) : $"–",
                                $"{steps[index].Tableau.Objective}",
                                steps[index].Repeats is { } first
                                    ? $"the basis of step {first + 1} again; Bland's rule from here on"
                                    : PhaseName(steps[index].Phase, steps[0].Phase),
                            ]
                    ),
                4
            ),
            new Paragraph(
                $"{(indices.Count > MaxListed ? $"Another {indices.Count - MaxListed} steps are not listed. " : "")}Every tableau is in the result's Steps, and in the JSON.",
                Tone.Quiet
            )
        );

    private static Phrase PhaseName(Phase phase, Phase first) =>
        phase switch
        {
            Phase.One => $"phase I",
            Phase.Two when first == Phase.One => $"phase II",
            Phase.Preliminary => $"preliminary",
            Phase.Dual => $"dual simplex",
            _ => Phrase.Empty,
        };
}
