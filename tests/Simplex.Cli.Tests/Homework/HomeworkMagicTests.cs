using Microsoft.DotNet.Interactive.Commands;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Homework;

public sealed class HomeworkMagicTests : IDisposable
{
    private const string Problem = "max z = 3x + 4y\nx + y <= 4";

    private readonly TestKernel kernel = new();

    [Fact]
    public async Task An_exercise_shows_its_question_and_the_next_answer_is_marked_at_once()
    {
        var question = await kernel.Run($"#!simplex-exercise solve --marks 2\n> Find the *best* point.\n{Problem}");
        var wrong = await kernel.Run("#!simplex-answer\nx = 5, y = 0, z = 15");
        var right = await kernel.Run("#!simplex-answer\nx = 0, y = 4, z = 16");

        Assert.Equal("Find the *best* point.", question.Shown("text/markdown"));
        Assert.Contains("y = 4", question.Document.QuerySelector("details:not([open])").TextContent);
        Assert.Contains("It breaks x + y ≤ 4", wrong.Text);
        Assert.Contains("2 of 2 marks", right.Text);
    }

    [Fact]
    public async Task An_assertion_fails_its_cell_unless_the_answer_is_right()
    {
        const string Assertion = $"#!simplex-assert solve --name q1\n{Problem}";

        Assert.Contains("is missing", (await kernel.Try(Assertion)).Error);
        await kernel.Run("#!simplex-answer --name q1\nx = 4, y = 0, z = 12");
        Assert.Equal("The answer to q1 is not right.", (await kernel.Try(Assertion)).Error);
        await kernel.Run("#!simplex-answer --name q1\nx = 0, y = 4, z = 16");
        await kernel.Run(Assertion);
        await kernel.Run("#!simplex-answer --name q1");
        Assert.Contains("is missing", (await kernel.Try(Assertion)).Error);
    }

    [Fact]
    public async Task An_assertion_with_nothing_under_it_never_passes_silently()
    {
        Assert.Contains("no exercise to check against", (await kernel.Try("#!simplex-assert --name q1")).Error);
        await kernel.Run($"#!simplex-exercise solve --name q1\n{Problem}");
        await kernel.Run("#!simplex-answer --name q1\nunbounded");
        Assert.Contains("not right", (await kernel.Try("#!simplex-assert --name q1")).Error);
        await kernel.Run("#!simplex-answer --name q1\nx = 0, y = 4, z = 16");
        await kernel.Run("#!simplex-assert --name q1");
    }

    [Theory]
    [InlineData("#!simplex-exercise solve", "There is no problem to read")]
    [InlineData("#!simplex-exercise\nmax x", "Name the kind")]
    [InlineData("#!simplex-exercise solve\n> Words.\nmax x*x", "Line 3, column 5")]
    [InlineData("#!simplex-homework\nformat: 2\ncolour: red", "Update Simplex Notebooks")]
    [InlineData("#!simplex-answer solve --stamp v2-00000000\nx = 1", "Update Simplex Notebooks")]
    public async Task A_bad_cell_fails_with_its_cause_and_no_stack(string cell, string said)
    {
        var error = (await kernel.Try(cell)).Error;

        Assert.Contains(said, error);
        Assert.DoesNotContain("Exception", error);
    }

    [Theory]
    [InlineData(true, "Right.")]
    [InlineData(false, "does not say whether it is right")]
    public async Task A_practice_notebook_marks_itself_and_a_graded_one_only_says_how_it_was_read(
        bool isPractice,
        string said
    )
    {
        using var course = new Course(1);
        course.Assign(isPractice ? ["--practice"] : []).Succeeded();

        await RunMagics(NotebookFile.Load(course.Scratch["out/week-3-s001.ipynb"]), saidOfAnswers: "Not answered");
        await RunMagics(course.Answered(1), saidOfAnswers: said);
    }

    [Fact]
    public async Task The_editor_can_ask_about_a_homework_cell_without_an_error()
    {
        const string Cell = "#!simplex-answer solve --name q1\nx = 1";
        KernelCommand[] requests =
        [
            new RequestDiagnostics(Cell),
            new RequestCompletions(Cell, new(1, 1)),
            new RequestCompletions(Cell, new(0, 25)),
            new RequestHoverText(Cell, new(1, 0)),
            new RequestHoverText(Cell, new(0, 25)),
        ];

        foreach (var request in requests)
            Assert.True((await kernel.Send(request)).Error is null, request.ToString());
    }

    public void Dispose() => kernel.Dispose();

    private async Task RunMagics(Notebook notebook, string saidOfAnswers)
    {
        foreach (var cell in notebook.Cells.Where(cell => cell.Source.StartsWith("#!", StringComparison.Ordinal)))
        {
            var result = await kernel.Run(cell.Source);
            if (cell.Id.StartsWith("answer", StringComparison.Ordinal))
                Assert.Contains(saidOfAnswers, result.Text);
            Assert.Empty(result.Document.QuerySelectorAll(".sx-warning"));
        }
    }
}
