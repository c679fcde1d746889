using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cells;
using Simplex.Cells.Magics;

namespace Simplex.Interactive.Tests;

public class BeginnerTests
{
    [Fact]
    public async Task CSharp_about_max_stays_CSharp_and_shares_a_cell_with_a_loosely_typed_magic()
    {
        using var kernel = new TestKernel();
        await kernel.Run("int max = 0, min = 2;");
        await kernel.Run("max = 3;");

        Assert.Contains(">4<", (await kernel.Run("max + 1")).Html, StringComparison.Ordinal);
        await kernel.Run("min = 5;\n#!Simplex --name a --name b --method=big-m\nmax x\nx <= 7\n#!csharp\nmax = 9;");
        Assert.Equal("21", (await kernel.Run("b.Objective + min + max")).Text);

        var wrong = await kernel.Try("min = 6;\n#!simplex --rule bland --rule bland\n\nmax x*y");
        Assert.StartsWith("Line 4, column", wrong.Error, StringComparison.Ordinal);
        Assert.NotNull((await kernel.Try("#!Simplex\nmax x\n#!no-such-magic")).Error);
    }

    [Fact]
    public async Task A_problem_under_an_unknown_magic_gets_one_sentence()
    {
        using var kernel = new TestKernel();

        var result = await kernel.Try("#!lp\nmax 3x\nx <= 4");

        Assert.Equal("A linear program goes under #!simplex, not #!lp.", result.Error);
        Assert.Empty(result.Events.OfType<DiagnosticsProduced>());
    }

    [Theory]
    [InlineData("#!help", "There is no magic '#!help' here; run #!simplex-help for a short guide.")]
    [InlineData("#!python\nprint(1)", "There is no magic '#!python' here; run #!simplex-help for a short guide.")]
    [InlineData("1\n#!csharp\n2\n#!r", "There is no magic '#!r' here; run #!simplex-help for a short guide.")]
    [InlineData("#!meta\n{}", "#!meta is the header of a .dib file, so you can delete this cell.")]
    [InlineData("help\n", "Run #!simplex-help for a short guide.")]
    public async Task What_the_host_does_not_have_gets_one_sentence(string cell, string sentence)
    {
        using var kernel = new TestKernel();

        var result = await kernel.Try(cell);

        Assert.Equal(sentence, result.Error);
        Assert.Empty(result.Events.OfType<DiagnosticsProduced>());
    }

    [Fact]
    public async Task A_variable_called_help_and_the_faults_of_a_known_magic_are_left_to_the_host()
    {
        using var kernel = new TestKernel();
        await kernel.Run("var help = \"mine\";");

        Assert.Equal("mine", (await kernel.Run("help")).Text);
        Assert.Contains("--name", (await kernel.Try("#!set --value 1")).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("# A comment\nmax 3barley\nbar*oats <= 4")]
    [InlineData("#simplex\nmax 3barley\nbar*oats <= 4")]
    public async Task An_editor_gets_our_help_and_not_that_of_CSharp(string cell)
    {
        using var kernel = new TestKernel();

        var diagnosed = await kernel.Send(new RequestDiagnostics(cell));
        var completed = await kernel.Send(new RequestCompletions(cell, new LinePosition(2, 3)));

        var remark = diagnosed.Events.OfType<DiagnosticsProduced>().SelectMany(found => found.Diagnostics).Single();
        Assert.Equal(("simplex", 2), (remark.Code, remark.LinePositionSpan.Start.Line));
        var offered = completed.Events.OfType<CompletionsProduced>().Single().Completions;
        Assert.Equal(["barley"], offered.Select(item => item.DisplayText));
    }

    // The compiler is the judge. The names are never types, so a declaration such as "max x;" is not drawn.
    [Fact]
    public void No_cell_that_parses_as_CSharp_is_taken_for_a_problem()
    {
        string[] operands = ["max", "min", "x", "3", "2f", "1e3", "Max(x, 2)", "(x <= 1)", "x.Y", "\"3x\"", "'('"];
        string[] operators = [" + ", " - ", " * ", " <= ", " >= ", " == ", " &&\n", " +\n", " ?? ", " is "];
        string[] statements = ["max = {0};", "min += {0};", "Max({0});", "if ({0}) x++;", "var y = {0};", "// {0}"];
        var options = CSharpParseOptions.Default.WithKind(SourceCodeKind.Script);
        var random = new Random(15);

        var parsed = 0;
        for (var round = 0; round < 3000; round++)
        {
            var lines = random.GetItems(statements, random.Next(4)).Select(line => line.Replace("{0}", Expression()));
            var cell = string.Join('\n', lines.Append(random.Next(2) == 0 ? Expression() : ""));
            if (CSharpSyntaxTree.ParseText(cell, options).GetDiagnostics().Any())
                continue;

            parsed++;
            Assert.False(CellIntent.Of(cell).IsOurs, cell);
            Assert.False(CellTitle.Is(cell), cell);
        }

        Assert.InRange(parsed, 1500, 3000);

        string Expression()
        {
            var terms = random.GetItems(operands, random.Next(1, 4));
            return terms.Aggregate((left, right) => left + operators[random.Next(operators.Length)] + right);
        }
    }
}
