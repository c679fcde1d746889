using Simplex.Cells.Hosting;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;

namespace Simplex.Cells.Tests;

public class HomeworkStateTests
{
    private const string Exercise =
        $"#!simplex-exercise solve --name shop\n> Find the *best* plan.\n{Examples.Workshop}";
    private const string RightAnswer = "x1 = 20\nx2 = 20\nz = 140";

    private readonly NotebookSession session = new();

    [Fact]
    public void Homework_runs_from_its_header_to_an_assertion()
    {
        Assert.Empty(session.Succeeds("#!simplex-homework\nname: week-3").Outputs);

        var exercise = session.Succeeds(Exercise);
        Assert.Contains("Find the *best* plan.", exercise.Shown(MimeTypes.Markdown), StringComparison.Ordinal);
        Assert.Equal(
            "The answer to shop is missing: run its #!simplex-answer cell first.",
            session.Fails("#!simplex-assert --name shop")
        );

        Assert.False(IsMarkedRight(session.Succeeds("#!simplex-answer\nx1 = 0\nx2 = 30\nz = 120")));
        Assert.Equal("The answer to shop is not right.", session.Fails("#!simplex-assert"));

        Assert.True(IsMarkedRight(session.Succeeds($"#!simplex-answer\n{RightAnswer}")));
        Assert.True(IsMarkedRight(session.Succeeds("#!simplex-assert")));
    }

    [Fact]
    public void An_answer_with_no_exercise_gets_a_receipt_and_an_assertion_can_bring_the_exercise()
    {
        var answer = session.Succeeds($"#!simplex-answer solve --name shop\n{RightAnswer}");

        Assert.IsType<Receipt>(answer.Outputs.Single().Value);
        Assert.StartsWith("There is no exercise", session.Fails("#!simplex-assert"), StringComparison.Ordinal);
        Assert.True(IsMarkedRight(session.Succeeds($"#!simplex-assert solve --name shop\n{Examples.Workshop}")));
    }

    [Fact]
    public void An_answer_with_nothing_under_it_is_marked_once_and_replaces_the_last()
    {
        session.Succeeds($"{Exercise}\n#!simplex-answer\n{RightAnswer}");

        Assert.False(IsMarkedRight(session.Succeeds("#!simplex-answer\n")));
        Assert.Contains("is missing", session.Fails("#!simplex-assert"), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_notebooks_share_no_exercise()
    {
        session.Succeeds(Exercise);

        var failure = new NotebookSession().Fails("#!simplex-assert --name shop");

        Assert.StartsWith("There is no exercise", failure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#!simplex-homework week-3", "takes nothing on its own line")]
    [InlineData("#!simplex-homework\nformat: 99", "Update Simplex Notebooks.")]
    [InlineData("#!simplex-homework\n\ncolour: red", "Line 3, column 1: ")]
    [InlineData("#!simplex-exercise\nmax x", "Name the kind of exercise first")]
    [InlineData("#!simplex-answer --marks 3\nx = 1", "does not take '--marks'")]
    public void A_wrong_homework_cell_says_why(string cell, string message) =>
        Assert.Contains(message, session.Fails(cell), StringComparison.Ordinal);

    private static bool IsMarkedRight(FakeHost host) =>
        Assert.IsType<Feedback>(host.Outputs.Single().Value).Marking.IsRight;
}
