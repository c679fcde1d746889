using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using Simplex.Cells.Editor;
using Simplex.Cells.Hosting;
using Simplex.Rendering;

namespace Simplex.Cells.Tests;

/// <summary><c>--point</c> and <c>--show tableau</c>, which look at a problem without giving its answer away.</summary>
public class PointAndTableauTests
{
    private const string Workshop = "max z = 3x1 + 4x2\nwood: 2x1 + 4x2 <= 120\nlabour: 2x1 + 2x2 <= 80";

    private readonly CellRunner runner = new();

    [Theory]
    [InlineData("--point 10,5/2")]
    [InlineData("--point 10, 2.5")]
    [InlineData("--point (10, 5/2)")]
    [InlineData("--point \"(10, 5/2)\" # a guess")]
    [InlineData("--point x2 = 2.5, x_1 = 10")]
    [InlineData("--point (x₁=10, x₂=5/2)")]
    public void A_point_is_read_however_it_is_written(string arguments) =>
        Assert.Contains("z 40 Feasible? yes", Shown(arguments));

    [Theory]
    [InlineData("--point (0, 30) (35, 10)")]
    [InlineData("--point (0,30),(35,10)")]
    [InlineData("--point 0,30 --point 35,10")]
    public void Each_point_is_put_into_each_constraint(string arguments)
    {
        var shown = Shown(arguments);

        Assert.Contains("A (0, 30) B (35, 10)", shown);
        Assert.Contains("wood: 2x1 + 4x2 ≤ 120 120 ✓ binding 110 < 120 ✓", shown);
        Assert.Contains("labour: 2x1 + 2x2 ≤ 80 60 < 80 ✓ 90 > 80 ✗", shown);
        Assert.Contains("z 120 145 Feasible? yes no", shown);
    }

    [Theory]
    [InlineData("max x; x + y <= 4", "(-1, 2)", "x ≥ 0 -1 ✗")]
    [InlineData("max x; x + y <= 4; int x", "(1/2, 2)", "x integer 1/2 ✗")]
    [InlineData("max x; x + y = 4", "(1, 2)", "3 < 4 ✗")]
    [InlineData("min x; x + y >= 4", "(1, 2)", "3 < 4 ✗")]
    [InlineData("max x; 1 <= x + y <= 4", "(1, 2) (5, 0)", "1 < 3 < 4 ✓ 5 > 4 ✗")]
    [InlineData("max x; x <= 4", "5", "5 > 4 ✗")]
    [InlineData("max x; x + y <= 4", "(1e900, 0)", "> 4 ✗")]
    public void Whatever_a_point_breaks_is_named(string problem, string points, string expected)
    {
        var shown = Shown($"--point {points} --show plot", problem);

        Assert.Contains(expected, shown);
        Assert.Matches(@"Feasible\?( yes)? no", shown);
    }

    [Fact]
    public void A_large_problem_lists_only_what_is_broken()
    {
        var rows = Enumerable.Range(1, 60).Select(k => $"x + y <= {k}");

        var shown = Shown("--point 1,1 --show vertices", $"max x\n{string.Join('\n', rows)}");

        Assert.Contains("c1: x + y ≤ 1 2 > 1 ✗ z 1", shown);
    }

    [Theory]
    [InlineData("--point 1,2,3", "--point 1,2,3 has 3 numbers. Give one for each of x1, x2, in that order.")]
    [InlineData("--point x1=1", "--point x1=1 gives no value for x2.")]
    [InlineData("--point x1=1,x1=2", "gives x1 twice.")]
    [InlineData("--point x1=1,y=2", "There is no variable named 'y'. The names are x1, x2.")]
    [InlineData("--point x1=1,2", "Line 1, column 19: --point x1=1,2 names only some of its numbers.")]
    [InlineData("--point 1,two", "Line 1, column 19: In --point 1,two, 'two' is not a number.")]
    [InlineData("--point 30 40", "'30 40' is not a number.")]
    [InlineData("--point (1,5; 2)", "'5; 2' is not a number.")]
    [InlineData("--point 1/0,2", "divides by zero.")]
    [InlineData("--point (1, 2", "--point does not take '(1, 2'.")]
    [InlineData("--point (1, 2) and (3, 4)", "--point does not take")]
    [InlineData("--point ()", "--point does not take '()'.")]
    [InlineData("--point (1,1)(2,2)(3,3)(4,4)(5,5)(6,6)(7,7)(8,8)(9,9)", "at most 8 points at a time")]
    public void A_point_that_cannot_be_read_is_refused(string arguments, string message) =>
        Assert.Contains(message, runner.Fails($"#!simplex {arguments}\n{Workshop}"));

    [Theory]
    [InlineData("--point 10,10")]
    [InlineData("--show tableau,plot")]
    public void The_optimum_is_not_given_away(string arguments)
    {
        var shown = Shown(arguments);

        Assert.Contains("[Figure]", shown);
        Assert.DoesNotContain("140", shown);
        Assert.Contains("z = 140", Shown($"{arguments} --show result"));
    }

    [Fact]
    public void The_plot_marks_each_point_with_its_letter()
    {
        var html = runner.Succeeds($"#!simplex --point (10, 10) (35, 10)\n{Workshop}").Shown(MimeTypes.Html);

        var picture = new HtmlParser().ParseDocument(html).QuerySelector("svg");
        Assert.Contains("A (10, 10)", picture.TextContent);
        Assert.Contains("B (35, 10)", picture.TextContent);
    }

    [Fact]
    public void The_solver_agrees_on_which_random_points_are_feasible()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var problem = RandomProblems.Create(seed);
            var random = new Random(seed);
            var values = problem.Variables.Select(_ => random.Next(-1, 3)).ToList();
            var pinned = problem.SubjectTo(problem.Variables.Select((variable, j) => variable == values[j]));

            var shown = problem.Solve(new SolveOptions { Points = [string.Join(", ", values)] }).View(Sections.Model);

            var verdict = pinned.Solve().Status == Status.Optimal ? "yes" : "no";
            Assert.Matches($@"Feasible\? +{verdict}", shown.ToText());
        }
    }

    [Theory]
    [InlineData("", "-3 -4 0 0 1 | 0 | z")]
    [InlineData("--pivot x2/s1", "-1 0 1 0 1 | 120 | z")]
    [InlineData("--basis x2,x1", "0 0 1/2 1 1 | 140 | z")]
    [InlineData("--basis x1,s2", "(60, 0) lies outside the feasible region")]
    [InlineData("--style cost-row", "cost | -3 -4 0 0 |")]
    public void One_tableau_is_shown_with_no_pivot_marked(string arguments, string expected)
    {
        var shown = Shown($"--show tableau {arguments}");

        Assert.Contains(expected, shown);
        Assert.DoesNotContain("ratio", shown);
    }

    [Theory]
    [InlineData("#!simplex --po", "--point")]
    [InlineData("#!simplex --show tab", "tableau")]
    public void Both_are_completed(string typed, string expected)
    {
        var completions = CellEditor.Complete(typed, new CellPosition(0, typed.Length));

        Assert.Equal(expected, Assert.Single(completions.Items).Text);
    }

    private string Shown(string arguments, string problem = Workshop) =>
        Regex.Replace(runner.Succeeds($"#!simplex {arguments}\n{problem}").Text, @"\s+", " ");
}
