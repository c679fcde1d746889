using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

public class WritingTests
{
    private static readonly string[] AwkwardNames =
    [
        "x",
        "x1",
        "x_1",
        "x10",
        "e1",
        "2x",
        "a b",
        "a_b",
        "a[1]",
        "a(1)",
        "end",
        "free",
        "inf",
        "max",
        "st",
        "bin",
        "obj",
        "z",
        "c1",
        "c2",
        "r_upper",
        "r",
        "x/2",
        "x,",
        "\"q\"",
        "#",
        "$d",
        "*",
        "'MARKER'",
        "RHS",
        "ENDATA",
        "é",
        "数",
        "x₁",
        "x′",
        "\\max",
        "/* c */",
        "a;b",
        " a",
        "<=",
        "😀",
        new('n', 150),
    ];

    public static TheoryData<ModelFormat> Formats => [.. Enum.GetValues<ModelFormat>()];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Writing_and_reading_back_gives_the_same_model(ModelFormat format)
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var model = seed % 2 == 0 ? RandomProblems.Create(seed) : AwkwardModel(new Random(seed));
            var text = model.Export(format);
            var fault = Record.Exception(() => AssertSame(model, LinearProgram.Parse(text)));
            Assert.True(fault is null, $"{text}\n{fault?.Message}");
        }
    }

    [Theory]
    [InlineData(ModelFormat.CplexLp)]
    [InlineData(ModelFormat.Mps)]
    public void A_solver_that_skips_the_comments_finds_the_same_optimum_up_to_the_stated_factor(ModelFormat format)
    {
        var model = LinearProgram.Parse("max x/3 + y; 1/7 <= x/3 - y <= 2; x in [0, 10/3]");

        var text = model.Export(format);
        var bare = LinearProgram.Parse(text[text.IndexOf('\n')..]);

        Assert.Contains("The objective z is multiplied by 3,", text);
        Assert.Equal(3 * model.Solve().Objective, bare.Solve().Objective);
    }

    [Fact]
    public void An_edit_to_a_written_file_is_never_undone()
    {
        var text = LinearProgram
            .Parse("max x + y; r: 1 <= x + y <= 4")
            .Export(ModelFormat.CplexLp)
            .Replace("r_upper: x + y", "r_upper: x + 2 y");
        Assert.Equal("max x + y | r: x + y >= 1 | r_upper: x + 2 y <= 4 | x 0.. | y 0..", Read(text));
    }

    [Fact]
    public void A_file_of_version_1_is_still_read_back()
    {
        const string Advice = "divide another solver's optimum by that.";
        const string Text = $"""
            \ Written by Simplex Notebooks, file version 1.
            \ The variable a_b stands for "a b".
            \ The row my_row stands for "my row".
            \ The row my_row is multiplied by 7, so that its decimals are exact.
            \ The row my_row_upper is the upper end of the range my_row.
            \ The row my_row_upper is multiplied by 7, so that its decimals are exact.
            \ The row a_b_upper is a bound on a_b that has no exact decimal.
            \ The row a_b_upper is multiplied by 3, so that its decimals are exact.
            \ The objective z is multiplied by 3, so that its decimals are exact: {Advice}
            Maximize
             z: a_b
            Subject To
             my_row: a_b >= 7
             my_row_upper: a_b <= 14
             a_b_upper: 3 a_b <= 25
            Bounds
             0 <= a_b <= 9
            End
            """;

        Assert.Equal("max 1/3 a b | my row: 1 <= 1/7 a b <= 2 | a b 0..25/3", Read(Text));
    }

    [Fact]
    public void A_model_prints_as_it_would_be_typed()
    {
        const string Typed =
            "max z = 3 x1 + 1/2 x2 - y\n2 x1 + x2 <= 120\nlabour: x1 - y >= 2\nx1, x2 >= 0\ny free\nint x2";
        Assert.Equal(Typed, LinearProgram.Parse(Typed).ToString());
    }

    [Theory]
    [InlineData("a.LP", "\\ Written", 1)]
    [InlineData("a.mps", "* Written", 1)]
    [InlineData("a.mps.gz", "\u001F", 1)]
    [InlineData("a.txt", "max", 0)]
    public void Saving_takes_the_format_from_the_name_and_returns_what_it_changed(
        string name,
        string opening,
        int changes
    )
    {
        using var folder = new ScratchFolder();
        var model = LinearProgram.Parse("max x + y; x/3 + y <= 1");

        Assert.Equal(changes, model.Save(folder[name]).Count);
        Assert.StartsWith(opening, File.ReadAllText(folder[name]), StringComparison.Ordinal);
        AssertSame(model, LinearProgram.Load(folder[name]));
    }

    /// <summary>A random model whose names and numbers are hard to write in some format.</summary>
    private static LinearProgram AwkwardModel(Random random)
    {
        var variables = RandomNames(random.Next(1, 6)).Select(RandomVariable).ToList();
        var rowNames = RandomNames(random.Next(5));
        var sense = (Sense)random.Next(2);
        var objective = RandomSum() + RandomNumber();
        var objectiveName = RandomNames(1)[0];
        var rows = rowNames.Select(name => RandomConstraint().Named(name));
        return new LinearProgram(sense, objective, rows, variables, objectiveName);

        string[] RandomNames(int count) => [.. AwkwardNames.OrderBy(_ => random.Next()).Take(count)];

        Variable RandomVariable(string name) => new(name, RandomBound(), RandomBound(), isInteger: random.Next(3) == 0);

        Fraction? RandomBound() => random.Next(3) == 0 ? (Fraction?)null : RandomNumber();

        Fraction RandomNumber()
        {
            if (random.Next(12) == 0)
                return Fraction.Parse(random.Next(2) == 0 ? "-1e30" : "1e-25");

            var numerator = random.Next(-3, 4);
            var denominator = random.Next(2) == 0 ? 1 : random.Next(1, 9);
            return new Fraction(numerator, denominator);
        }

        LinearExpression RandomSum()
        {
            var chosen = variables.OrderBy(_ => random.Next()).Take(random.Next(4));
            return LinearExpression.Sum(chosen.Select(variable => RandomNumber() * variable));
        }

        Constraint RandomConstraint()
        {
            var left = RandomSum();
            var right = RandomNumber();
            return random.Next(4) switch
            {
                0 => left <= right,
                1 => left >= right,
                2 => left == right,
                _ => left.Between(right, right + RandomNumber().Abs()),
            };
        }
    }
}
