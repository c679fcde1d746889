using Simplex.Basics;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Kinds;

/// <summary>
/// Marks a student's model, the second of a comparison, against the expected one. The constraints carry two thirds of
/// the credit, and the objective one third.
/// </summary>
internal static class ModelMarker
{
    private const int MaxWarnings = 3;

    /// <summary>Marks a comparison.</summary>
    /// <param name="comparison">The expected model compared with the student's.</param>
    /// <param name="noun">What the student wrote: a model, a dual.</param>
    /// <param name="deadline">The time left for marking.</param>
    /// <param name="isSecret">Whether the expected model must not be given away.</param>
    /// <exception cref="LimitException">The comparison was left undecided.</exception>
    public static Marking Mark(Comparison comparison, string noun, Deadline deadline, bool isSecret = true) =>
        comparison.Verdict switch
        {
            Equivalence.Undecided => throw new LimitException(comparison.Limit!),
            Equivalence.Incomparable => MarkIncomparable(comparison, noun),
            Equivalence.Same => MarkSame(comparison, noun),
            _ => MarkDifferent(comparison, noun, deadline, isSecret),
        };

    private static Marking MarkIncomparable(Comparison comparison, string noun)
    {
        var submitted = comparison.Second;
        var count = CountOf(submitted.Variables.Count, "variable");
        var expectedCount = Integer(comparison.First.Variables.Count);
        var finding = new Finding(
            Slip.WrongVariables,
            $"Your {noun} has {count} ({VariableList(submitted.VariableNames)}) "
                + $"and the expected one has {expectedCount}, so the two cannot be compared. "
                + $"Check that each decision has one variable, spelt the same way throughout."
        );
        return new Marking(0, [finding, .. Warnings(submitted)]) { NeedsReview = true };
    }

    private static Marking MarkSame(Comparison comparison, string noun)
    {
        var praise = Finding.Remark(
            $"Your {noun} is right: it allows exactly the right points, and ranks them in the right order."
        );
        return new Marking(1, [praise, .. RenamingRemarks(comparison)]);
    }

    private static Marking MarkDifferent(Comparison comparison, string noun, Deadline deadline, bool isSecret)
    {
        var expected = new FeasibleSet(comparison.First, deadline);
        var submitted = new FeasibleSet(comparison.AlignedSecond, deadline);
        var findings = RenamingRemarks(comparison).ToList();

        var constraintCredit = Fraction.One;
        if (comparison.Counterexample is { } example)
        {
            var (slip, advice) = DiagnoseConstraints(example, expected, submitted);
            var evidence = Describe(comparison, example, noun, isSecret);
            findings.Add(new Finding(slip, evidence) { Advice = Phrase.Of(advice) });
            constraintCredit = ShareOfRightConstraints(expected, submitted);
        }
        else
        {
            findings.Add(Finding.Remark($"Your constraints are right."));
        }

        var objectiveCredit = Fraction.Zero;
        if (Objectives.AreEquivalent(expected, submitted.Problem))
        {
            findings.Add(Finding.Remark($"Your objective is right."));
            objectiveCredit = 1;
        }
        else
        {
            findings.Add(DiagnoseObjective(expected, submitted.Problem, isSecret));
        }

        findings.AddRange(Warnings(comparison.Second));
        return new Marking((2 * constraintCredit + objectiveCredit) / 3, findings);
    }

    private static IEnumerable<Finding> RenamingRemarks(Comparison comparison)
    {
        if (comparison.Renamed.Any())
            yield return Finding.Remark($"Your variables are read with {CounterexampleText.Renamings(comparison)}.");
    }

    private static IEnumerable<Finding> Warnings(LinearProgram problem)
    {
        var warnings = problem.Notes.Where(note => note.Severity == Severity.Warning).Take(MaxWarnings);
        return warnings.Select(warning => Finding.Remark(Phrase.Of(warning.ToString())));
    }

    private static Fraction ShareOfRightConstraints(FeasibleSet expected, FeasibleSet submitted)
    {
        var expectedKeys = ConstraintKeys(expected);
        var submittedKeys = ConstraintKeys(submitted);
        var shared = expectedKeys.Count(submittedKeys.Contains);
        var total = Math.Max(expectedKeys.Count, submittedKeys.Count);

        // The sets differ, so something is wrong even if every row is there: a domain, or integrality.
        if (shared == total)
            total++;

        return new Fraction(shared, total);
    }

    /// <summary>A text for each constraint, which is the same however the constraint is scaled or turned.</summary>
    private static HashSet<string> ConstraintKeys(FeasibleSet region)
    {
        var keys = new HashSet<string>();
        foreach (var sides in region.Inequalities.Where(side => side.Row is not null).GroupBy(side => side.Row))
        {
            var sideKeys = sides.Select(side => side.Key).Order(StringComparer.Ordinal);
            keys.Add(string.Join(" and ", sideKeys));
        }

        return keys;
    }

    private static Phrase Describe(Comparison comparison, Counterexample example, string noun, bool isSecret)
    {
        var point = CounterexampleText.Point(example.Point);
        var violation = CounterexampleText.Violation(comparison, example, isSecret);
        if (example.IsInFirst)
            return $"Your {noun} rules out {point}, which should be allowed. In your {noun} it {violation}.";

        return $"Your {noun} allows {point}, which {violation}.";
    }

    // One model forbids the counterexample. The slip is named by what the other model has in place of the
    // inequality that forbids it.
    private static (Slip Slip, string Advice) DiagnoseConstraints(
        Counterexample example,
        FeasibleSet expected,
        FeasibleSet submitted
    )
    {
        var isTooStrict = example.IsInFirst;
        if (example.Violated is not { } violated)
        {
            var advice = isTooStrict ? "Does that variable have to be whole?" : "A line such as 'int x' says so.";
            return (Slip.Integrality, advice);
        }

        if (violated.Row is null)
        {
            return (
                Slip.WrongDomain,
                "Variables are non-negative unless a line such as 'x free' or 'x <= 0' says otherwise."
            );
        }

        var allowing = isTooStrict ? expected : submitted;
        var forbidding = isTooStrict ? submitted : expected;
        if (allowing.States(violated.Reversed))
            return (
                Slip.ReversedInequality,
                "The numbers of that constraint are right. Check its relation: ≤, ≥ or =."
            );

        var unmatched = allowing.Inequalities.FindAll(side => side.Row is not null && !forbidding.States(side));
        if (unmatched.Exists(side => side.DirectionKey == violated.DirectionKey))
            return (Slip.WrongLimit, "Check the right-hand side of that constraint.");
        if (unmatched.Count > 0)
            return (Slip.WrongCoefficient, "Check the coefficients of that constraint.");
        if (isTooStrict)
            return (Slip.ExtraConstraint, "Nothing asks for that constraint.");

        return (Slip.MissingConstraint, "A constraint seems to be missing.");
    }

    private static Finding DiagnoseObjective(FeasibleSet expected, LinearProgram submitted, bool isSecret)
    {
        var reversed = submitted.With(objective: -submitted.Objective);
        if (Objectives.AreEquivalent(expected, reversed))
        {
            return new Finding(Slip.WrongSense, $"Your objective points the wrong way: it seeks the worst point.")
            {
                Advice = $"Check max against min, and the signs.",
            };
        }

        if (Objectives.FindPointsRankedDifferently(expected, submitted) is not { } points)
        {
            return new Finding(
                Slip.WrongObjective,
                $"Your objective does not weigh the variables in the right proportions. Check its coefficients."
            );
        }

        var (one, other) = points;
        var submittedRanking = CounterexampleText.Ranking(submitted, one, other);
        var trueRanking = CounterexampleText.Ranking(expected.Problem, one, other, isSecret);
        return new Finding(
            Slip.WrongObjective,
            $"Your objective is not right. "
                + $"Compare {CounterexampleText.Point(one)} with {CounterexampleText.Point(other)}: "
                + $"by yours {submittedRanking}, but in truth {trueRanking}."
        );
    }
}
