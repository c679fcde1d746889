using Simplex.Cells.Editor;

namespace Simplex.Cells.Tests;

/// <summary>In these cells, | marks the caret.</summary>
public class CellEditorTests
{
    [Theory]
    [InlineData("#!simplex-a|", "#!simplex-answer #!simplex-assert")]
    [InlineData("#!simplex --rule bland --r|", "--relax")]
    [InlineData("#!simplex --method b|", "big-m branch-and-bound")]
    [InlineData("#!simplex --pivot soy/c|\nmax corn + soy", "corn")]
    [InlineData("#!simplex-answer --name shop |", "--stamp")]
    [InlineData("#!simplex\nmax 2flour + x\nx f|", "flour free")]
    [InlineData("max 2corn + 3soy\n4co|", "corn")]
    [InlineData("#!simplex\nmax corn # co|", "")]
    [InlineData("#!simplex-answer\nmax corn\nco|", "")]
    [InlineData("#!csharp |", "")]
    public void Completions_fit_the_place(string cell, string expected) =>
        Assert.Equal(expected, string.Join(' ', Complete(cell).Items.Select(item => item.Text)));

    [Fact]
    public void A_completion_replaces_the_name_and_keeps_its_coefficient()
    {
        var completions = Complete("#!simplex\nmax corn\n  4co| <= 8");

        Assert.Equal([new Completion("corn", CompletionKind.Variable)], completions.Items);
        Assert.Equal(CellSpan.OnLine(line: 2, column: 3, length: 2), completions.Replaced);
    }

    [Theory]
    [InlineData("#!simplex-ans|wer", "`#!simplex-answer`: Answer an exercise.")]
    [InlineData("#!simplex-exercise solve --ma|rks 2", "`--marks`: What it is worth")]
    [InlineData("#!simplex --rule bl|and\nmax x", "`--rule`: How to choose each pivot: dantzig, bland")]
    [InlineData("#!simplex\nmax 3x|\nflour: x <= 4", "`x ≥ 0`. Its objective coefficient is 3. It appears in `flour`.")]
    [InlineData(
        "#!simplex\nmax x|\nx free",
        "`x` is free. Its objective coefficient is 1. It appears in no constraint."
    )]
    [InlineData("#!simplex\nmax x|\nbin x", "`0 ≤ x ≤ 1`, in whole numbers.")]
    [InlineData("#!simplex\nmax x\nfl|our: x <= 4", "Constraint 1 of 1")]
    [InlineData("#!simplex\nmax pro|fit = x\nx <= 4", "The objective, read as `profit = x`.")]
    [InlineData("#!simplex\nmax x +\nx fr|ee <=", "`free`: ")]
    public void Hovering_explains_the_word(string cell, string expected) =>
        Assert.StartsWith(expected, Hover(cell).Markdown, StringComparison.Ordinal);

    [Theory]
    [InlineData("#!simplex\nmax x # x|")]
    [InlineData("#!simplex\nmax x\nx <= 4|")]
    [InlineData("#!simplex-answer\nmax x|")]
    public void Comments_numbers_and_answers_have_no_hover_help(string cell) => Assert.Null(Hover(cell));

    [Theory]
    [InlineData("#!simplex\nmax x\nx <= 1\n#!simplex\nmax x\n  x <= 1,500", "1,500", Severity.Error)]
    [InlineData("max x\nx <= 1,500", "1,500", Severity.Error)]
    [InlineData("#!simplex  --rule blend\nmax x\nx <= 1", "blend", Severity.Error)]
    [InlineData("#!simplex\nmax x1 + x2\nx1 + x2 <= 4\nX1 + x2 <= 3", "X1", Severity.Warning)]
    public void A_diagnostic_underlines_exactly_the_fault(string cell, string underlined, Severity severity)
    {
        var remark = CellEditor.Diagnose(cell).Single();

        var (start, end) = remark.Span;
        Assert.Equal(underlined, cell.Split('\n')[start.Line][start.Column..end.Column]);
        Assert.Equal(severity, remark.Severity);
        Assert.Equal($"Line {start.Line + 1}, column {start.Column + 1}: {remark.Message}", remark.MessageWithPlace);
    }

    [Theory]
    [InlineData("#!simplex\n" + Examples.Workshop)]
    [InlineData("#!simplex\n")]
    [InlineData("#!simplex\nload half-typ")]
    [InlineData("#!simplex-answer\nx = 1,500")]
    public void Nothing_is_underlined_in_a_good_problem_a_load_line_or_an_answer(string cell) =>
        Assert.Empty(CellEditor.Diagnose(cell));

    [Fact]
    public void No_request_throws_at_any_keystroke_of_a_cell()
    {
        const string Cell =
            "#!simplex --show steps,plot --pivot x1/s1\r\nMaximize z: 3x_{1} + ½x₂ # é\r\n s.t. a: x1 ≤ 4\n"
            + "#!simplex-answer solve --name a\nx1 = 4";

        for (var length = 0; length <= Cell.Length; length++)
        {
            var typed = Cell[..length];
            Assert.Null(Record.Exception(() => Complete(typed + "|")));
            Assert.Null(Record.Exception(() => Hover(typed + "|")));
            Assert.Null(Record.Exception(() => CellEditor.Diagnose(typed)));
        }
    }

    private static CompletionList Complete(string cell)
    {
        var (text, caret) = MarkedCell.Split(cell);
        return CellEditor.Complete(text, caret);
    }

    private static HoverText Hover(string cell)
    {
        var (text, caret) = MarkedCell.Split(cell);
        return CellEditor.Hover(text, caret);
    }
}
