namespace Simplex.Core.Tests.Files;

/// <summary>One model in each file format, and a way to state a whole model in a line.</summary>
internal static class Samples
{
    public const string Model =
        "max 3 x + 2 café - w + 5 | cap: x + café <= 4.5 | mix: -1 <= x - w <= 2 | fix: café + w = 1"
        + " | x 0..3 | café 0.. int | w ..";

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
    public static string Describe(LinearProgram model)
    {
        var sense = model.Sense == Sense.Maximize ? "max" : "min";
        var objective = model.Combination(model.Costs, model.Objective.Constant);
        var rows = model.Constraints.Select((_, i) => DescribeRow(model, i));
        var variables = model.Variables.Select(DescribeVariable);
        return string.Join(" | ", [$"{sense} {objective}", .. rows, .. variables]).Replace("9/2", "4.5");
    }

    // The terms are put in the order of the columns, so that the order in a file makes no difference.
    private static string DescribeRow(LinearProgram model, int i)
    {
        var row = model.Constraints[i];
        var terms = model.Combination(model.DenseRow(i)).Terms;
        var ordered = new Constraint(name: "", terms, row.Lower, row.Upper);
        return $"{row.Name}: {ordered}";
    }

    private static string DescribeVariable(Variable variable)
    {
        var kind = variable.IsInteger ? " int" : "";
        return $"{variable.Name} {variable.Lower}..{variable.Upper}{kind}";
    }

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
