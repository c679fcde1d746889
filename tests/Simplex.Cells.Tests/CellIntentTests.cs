using Simplex.Cells.Editor;

namespace Simplex.Cells.Tests;

public class CellIntentTests
{
    private readonly CellRunner runner = new();

    [Theory]
    [InlineData("max 7x\nx <= 6")]
    [InlineData("MAXIMISE z = 7x\r\nx <= 6")]
    [InlineData("\n\n  Minimize x\nx >= 42")]
    [InlineData("max x; x <= 42")]
    [InlineData("Max z = x + y; x + y = 42;")]
    [InlineData("max: x;\nc1: x <= 42;")]
    [InlineData("max = 7*x;\nx <= 6;")]
    [InlineData("min -x + 43\nx <= 1")]
    [InlineData("max (x + y)\nx + y <= 42")]
    [InlineData("Max. Z = 7x\nx ≤ 6")]
    [InlineData("Maximize\n obj: 7 x\nSubject To\n c1: x <= 6\nEnd")]
    [InlineData("Maximizar Z = 7x\nsujeto a\nx <= 6")]
    [InlineData("# simplex method\n// week 2\nmax 7x\nx <= 6")]
    [InlineData("Let x = number of desks\nmax 7x\nx <= 6")]
    [InlineData("z = 7x -> max\nx <= 6")]
    public void A_problem_with_no_magic_is_solved_and_the_magic_is_mentioned(string cell)
    {
        var host = runner.Succeeds(cell);

        Assert.True(CellIntent.Of(cell).IsOurs);
        Assert.Equal(42, host.Solutions.Single().Objective);
        Assert.Contains("make #!simplex its first line", host.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("max = 3;")]
    [InlineData("min.ToString()")]
    [InlineData("max + 1")]
    [InlineData("Max(a, b)")]
    [InlineData("max")]
    [InlineData("min * 2")]
    [InlineData("max -min")]
    [InlineData("max <= 3")]
    [InlineData("max is > 3 and <= 5")]
    [InlineData("max switch { <= 3 => 1, _ => 2 }")]
    [InlineData("max\n    .ToString()")]
    [InlineData("max = 3f + 1e5 + 0xFF + 2m + 1_000 + 4UL;")]
    [InlineData("max = 3;\nx <= max")]
    [InlineData("max = 3;\nx += 4;\ny -= x;")]
    [InlineData("max = 0;\nfor (var i = 0; i <= 9; i++)\n    max += i;")]
    [InlineData("max =\n    a <= b;")]
    [InlineData("max = from x in xs\n    where x <= 3\n    select x;")]
    [InlineData("max = LinearProgram.Parse(\"max 3x; x <= 4\"); // 3x")]
    [InlineData("Max best = new();")]
    [InlineData("Maximum Of(int x) { return null; }")]
    [InlineData("max: Console.WriteLine(1);")]
    [InlineData("maxValue = 3;")]
    [InlineData("var text = \"\"\"\n    #!simplex\n    max 3x\n    x <= 4\n    %%simplex\n    \"\"\";")]
    [InlineData("var text = @\"\n#simplex-answer\nmax 3x\nx <= 4\";")]
    [InlineData("!simple")]
    [InlineData("!simplex")]
    [InlineData("// max 3x\n1 + 1")]
    [InlineData("#!fsharp\nmax 3 4")]
    [InlineData("#r \"nuget: Other\"\n#!simplex\nmax x")]
    [InlineData("")]
    public void Code_stays_code(string cell)
    {
        var intent = CellIntent.Of(cell);

        Assert.Equal((cell, false, 0), (intent.Text, intent.IsOurs, intent.Notes.Count));
    }

    [Theory]
    [InlineData("#simplex")]
    [InlineData("# simplex")]
    [InlineData("#!Simplex")]
    [InlineData("#! simplex")]
    [InlineData("# !simplex")]
    [InlineData("%%simplex")]
    [InlineData("%simplex")]
    [InlineData("!#simplex")]
    [InlineData("#!simplx")]
    [InlineData("#!simpelx")]
    public void A_mistyped_magic_works_with_its_options_and_is_corrected_in_a_note(string magic)
    {
        var host = runner.Succeeds($"// Week 2\n{magic} --rule bland\r\n{Examples.Workshop}");

        Assert.Equal(PivotRule.Bland, host.Solutions.Single().Options.Rule);
        Assert.Equal($"{magic} was read as #!simplex.", host.Outputs[0].Value);
    }

    [Theory]
    [InlineData("#simplex-exercise solve", "#!simplex-exercise solve")]
    [InlineData("#!simplex-excercise solve", "#!simplex-exercise  solve")]
    [InlineData("%%Simplex_Answer", "#!simplex-answer")]
    [InlineData("#!simplex answer --name a", "#!simplex-answer --name a")]
    [InlineData("#!simplexhomework", "#!simplex-homework")]
    [InlineData("#!simplex--relax", "#!simplex --relax")]
    [InlineData("#!simplex-answer\nx = 1\n#simplex-assert", "#!simplex-answer\nx = 1\n#!simplex-assert")]
    [InlineData("#!simplex-answer\n# simplex\n#simplex\nx = 1", "#!simplex-answer\n# simplex\n#simplex\nx = 1")]
    [InlineData("# simplex\n/* a\n   b */\n% c\n  #!simplex\nmax x", "\n\n\n\n#!simplex\nmax x")]
    public void Each_magic_is_respelt_and_a_comment_stays_a_comment(string typed, string meant)
    {
        var intent = CellIntent.Of(typed);

        Assert.Equal((meant, true), (intent.Text, intent.IsOurs));
    }

    [Theory]
    [InlineData("\n# A comment\nmax x*y")]
    [InlineData("# A comment\n#simplex\nmax x*y")]
    [InlineData("/* A comment */\n#!simplex\nmax x*y")]
    public void A_fault_has_the_line_number_of_the_cell(string cell)
    {
        Assert.StartsWith("Line 3, column ", runner.Fails(cell), StringComparison.Ordinal);
        Assert.Equal(2, CellEditor.Diagnose(cell).Single().Span.Start.Line);
    }

    [Fact]
    public void Reading_keeps_every_line_and_a_second_reading_changes_nothing()
    {
        string[] lines =
        [
            .. "#simplex|# note|%%simplex --relax|#!simplex-anwser|  #!simplex|#!csharp|/*|*/|max 3x|x <= 4".Split('|'),
            .. "var a = 1;|#!simplex --help||\r|\"".Split('|'),
        ];

        var random = new Random(15);
        for (var round = 0; round < 3000; round++)
        {
            var cell = string.Join('\n', random.GetItems(lines, random.Next(7)));

            var once = CellIntent.Of(cell);
            var twice = CellIntent.Of(once.Text);

            Assert.Equal(cell.Count('\n'), once.Text.Count('\n'));
            Assert.Equal((cell, once.Text, once.IsOurs), (cell, twice.Text, twice.IsOurs));
        }
    }

    [Theory]
    [InlineData("--method=big-m")]
    [InlineData("--method = big-m")]
    [InlineData("--method dual --method big-m")]
    [InlineData("--time-limit 1e99 --method=\"big-m\" --add=\"x1 <= 40\"")]
    public void An_option_may_have_an_equals_sign_or_come_twice(string options)
    {
        var host = runner.Succeeds($"#!simplex {options}\n{Examples.Workshop}");

        Assert.Equal(Method.BigM, host.Solutions[0].Options.Method);
    }

    [Theory]
    [InlineData("#!simplex --help", "labour:", "nothing on")]
    [InlineData("#!simplex help", "labour:", "nothing on")]
    [InlineData("#!simplex-help rule", "bland", "--method")]
    [InlineData("#!simplex --help --rule", "bland", "--method")]
    [InlineData("#!simplex-help Big-M", "--method", "--rule")]
    [InlineData("#!simplex-exercise --help", "--marks", "labour:")]
    [InlineData("#!simplex-help rule zebra", "The guide has nothing on 'zebra'.", "--method")]
    public void Help_is_given_on_what_was_asked(string cell, string shown, string notShown)
    {
        var text = runner.Succeeds(cell).Text;

        Assert.Contains(shown, text, StringComparison.Ordinal);
        Assert.DoesNotContain(notShown, text, StringComparison.Ordinal);
    }
}
