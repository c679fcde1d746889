using System.Text.Json.Nodes;
using Simplex.Cells.Display;

namespace Simplex.Cells.Tests;

public class ValueFormatterTests
{
    private readonly Solution solution = LinearProgram.Parse(Examples.Workshop).Solve();

    [Fact]
    public void A_solution_has_a_summary_of_one_line_and_a_JSON_form()
    {
        Assert.Equal("optimal: z = 140", ValueFormatter.Summary(solution));
        Assert.Equal("140", (string)JsonNode.Parse(ValueFormatter.Json(solution))["objective"]);
    }

    [Fact]
    public void A_list_is_written_item_by_item()
    {
        var items = solution.Steps.Select(ValueFormatter.Html);

        Assert.Equal(string.Join('\n', items), ValueFormatter.HtmlOfList(solution.Steps));
    }

    [Fact]
    public void An_empty_list_says_so()
    {
        Assert.Equal("The list is empty.", ValueFormatter.TextOfList([]));
        Assert.Equal("<p>The list is empty.</p>", ValueFormatter.HtmlOfList([]));
    }

    [Theory]
    [InlineData(50, 50, "1/2")]
    [InlineData(int.MaxValue, 51, "Only the first 50 are shown. Use Skip(50) to see the next.")]
    public void A_list_is_cut_after_fifty_items(int count, int lineCount, string lastLine)
    {
        var halves = Enumerable.Repeat<IDisplayable>(new Fraction(1, 2), count);

        var lines = ValueFormatter.TextOfList(halves).Split('\n');

        Assert.Equal(lineCount, lines.Length);
        Assert.Equal(lastLine, lines[^1]);
    }
}
