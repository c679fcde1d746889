using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Answers;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Kinds;

/// <summary>
/// A problem to put into standard equality form. The answer must meet each condition, and still be the same problem.
/// One that is another problem earns half of its credit for the conditions.
/// </summary>
internal sealed class StandardFormQuestion : Question
{
    private readonly LinearProgram expected;

    /// <summary>
    /// The standard form with its slacks taken out again, so that a row scaled before its slack was added compares
    /// equal.
    /// </summary>
    private readonly LinearProgram expectedWithoutSlacks;

    public StandardFormQuestion(ExerciseInstance instance)
        : base(instance)
    {
        if (Array.TrueForAll(Faults(Problem), fault => fault is null))
            throw new UnsuitableException("The problem is in standard form already.");

        var standardForm = Problem.ToStandardForm();
        var form = standardForm.Form;
        expected = standardForm.Problem;
        expectedWithoutSlacks = expected;
        foreach (var slack in form.Names.Take(form.Width).Skip(form.DecisionCount))
            expectedWithoutSlacks = Rewriting.Eliminate(expectedWithoutSlacks, slack) ?? expectedWithoutSlacks;
    }

    public override Phrase Instructions =>
        $"Write this problem in standard equality form: a minimum, with equations only, no negative right-hand side, "
        + $"and every variable non-negative. Name any new variables as you like.";

    public override string Form => "# Type the objective, starting with min, and then one equation on each line.";

    public override string RightAnswer
    {
        get
        {
            // The model writer quotes names such as x⁺, which the notation reads without.
            var text = expected.ToString();
            foreach (var name in expected.VariableNames.Append(expected.ObjectiveName))
            {
                if (NotationReader.IsPlainName(name.TrimEnd('⁺', '⁻', '′')))
                    text = text.Replace($"\"{name}\"", name);
            }

            return text;
        }
    }

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var submitted = AnswerText.ReadModel(answer);
        var faults = Faults(submitted);
        var credit = ShareOfConditionsMet(Faults(Problem), faults);
        var findings = faults.OfType<Phrase>().Select(fault => new Finding(Slip.NotStandard, fault)).ToList();

        // The answer may have all of its variables replaced as expected, none of them, or slacks that look like
        // other variables.
        var submittedWithoutSlacks = WithoutSlacks(submitted, deadline);
        var comparison = ModelComparer.Compare(expectedWithoutSlacks, submittedWithoutSlacks, deadline);
        var isSameProblem =
            comparison.Verdict == Equivalence.Same
            || AreSame(Problem, submittedWithoutSlacks, deadline)
            || AreSame(expected, submitted, deadline);
        if (isSameProblem)
            return MarkSameProblem(credit, findings);

        // A standard form with variables to spare, as when every variable is split, may be sound although it cannot
        // be compared.
        var isIncomparable = comparison.Verdict == Equivalence.Incomparable;
        var mayBeSound = isIncomparable && credit == 1 && submitted.Variables.Count > expected.Variables.Count;
        var verdict = mayBeSound ? "cannot be compared with" : "is not the same problem as";
        findings.Add(Finding.Remark($"Your form {verdict} the one given."));

        if (isIncomparable)
        {
            findings.Add(WrongNumberOfVariables(submitted.Variables.Count));
        }
        else
        {
            var differences = ModelMarker.Mark(comparison, "form", deadline, isSecret: false).Findings;
            findings.AddRange(differences.Select(WithConversionRule));
        }

        return new Marking(credit / 2, findings) { NeedsReview = mayBeSound };
    }

    private static Marking MarkSameProblem(Fraction credit, List<Finding> faults)
    {
        if (credit == 1)
            return new Marking(1, [Finding.Remark($"That is in standard form, and it is still the same problem.")]);

        var remark = Finding.Remark($"It is still the same problem, but it is not yet in standard form.");
        return new Marking(credit, [remark, .. faults]);
    }

    private static bool AreSame(LinearProgram one, LinearProgram other, Deadline deadline) =>
        ModelComparer.Compare(one, other, deadline).Verdict == Equivalence.Same;

    /// <summary>Of the conditions that the problem or the answer fails, the share that the answer meets.</summary>
    private static Fraction ShareOfConditionsMet(Phrase?[] faultsOfProblem, Phrase?[] faultsOfAnswer)
    {
        var conditions = faultsOfProblem.Zip(faultsOfAnswer);
        var corrected = conditions.Count(faults => faults.First is not null && faults.Second is null);
        var failed = faultsOfAnswer.Count(fault => fault is not null);
        return new Fraction(corrected, corrected + failed);
    }

    /// <summary>For each condition of the standard form, how the problem fails it, or null.</summary>
    private static Phrase?[] Faults(LinearProgram problem) =>
        [SenseFault(problem), RelationFault(problem), RightHandSideFault(problem), DomainFault(problem)];

    private static Phrase? SenseFault(LinearProgram problem)
    {
        if (problem.Sense == Sense.Minimize)
            return null;

        return $"The objective is a maximum. Minimise its negative.";
    }

    private static Phrase? RelationFault(LinearProgram problem)
    {
        if (problem.Constraints.FirstOrDefault(row => row.Relation != Relation.Equal) is not { } inequality)
            return null;

        return $"{Quoted(inequality)} is not an equation. "
            + $"Add a slack variable to a ≤ row, and subtract a surplus variable from a ≥ row.";
    }

    private static Phrase? RightHandSideFault(LinearProgram problem)
    {
        if (problem.Constraints.FirstOrDefault(row => row.RightHandSide.IsNegative) is not { } constraint)
            return null;

        return $"{Quoted(constraint)} has a negative right-hand side. Multiply it by −1.";
    }

    private static Phrase? DomainFault(LinearProgram problem)
    {
        if (problem.Variables.FirstOrDefault(variable => !variable.IsNonNegative) is not { } x)
            return null;

        var advice = x.IsFree
            ? "Write it as the difference of two variables that are."
            : "Replace it by its distance from its bound.";
        return $"{Var(x.Name)} is not simply non-negative. {advice}";
    }

    /// <summary>The finding, with the rule of conversion that it breaks as its advice.</summary>
    private static Finding WithConversionRule(Finding finding) =>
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

    private Finding WrongNumberOfVariables(int count) =>
        new(
            Slip.WrongVariables,
            $"It has {CountOf(count, "variable")} where {Integer(expected.Variables.Count)} are expected, "
                + $"or they are not used as expected. "
                + $"Each inequality needs a new variable of its own, and a free variable becomes two."
        );

    // A slack has no cost and is in one row. A name such as xp beside x may be half of a free variable, so such
    // variables are tried last, and go only if too many are left.
    private LinearProgram WithoutSlacks(LinearProgram model, Deadline deadline)
    {
        var rowCounts = model.Rows.SelectMany(row => row).CountBy(entry => entry.Column).ToDictionary();
        var slackLike = model.VariableNames.Where(
            (_, j) => model.Costs[j].IsZero && rowCounts.GetValueOrDefault(j) == 1
        );
        var candidates = slackLike.Except(Problem.VariableNames).Reverse().OrderBy(ExtendsGivenName).ToList();

        foreach (var name in candidates)
        {
            deadline.Check();
            var hasTooMany = model.Variables.Count > expectedWithoutSlacks.Variables.Count;
            if (hasTooMany || !ExtendsGivenName(name))
                model = Rewriting.Eliminate(model, name) ?? model;
        }

        return model;
    }

    private bool ExtendsGivenName(string name) =>
        Problem.VariableNames.Any(given => name.StartsWith(given, StringComparison.Ordinal));
}
