using Simplex.Homework.Setting;

namespace Simplex.Cells.Tests;

public class PastedCellTests
{
    private const string Problem = "max 3x + 2y\nx + y <= 4\nx + 3y <= 6";

    private readonly CellRunner runner = new();

    [Theory]
    [InlineData("Question 3")]
    [InlineData("Exercise 2.1")]
    [InlineData("Q1:")]
    [InlineData("1a)")]
    [InlineData("3. Diet")]
    [InlineData("**Homework**")]
    [InlineData("Ann's workshop (part b)")]
    public void A_title_above_the_magic_is_passed_over_with_a_note(string title)
    {
        var cell = $"# Week 2\r\n{title}\r\n#!simplex\r\n{Problem}";

        var host = runner.Succeeds(cell);

        Assert.Equal(12, host.Solutions.Single().Objective);
        Assert.Equal($"'{title}' was read as a title.", host.Outputs[0].Value);
        Assert.False(CellIntent.Of(cell, isCSharp: false).IsOurs);
    }

    [Theory]
    [InlineData("total")]
    [InlineData("display(total)")]
    [InlineData("await Task.Delay(1)")]
    [InlineData("new Random()")]
    [InlineData("total is 3")]
    [InlineData("from x in xs select x")]
    [InlineData("global::System.Math.PI")]
    [InlineData("int total = 3;")]
    [InlineData("using System.IO;")]
    public void Code_above_the_magic_is_no_title(string code)
    {
        var cell = $"{code}\n#!simplex\n{Problem}";

        Assert.Equal((cell, false), (CellIntent.Of(cell).Text, CellIntent.Of(cell).IsOurs));
    }

    [Theory]
    [InlineData($"```simplex\n#!simplex --rule bland\n{Problem}\n```")]
    [InlineData($"\r\n~~~\r\n#simplex --rule bland\r\n{Problem}\r\n~~~\r\n")]
    [InlineData($"Question 3\n```simplex\n#!simplex --rule bland\n{Problem}\n```")]
    [InlineData($"{Problem}\n#!simplex --rule bland\n")]
    [InlineData($"#!simplex\n# Q1\n#!simplex --rule bland\n{Problem}")]
    [InlineData($"#!simplex --rule bland\n#!simplex\n#!simplex\n{Problem}")]
    [InlineData($"#!simplex --rule bland // mine\n#!simplex --name a\n{Problem}")]
    [InlineData($"# Q1\n#!time\n#!simplex --rule bland\n{Problem}")]
    public void A_fenced_misplaced_or_repeated_magic_solves_once_with_its_options(string cell)
    {
        var solution = runner.Succeeds(cell).Solutions.Single();

        Assert.True(CellIntent.Of(cell).IsOurs);
        Assert.Equal((12, PivotRule.Bland), (solution.Objective, solution.Options.Rule));
    }

    [Theory]
    [InlineData("Q1:\n#!simplex\nmax x*y")]
    [InlineData("```\n#!simplex\nmax x*y\n```")]
    [InlineData("#!simplex\n#!simplex\nmax x*y")]
    [InlineData("#!time\n#!simplex\nmax x*y")]
    [InlineData("max 3x\nx <= 1\n#!simplex --rule none")]
    public void A_fault_keeps_its_line(string cell) =>
        Assert.StartsWith("Line 3, column ", runner.Fails(cell), StringComparison.Ordinal);

    [Theory]
    [InlineData("```\n#!simplex-answer\nx = 1\n```", "\n#!simplex-answer\nx = 1\n")]
    [InlineData("```csharp\n1 + 1\n```", "```csharp\n1 + 1\n```")]
    public void Grading_too_drops_a_fence_but_only_round_our_magics(string typed, string meant) =>
        Assert.Equal(meant, MagicSpelling.Mend(typed));

    [Fact]
    public void A_problem_with_no_magic_can_be_timed()
    {
        var host = runner.Succeeds($"#!time\r\n{Problem}");

        Assert.Equal(12, host.Solutions.Single().Objective);
        Assert.Matches(@"^Wall time: [\d.]+ms$", (string)host.Outputs[^1].Value);
        Assert.Equal("#!time\nmax + 1", CellIntent.Of("#!time\nmax + 1").Text);
    }

    [Theory]
    [InlineData("--shwo steps", "--show")]
    [InlineData("—rule bland", "--rule")]
    [InlineData("-rule bland", "--rule")]
    [InlineData("--Rule bland", "--rule")]
    [InlineData("--show steps –rule bland", "--rule")]
    [InlineData("--relax -rule bland", "--rule")]
    [InlineData("--method bigm", "big-m")]
    [InlineData("--method two phase", "two-phase")]
    [InlineData("--rule lex", "lexicographic")]
    [InlineData("--show steps,sensitivty", "sensitivity")]
    public void A_near_miss_names_what_was_meant_and_no_list(string options, string meant)
    {
        var failure = runner.Fails($"#!simplex {options}\n{Problem}");

        Assert.EndsWith($"'. Did you mean '{meant}'?", failure, StringComparison.Ordinal);
    }
}
