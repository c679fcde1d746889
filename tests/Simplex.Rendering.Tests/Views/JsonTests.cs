using System.Text.Json.Nodes;
using Simplex.Rendering.Json;

namespace Simplex.Rendering.Tests;

public class JsonTests
{
    [SkippableFact]
    public void Every_lecture_problem_gives_the_expected_answer_tableau_for_tableau()
    {
        var expected = JsonNode.Parse(File.ReadAllText(Places.Shared("lectures", "expected.json")))!.AsObject();

        Assert.Equal(Directory.GetFiles(Places.Shared("lectures"), "*.txt").Length, expected.Count);
        foreach (var (file, answer) in expected)
        {
            var actual = Json(LinearProgram.Load(Places.Shared("lectures", file)).Solve());
            Assert.True((bool)actual["verified"]!);
            Assert.All(answer!.AsObject(), key =>
                Assert.Equal(key.Value!.ToJsonString(), actual[key.Key]!.ToJsonString())
            );
        }
    }

    [Theory]
    [InlineData("max x; x <= 1; x + y <= 1", "unique", "true")]
    [InlineData("max x + y; x + y <= 1", "unique", "false")]
    [InlineData("min 2x; need: x >= 3", "duals", """{"need":"2"}""")]
    [InlineData("max x; x <= 1; x >= 2", "farkas", """{"c1":"1","c2":"-1"}""")]
    [InlineData("max x; x - y <= 1", "ray", """{"x":"1","y":"1"}""")]
    [InlineData("max x; x - y <= 1", "values", """{"x":"1","y":"0"}""")]
    [InlineData("max x; 3x <= 1", "vertices", """[{"x":"0"},{"x":"1/3"}]""")]
    public void Each_key_holds_exact_strings(string text, string key, string expected)
    {
        var solution = LinearProgram.Parse(text).Solve(new() { Show = Sections.Vertices });

        Assert.Equal(expected, Json(solution)[key]!.ToJsonString());
    }

    [Fact]
    public void Big_M_keeps_M_as_a_symbol_and_phase_one_reports_its_own_objective()
    {
        var problem = LinearProgram.Parse(Catalogue.MixedRows);
        var bigM = FirstStep(problem.Solve(new() { Method = Method.BigM }));
        var twoPhase = FirstStep(problem.Solve());

        Assert.Equal(["-7-6M", "-5-4M", "M", "0", "0"], bigM["objectiveRow"]!.AsArray().GetValues<string>());
        Assert.Equal("340M", (string)bigM["objective"]!);
        Assert.Equal("one", (string)twoPhase["phase"]!);
        Assert.Equal("340", (string)twoPhase["objective"]!);
    }

    [Fact]
    public void Each_tested_point_has_its_values_objective_and_verdict()
    {
        var solution = LinearProgram.Parse("max 2x; x <= 1").Solve(new SolveOptions { Points = ["3/2"] });

        Assert.Equal(
            """[{"values":{"x":"3/2"},"objective":"3","feasible":false}]""",
            Json(solution)["points"]!.ToJsonString()
        );
    }

    private static JsonNode FirstStep(Solution solution) => Json(solution)["steps"]![0]!;

    private static JsonNode Json(Solution solution)
    {
        using var stream = new MemoryStream();
        SolutionJson.Write(stream, solution, "model.txt");
        return JsonNode.Parse(stream.ToArray())!;
    }
}
