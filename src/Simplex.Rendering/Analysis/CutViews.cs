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
    private const int MaxSvgLength = 25_000;

    /// <summary>So many cuts are worked in full. The rest are listed, and are in the main picture.</summary>
    private const int MaxWorked = 5;

    private const int MaxTermsWorked = 12;
    private const int MaxTermsListed = 5;
    private const int MaxRoundedNamed = 8;

    public static Block Of(LinearProgram problem, CutWorking working, SolveOptions options)
    {
        var rounds = working.Rounds;
        var maxWorked = HasShortNames(problem) ? MaxWorked : 1;
        var worked = rounds.Take(maxWorked).TakeWhile(round => IsEasyToFollow(round.Cut)).ToList();
        var pictures = ShowsPictures(problem, working, options) ? Pictures(problem, worked, options) : [];

        // The relaxation and each worked cut get an equal share of the entries.
        var entriesEach = MaxEntries / (worked.Count + 1);
        List<Block?> blocks =
        [
            new Paragraph(Introduction(problem, working.Prepared)),
            new Heading($"The relaxation", IsMinor: true),
            Relaxation(working.Relaxation, options, entriesEach),
        ];

        foreach (var (k, round) in worked.Index())
        {
            var newSlack = round.Steps[0].Tableau.Basis[^1];
            blocks.Add(new Heading($"Cut {k + 1}", IsMinor: true));
            blocks.Add(new CutDerivation(round.Cut).ToBlock(newSlack));
            blocks.Add(pictures.ElementAtOrDefault(k));
            blocks.Add(AbridgedSteps.Of(round.Steps, options, entriesEach));
        }

        if (worked.Count < rounds.Count)
            blocks.Add(FurtherCuts(problem, rounds, first: worked.Count));

        blocks.Add(new Paragraph(Ending(problem, working)));
        if (working.Tree is { } tree)
            blocks.Add(TreeViews.Summary(tree));
        return Stack.Of(blocks);
    }

    /// <summary>Adds all the cuts to a scene, and the point that the first one removes.</summary>
    public static Scene AddCuts(Scene scene, CutWorking working)
    {
        if (working.Rounds.Count == 0)
            return scene;

        return scene with
        {
            Cuts = [.. working.Rounds.Select(round => round.Cut.Simplified)],
            MarkedPoints = [.. scene.MarkedPoints, PointCutOff(working.Rounds[0].Cut)],
        };
    }

    private static bool IsEasyToFollow(GomoryCut cut) =>
        cut.Terms.Count <= MaxTermsWorked && cut.Terms.All(term => !Numeral.IsLong(term.Entry));

    private static bool ShowsPictures(LinearProgram problem, CutWorking working, SolveOptions options)
    {
        // The main picture already shows all there is to see of a single cut.
        var showsPlot = options.Show == Sections.Default || options.Show.HasFlag(Sections.Plot);
        return showsPlot && problem.Variables.Count == 2 && working.Rounds.Count > 1;
    }

    /// <summary>For each round, the cuts so far and the point that its own removes, as far as there is room.</summary>
    private static List<Figure> Pictures(LinearProgram problem, List<CutRound> rounds, SolveOptions options)
    {
        List<Figure> pictures = [];
        List<Constraint> cutsSoFar = [];
        var svgLength = 0;
        foreach (var round in rounds)
        {
            cutsSoFar.Add(round.Cut.Simplified);
            var scene = new Scene(problem, options) { Cuts = [.. cutsSoFar], MarkedPoints = [PointCutOff(round.Cut)] };
            if (PlotViews.Draw(scene) is not { } picture)
                break;

            svgLength += picture.Svg.Length;
            if (svgLength > MaxSvgLength)
                break;

            pictures.Add(picture);
        }

        return pictures;
    }

    private static PlotPoint PointCutOff(GomoryCut cut) => new(cut.Tableau.Point, $"cut off", IsFeasible: false);

    private static Phrase Introduction(LinearProgram problem, LinearProgram prepared)
    {
        if (!problem.HasIntegers)
            return $"No variable has to be whole, so no cut is needed.";

        Phrase method =
            $"First solve the relaxation, which is the problem with fractions allowed. While an integer variable is "
            + $"fractional, add a cut: a constraint that every integer point meets and this point does not. "
            + $"Then solve again.";
        return Phrase.Sentences(method, RoundedBounds(problem, prepared), ClearedFractions(problem, prepared));
    }

    private static Phrase RoundedBounds(LinearProgram problem, LinearProgram prepared)
    {
        var rounded = prepared.Variables.Except(problem.Variables).ToList();
        if (rounded.Count == 0)
            return Phrase.Empty;

        var names = Vars(rounded.Take(MaxRoundedNamed).Select(variable => variable.Name));
        if (rounded.Count > MaxRoundedNamed)
            return $"First round the bounds of {names} and the others inwards to whole numbers.";

        return $"First round the bounds of {names} inwards to whole numbers.";
    }

    private static Phrase ClearedFractions(LinearProgram problem, LinearProgram prepared)
    {
        var scaled = prepared
            .Constraints.Where((row, i) => !HaveSameCoefficients(row, problem.Constraints[i]))
            .ToList();
        if (scaled.Count == 0)
            return Phrase.Empty;

        var names = Labels(scaled);
        if (scaled.Count == 1)
            return $"So that its slack is whole too, clear the fractions from {names}: {Algebra.Of(scaled[0])}.";

        return $"So that their slacks are whole too, clear the fractions from {names}.";
    }

    private static bool HaveSameCoefficients(Constraint first, Constraint second)
    {
        var coefficients = first.Terms.Select(term => term.Coefficient);
        return coefficients.SequenceEqual(second.Terms.Select(term => term.Coefficient));
    }

    /// <summary>The relaxation's set-up and its last tableau.</summary>
    private static Stack? Relaxation(IReadOnlyList<Step> steps, SolveOptions options, int maxEntries)
    {
        if (steps.Count == 0)
            return null;

        var setUp = new SetUpSentences(steps[0].Tableau, options.Style).All();
        var pivots = Count(steps.Count(step => step.IsPivot), "pivot");
        return Stack.Of(
            new Paragraph(Phrase.Sentences(setUp, $"The simplex method ends after {pivots}:")),
            AbridgedSteps.Of([steps[^1]], options, maxEntries)
        );
    }

    /// <summary>A table of the rounds from the index <paramref name="first"/> on.</summary>
    private static Stack FurtherCuts(LinearProgram problem, IReadOnlyList<CutRound> rounds, int first)
    {
        Phrase title = $"Cuts {first + 1} to {rounds.Count}";
        if (first + 1 == rounds.Count)
            title = $"Cut {rounds.Count}";

        List<Phrase[]> rows = [];
        for (var k = first; k < rounds.Count; k++)
        {
            var cut = rounds[k].Cut;
            var sourceRow = ShortName(cut.Tableau.Basis[cut.Row]);
            rows.Add([$"{k + 1}", sourceRow, ConstraintIfShort(problem, cut.Simplified), ValueAfter(rounds[k])]);
        }

        Phrase[] headings = [$"Cut", $"From the row of", $"Constraint", $"{ObjectiveName(problem)} after it"];
        return Stack.Of(new Heading(title, IsMinor: true), Grid.Table("Further cuts", headings, rows));
    }

    private static Phrase ConstraintIfShort(LinearProgram problem, Constraint cut)
    {
        var isShort =
            cut.Terms.Count <= MaxTermsListed
            && HasShortNames(problem)
            && cut.Terms.All(term => !Numeral.IsLong(term.Coefficient));
        return isShort ? Algebra.Of(cut) : $"in the result's Cuts";
    }

    private static Phrase ValueAfter(CutRound round)
    {
        var last = round.Steps[^1];
        if (last.Kind == StepKind.Infeasible)
            return $"infeasible";

        return $"{last.Tableau.Objective}";
    }

    /// <summary>Why the method stopped cutting.</summary>
    private static Phrase Ending(LinearProgram problem, CutWorking working)
    {
        if (!problem.HasIntegers)
            return Phrase.Empty;

        switch (working.StopReason)
        {
            case CutStopReason.Unbounded:
                return $"With no optimal tableau there is nothing to cut from, so branch and bound takes over.";
            case CutStopReason.SlowProgress:
                var rounds = Count(working.Rounds.Count, "round");
                return $"{Bold($"The cuts have not finished the job")} after {rounds}, "
                    + $"and they shave off less and less. Branch and bound takes over, and keeps them.";
            case CutStopReason.NoCut:
                return $"A free variable is non-basic in every fractional row, so no row gives a cut. "
                    + $"Branch and bound takes over.";
            default:
                return WhatTheCutsProved(problem, working);
        }
    }

    private static Phrase WhatTheCutsProved(LinearProgram problem, CutWorking working)
    {
        var hasCuts = working.Rounds.Count > 0;
        var steps = hasCuts ? working.Rounds[^1].Steps : working.Relaxation;
        if (steps.Count == 0)
            return Phrase.Empty;

        var last = steps[^1];
        if (last.Kind == StepKind.Infeasible && hasCuts)
            return $"The cuts removed no integer point, yet no point is left. So the problem has no integer point.";

        if (last.Kind == StepKind.Optimal && Checker.FindFault(problem, last.Tableau.Point) is null)
        {
            return $"Every integer variable is now whole, and no cut removed an integer point, "
                + $"so this is the integer optimum.";
        }

        return Phrase.Empty;
    }
}
