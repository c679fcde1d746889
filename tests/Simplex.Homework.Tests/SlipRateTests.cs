using Simplex.Basics;
using Simplex.Homework.Exercises;
using Xunit.Abstractions;

namespace Simplex.Homework.Tests;

public class SlipRateTests(ITestOutputHelper output)
{
    private const int Trials = 400;

    private static readonly Question[] Questions = [.. Enumerable.Range(0, 120).Select(PivotQuestion)];

    [Theory]
    [InlineData("WrongColumn")]
    [InlineData("WrongRatio")]
    [InlineData("NegativeRatio")]
    [InlineData("NotDivided")]
    [InlineData("NotCleared")]
    [InlineData("Sign")]
    [InlineData("Arithmetic")]
    [InlineData("StoppedEarly")]
    public void A_seeded_slip_is_named_and_the_correct_steps_after_it_draw_no_blame(string name)
    {
        var slip = Enum.Parse<Slip>(name);
        var tried = 0;
        var named = 0;
        var alone = 0;
        for (var seed = 0; tried < Trials; seed++)
        {
            var question = Questions[seed % Questions.Length];
            if (AnswerWithSlip(question, slip, new Random(seed)) is not { } answer)
                continue;

            var slips = question.Mark(answer).Findings.Select(finding => finding.Slip).OfType<Slip>().ToList();
            tried++;
            if (slips.FirstOrDefault() == slip)
                named++;
            if (slips.Count == 1)
                alone++;
        }

        output.WriteLine($"{name}: named in {named} of {tried}; the only slip found in {alone}.");
        Assert.InRange(named, Trials * 95 / 100, Trials);
        Assert.InRange(alone, Trials * 95 / 100, Trials);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(4)]
    public void Correct_pivoting_along_any_legal_path_never_loses_a_mark(int? places)
    {
        foreach (var seed in Enumerable.Range(0, 360))
        {
            var question = Questions[seed % Questions.Length];
            var student = new HandSolver(question.Given, new Random(seed), places);
            student.Finish();

            Assert.True(question.Mark(student.ToString()).IsRight, $"{question.Problem}\n\n{student}");
        }
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("formulate")]
    [InlineData("pivot")]
    [InlineData("pivot --rule bland")]
    [InlineData("pivot --rule steepest-edge --pivots 1")]
    [InlineData("standard-form")]
    [InlineData("basis")]
    [InlineData("dual")]
    [InlineData("sensitivity")]
    public void The_right_answer_to_any_problem_earns_full_marks_and_the_untouched_form_is_blank(string options)
    {
        var asked = 0;
        foreach (var seed in Enumerable.Range(0, 250))
        {
            Question question;
            try
            {
                question = Exam.Ask(options, RandomProblems.Create(seed).ToString());
            }
            catch (SimplexException)
            {
                continue;
            }

            asked++;
            Assert.True(question.Mark(question.RightAnswer).IsRight, $"{question.Problem}\n\n{question.RightAnswer}");
            Assert.True(question.Mark(question.Form).IsBlank);
        }

        Assert.InRange(asked, 15, 250);
    }

    [Fact]
    public void Any_optimal_point_counts_exactly_or_rounded()
    {
        foreach (var k in Enumerable.Range(0, 200))
        {
            var question = Exam.Ask("solve", "generate --variables 3 --constraints 3 --kind many-optima", $"s{k}");
            var problem = question.Problem;
            var best = problem.Solve().Objective;
            var corners = problem
                .Vertices()
                .Select(vertex => vertex.Point)
                .Where(point => problem.ObjectiveAt(point) == best)
                .ToList();
            var between = problem.ByVariable(corners[0].Zip(corners[^1], (a, b) => (2 * a + 5 * b) / 7));
            var rounded = problem.ByVariable(between.Select(value => Fraction.Parse(NumberText.Rounded(value, 2))));
            var roundedPoint = string.Join(", ", rounded.Select(NumberText.ExactDecimal));
            var roundedValue = NumberText.ExactDecimal(problem.ObjectiveAt(rounded));

            Assert.True(question.Mark($"(x1, x2, x3) = {between}\nz = {best}").IsRight);
            Assert.True(question.Mark($"(x1, x2, x3) = ({roundedPoint})\nz = {roundedValue}").IsRight);
        }
    }

    private static Question PivotQuestion(int k)
    {
        var size = $"--variables {2 + k % 2} --constraints {2 + k / 2 % 2}";
        return Exam.Ask("pivot", $"generate {size} --kind optimal,optimal,degenerate,many-optima,unbounded", $"s{k}");
    }

    /// <summary>Up to two right pivots, the slip, and then right work; null where that gives no such slip.</summary>
    private static string? AnswerWithSlip(Question question, Slip slip, Random random)
    {
        var student = new HandSolver(question.Given, random);
        for (var before = random.Next(3); before > 0 && !student.IsFinished; before--)
            student.PivotLegally();
        if (student.IsFinished)
            return null;

        if (slip == Slip.StoppedEarly)
        {
            if (student.Pivots == 0)
                return null;
        }
        else
        {
            if (!student.TrySlip(slip))
                return null;
            student.Finish();
        }

        return student.HasRepeatedPivot ? null : student.ToString();
    }
}
