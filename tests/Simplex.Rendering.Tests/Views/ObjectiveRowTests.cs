using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Tests.Views;

public class ObjectiveRowTests
{
    private const string Diet = "min z = 4x1 + 5x2; x1 + 2x2 >= 8; 3x1 + x2 >= 9";
    private const string Workshop = "max z = 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80";

    /// <summary>Any number will do for M, since the working is an identity in it.</summary>
    private static readonly Fraction M = 1_000_003;

    public static TheoryData<TableauStyle> Styles() => [.. Enum.GetValues<TableauStyle>()];

    [Theory]
    [InlineData(Method.TwoPhase, TableauStyle.Classic, "a1 = 8 - x1 - 2x2 + s1")]
    [InlineData(Method.TwoPhase, TableauStyle.Classic, "= (8 - x1 - 2x2 + s1) + (9 - 3x1 - x2 + s2)")]
    [InlineData(Method.TwoPhase, TableauStyle.Classic, "- 4x1 - 3x2 + s1 + s2 = -17")]
    [InlineData(Method.TwoPhase, TableauStyle.Dictionary, "= 23 + 11/5 s1 + 3/5 s2")]
    [InlineData(Method.TwoPhase, TableauStyle.RowZero, "w + 4x1 + 3x2 - s1 - s2 = 17")]
    [InlineData(Method.BigM, TableauStyle.CjZj, "= 17M + (4 - 4M)x1 + (5 - 3M)x2 + Ms1 + Ms2")]
    [InlineData(Method.BigM, TableauStyle.RowZero, "z + (4M - 4)x1 + (3M - 5)x2 - Ms1 - Ms2 = 17M")]
    public void Every_writer_has_the_substitution(Method method, TableauStyle style, string expected)
    {
        var solution = LinearProgram.Parse(Diet).Solve(new SolveOptions { Method = method, Style = style });

        Assert.All(Printed.InEveryWriter(solution), text => Assert.Contains(Printed.Squeeze(expected), Bare(text)));
    }

    [Theory]
    [InlineData(Workshop, "0z1-3-4000")]
    [InlineData(Workshop, "R1/4,R0+4R1,R2-2R1")]
    [InlineData("min z = -3x1 - 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80", "0z100-1/2-1-140")]
    [InlineData("min z = -3x1 - 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80", "R1/4,R0-4R1,R2-2R1")]
    public void Row_zero_keeps_the_problem_s_own_sense(string problem, string expected)
    {
        var solution = LinearProgram.Parse(problem).Solve(new SolveOptions { Style = TableauStyle.RowZero });

        Assert.Contains(expected, Bare(Printed.Text(solution)));
    }

    [Fact]
    public void The_system_of_equations_keeps_its_M()
    {
        var options = new SolveOptions { Method = Method.BigM, Show = Sections.Equations };

        var system = Grids(LinearProgram.Parse(Diet).Solve(options)).Single(grid => grid.Label.Contains("system"));

        var objective = Printed.Squeeze(string.Concat(system.Rows[^1].Select(BoardLine.Text)));
        Assert.StartsWith("(4-4M)x1+(5-3M)x2+Ms1+Ms2+z", objective);
        Assert.EndsWith("=-17M", objective);
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Every_line_is_true_and_the_last_is_the_row_that_the_engine_pivots_from(TableauStyle style)
    {
        var checkedCount = 0;
        for (var seed = 0; seed < 240; seed++)
        {
            var method = seed % 2 == 0 ? Method.TwoPhase : Method.BigM;
            var solution = RandomProblems.Create(seed).Solve(new SolveOptions { Method = method, Style = style });
            var first = solution.Steps[0].Tableau;
            if (first.Penalty is null)
                continue;

            var phaseTwo = solution.Steps.Where(step => step.Phase == Phase.Two).Take(1);
            Tableau[] starts = [first, .. phaseTwo.Select(step => step.Tableau)];
            var workings = BoardLine.Blocks(ViewCatalog.Of(solution)).Where(IsWorking).ToList();
            Assert.Equal(starts.Length, workings.Count);
            foreach (var (start, working) in starts.Zip(workings))
            {
                AssertTrueAtRandomPoint(start, working, style, new Random(seed));
                checkedCount++;
            }
        }

        Assert.InRange(checkedCount, 100, 480);

        static bool IsWorking(Block block) => block is Stack { Role: "objective-row" };
    }

    private static string Bare(string text) => text.Replace("|", "").Replace("_", "");

    private static IEnumerable<Grid> Grids(Solution solution) =>
        BoardLine.Blocks(ViewCatalog.Of(solution)).OfType<Grid>();

    /// <summary>Gives the non-basic variables random values, and the rest those that the engine's rows give.</summary>
    private static void AssertTrueAtRandomPoint(Tableau tableau, Block working, TableauStyle style, Random random)
    {
        var convention = new SignConvention(tableau, style);
        var free = tableau.NonBasicColumns.ToDictionary(j => j, _ => (Fraction)random.Next(1, 1000));
        var values = free.ToDictionary(pair => tableau.Columns[pair.Key], pair => pair.Value);
        values["M"] = M;
        foreach (var (name, row) in tableau.Basis.Zip(tableau.Rows))
            values[name] = Solved(row);

        var maximised = Solved(tableau.ShownObjective);
        if (!tableau.IsPhaseOne && tableau.Penalty is { } penalty)
            maximised += M * Solved(penalty);

        var objective = tableau.IsPhaseOne ? "w" : "z";
        var isMaximum = !tableau.IsPhaseOne && tableau.Form.Problem.Sense == Sense.Maximize;
        values[objective] = isMaximum ? maximised : -maximised;
        values[objective + "′"] = -values[objective];

        var equations = Equations(working);
        Assert.All(equations, equation => Assert.Equal(Value(equation.Left), Value(equation.Right)));

        // The style's own entries are the coefficients in the last line.
        var (left, right) = equations[^1];
        var isEquation = style is TableauStyle.Classic or TableauStyle.Matrix or TableauStyle.RowZero;
        var side = isEquation ? left : right;
        foreach (var j in tableau.NonBasicColumns)
        {
            var name = tableau.Columns[j];
            var raised = BoardLine.Value(side, other => values[other] + (other == name ? 1 : 0));
            Assert.Equal(Value(BoardLine.Text(new Cell(convention.ObjectiveEntry(j)))), raised - Value(side));
        }

        Fraction Value(string text) => BoardLine.Value(text, name => values[name]);

        Fraction Solved(Tableaux.TableauRow row) =>
            free.Aggregate(row.RightHandSide, (value, pair) => value - row[pair.Key] * pair.Value);
    }

    /// <summary>A line with no left side goes on from the one above, and one with no = is more of it.</summary>
    private static List<(string Left, string Right)> Equations(Block working)
    {
        List<(string Left, string Right)> equations = [];
        foreach (var row in BoardLine.Blocks(working).OfType<Grid>().SelectMany(grid => grid.Rows))
        {
            var left = BoardLine.Text(row[0]);
            var right = BoardLine.Text(row[2]);
            if (row[1].Content.IsEmpty)
                equations[^1] = (equations[^1].Left, $"{equations[^1].Right} {right}");
            else
                equations.Add((left.Length > 0 ? left : equations[^1].Left, right));
        }

        return equations;
    }
}
