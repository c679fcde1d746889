using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Tests.Views;

/// <summary>Sentences that a newcomer takes at their word.</summary>
public class PlainSpeakingTests
{
    private const string YFirst = "max y; -x + y <= 1/2; x + y <= 7/2";

    [Theory]
    [InlineData("x y z", true)]
    [InlineData("x9 x10", true)]
    [InlineData("chairs", true)]
    [InlineData("y x", false)]
    [InlineData("x1 x3 x2", false)]
    [InlineData("chairs tables", false)]
    public void Only_letters_and_numbers_in_sequence_have_an_evident_order(string names, bool isEvident) =>
        Assert.Equal(isEvident, VariableOrder.IsEvident(names.Split(' ')));

    [Theory]
    [InlineData(YFirst + "; x, y integer", Sections.Plot, "The optimum (y, x) = (1, 2)")]
    [InlineData(YFirst, Sections.Plot, "(y, x), with y across and x up")]
    [InlineData(YFirst + "; x, y integer", Sections.Steps, "Points are written as (y, x).")]
    [InlineData(YFirst, Sections.Moves, "Point reached, (y, x)")]
    [InlineData("max x + 2y; x + y <= 1", Sections.Plot, "The optimum (0, 1)")]
    [InlineData("max x; x + y <= 2; x - y <= 2", Sections.Steps, "as x rises, s1 and s2 reach 0 together")]
    [InlineData("max x; x - y <= 0; y <= 2", Sections.Steps, "s1 is already 0, and would turn negative if x rose")]
    [InlineData("max x; x + y <= 2", Sections.Steps, "The basis, one basic variable for each row, starts as s1;")]
    [InlineData("max x; x + y <= 2; x + y >= 32", Sections.Result, "leave 0 ≤ -30, which is false")]
    [InlineData("max x; x + y <= 2", Sections.Tableau | Sections.Result, "The first tableau")]
    [InlineData("max x + y; x - y <= 2", Sections.Plot, "Along each dashed line, z is constant")]
    public void The_output_says(string problem, Sections show, string words)
    {
        var text = Printed.Text(LinearProgram.Parse(problem).Solve(new SolveOptions { Show = show }));

        Assert.Contains(Printed.Squeeze(words), text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_point_to_test_says_how_it_was_read()
    {
        var solution = LinearProgram.Parse(YFirst).Solve(new SolveOptions { Points = ["(2,1)"] });

        Assert.Contains(Printed.Squeeze("so A has y = 2, x = 1"), Printed.Text(solution));
    }
}
