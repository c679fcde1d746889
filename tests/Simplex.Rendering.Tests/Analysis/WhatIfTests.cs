using System.Text.Json;
using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Json;
using Simplex.Rendering.Tests.Views;
using Simplex.Rendering.Views;

namespace Simplex.Rendering.Tests.Analysis;

public class WhatIfTests
{
    /// <summary>The Dakota furniture problem, whose ranges and prices are in many textbooks.</summary>
    private const string Dakota = """
        max z = 60x1 + 30x2 + 20x3
        lumber: 8x1 + 6x2 + x3 <= 48
        finishing: 4x1 + 2x2 + 1.5x3 <= 20
        carpentry: 2x1 + 1.5x2 + 0.5x3 <= 8
        """;

    private static readonly Method[] Methods = [Method.TwoPhase, Method.BigM, Method.Preliminary];

    [Theory]
    [InlineData(null, null, "the coefficient is between 56 and 80")]
    [InlineData(null, null, "the right-hand side is between 16 and 24")]
    [InlineData("x4: z = 15, lumber = 1, finishing = 1, carpentry = 1", null, "15 - 20 = -5")]
    [InlineData("x4: Profit=25; finishing=1; carpentry=1", null, "should enter the basis")]
    [InlineData("x4: z = 20, finishing = 2", null, "just breaks even")]
    [InlineData(null, "finishing = 22, carpentry + 1", "280 + 2 × 10 + 1 × 10 = 310")]
    [InlineData(null, "x1 = 70, x3 −2", "280 + 10 × 2 + (-2) × 8 = 284")]
    [InlineData(null, "finishing += 3, carpentry -= 1", "so the rule promises nothing")]
    [InlineData(null, "finishing = 25", "outside its range")]
    [InlineData(null, "x1 = 70, finishing = 23", "the same variables stay basic")]
    public void Every_writer_has_the_working(string? variable, string? change, string expected)
    {
        var options = new SolveOptions
        {
            Show = Sections.Ranges,
            AddVariable = variable,
            Change = change,
        };

        var texts = Printed.InEveryWriter(LinearProgram.Parse(Dakota).Solve(options));

        // LaTeX's multiplication sign is a command, which is stripped with the rest.
        var wanted = Printed.Squeeze(expected).Replace("×", "");
        Assert.All(texts, text => Assert.Contains(wanted, text.Replace("×", "")));
    }

    [Theory]
    [InlineData("x4", null, "extra: z = 5, lumber = 1, finishing = 1")]
    [InlineData("x1: z = 5", null, "has the name x1 already")]
    [InlineData("x4: lumber = 5", null, "coefficient of x4 in the objective")]
    [InlineData("x4: z = 5, wood = 1", null, "'wood'")]
    [InlineData("x4: z = 5, lumber = 2,5", null, "cannot read '5'")]
    [InlineData("x4: z = 5, lumber - 2", null, "needs = after lumber")]
    [InlineData("x4: z = 5, cost = 6", null, "two coefficients")]
    [InlineData(null, "lumber", "cannot read 'lumber'")]
    [InlineData(null, "lumber = 1/0", "cannot read")]
    [InlineData(null, "lumber = 40 finishing = 22", "cannot read")]
    [InlineData(null, "lumber = 1, lumber + 2", "twice")]
    [InlineData(null, ",", "gives no numbers")]
    public void A_mistake_in_an_option_is_named(string? variable, string? change, string message)
    {
        var solution = LinearProgram.Parse(Dakota).Solve(new SolveOptions { AddVariable = variable, Change = change });

        Assert.Contains(message, Assert.Throws<SimplexException>(() => solution.ToText()).Message);
    }

    [Fact]
    public void The_JSON_has_both_answers()
    {
        var options = new SolveOptions { AddVariable = "x4: z = 15, finishing = 2", Change = "finishing = 22" };
        using var stream = new MemoryStream();

        SolutionJson.Write(stream, LinearProgram.Parse(Dakota).Solve(options), "-");

        var json = JsonDocument.Parse(stream.ToArray()).RootElement;
        Assert.Equal("-5", json.GetProperty("addedVariable").GetProperty("reducedCost").GetString());
        Assert.Equal("300", json.GetProperty("changed").GetProperty("objective").GetString());
        Assert.True(json.GetProperty("changed").GetProperty("ruleHolds").GetBoolean());
    }

    [Fact]
    public void The_printed_inequalities_allow_exactly_the_ranges_of_the_report()
    {
        var compared = 0;
        foreach (var (seed, solution) in Optima(Sections.Ranges))
        {
            // The report is then of another basis than the tableau that is shown.
            if (solution.Steps[^1].Tableau.FirstArtificialRow is not null)
                continue;

            var report = solution.Sensitivity();
            var expected = report
                .Variables.Select(line => (-line.AllowableDecrease, line.AllowableIncrease))
                .Concat(report.Constraints.Select(line => (-line.AllowableDecrease, line.AllowableIncrease)));
            var printed = PrintedRanges(ViewCatalog.Of(solution));

            Assert.True(expected.SequenceEqual(printed), $"Seed {seed}:\n{solution.Problem}\n{solution.ToText()}");
            var tableau = solution.OptimalTableau(Deadline.Standard());
            foreach (var (i, line) in report.Constraints.Index())
            {
                var range = new RightSideRange(tableau, i);
                Assert.Equal(report.OfRightSide(i), range.Allowance);
                Assert.Equal(line.ShadowPrice, range.ShadowPrice);
            }

            foreach (var j in Enumerable.Range(0, report.Variables.Count))
                Assert.Equal(report.OfCost(j), new CostRange(tableau, j).Allowance);

            compared++;
        }

        Assert.InRange(compared, 200, 900);
    }

    [Fact]
    public void A_new_variable_s_price_is_its_entry_in_the_tableau_and_foretells_the_new_optimum()
    {
        var (improved, kept) = (0, 0);
        foreach (var (seed, solution) in Optima(Sections.Result))
        {
            var random = new Random(seed);
            var problem = solution.Problem;
            var entries = problem.ConstraintNames.Select(name => $"{name} = {random.Next(-1, 4)}");
            var text = $"y: z = {random.Next(-6, 7)}, {string.Join(", ", entries)}";

            var priced = new PricedVariable(solution, NewVariable.Read(text, problem), Deadline.Standard());

            Assert.Contains("shadow price", problem.Solve(solution.Options with { AddVariable = text }).ToText());
            if (priced.GoesOnFromLastTableau)
            {
                var first = priced.After.Steps[0].Tableau;
                Assert.Equal(-problem.Direction * priced.ReducedCost, first.ObjectiveRow["y"]);
                Assert.Equal(priced.Improves, !first.IsOptimal);
            }

            var isBetter = priced.After.Status == Status.Unbounded || priced.After.Objective != solution.Objective;
            if (!priced.Improves || !solution.Sensitivity().IsDegenerate)
                Assert.Equal(priced.Improves, isBetter);

            improved += isBetter ? 1 : 0;
            kept += isBetter ? 0 : 1;
        }

        Assert.True(improved > 50 && kept > 50);
    }

    [Fact]
    public void Where_the_rule_holds_its_prediction_is_the_proved_optimum()
    {
        var (held, failed) = (0, 0);
        foreach (var (seed, solution) in Optima(Sections.Result))
        {
            var random = new Random(seed);
            var problem = solution.Problem;
            var rows = problem.Constraints.Where(row => row.Relation != Relation.Range).Select(row => row.Name);
            var names = seed % 2 == 0 || !rows.Any() ? problem.VariableNames : rows;
            var text = string.Join(", ", names.Select(name => $"{name} + {new Fraction(random.Next(-4, 5), 4)}"));

            var rule = new HundredPercentRule(solution, text, Deadline.Standard());

            var printed = problem.Solve(solution.Options with { Change = text }).ToText();
            Assert.Equal(rule.Holds, printed.Contains("Solving the changed problem agrees"));
            if (rule.Holds)
                Assert.Equal(rule.After.Objective, rule.PredictedValue);

            held += rule.Holds ? 1 : 0;
            failed += rule.Holds ? 0 : 1;
        }

        Assert.True(held > 50 && failed > 50);
    }

    private static IEnumerable<(int Seed, Solution Solution)> Optima(Sections show)
    {
        var styles = Enum.GetValues<TableauStyle>();
        for (var seed = 0; seed < 900; seed++)
        {
            var style = styles[seed / Methods.Length % styles.Length];
            var options = new SolveOptions
            {
                Method = Methods[seed % Methods.Length],
                Style = style,
                Show = show,
            };
            var solution = RandomProblems.Create(seed).Solve(options);
            if (solution.Status == Status.Optimal)
                yield return (seed, solution);
        }
    }

    /// <summary>The least and greatest Δ under each heading, from the inequalities as they are printed.</summary>
    private static List<(Fraction? Low, Fraction? High)> PrintedRanges(Block page)
    {
        List<(Fraction? Low, Fraction? High)> ranges = [];
        foreach (var block in BoardLine.Blocks(page))
        {
            if (block is Heading { IsMinor: true } or Fold)
                ranges.Add((null, null));
            else if (block is Paragraph words && BoardLine.Text(new Cell(words.Text)).Contains("depend on one another"))
                ranges[^1] = (0, 0);
            else if (block is Grid grid && grid.Label.StartsWith("The conditions", StringComparison.Ordinal))
                ranges[^1] = Solve(grid);
        }

        return ranges;
    }

    private static (Fraction? Low, Fraction? High) Solve(Grid conditions)
    {
        List<Fraction?> lows = [];
        List<Fraction?> highs = [];
        foreach (var row in conditions.Rows.Where(row => !row[2].Content.IsEmpty))
        {
            var sign = Printed.Squeeze(BoardLine.Text(row[2])) is "≥0" or ">=0" ? 1 : -1;
            var value = sign * BoardLine.Value(BoardLine.Text(row[1]), _ => 0);
            var rate = sign * BoardLine.Value(BoardLine.Text(row[1]), _ => 1) - value;
            Assert.False(value.IsNegative);
            if (rate.IsZero)
                continue;

            var limit = -value / rate;
            Assert.EndsWith($" {limit}", BoardLine.Text(row[3]));
            (rate.IsPositive ? lows : highs).Add(limit);
        }

        return (lows.Max(), highs.Min());
    }
}
