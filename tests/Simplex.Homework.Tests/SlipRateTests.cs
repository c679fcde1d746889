using Simplex.Basics;
using Simplex.Homework.Exercises;
using Xunit.Abstractions;

namespace Simplex.Homework.Tests;

public class SlipRateTests(ITestOutputHelper output)
{
    private const int Trials = 400;

    private static readonly Question[] Questions =
    [
        .. Enumerable
            .Range(0, 120)
            .Select(k =>
                Exam.Ask(
                    "pivot",
                    $"generate --variables {2 + k % 2} --constraints {2 + k / 2 % 2} --kind optimal,optimal,degenerate,many-optima,unbounded",
                    $"s{k}"
                )
            ),
    ];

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
        var (slip, tried, named, alone) = (Enum.Parse<Slip>(name), 0, 0, 0);
        for (var seed = 0; tried < Trials; seed++)
        {
            var (question, random) = (Questions[seed % Questions.Length], new Random(seed));
            var student = new HandSolver(question.Given, random);
            for (var before = random.Next(3); before > 0 && !student.IsFinished; before--)
                student.PivotLegally();
            if (student.IsFinished || (slip == Slip.StoppedEarly ? student.Pivots == 0 : !student.TrySlip(slip)))
                continue;
            if (slip != Slip.StoppedEarly)
                student.Finish();
            if (student.HasMended)
                continue;

            var marking = question.Mark(student.ToString());
            var slips = marking.Findings.Select(finding => finding.Slip).OfType<Slip>().ToList();
            (tried, named, alone) = (
                tried + 1,
                named + (slips.FirstOrDefault() == slip ? 1 : 0),
                alone + (slips.Count == 1 ? 1 : 0)
            );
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
            var (problem, best) = (question.Problem, question.Problem.Solve().Objective);
            var corners = problem
                .Vertices()
                .Select(vertex => vertex.Point)
                .Where(point => problem.ObjectiveAt(point) == best)
                .ToList();
            var between = problem.ByVariable(corners[0].Zip(corners[^1], (a, b) => (2 * a + 5 * b) / 7));
            var rounded = problem.ByVariable(between.Select(value => Fraction.Parse(NumberText.Rounded(value, 2))));

            Assert.True(question.Mark($"(x1, x2, x3) = {between}\nz = {best}").IsRight);
            Assert.True(
                question
                    .Mark(
                        $"(x1, x2, x3) = ({string.Join(", ", rounded.Select(NumberText.ExactDecimal))})\nz = {NumberText.ExactDecimal(problem.ObjectiveAt(rounded))}"
                    )
                    .IsRight
            );
        }
    }
}
