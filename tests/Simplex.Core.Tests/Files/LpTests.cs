using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

public class LpTests
{
    private static string CplexFile(string rest) => $"\\ A file\nmin\n x + y\nst\n{rest}\nend";

    private static string LpSolveFile(string rest) => $"/* A file */ min: x + y;\n{rest}";

    [Theory]
    [InlineData("2e1x + 2ey >= 1", "c1: 20 x + 2 ey >= 1")]
    [InlineData("r:\n+2 x\n- -3 y\n=> -1", "r: 2 x + 3 y >= -1")]
    [InlineData("x + x + 1 < 4 \\ a comment", "c1: 2 x <= 3")]
    [InlineData("r: = +0", "r: 0 = 0")]
    [InlineData("0 >= -1\n x + y = 2", "c1: 0 >= -1 | c2: x + y = 2")]
    [InlineData("r: 5 >= x - y >= 1", "r: 1 <= x - y <= 5")]
    [InlineData("r: x <= 1 s: y <= 2", "r: x <= 1 | s: y <= 2")]
    [InlineData("end: 2*x - a[-1,b] + f('u',_v) <= 1", "end: 2 x - a[-1,b] + f('u',_v) <= 1")]
    [InlineData(
        "gen + bin <= 1\nBounds\ngen <= 4\nGenerals\nbin\nx",
        "c1: gen + bin <= 1 | x 0.. int | y 0.. | gen 0..4 | bin 0.. int"
    )]
    [InlineData("x >= -inf\nLazy Constraints\n r: y <= 2", "r: y <= 2")]
    public void CPLEX_constraints_are_read_as_tools_and_people_write_them(string rows, string expected) =>
        Assert.StartsWith($"min x + y | {expected}", Read(CplexFile(rows)));

    [Theory]
    [InlineData("bounds\n x <= 0", "0..0")]
    [InlineData("bounds\n x <= -2", "0..-2")]
    [InlineData("bounds\n -5 <= x", "-5..")]
    [InlineData("bounds\n -Infinity <= x <= +inf", "..")]
    [InlineData("bounds\n x >= -1e30\n x <= 4", "..4")]
    [InlineData("bounds\n 4 >= x >= 2", "2..4")]
    [InlineData("bounds\n x = 3", "3..3")]
    [InlineData("BOUND\n x FREE\nGEN\n x", ".. int")]
    [InlineData("binaries x", "0..1 int")]
    [InlineData("bounds\n x = 1\nbin\n x\ngen\nsemi-continuous\nsos", "1..1 int")]
    public void CPLEX_bounds_and_kinds_are_read(string sections, string domain) =>
        Assert.Equal($"min x + y | x {domain} | y 0..", Read(CplexFile(sections)));

    [Theory]
    [InlineData("x + [ x ^ 2 ] <= 4", "Quadratic terms")]
    [InlineData("[ x * y ] <= 4", "Quadratic terms")]
    [InlineData("x^2 <= 4", "Quadratic terms")]
    [InlineData("x*y <= 4", "Quadratic terms")]
    [InlineData("SOS\n s1: S1:: x:1 y:2", "Special ordered sets")]
    [InlineData("Semi-Continuous\n x", "Semi-continuous variables")]
    [InlineData("bin\n y\nsemis\n x", "Semi-continuous variables")]
    [InlineData("r: x = 1 -> y <= 3", "Indicator constraints")]
    [InlineData("General Constraints\n g: x = MAX ( y , 2 )", "General constraints")]
    [InlineData("x y <= 4", "Line 5, column 3")]
    [InlineData("x <= 3 y\n - x + y <= 4", "variables go on the left")]
    [InlineData("x <= 1,5", "no commas")]
    [InlineData("x <= 1/3", "no fractions")]
    [InlineData("x free", "Bounds section")]
    [InlineData("3 <= x + y <= 2", "is empty")]
    [InlineData("r: x <= 1\nr: y <= 1", "also named 'r'")]
    [InlineData("general\n x, y", "spaces or lines alone")]
    [InlineData("end\nbounds\n x <= 4", "more text after End")]
    public void What_CPLEX_LP_cannot_say_or_we_cannot_hold_is_refused(string rest, string message) =>
        Assert.Contains(message, Refusal(CplexFile(rest)));

    [Theory]
    [InlineData("2 x >= 3 + 1; -y >= -8;", "x 2.. | y 0..8")]
    [InlineData("r: x >= 1; x + x >= 3;", "r: x >= 1 | c2: 2 x >= 3 | x 0.. | y 0..")]
    [InlineData("3 >= x >= -1; y = 2;", "x -1..3 | y 2..2")]
    [InlineData("x <= 3; x <= 5; y >= -1e30;", "x 0..3 | y ..")]
    [InlineData("x <= 0; y >= -Inf;", "x 0..0 | y ..")]
    [InlineData("3 x + 2 >= 2 y + 4;", "c1: 3 x - 2 y >= 2 | x 0.. | y 0..")]
    [InlineData("r: x + y >= 2; r: <= 6;", "r: 2 <= x + y <= 6 | x 0.. | y 0..")]
    [InlineData("-5 < x - -y + 2 < 4; // a comment", "c1: -7 <= x + y <= 2 | x 0.. | y 0..")]
    [InlineData("4 >= 3 x y;", "c1: 3 x + y <= 4 | x 0.. | y 0..")]
    [InlineData("3 * x + a[1]/b.c = 1;", "c1: 3 x + a[1]/b.c = 1 | x 0.. | y 0.. | a[1]/b.c 0..")]
    [InlineData("int x y;", "x 0.. int | y 0.. int")]
    [InlineData("bin x; free y;", "x 0..1 int | y ..")]
    public void Lp_solve_statements_mean_what_they_do_in_lp_solve(string rest, string expected) =>
        Assert.Equal($"min x + y | {expected}", Read(LpSolveFile(rest)));

    [Theory]
    [InlineData("sec x;", "Semi-continuous variables")]
    [InlineData("sos2\nS: x:1, y:2;", "Special ordered sets")]
    [InlineData("x * y <= 4;", "Quadratic terms")]
    [InlineData("x^2 + y <= 4;", "Quadratic terms")]
    [InlineData("x + y <= 4\nx - y <= 2;", "end each constraint with ';'")]
    [InlineData("x + y <= 4\nr: x - y <= 2;", "a semicolon should stand here")]
    [InlineData("r: <= 4;", "no earlier constraint")]
    [InlineData("r: x + y <= 4; r: <= 5;", "no limit yet")]
    [InlineData("x + y <= 4", "cut short")]
    [InlineData("x + y <= 4; /* and", "not closed")]
    public void What_lp_solve_would_refuse_or_we_cannot_hold_is_refused(string rest, string message) =>
        Assert.Contains(message, Refusal(LpSolveFile(rest)));

    [Fact]
    public void An_lp_solve_objective_with_no_direction_is_maximised_with_a_warning()
    {
        const string Text = "-x1 -x2;\nx1 + x2 >= 2;\n";
        Assert.StartsWith("max -x1 - x2 |", Read(Text));
        Assert.Contains("no direction", Notes(Text));
    }

    [Fact]
    public void A_constant_that_GLPK_left_in_a_comment_draws_a_warning() =>
        Assert.Contains("not counted", Notes(CplexFile(@"\* constant term = -7 *\")));

    [Fact]
    public void A_number_that_could_be_a_multiple_of_e1_draws_a_warning() =>
        Assert.Contains("not as a multiple of the variable 'e1'", Notes("/* */ min: d1 + e1; 3d1 - 2e1 <= 16;"));
}
