using Simplex.Integers;
using Simplex.Proofs;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Tableaux;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The cutting-plane method: each cut derived from its row, drawn, and followed by its dual pivots.</summary>
internal static class CutViews
{
    /// <summary>The most tableau entries drawn in all.</summary>
    private const int MaxEntries = 1000;

    /// <summary>The most characters in the pictures of single cuts.</summary>
    private const int MaxSvg = 25_000;

    /// <summary>So many cuts are worked in full. The rest are listed, and are in the main picture.</summary>
    private const int MaxWorked = 5;

    public static Block Of(LinearProgram problem, CutWorking working, SolveOptions options)
    {
        var (rounds, relaxation) = (working.Rounds, working.Relaxation);
        var worked = rounds
            .Take(HasShortNames(problem) ? MaxWorked : 1)
            .TakeWhile(round => round.Cut.Terms.Count <= 12 && round.Cut.Terms.All(term => !Numeral.IsLong(term.Entry)))
            .ToList();
        var share = MaxEntries / (worked.Count + 1);

        // A single cut is all there is in the main picture already.
        var isDrawn =
            rounds.Count > 1
            && problem.Variables.Count == 2
            && (options.Show == Sections.Default || options.Show.HasFlag(Sections.Plot));
        var pictures = isDrawn ? Pictures(problem, worked, options) : [];
        return Stack.Of([
            new Paragraph(Preparation(problem, working.Prepared)),
            new Heading($"The relaxation", IsMinor: true),
            relaxation.Count == 0
                ? null
                : new Paragraph(
                    Phrase.Sentences(
                        SignConvention.SetUp(relaxation[0].Tableau, options.Style),
                        $"The simplex method ends after {Count(relaxation.Count(step => step.IsPivot), "pivot")}:"
                    )
                ),
            Steps([.. relaxation.TakeLast(1)], options, share),
            .. worked.Select(
                (round, k) =>
                    Stack.Of(
                        new Heading($"Cut {k + 1}", IsMinor: true),
                        Derivation(round.Cut, round.Steps[0].Tableau.Basis[^1]),
                        pictures.ElementAtOrDefault(k),
                        Steps(round.Steps, options, share)
                    )
            ),
            worked.Count == rounds.Count ? null : Listed(problem, rounds, worked.Count),
            new Paragraph(Ending(problem, working)),
            working.Tree is { } tree ? TreeViews.Summary(tree) : null,
        ]);
    }

    public static Scene Draw(Scene scene, CutWorking working) =>
        working.Rounds is [var first, ..]
            ? scene with
            {
                Cuts = [.. working.Rounds.Select(round => round.Cut.Simplified)],
                Spots = [.. scene.Spots, CutOff(first.Cut)],
            }
            : scene;

    /// <summary>Tableaux with their sentences, within a budget of entries. The last comes first in importance; what does not fit is only told.</summary>
    public static Block Steps(IReadOnlyList<Step> steps, SolveOptions options, int budget)
    {
        var plain = options with { Layout = options.Layout & TableauLayout.NoObjectiveColumn };
        var room =
            steps.Count == 0
                ? 0
                : budget
                    / (
                        (steps[0].Tableau.Rows.Count + 2)
                        * (steps[0].Tableau.Width + 3)
                        * (options.Style == TableauStyle.CostRow ? 2 : 1)
                    );
        var shown = Math.Min(steps.Count - 1, Math.Max(room - 1, 4));
        return Stack.Of([
            .. steps
                .Take(shown)
                .Select((step, k) => k < room - 1 ? StepViews.Of(step, plain) : StepSentences.Why(step, options.Style)),
            shown < steps.Count - 1
                ? new Paragraph(
                    $"Another {Count(steps.Count - 1 - shown, "pivot")} of the same kind {(steps.Count - 1 - shown == 1 ? "follows" : "follow")}.",
                    Tone.Quiet
                )
                : null,
            .. steps
                .TakeLast(1)
                .Select(step => room > 0 ? StepViews.Of(step, plain) : StepSentences.Why(step, options.Style)),
        ]);
    }

    private static List<Figure> Pictures(LinearProgram problem, List<CutRound> rounds, SolveOptions options)
    {
        var pictures = new List<Figure>();
        foreach (var (k, round) in rounds.Index())
        {
            var scene = new Scene(problem, options)
            {
                Cuts = [.. rounds.Take(k + 1).Select(each => each.Cut.Simplified)],
                Spots = [CutOff(round.Cut)],
            };
            if (
                PlotViews.Draw(scene) is not { } picture
                || pictures.Append(picture).Sum(each => each.Svg.Length) > MaxSvg
            )
                break;

            pictures.Add(picture);
        }

        return pictures;
    }

    private static Step? LastStep(CutWorking working) =>
        (working.Rounds is [.., var round] ? round.Steps : working.Relaxation) is [.., var last] ? last : null;

    private static PlotPoint CutOff(GomoryCut cut) => new(cut.Tableau.Point, $"cut off", IsFeasible: false);

    private static Phrase Preparation(LinearProgram problem, LinearProgram prepared)
    {
        if (!problem.HasIntegers)
            return $"No variable has to be whole, so no cut is needed.";

        var scaled = prepared
            .Constraints.Where(
                (row, i) =>
                    !row.Terms.SequenceEqual(
                        problem.Constraints[i].Terms,
                        EqualityComparer<Term>.Create((a, b) => a.Coefficient == b.Coefficient)
                    )
            )
            .ToList();
        var rounded = prepared.Variables.Except(problem.Variables).ToList();
        return Phrase.Sentences(
            $"Solve the relaxation. While an integer variable is fractional, add a constraint that every integer point meets and this point does not, and re-optimise.",
            rounded.Count == 0
                ? Phrase.Empty
                : $"First round the bounds of {Vars(rounded.Take(8).Select(variable => variable.Name))}{(rounded.Count > 8 ? " and the others" : "")} inwards.",
            scaled.Count == 0
                ? Phrase.Empty
                : $"So that {(scaled.Count == 1 ? "its slack is" : "their slacks are")} whole too, clear the fractions from {Labels(scaled)}{(scaled is [var only] ? $": {Algebra.Of(only)}" : Phrase.Empty)}."
        );
    }

    private static Stack Derivation(GomoryCut cut, string slack)
    {
        var (names, row) = (cut.Tableau.Form.Names, cut.Tableau.Rows[cut.Row]);
        var (basic, value) = (cut.Tableau.Basis[cut.Row], row.RightHandSide);
        var inequality = Whole($"{Sum(Each(term => term.Weight))} ≥ {cut.Part}");
        var slacks = cut
            .Terms.Where(term =>
                !term.Weight.IsZero && !cut.Tableau.Form.Problem.VariableNames.Contains(names[term.Column])
            )
            .ToList();
        var meanings = Phrase.List(
            slacks
                .Take(4)
                .Select(term =>
                    (Phrase)$"{Var(names[term.Column])} = {Algebra.Of(cut.Meanings[term.Column], constantFirst: true)}"
                )
        );
        return Stack.Of(
            new Paragraph(
                $"{Is(basic, value)} is not whole. Its row reads {Whole($"{Sum([(1, Var(basic)), .. Each(term => term.Entry)])} = {value}")}."
            ),
            cut.IsMixed
                ? Mixed(cut, inequality)
                : new Paragraph(
                    Phrase.Sentences(
                        $"Round each number down, and move what is left over to the right: {Whole($"{Sum([(1, Var(basic)), .. Each(term => term.Entry - term.Weight), (-value.Floor(), Phrase.Empty)])} = {Sum([(cut.Part, Phrase.Empty), .. Each(term => -term.Weight)])}")}.",
                        $"At an integer point the left side is whole. The right side is at most {cut.Part}, so it is at most 0: {Bold(inequality)}."
                    )
                ),
            new Paragraph(
                Phrase.Sentences(
                    slacks.Count is 0 or > 4 ? $"In the problem's own variables" : (Phrase)$"With {meanings},",
                    $"the cut is {Bold(Algebra.Of(cut.Simplified))}. It joins the tableau with the slack {Is(slack, -cut.Part)}, which the dual simplex method mends."
                )
            )
        );

        IEnumerable<(Fraction, Phrase)> Each(Func<CutTerm, Fraction> coefficient) =>
            cut.Terms.Select(term => (coefficient(term), Var(names[term.Column])));
    }

    private static Stack Mixed(GomoryCut cut, Phrase inequality)
    {
        var (f0, a, f) = (Var("f0"), Var("a"), Var("f"));
        return Stack.Of(
            new Paragraph(
                $"Not every variable in it need be whole, so the cut is Gomory's mixed one. Let {Is("f0", cut.Part)} be the fractional part of the right-hand side{(cut.Terms.Any(term => term.IsWhole) ? $", and {f} that of an entry {a}" : Phrase.Empty)}."
            ),
            Grid.Table(
                "The coefficients of the cut",
                [$"Variable", $"Entry {a}", $"Case", $"Rule", $"Coefficient"],
                cut.Terms.Select(term =>
                {
                    var (when, rule) = term switch
                    {
                        { IsWhole: true } when term.Entry.FractionalPart() <= cut.Part => (
                            (Phrase)$"whole, {f} ≤ {f0}",
                            f
                        ),
                        { IsWhole: true } => ((Phrase)$"whole, {f} > {f0}", (Phrase)$"{f0}(1 − {f})/(1 − {f0})"),
                        { Entry.IsPositive: true } => ((Phrase)$"continuous, {a} > 0", a),
                        _ => ((Phrase)$"continuous, {a} < 0", (Phrase)$"−{a} {f0}/(1 − {f0})"),
                    };
                    return (Phrase[])
                        [Var(cut.Tableau.Form.Names[term.Column]), $"{term.Entry}", when, rule, $"{term.Weight}"];
                })
            ),
            new Paragraph(
                $"At an integer point {Whole(Algebra.Of(cut.Whole))} is at most {cut.Floor} or at least {cut.Floor + 1}. In both cases the row gives {Bold(inequality)}."
            )
        );
    }

    private static Stack Listed(LinearProgram problem, IReadOnlyList<CutRound> rounds, int skipped) =>
        Stack.Of(
            new Heading(
                skipped + 1 == rounds.Count ? $"Cut {rounds.Count}" : (Phrase)$"Cuts {skipped + 1} to {rounds.Count}",
                IsMinor: true
            ),
            Grid.Table(
                "Further cuts",
                [$"Cut", $"From the row of", $"Constraint", $"{Objective(problem)} after it"],
                rounds
                    .Index()
                    .Skip(skipped)
                    .Select(each =>
                        (Phrase[])
                            [
                                $"{each.Index + 1}",
                                Short(each.Item.Cut.Tableau.Basis[each.Item.Cut.Row]),
                                each.Item.Cut.Simplified is { Terms.Count: <= 5 } cut
                                && HasShortNames(problem)
                                && cut.Terms.All(term => !Numeral.IsLong(term.Coefficient))
                                    ? Algebra.Of(cut)
                                    : $"in the result's Cuts",
                                each.Item.Steps[^1].Kind == StepKind.Infeasible
                                    ? $"infeasible"
                                    : (Phrase)$"{each.Item.Steps[^1].Tableau.Objective}",
                            ]
                    )
            )
        );

    private static Phrase Ending(LinearProgram problem, CutWorking working) =>
        (working.Handover, LastStep(working)) switch
        {
            _ when !problem.HasIntegers => Phrase.Empty,
            (CutStopReason.Unbounded, _) =>
                $"With no optimal tableau there is nothing to cut from, so branch and bound takes over.",
            (CutStopReason.Slow, _) =>
                $"{Bold($"The cuts have not finished the job")} after {Count(working.Rounds.Count, "round")}, and they shave off less and less. Branch and bound takes over, and keeps them.",
            (CutStopReason.NoCut, _) =>
                $"A free variable is non-basic in every fractional row, so no row gives a cut. Branch and bound takes over.",
            (_, { Kind: StepKind.Infeasible }) when working.Rounds.Count > 0 =>
                $"The cuts removed no integer point and have left nothing, so there is none.",
            (_, { Kind: StepKind.Optimal } last) when Checker.FindFault(problem, last.Tableau.Point) is null =>
                $"Every integer variable is now whole, and no cut removed an integer point, so this is the integer optimum.",
            _ => Phrase.Empty,
        };
}
