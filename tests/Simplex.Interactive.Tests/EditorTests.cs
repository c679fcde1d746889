using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cells.Tests;

namespace Simplex.Interactive.Tests;

/// <summary>In these cells, | marks the caret.</summary>
public sealed class EditorTests : IDisposable
{
    private readonly TestKernel kernel = new();

    public void Dispose() => kernel.Dispose();

    [Theory]
    [InlineData("#!simplex --me|\nmax x", "--method")]
    [InlineData("#!simplex --rule bland --r|", "--relax")]
    [InlineData("#!simplex --rule |\nmax x", "dantzig bland lexicographic largest-increase steepest-edge")]
    [InlineData("#!simplex --method b|", "big-m branch-and-bound")]
    [InlineData("#!simplex --show model,ste|", "steps")]
    [InlineData("#!simplex --basis soy,c|\nmax corn + soy", "corn")]
    [InlineData("#!simplex\nmax 2corn + 3soy\n4co|", "corn")]
    [InlineData("#!simplex\nmax 2corn + 3soy +\nco| <= <= 4", "corn")]
    [InlineData("#!simplex\nmax x\nx fr|", "free")]
    [InlineData("#!simplex\nmax corn # co|", "")]
    [InlineData("#!simplex\nmax corn\n#!simplex\nmax coal\nco|", "coal")]
    public async Task Completions_fit_the_place(string cell, string expected) =>
        Assert.Equal(expected, string.Join(' ', (await Complete(cell)).Completions.Select(item => item.InsertText)));

    [Fact]
    public async Task A_completion_replaces_the_name_and_keeps_its_coefficient() =>
        Assert.Equal(
            new LinePositionSpan(new(2, 3), new(2, 5)),
            (await Complete("#!simplex\n\n  4co| + corn")).LinePositionSpan
        );

    [Fact]
    public async Task The_host_still_completes_the_names_of_magics() =>
        Assert.Contains("#!simplex-help", (await Complete("#!simpl|")).Completions.Select(item => item.InsertText));

    [Theory]
    [InlineData("#!simplex --ru|le bland\nmax x", "steepest-edge")]
    [InlineData("#!simplex --rule bl|and\nmax x", "How to choose each pivot")]
    [InlineData(
        "#!simplex\nmax 3x|₁ + x2\nflour: x_1 <= 4\nx2 <= 5",
        "`x1 ≥ 0`. Its objective coefficient is 3. It appears in `flour`."
    )]
    [InlineData("#!simplex\nmax x\nfl|our: x + x <= 4", "Constraint 1 of 1")]
    [InlineData("#!simplex\nmax x\nx <= 4; x fr|ee", "`free`: ")]
    public async Task Hovering_explains_the_word(string cell, string expected)
    {
        var (code, caret) = Split(cell);
        var hover = (await kernel.Send(new RequestHoverText(code, caret))).Events.OfType<HoverTextProduced>().Single();

        Assert.Contains(expected, hover.Content.Single().Value, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#!simplex\n\n   max x + y\n   x + y <= 1,500", "1,500", DiagnosticSeverity.Error)]
    [InlineData("#!simplex\n   max x + 1,500y\nx + y <= 1", "1,500", DiagnosticSeverity.Error)]
    [InlineData("#!simplex\nmax x\nx <= 1\n#!simplex\nmax x\nx <= 1,500", "1,500", DiagnosticSeverity.Error)]
    [InlineData("#!simplex  --rule blend\nmax x\nx <= 1", "blend", DiagnosticSeverity.Error)]
    [InlineData("#!simplex\nmax x1 + x2\nx1 + x2 <= 4\nX1 + x2 <= 3", "X1", DiagnosticSeverity.Warning)]
    public async Task A_diagnostic_underlines_exactly_the_fault(
        string cell,
        string underlined,
        DiagnosticSeverity severity
    )
    {
        var remark = (await Diagnose(cell)).Single();

        var start = remark.LinePositionSpan.Start;
        var end = remark.LinePositionSpan.End;
        Assert.Equal(underlined, cell.Split('\n')[start.Line][start.Character..end.Character]);
        Assert.Equal(severity, remark.Severity);
    }

    [Theory]
    [InlineData("#!simplex\n" + Examples.Workshop)]
    [InlineData("#!simplex\nload half-typ")]
    [InlineData("#!simplex\nmax x\n#i think this binds\nx <= 4")]
    public async Task A_good_cell_has_no_diagnostics(string cell) => Assert.Empty(await Diagnose(cell));

    [Fact]
    public async Task No_request_fails_at_any_keystroke_of_a_cell()
    {
        const string Cell =
            "#!simplex --show steps,plot --pivot x1/s1\r\nMaximize z: 3x_{1} + ½x₂ # é\r\n"
            + " s.t. a: 1 <= x1 - (x2) ≤ 4; x2 free";
        for (var typed = "#!simplex ".Length; typed <= Cell.Length; typed++)
        {
            var (code, caret) = Split(Cell[..typed].TrimEnd('\r') + "|");
            KernelCommand[] requests =
            [
                new RequestCompletions(code, caret),
                new RequestHoverText(code, caret),
                new RequestDiagnostics(code),
            ];
            foreach (var request in requests)
                Assert.Null((await kernel.Send(request)).Error);
        }
    }

    private static (string Code, LinePosition Caret) Split(string cell)
    {
        var (code, caret) = MarkedCell.Split(cell);
        return (code, new LinePosition(caret.Line, caret.Column));
    }

    private async Task<CompletionsProduced> Complete(string cell)
    {
        var (code, caret) = Split(cell);
        return (await kernel.Send(new RequestCompletions(code, caret))).Events.OfType<CompletionsProduced>().Single();
    }

    private async Task<List<Microsoft.DotNet.Interactive.Diagnostic>> Diagnose(string cell)
    {
        var answers = (await kernel.Send(new RequestDiagnostics(cell))).Events.OfType<DiagnosticsProduced>().ToList();
        Assert.NotEmpty(answers);
        return [.. answers.SelectMany(answer => answer.Diagnostics)];
    }
}
