using System.Text.RegularExpressions;

namespace Simplex.Cli.Tests.Lectures;

/// <summary>Lecture B's algorithm is read from the notebook and followed to the letter.</summary>
public partial class SevenStepsTests
{
    private readonly Lecture lecture = new(Lecture.B, Lecture.Load(Lecture.B).Cells);

    [Theory]
    [InlineData("b1", Status.Optimal, "x1 x2", 410)]
    [InlineData("b3", Status.Optimal, "x1 s1", -420)]
    [InlineData("left-at-zero", Status.Optimal, "x", -2)]
    [InlineData("b2", Status.Infeasible, "", null)]
    [InlineData("infeasible", Status.Infeasible, "x1 x2 s1", null)]
    [InlineData("not-unbounded", Status.Infeasible, "", null)]
    [InlineData("unbounded-ending", Status.Unbounded, "x1", null)]
    public void The_steps_solve_the_lectures_examples(string id, Status verdict, string entered, int? optimum)
    {
        var problem = lecture.ProblemOf(id);
        var shown = problem.Solve(new SolveOptions { Method = Method.BigM }).Steps.Where(step => step.IsPivot);

        var student = LiteralStudent.Follow(Steps(), problem);

        Assert.Equal(verdict, student.Verdict);
        Assert.Equal(entered, string.Join(' ', student.Entered));
        Assert.Equal(shown.Select(step => step.Entering), student.Entered);
        if (optimum is { } value)
            Assert.Equal(value, student.Objective);
    }

    [Theory]
    [InlineData("b2", Status.Optimal)]
    [InlineData("not-unbounded", Status.Unbounded)]
    public void Without_the_test_of_the_artificial_variables_they_go_wrong(string id, Status wrongVerdict)
    {
        var steps = Steps();
        steps[6] = steps[6].Replace("If an artificial variable is positive, the problem is infeasible. ", "");

        Assert.Equal(wrongVerdict, LiteralStudent.Follow(steps, lecture.ProblemOf(id)).Verdict);
    }

    [Fact]
    public void The_steps_agree_with_the_solver_on_random_problems()
    {
        var steps = Steps();
        HashSet<Status> verdicts = [];
        foreach (var problem in Enumerable.Range(0, 600).Select(seed => RandomProblems.Create(seed)).Where(IsPlain))
        {
            var solution = problem.Solve();

            var student = LiteralStudent.Follow(steps, problem);

            Assert.Equal(solution.Status, student.Verdict);
            if (solution.Status == Status.Optimal)
                Assert.Equal(solution.Objective, student.Objective);
            verdicts.Add(solution.Status);
        }

        Assert.Equal(3, verdicts.Count);
    }

    private static bool IsPlain(LinearProgram problem) =>
        problem.Variables.All(variable => variable.IsNonNegative)
        && problem.Constraints.All(constraint => constraint.Relation != Relation.Range);

    private List<string> Steps()
    {
        var cells = lecture.Cells.Where(cell => cell.Id.StartsWith("seven-steps", StringComparison.Ordinal));
        var items = cells.SelectMany(cell => NumberedItem().Matches(cell.Source)).ToList();

        Assert.Equal("1234567", string.Concat(items.Select(item => item.Groups["number"].Value)));
        return items.ConvertAll(item => item.Groups["text"].Value);
    }

    [GeneratedRegex(@"^(?<number>\d)\. (?<text>.*)$", RegexOptions.Multiline)]
    private static partial Regex NumberedItem();
}
