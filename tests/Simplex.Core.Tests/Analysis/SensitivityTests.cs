using Simplex.Analysis;

namespace Simplex.Core.Tests.Analysis;

public class SensitivityTests
{
    private const string Lindo =
        "max 2x1 + 5x2 + 3x3; 3x1 + 5x2 + 2x3 <= 650; 7x1 + 4x2 + 3x3 <= 420; x1 + x2 + x3 >= 130";

    private static readonly Fraction Step = new(1, 1000);

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.BigM)]
    [InlineData(Method.Preliminary)]
    [InlineData(Method.Sparse)]
    public void The_report_is_the_one_LINDO_gives(Method method)
    {
        var solution = LinearProgram.Parse(Lindo).Solve(new() { Method = method });
        var report = solution.Sensitivity();

        Assert.Equal(450, solution.Objective);
        Assert.Equal(
            ["0 -9 9/", "30 0 /1", "100 0 3/4/"],
            report.Variables.Select(line =>
                $"{line.Value} {line.ReducedCost} {line.AllowableIncrease}/{line.AllowableDecrease}"
            )
        );
        Assert.Equal(
            ["300 0 /300", "0 2 100/30", "0 -3 10/25"],
            report.Constraints.Select(line =>
                $"{line.Slack} {line.ShadowPrice} {line.AllowableIncrease}/{line.AllowableDecrease}"
            )
        );
        Assert.False(report.IsDegenerate);
    }

    [Fact]
    public void A_row_with_slack_may_fall_to_its_left_side_and_rise_for_ever()
    {
        var solution = LinearProgram.Parse("max x1 + 9x2 + x3; x1 + 2x2 + 3x3 <= 9; 3x1 + 2x2 + 2x3 <= 15").Solve();

        Assert.Equal((9, null), solution.Sensitivity().Constraint("c2").Range);
    }

    [Fact]
    public void Degeneracy_makes_a_price_one_sided()
    {
        var report = LinearProgram.Parse("max 3x + 9y; x + 4y <= 8; x + 2y <= 4").Solve().Sensitivity();

        Assert.True(report.IsDegenerate);
        Assert.Equal(
            [(new Fraction(3, 2), 0), (new Fraction(9, 2), new Fraction(3, 2))],
            report.Constraints.Select(line => (line.PriceBelow.Value, line.PriceAbove.Value))
        );
    }

    [Theory]
    [InlineData("max x; x >= 1", "unbounded")]
    [InlineData("max x; x <= 1; x >= 2", "infeasible")]
    public void Without_an_optimum_the_error_says_why(string text, string message)
    {
        var error = Assert.Throws<SimplexException>(() => LinearProgram.Parse(text).Solve().Sensitivity());

        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.BigM)]
    [InlineData(Method.Preliminary)]
    [InlineData(Method.Sparse)]
    public void Every_range_holds_at_its_ends_and_without_degeneracy_fails_just_beyond(Method method)
    {
        var sharp = 0;
        for (var seed = 0; seed < 250; seed++)
        {
            var solution = RandomProblems.Create(seed).Solve(new() { Method = method });
            if (solution.Status != Status.Optimal)
                continue;

            var problem = solution.Problem;
            var report = solution.Sensitivity();

            // Without degeneracy or ties, the optimum changes its slope at each end of a range.
            var isSharp = !report.IsDegenerate && !report.Ranging.HasTies;
            if (isSharp)
                sharp++;

            Assert.Equal(solution.Values, report.Variables.Select(line => line.Value));
            foreach (var line in report.Variables)
            {
                var cost = new CostParameter(problem, line.Column);
                CheckRange(line.Cost, line.Range, line.Value, t => cost.At(t).Solve().Outcome.BestValue);
            }

            foreach (var line in report.Constraints)
            {
                CheckRange(line.RightHandSide, line.Range, line.ShadowPrice, t => ValueAt(line, t));
                CheckOneSidedPrices(line, solution.Objective);
            }

            void CheckRange(
                Fraction current,
                (Fraction? Low, Fraction? High) range,
                Fraction slope,
                Func<Fraction, Fraction?> solve
            )
            {
                foreach (var (end, side) in new[] { (range.Low, -1), (range.High, 1) })
                {
                    var t = end ?? current + side * 1000;
                    Assert.Equal(Predicted(t), solve(t));

                    var justBeyond = t + side * Step;
                    if (isSharp && end is not null)
                        Assert.True(Predicted(justBeyond) != solve(justBeyond), $"seed {seed}");
                }

                Fraction Predicted(Fraction t) => solution.Objective + slope * (t - current);
            }
        }

        Assert.InRange(sharp, 30, 250);
    }

    [Fact]
    public void The_curve_has_exact_breakpoints()
    {
        var problem = LinearProgram.Parse("max 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80");

        var cost = problem.VaryCost("x1");
        var side = problem.VaryRightHandSide("c1");

        Assert.Equal([2, 4], cost.Breakpoints);
        Assert.Equal([0, 20, 40], cost.Pieces.Select(piece => piece.Slope));
        Assert.Equal([0, 80, 160], side.Breakpoints);
        Assert.Equal([new Fraction(3, 2), new Fraction(1, 2), 0], side.Pieces.Select(piece => piece.Slope));
        Assert.Null(side.At(-1));
    }

    [Fact]
    public void The_curve_agrees_with_solving_again_at_and_around_every_breakpoint()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var problem = RandomProblems.Create(seed);
            foreach (var curve in new[] { problem.VaryCost("x1"), problem.VaryRightHandSide("c1") })
            {
                var parameter = curve.Parameter;
                var (low, high) = parameter.Domain;
                var probes = curve
                    .Breakpoints.Append(parameter.Current)
                    .SelectMany(t => new[] { t - Step, t, t + Step })
                    .Concat([-1000, -7, 7, 1000]);
                foreach (var t in probes)
                {
                    var isOutsideDomain = t < low || t > high;
                    var expected = isOutsideDomain ? null : parameter.At(t).Solve().Outcome.BestValue;
                    Assert.Equal((seed, t, expected), (seed, t, curve.At(t)));
                }

                Assert.Equal(curve.Pieces.Count, curve.Pieces.DistinctBy(piece => piece.Slope).Count());
            }
        }
    }

    [SkippableTheory]
    [InlineData("scip-afiro.lp")]
    [InlineData("cplex-boeing2.lp")]
    public void Ranges_of_a_real_model_hold_at_their_ends(string file)
    {
        var solution = LinearProgram.Load(Places.Shared("formats", file)).Solve();
        var report = solution.Sensitivity();

        foreach (var line in report.Constraints.Where(line => !line.ShadowPrice.IsZero).Take(6))
        {
            foreach (var t in FiniteEnds(line.Range))
                Assert.Equal(solution.Objective + line.ShadowPrice * (t - line.RightHandSide), ValueAt(line, t));
        }

        foreach (var line in report.Variables.Where(line => !line.Value.IsZero).Take(6))
        {
            var cost = new CostParameter(solution.Problem, line.Column);
            foreach (var t in FiniteEnds(line.Range))
                Assert.Equal(solution.Objective + line.Value * (t - line.Cost), cost.At(t).Solve().Objective);
        }
    }

    private static void CheckOneSidedPrices(ConstraintSensitivity line, Fraction optimum)
    {
        var change = Step * Step;
        Assert.Equal(optimum + line.PriceAbove * change, ValueAt(line, line.RightHandSide + change));
        Assert.Equal(optimum - line.PriceBelow * change, ValueAt(line, line.RightHandSide - change));
    }

    private static IEnumerable<Fraction> FiniteEnds((Fraction? Low, Fraction? High) range) =>
        new[] { range.Low, range.High }.OfType<Fraction>();

    /// <summary>The optimum when the constraint's right-hand side is t, or null if there is none.</summary>
    private static Fraction? ValueAt(ConstraintSensitivity line, Fraction t)
    {
        var original = line.Constraint;
        var lower = original.Lower == line.RightHandSide ? t : original.Lower;
        var upper = original.Upper == line.RightHandSide ? t : original.Upper;
        if (lower > upper)
            return null;

        var problem = line.Report.Problem;
        var moved = new Constraint(original.Name, original.Terms, lower, upper);
        var constraints = problem.Constraints.Select(row => row == original ? moved : row);
        return problem.With(constraints: constraints).Solve().Outcome.BestValue;
    }
}
