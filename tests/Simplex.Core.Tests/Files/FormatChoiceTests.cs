using Simplex.Formats;
using Simplex.Formats.Notation;
using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

public class FormatChoiceTests
{
    [Theory]
    [InlineData("Minimize cost: 2 corn + 3 soy\nsubject to\n corn + soy >= 4\n corn >= 0\nend")]
    [InlineData("Minimize\n cost: 2 x + 3 y\nSubject To\n x + y >= 4\n x >= -5\nEnd")]
    [InlineData("Minimize\n cost: 2 x + 3 y\nSubject To\n x + y >= 4\n y <= 0\nEnd")]
    [InlineData("Minimize\n cost: 2 x + 3 y\nSubject To\n x + y >= 4\n -2 <= y <= 3\nEnd")]
    [InlineData("Minimize\n cost: 2 x + 3 y\nSubject To\n x + y >= 4\n x free\nEnd")]
    [InlineData("Minimize\n cost: 2 x + 3 y\nSubject To\n x + y >= 4\n x,y >= 0\nEnd")]
    [InlineData("Minimize\n cost: x/2 + y\nSubject To\n r: x + y >= 4\nEnd")]
    [InlineData("Minimize\n cost: 3/2x + y\nSubject To\n r: x + y >= 4\nEnd")]
    [InlineData("Minimize\n cost: x + soy\nSubject To\n r: x + 3(soy + 1) >= 4\nEnd")]
    [InlineData("Minimize\n cost: x + soy\nSubject To\n r: x + 3(soy) >= 4\nEnd")]
    [InlineData("Minimize\n cost: x + y\nSubject To\n r: x >= 2 y\n - x + 3 y >= 1\nEnd")]
    [InlineData("Maximize\n 3x + 2\\cdot y\nSubject To\n x + y <= 4\nEnd")]
    [InlineData("Maximize\n 3x + 2y\nSubject to\n x + y <= 4")]
    [InlineData("Maximize\n 3 x2 + x1\nSubject to\n x1 + x2 <= 4\nEnd")]
    [InlineData("Maximize\n 3x + 2y\nSubject to\n 1. x + y <= 4\n 2. x - y <= 1\nEnd")]
    [InlineData("Maximize\n 3x + 2y\nSubject to\n x + y <= 4\n integer x\n y free\nEnd")]
    [InlineData("Maximize\n 3x\nSubject to\n 2x <= 5\n x >= 0\n integer\nEnd")]
    [InlineData("Maximize\n 3x\nSubject to\n 2x <= 5\n x >= 0\n integer")]
    [InlineData("max 3x_1 + 2x_2\nst\n x_1 + x_2 <= 4\nend")]
    [InlineData("\\max 3x + 2y \\\\\n\\text{s.t.}\\ x + y \\le 4")]
    [InlineData("max: 3x + 2y; x + y <= 4; x >= 1;")]
    [InlineData("max: 3x + 2y;\nx + y <= 4;\nx >= 1;\ny <= 0;")]
    [InlineData("max: 3x + 2y;\nsubject to x + y <= 4;\nx <= 3;")]
    [InlineData("max: 3x + 2y;\nx/2 + y <= 4;\nx, y >= 0;")]
    [InlineData("max: 3x + 2y;\nx/2 + y <= 4;\ny <= 3;")]
    [InlineData("max: 3x + 2y; x + y <= 4; x <= 3")]
    [InlineData("name = 2x + y → max\nx + y <= 4")]
    [InlineData("max 3x + 2y # not /* a block */\nx + y <= 4")]
    public void A_textbook_problem_is_not_taken_for_a_file(string text) =>
        AssertSame(NotationReader.Read(text, null), LinearProgram.Parse(text));

    [Theory]
    [InlineData("max x_1 + 2 x1\nst\n x_1 + x1 <= 4\nend", "max x_1 + 2 x1 | c1: x_1 + x1 <= 4 | x_1 0.. | x1 0..")]
    [InlineData(
        "max x(1) + x(2)\nst\n x(1) + x(2) <= 4\nend",
        "max x(1) + x(2) | c1: x(1) + x(2) <= 4 | x(1) 0.. | x(2) 0.."
    )]
    [InlineData("Maximize\n 2e1x_1\nSubject To\n x_1 <= 4\nEnd", "max 20 x_1 | c1: x_1 <= 4 | x_1 0..")]
    [InlineData("max x\nst\n x >= -5\nbounds\n x <= 0\nend", "max x | c1: x >= -5 | x 0..0")]
    [InlineData("max x\nst\n x <= 4\n\\ x <= 2\nend", "max x | c1: x <= 4 | x 0..")]
    [InlineData("max x\nst\n x <= 4 \\ + 3\nend", "max x | c1: x <= 4 | x 0..")]
    [InlineData("\\max profit\nMaximize\n x\nSubject To\n x <= 4\nEnd", "max x | c1: x <= 4 | x 0..")]
    [InlineData("\\\\\\\\\\\\\nMaximize\n x\nSubject To\n x <= 4\nEnd", "max x | c1: x <= 4 | x 0..")]
    [InlineData("max: x_1 + 2 x1; x_1 + x1 <= 4;", "max x_1 + 2 x1 | c1: x_1 + x1 <= 4 | x_1 0.. | x1 0..")]
    [InlineData("min: x; x >= -1e30; r: x >= -4;", "min x | r: x >= -4 | x ..")]
    [InlineData("min: x; 2 x >= -10;", "min x | x -5..")]
    [InlineData("min: x + y; r: x + y >= 2; r: <= 6;", "min x + y | r: 2 <= x + y <= 6 | x 0.. | y 0..")]
    [InlineData("min: ;\nr: x + y >= 2;", "min 0 | r: x + y >= 2 | x 0.. | y 0..")]
    public void A_file_is_not_taken_for_a_textbook_problem(string text, string expected) =>
        Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("min x\nst\n x >= -5\nend", "In a CPLEX LP file it would not")]
    [InlineData("max x_1 + x1\nst\n x_1 + x1 <= 4\nend", "are two variables")]
    [InlineData("Minimize\n obj: x\nSubject To\n x >= -5\nEnd", "x >= 0 still holds")]
    [InlineData("min: x + y;\nx + y >= -4;\nx <= 0;", "it would fix it at 0")]
    [InlineData("min: x; -x <= 5;", "lets x be negative")]
    [InlineData("max: x + y;\n3 x y <= 4;", "no sign before 'y'")]
    [InlineData("\\ A file\nmax x/2\nst\n x <= 4\nend", "one variable's name")]
    [InlineData("max x/2\nst\n x <= 4\nbounds\n x <= 3\nend", "read as the textbook notation")]
    [InlineData("Maximize\n obj: x + y\nSubject To\n x + y <= 4\n x, y >= 0\nEnd", "read as the textbook notation")]
    [InlineData("Maximize\n gain: x + y\nSubject To\n r: x + y <= 4", "may be cut short")]
    public void Where_the_other_reading_would_differ_a_note_says_so(string text, string note) =>
        Assert.Contains(note, Notes(text));

    [Theory]
    [InlineData("Minimize\n cost: x + [ x ^ 2 ] / 2\nSubject To\n r: x >= 1\nEnd", "Quadratic terms")]
    [InlineData("max: x;\nx <= 4;\nsec x;", "Semi-continuous")]
    [InlineData("max x\nst\n x + <= 4\nbounds\n x <= 3\nend", "In a CPLEX LP file")]
    [InlineData("\\ A file\nMaximze\n x\nst\n x <= 4\nend", "Maximize or Minimize should stand here")]
    public void A_faulty_file_gets_its_own_format_s_error(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("max 3x + 2y\nst\n x/y <= 4\nend")]
    [InlineData("max 3x + 2y\nst\n x + y <= 1,500\nend")]
    [InlineData("max: 3x + 2y; 3 x y <= 4;")]
    [InlineData("max: 3x + 2y; x*y <= 4;")]
    [InlineData("3x + 2y; x + y <= 4;")]
    public void A_faulty_textbook_problem_gets_the_notation_s_error(string text) =>
        Assert.Equal(Assert.Throws<SimplexException>(() => NotationReader.Read(text, null)).Message, Refusal(text));

    [Theory]
    [InlineData(Mps)]
    [InlineData(Cplex)]
    [InlineData("Minimize\n obj: x + 2 y\nSubject To\n c1: x + y >= 12\n c2: x - y <= 1e+2\nBounds\n x free\nEnd")]
    public void A_file_cut_short_anywhere_is_refused(string text)
    {
        // Before its colon, "Minimize obj" is a whole problem.
        for (var length = text.IndexOf(':') + 1; length < text.TrimEnd().Length; length++)
        {
            var shortened = text[..length];
            var fault = Record.Exception(() => LinearProgram.Parse(shortened));
            Assert.True(fault is SimplexException, shortened);
        }
    }

    [Fact]
    public void An_lp_solve_file_cut_inside_a_statement_is_refused()
    {
        const string Text = "max: 3x + 2y;\nx + y <= 40;\nx - y <= 1";
        var error = Assert.Throws<SimplexException>(() => ModelReader.Read(Text, "a.lp"));
        Assert.Contains("cut short", error.Message);
    }
}
