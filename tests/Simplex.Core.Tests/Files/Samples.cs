namespace Simplex.Core.Tests.Files;

/// <summary>One model in each file format, and a way to state a whole model in a line.</summary>
internal static class Samples
{
    public const string Model =
        "max 3 x + 2 café - w + 5 | cap: x + café <= 4.5 | mix: -1 <= x - w <= 2 | fix: café + w = 1 | x 0..3 | café 0.. int | w ..";

    public const string Mps = """
        * A comment
        NAME          SAMPLE
        OBJSENSE
            MAX
        ROWS
         N  profit
         L  cap
         G  mix
         E  fix
        COLUMNS
            x         profit               3   cap                  1
            x         mix                  1
            MARKER    'MARKER'                 'INTORG'
            café      profit               2   cap                  1
            café      fix                  1
            MARKER    'MARKER'                 'INTEND'
            w         profit              -1   mix                 -1
            w         fix                  1
        RHS
            RHS       profit              -5   cap                4.5
            RHS       mix                 -1   fix                  1
        RANGES
            RNG       mix                  3
        BOUNDS
         UP BND       x                    3
         PL BND       café
         FR BND       w
        ENDATA

        """;

    public const string Cplex = """
        \ A comment
        Maximize
         profit: 3 x + 2 café - w + 5
        Subject To
         cap: x + café <= 4.5
         mix: -1 <= x - w <= 2
         fix: café + w = 1
        Bounds
         x <= 3
         w free
        General
         café
        End

        """;

    public const string LpSolve = """
        /* A comment */
        max: 3 x + 2 café - w + 5;
        cap: x + café <= 4.5;
        mix: -1 <= x - w <= 2;
        fix: café + w = 1;
        x <= 3;
        int café;
        free w;

        """;

    public static readonly string[] All = [Mps, Cplex, LpSolve];

    /// <summary>The objective, the rows, and each variable as "name lower..upper".</summary>
    public static string Describe(LinearProgram model) =>
        string.Join(
                " | ",
                [
                    $"{(model.Sense == Sense.Maximize ? "max" : "min")} {model.Combination(model.Costs, model.Objective.Constant)}",
                    .. model.Constraints.Select(
                        (row, i) =>
                            $"{row.Name}: {new Constraint("", model.Combination(model.DenseRow(i)).Terms, row.Lower, row.Upper)}"
                    ),
                    .. model.Variables.Select(v => $"{v.Name} {v.Lower}..{v.Upper}{(v.IsInteger ? " int" : "")}"),
                ]
            )
            .Replace("9/2", "4.5");

    public static string Read(string text) => Describe(LinearProgram.Parse(text));

    public static string Refusal(string text) =>
        Assert.Throws<SimplexException>(() => LinearProgram.Parse(text)).Message;

    public static string Notes(string text) => string.Join("\n", LinearProgram.Parse(text).Notes);

    public static void AssertSame(LinearProgram expected, LinearProgram actual)
    {
        Assert.Equal((expected.Sense, expected.Objective.Constant), (actual.Sense, actual.Objective.Constant));
        Assert.Equal(expected.Variables, actual.Variables);
        Assert.Equal(expected.Costs.ToArray(), actual.Costs.ToArray());
        Assert.Equal(
            expected.Constraints.Select(row => (row.Name, row.Lower, row.Upper)),
            actual.Constraints.Select(row => (row.Name, row.Lower, row.Upper))
        );
        Assert.All(expected.Rows, (row, i) => Assert.True(row.ToHashSet().SetEquals(actual.Rows[i])));
    }
}

/// <summary>A folder that is deleted after the test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("simplex é ").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
