using Simplex.Basics;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Kinds;

/// <summary>Marks a student's model, the second of a comparison, against the right one. The constraints carry two thirds of the credit.</summary>
internal static class ModelMarker
{
    /// <summary>Marks a comparison. <paramref name="noun"/> is what the student wrote: a model, a dual.</summary>
    public static Marking Mark(Comparison comparison, string noun, Deadline deadline, bool isSecret = true)
    {
        var (right, theirs) = (comparison.First, comparison.Second);
        if (comparison.Likeness == Equivalence.Undecided)
            throw new LimitException(comparison.Limit!);
        if (comparison.Likeness == Equivalence.Incomparable)
        {
            var verdict = (Phrase)(
                $"Your {noun} has {CountOf(theirs.Variables.Count, "variable")} ({VariableList(theirs.VariableNames)}) and the expected one has {Integer(right.Variables.Count)}, so the two cannot be compared."
            );
            return new Marking(
                0,
                [
                    new(
                        Slip.WrongVariables,
                        $"{verdict} Check that each decision has one variable, spelt the same way throughout."
                    ),
                    .. Warnings(theirs),
                ]
            )
            {
                NeedsReview = true,
            };
        }

        List<Finding> findings = comparison.Renamed.Any()
            ? [new(null, $"Your variables are read with {CounterexampleText.Renamings(comparison)}.")]
            : [];
        if (comparison.Likeness == Equivalence.Same)
            return new(
                1,
                [
                    new(
                        null,
                        $"Your {noun} is right: it allows exactly the right points, and ranks them in the right order."
                    ),
                    .. findings,
                ]
            );

        var (region, aligned) = (new FeasibleSet(right, deadline), comparison.Aligned);
        var constraints = Fraction.One;
        if (comparison.Counterexample is { } example)
        {
            var other = new FeasibleSet(aligned, deadline);
            findings.Add(
                Difference(comparison, example, example.IsInFirst ? (other, region) : (region, other), noun, isSecret)
            );
            constraints = ShareOfRows(region, other);
        }
        else
            findings.Add(new(null, $"Your constraints are right."));

        var isObjectiveRight = Objectives.Agree(region, aligned);
        findings.Add(isObjectiveRight ? new(null, $"Your objective is right.") : Objective(region, aligned, isSecret));
        return new((2 * constraints + (isObjectiveRight ? 1 : 0)) / 3, [.. findings, .. Warnings(theirs)]);
    }

    private static IEnumerable<Finding> Warnings(LinearProgram problem) =>
        problem
            .Notes.Where(note => note.Severity == Severity.Warning)
            .Take(3)
            .Select(note => new Finding(null, $"{note.ToString()}"));

    // The sets differ, so something is wrong even if every row is there: a domain, or integrality.
    private static Fraction ShareOfRows(FeasibleSet right, FeasibleSet theirs)
    {
        var (ours, others) = (Rows(right), Rows(theirs));
        var (found, wanted) = (ours.Count(others.Contains), Math.Max(ours.Count, others.Count));
        return new(found, found == wanted ? wanted + 1 : wanted);

        static HashSet<string> Rows(FeasibleSet region) =>
            [
                .. region
                    .Sides.Where(side => side.Row is not null)
                    .GroupBy(
                        side => side.Row,
                        (_, sides) => string.Join(" and ", sides.Select(side => side.Key).Order(StringComparer.Ordinal))
                    ),
            ];
    }

    private static Finding Difference(
        Comparison comparison,
        Counterexample example,
        (FeasibleSet Forbids, FeasibleSet Allows) models,
        string noun,
        bool isSecret
    )
    {
        var (plan, breach) = (
            CounterexampleText.Plan(example.Point),
            CounterexampleText.Breach(comparison, example, isSecret)
        );
        var fact = example.IsInFirst
            ? $"Your {noun} rules out {plan}, which should be allowed. In your {noun} it {breach}."
            : (Phrase)($"Your {noun} allows {plan}, which {breach}.");
        var unmatched = models.Allows.Sides.FindAll(side =>
            side.Row is not null && !models.Forbids.Keys.Contains(side.Key)
        );
        var (slip, hint) = example.Broken switch
        {
            null => (
                Slip.Integrality,
                example.IsInFirst ? "Does that variable have to be whole?" : "A line such as 'int x' says so."
            ),
            { Row: null } => (
                Slip.WrongDomain,
                "Variables are non-negative unless a line such as 'x free' or 'x <= 0' says otherwise."
            ),
            var side when models.Allows.Keys.Contains(side.Reversed.Key) => (
                Slip.ReversedInequality,
                "The numbers of that constraint are right. Check its relation: ≤, ≥ or =."
            ),
            var side when unmatched.Exists(other => other.Facing == side.Facing) => (
                Slip.WrongLimit,
                "Check the right-hand side of that constraint."
            ),
            _ when unmatched.Count > 0 => (Slip.WrongCoefficient, "Check the coefficients of that constraint."),
            _ => example.IsInFirst
                ? (Slip.ExtraConstraint, "Nothing asks for that constraint.")
                : (Slip.MissingConstraint, "A constraint seems to be missing."),
        };
        return new(slip, fact) { Advice = $"{hint}" };
    }

    private static Finding Objective(FeasibleSet right, LinearProgram theirs, bool isSecret)
    {
        if (Objectives.Agree(right, theirs.With(objective: -theirs.Objective)))
            return new(Slip.WrongSense, $"Your objective points the wrong way: it seeks the worst point.")
            {
                Advice = $"Check max against min, and the signs.",
            };

        return Objectives.Dispute(right, theirs) is var (one, other)
            ? new(
                Slip.WrongObjective,
                $"Your objective is not right. Compare {CounterexampleText.Plan(one)} with {CounterexampleText.Plan(other)}: by yours {CounterexampleText.Ranking(theirs, one, other)}, but in truth {CounterexampleText.Ranking(right.Problem, one, other, isSecret)}."
            )
            : new(
                Slip.WrongObjective,
                $"Your objective does not weigh the variables in the right proportions. Check its coefficients."
            );
    }
}
