using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>A problem to put into standard equality form. The answer must meet each condition, and still be the same problem.</summary>
internal sealed class StandardFormQuestion : Question
{
    private readonly LinearProgram standard;

    /// <summary>The standard form with its slacks taken out again, so that a row scaled before its slack was added compares equal.</summary>
    private readonly LinearProgram withoutSlacks;

    public StandardFormQuestion(ExerciseInstance drawn)
        : base(drawn)
    {
        if (Faults(Problem).All(fault => fault is null))
            throw new UnsuitableException("The problem is in standard form already.");

        var form = Problem.ToStandardForm();
        standard = form.Problem;
        withoutSlacks = form
            .Form.Names.Take(form.Form.Width)
            .Skip(form.Form.DecisionCount)
            .Aggregate(standard, (model, slack) => Rewriting.Eliminate(model, slack) ?? model);
    }

    public override Phrase Task =>
        $"Write this problem in standard equality form: a minimum, with equations only, no negative right-hand side, and every variable non-negative. Name any new variables as you like.";

    public override string Form => "# Type the objective, starting with min, and then one equation on each line.";

    // The model writer quotes names such as x⁺, which the notation reads without.
    public override string RightAnswer =>
        standard
            .VariableNames.Append(standard.ObjectiveName)
            .Where(name => NotationReader.IsPlainName(name.TrimEnd('⁺', '⁻', '′')))
            .Aggregate(standard.ToString(), (text, name) => text.Replace($"\"{name}\"", name));

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var theirs = NotationReader.Read(answer, null);
        var (before, after) = (Faults(Problem), Faults(theirs));
        var mended = new Fraction(
            before.Zip(after).Count(fault => fault is (not null, null)),
            before.Zip(after).Count(fault => fault is not (null, null))
        );
        List<Finding> findings = [.. after.OfType<Phrase>().Select(fault => new Finding(Slip.NotStandard, fault))];

        var bare = WithoutSlacks(theirs, deadline);
        var comparison = ModelComparer.Compare(withoutSlacks, bare, deadline);
        if (comparison.Likeness == Equivalence.Same || IsSame(Problem, bare) || IsSame(standard, theirs))
            return mended == 1
                ? Marking.Of(1, null, $"That is in standard form, and it is still the same problem.")
                : new(
                    mended,
                    [new(null, $"It is still the same problem, but it is not yet in standard form."), .. findings]
                );

        var changed =
            comparison.Likeness == Equivalence.Incomparable
                ? [Miscounted(theirs)]
                : ModelMarker.Mark(comparison, "form", deadline, isSecret: false).Findings.Select(Taught);

        // A standard form with variables to spare, as when every variable is split, may be sound although it cannot be compared.
        var isOpen =
            comparison.Likeness == Equivalence.Incomparable
            && mended == 1
            && theirs.Variables.Count > standard.Variables.Count;
        return new(
            mended / 2,
            [
                .. findings,
                new(
                    null,
                    $"Your form {(isOpen ? "cannot be compared with" : "is not the same problem as")} the one given."
                ),
                .. changed,
            ]
        )
        {
            NeedsReview = isOpen,
        };

        bool IsSame(LinearProgram one, LinearProgram other) =>
            ModelComparer.Compare(one, other, deadline).Likeness == Equivalence.Same;
    }

    /// <summary>For each condition, how the problem fails it, or null.</summary>
    private static Phrase?[] Faults(LinearProgram problem) =>
        [
            problem.Sense == Sense.Minimize ? null : (Phrase)($"The objective is a maximum. Minimise its negative."),
            problem.Constraints.FirstOrDefault(row => row.Relation != Relation.Equal) is { } inequality
                ? (Phrase)(
                    $"{Quoted(inequality)} is not an equation. Add a slack variable to a ≤ row, and subtract a surplus variable from a ≥ row."
                )
                : null,
            problem.Constraints.FirstOrDefault(row => row.RightHandSide.IsNegative) is { } negative
                ? (Phrase)($"{Quoted(negative)} has a negative right-hand side. Multiply it by −1.")
                : null,
            problem.Variables.FirstOrDefault(variable => !variable.IsNonNegative) is { } loose
                ? (Phrase)(
                    $"{Var(loose.Name)} is not simply non-negative. {(loose.IsFree ? "Write it as the difference of two variables that are." : "Replace it by its distance from its bound.")}"
                )
                : null,
        ];

    private static Finding Taught(Finding finding) =>
        finding.Slip switch
        {
            Slip.ReversedInequality => finding with
            {
                Slip = Slip.Sign,
                Advice = $"A slack is added to a ≤ row and a surplus is subtracted from a ≥ row.",
            },
            Slip.WrongSense => finding with { Advice = $"To turn max into min, change the sign of every coefficient." },
            _ => finding,
        };

    private Finding Miscounted(LinearProgram theirs) =>
        new(
            Slip.WrongVariables,
            $"It has {CountOf(theirs.Variables.Count, "variable")} where {Integer(standard.Variables.Count)} are expected, or they are not used as expected. Each inequality needs a new variable of its own, and a free variable becomes two."
        );

    // A slack has no cost and is in one row. A name such as xp beside x may be half of a free variable, and goes only if too many are left.
    private LinearProgram WithoutSlacks(LinearProgram model, Deadline deadline)
    {
        var uses = model.Rows.SelectMany(row => row).CountBy(entry => entry.Column).ToDictionary();
        var slacks = model
            .VariableNames.Where((name, j) => model.Costs[j].IsZero && uses.GetValueOrDefault(j) == 1)
            .Except(Problem.VariableNames)
            .Reverse()
            .OrderBy(IsRelated)
            .ToList();
        foreach (var name in slacks)
        {
            deadline.Check();
            if (!IsRelated(name) || model.Variables.Count > withoutSlacks.Variables.Count)
                model = Rewriting.Eliminate(model, name) ?? model;
        }

        return model;

        bool IsRelated(string name) => Problem.VariableNames.Any(own => name.StartsWith(own, StringComparison.Ordinal));
    }
}
