using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Kinds;

/// <summary>The dual of a problem, under any of the sign conventions that textbooks use.</summary>
internal sealed class DualQuestion : Question
{
    private const int MaxFree = 6;

    private readonly LinearProgram dual;

    public DualQuestion(ExerciseInstance drawn)
        : base(drawn)
    {
        dual = Problem.Dual();
        if (dual.Variables.Count != Problem.Constraints.Count || dual.Variables.Count == 0)
            throw new SimplexException(
                "A dual exercise needs one dual variable for each constraint. Write each range as two constraints, and give each bound other than 0 a label so that it is a constraint."
            );
        if (dual.Variables.Count(variable => variable.IsFree) > MaxFree)
            throw new SimplexException($"A dual exercise may have up to {MaxFree} equations.");
    }

    public override Phrase Task =>
        $"Write the dual of this problem, with a variable for each constraint: {VariableList(dual.VariableNames)}. State the sign of each.";

    public override string Form =>
        $"# Type the dual. State any sign other than >= 0, as in '{dual.VariableNames[0]} <= 0' or '{dual.VariableNames[0]} free'.";

    public override string RightAnswer => dual.ToString();

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var theirs = NotationReader.Read(answer, null);
        if (theirs.Variables.Count != dual.Variables.Count)
        {
            return Marking.Of(
                0,
                theirs.Variables.Count == Problem.Variables.Count ? Slip.NotTransposed : Slip.WrongVariables,
                $"Your dual has {CountOf(theirs.Variables.Count, "variable")}, but it needs {Integer(dual.Variables.Count)}: one for each constraint of the problem. Each variable of the problem gives one constraint of the dual."
            );
        }

        var best = Marking.Blank;
        foreach (var (convention, written) in Conventions(theirs))
        {
            var marking = ModelMarker.Mark(ModelComparer.Compare(convention, written, deadline), "dual", deadline);
            if (marking.IsRight)
                return marking;
            best = best.IsBlank || marking.Credit > best.Credit ? marking : best;
        }

        return IsUntransposed(theirs)
            ? best with
            {
                Findings =
                [
                    new(
                        Slip.NotTransposed,
                        $"Your constraints use the rows of the problem's matrix. Each dual constraint takes a column: the coefficients of one variable."
                    ),
                    .. best.Findings.Where(finding => finding.Slip is null or Slip.WrongObjective or Slip.WrongSense),
                ],
            }
            : best with
            {
                Findings = [.. best.Findings.Select(Taught)],
            };
    }

    // Multiplying a constraint by −1 before dualising negates its variable. So a variable ≤ 0 may be written as one ≥ 0, and a free one with either sign.
    private IEnumerable<(LinearProgram Right, LinearProgram Theirs)> Conventions(LinearProgram theirs)
    {
        yield return (dual, theirs);
        var free = dual.Variables.Where(variable => variable.IsFree).ToList();
        if (dual.Variables.Concat(theirs.Variables).All(variable => variable.IsNonNegative))
            yield break;

        var turned = Rewriting.Negate(theirs, IsNonPositive);
        for (var signs = 0; signs < 1 << free.Count; signs++)
            yield return (
                Rewriting.Negate(dual, variable =>
                    IsNonPositive(variable) || (free.IndexOf(variable) is >= 0 and var k && (signs >> k & 1) == 1)
                ),
                turned
            );

        static bool IsNonPositive(Variable variable) => Duality.SignOf(variable) < 0;
    }

    private bool IsUntransposed(LinearProgram theirs) =>
        theirs.Constraints.Count == Problem.Constraints.Count
        && dual.Constraints.Count == Problem.Constraints.Count
        && Enumerable.Range(0, theirs.Rows.Count) is var rows
        && rows.All(i => theirs.DenseRow(i).SequenceEqual(Problem.DenseRow(i)))
        && !rows.All(i => dual.DenseRow(i).SequenceEqual(Problem.DenseRow(i)));

    private Finding Taught(Finding finding)
    {
        var (usual, unusual, sense) = Problem.Sense == Sense.Maximize ? ("≤", "≥", "maximum") : ("≥", "≤", "minimum");
        Phrase? rule = finding.Slip switch
        {
            Slip.WrongDomain =>
                $"In the dual of a {sense}, a {usual} row has a variable ≥ 0, a {unusual} row has one ≤ 0, and an equation has a free one. A variable is ≥ 0 unless you say otherwise.",
            Slip.ReversedInequality =>
                $"In the dual of a {sense}, a variable ≥ 0 gives a {unusual} constraint, one ≤ 0 gives a {usual} constraint, and a free one gives an equation.",
            Slip.WrongSense =>
                $"The dual of a {sense} is a {(Problem.Sense == Sense.Maximize ? "minimum" : "maximum")}.",
            Slip.WrongObjective => $"The dual's objective takes the problem's right-hand sides.",
            Slip.WrongLimit => $"The dual's right-hand sides are the coefficients of the problem's objective.",
            _ => null,
        };
        return rule is null ? finding : finding with { Advice = rule };
    }
}
