using System.Text.Json.Nodes;

namespace Simplex.Tests.Homework;

public class CompareAndGenerateTests
{
    private const string Shop = "max 7x + 5y; cells: 2x + y <= 100; 4x + 3y <= 240";

    [Theory]
    [InlineData(
        "min -7b - 5a; 3a + 4b <= 240; a + 2b <= 100",
        """{"equivalent":true,"verdict":"same","matching":{"x":"b","y":"a"}}"""
    )]
    [InlineData(
        "max 7p + 5c; 4p + 3c <= 240",
        """{"equivalent":false,"verdict":"different-sets","counterexample":"""
            + """{"x":"60","y":"0"},"feasibleIn":"B","matching":{"x":"p","y":"c"}}"""
    )]
    [InlineData(
        "max 7x + y; 2x + y <= 100; 4x + 3y <= 240",
        """{"equivalent":false,"verdict":"different-objectives","rankedDifferently":"""
            + """[{"x":"30","y":"40"},{"x":"50","y":"0"}],"matching":{"x":"x","y":"y"}}"""
    )]
    [InlineData("max x; x <= 1", """{"equivalent":false,"verdict":"incomparable"}""")]
    public void Compare_prints_its_verdict_as_JSON_and_any_verdict_is_an_answer(string other, string expected)
    {
        var json = JsonNode.Parse(Compare(other, "--format", "json").Succeeded().Output).AsObject();

        Assert.True(json.Remove("message"));
        Assert.Equal(expected, json.ToJsonString());
    }

    [Theory]
    [InlineData("max 7x + 5y; 4x + 3y <= 240", "it breaks cells, 2x + y ≤ 100: the left side is 120")]
    [InlineData("max x; x <= 1", "They cannot be compared")]
    public void Compare_says_why_in_words(string other, string said) =>
        Assert.Contains(said, Compare(other).Succeeded().Output.ReplaceLineEndings(" "));

    [Fact]
    public void Compare_has_status_1_at_its_limit_and_2_for_a_bad_model()
    {
        var late = Compare("max x + y; x + y <= 1", "--time-limit", "0.000001", "--format", "json");
        var bad = Compare("max x*y");

        Assert.Equal(1, late.Status);
        Assert.StartsWith("{\"equivalent\":null", late.Output, StringComparison.Ordinal);
        Assert.Equal((2, ""), (bad.Status, bad.Output));
    }

    [Fact]
    public void What_generate_prints_solve_reads()
    {
        string[] options = ["--variables", "3", "--constraints", "2", "--kind", "unbounded"];
        var problem = Tool.Run(["generate", "--seed", "7", .. options]).Succeeded().Output;

        var solved = Tool.Pipe(problem, "solve", "-", "--format", "json").Succeeded();

        Assert.Contains("\"status\":\"unbounded\"", solved.Output);
        Assert.Equal(problem, Tool.Run(["generate", "--seed", "007", .. options]).Output);
    }

    [Theory]
    [InlineData("--seed x", "whole number")]
    [InlineData("--variables 0", "from 1 to 50")]
    [InlineData("--constraints 1000000000000", "from 1 to 50")]
    [InlineData("--kind hard", "Choose from optimal, degenerate, many-optima, unbounded, infeasible, two-phase")]
    [InlineData("--kind many-optima --variables 1", "2 or more")]
    public void Generate_refuses_what_it_cannot_make(string options, string said)
    {
        var result = Tool.Run(["generate", .. options.Split(' ')]);

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(said, result.Error);
    }

    private static ToolResult Compare(string other, params string[] options)
    {
        using var scratch = new Scratch();
        return Tool.Run(["compare", scratch.Write("a.txt", Shop), scratch.Write("b.txt", other), .. options]);
    }
}
