using Simplex.Basics;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Tableaux;

namespace Simplex.Core.Tests;

public class MethodTests
{
    private static readonly Method[] MethodsWithTableaux =
    [
        Method.Auto,
        Method.Primal,
        Method.TwoPhase,
        Method.BigM,
        Method.Preliminary,
        Method.Revised,
        Method.Dual,
        Method.Graphical,
    ];

    [SkippableFact]
    public void Two_thousand_random_problems_agree_with_OR_Tools()
    {
        var seen = new List<Solution>();
        for (var seed = 0; seed < 2000; seed++)
        {
            var problem = RandomProblems.Create(seed);
            var solution = problem.Solve();
            var (status, objective) = Oracle.Solve(problem);

            Assert.True(solution.Verified && solution.Status == status, $"seed {seed}: {solution} against {status}");
            Assert.True(
                status != Status.Optimal || Math.Abs((double)solution.Objective - objective) < 1e-6,
                $"seed {seed}: {solution} against {objective}"
            );
            seen.Add(solution);
        }

        Assert.All([Status.Optimal, Status.Infeasible, Status.Unbounded], status =>
            Assert.True(seen.Count(solution => solution.Status == status) > 75)
        );
        Assert.All([StepKind.DriveOut, StepKind.DropRow], kind =>
            Assert.Contains(seen, solution => solution.Steps.Any(step => step.Kind == kind))
        );
    }

    [Fact]
    public void Every_method_with_every_rule_gives_the_same_proved_outcome()
    {
        var applied = MethodsWithTableaux.ToDictionary(method => method, _ => 0);
        for (var seed = 0; seed < 400; seed++)
        {
            var problem = RandomProblems.Create(seed, maxRows: 6);
            var expected = problem.Solve();
            foreach (var solution in EveryWay(problem))
            {
                Assert.True(solution.Verified);
                Assert.Equal(
                    (expected.Status, expected.Outcome.BestValue),
                    (solution.Status, solution.Outcome.BestValue)
                );
                if (solution.Options.Rule is PivotRule.Bland or PivotRule.Lexicographic)
                    Assert.All(solution.Steps, step => Assert.Null(step.RepeatedStep));

                applied[solution.Options.Method]++;
            }
        }

        Assert.All(applied.Values, count => Assert.True(count > 100));
    }

    [Theory]
    [InlineData(Catalogue.Beale, "-1/20")]
    [InlineData(Catalogue.Kuhn, "-2")]
    public void Every_method_ends_on_the_cycling_examples(string text, string minimum)
    {
        var problem = LinearProgram.Parse(text);
        var steps = problem.Solve().Steps;
        var lexicographicSteps = problem.Solve(new() { Rule = PivotRule.Lexicographic }).Steps;

        Assert.All(EveryWay(problem), solution => Assert.Equal(Fraction.Parse(minimum), solution.Objective));
        Assert.Equal(0, steps[6].RepeatedStep);
        Assert.Equal(steps[0].Tableau.Basis.Order(), steps[6].Tableau.Basis.Order());
        Assert.All(steps.Skip(6), step => Assert.Equal(PivotRule.Bland, step.Rule));
        Assert.DoesNotContain(lexicographicSteps, step => step.RepeatedStep is not null);
    }

    [Fact]
    public void Preliminary_and_dual_pivots_end_where_their_first_rule_cycles()
    {
        // Beale's objective as a row to repair, and Beale's dual.
        var asRow = LinearProgram.Parse(
            Catalogue.Beale.Replace(
                "min -3/4 x1 + 150 x2 - 1/50 x3 + 6 x4",
                "max x3\n-3/4 x1 + 150 x2 - 1/50 x3 + 6 x4 <= -1"
            )
        );
        var dual = LinearProgram.Parse(
            "min y3; 1/4 y1 + 1/2 y2 >= 3/4; -60 y1 - 90 y2 >= -150; "
                + "-1/25 y1 - 1/50 y2 + y3 >= 1/50; 9 y1 + 3 y2 >= -6"
        );

        var repaired = asRow.Solve(new() { Method = Method.Preliminary });
        var solved = dual.Solve(new() { Method = Method.Dual });

        Assert.Equal((Status.Infeasible, new Fraction(1, 20)), (repaired.Status, solved.Objective));
        Assert.All([repaired, solved], solution =>
            Assert.Contains(solution.Steps, step => step.RepeatedStep is not null)
        );
    }

    [Theory]
    [InlineData(PivotRule.Dantzig, 63)]
    [InlineData(PivotRule.Bland, 25)]
    [InlineData(PivotRule.LargestIncrease, 1)]
    [InlineData(PivotRule.SteepestEdge, 1)]
    public void Each_rule_takes_its_known_route_round_the_Klee_Minty_cube(PivotRule rule, int pivots) =>
        Assert.Equal(pivots, Catalogue.KleeMinty(6).Solve(new() { Rule = rule }).PivotCount);

    [Fact]
    public void Too_many_pivots_are_a_limit_for_a_chosen_method_and_a_change_of_engine_for_auto()
    {
        var chosen = Catalogue.KleeMinty(13).Solve(new() { Method = Method.Primal });
        var auto = Catalogue.KleeMinty(13).Solve();

        Assert.Equal((Status.Limit, false, Limits.Pivots), (chosen.Status, chosen.Verified, chosen.PivotCount));
        Assert.Equal((Method.Sparse, 1_220_703_125), (auto.Method, auto.Objective));
    }

    [Fact]
    public void A_cancelled_solve_is_a_limit()
    {
        var problem = LinearProgram.Parse(Catalogue.TwoProducts);

        var solution = problem.Solve(options: null, new CancellationToken(canceled: true));

        Assert.Equal(Status.Limit, solution.Status);
    }

    [Theory]
    [InlineData("min -x; -y >= 1", Status.Infeasible)]
    [InlineData("min -x; y >= 1", Status.Unbounded)]
    [InlineData("max x; x + y = 2; 2x + 2y = 4", Status.Optimal)]
    public void Big_M_is_right_about_infeasible_against_unbounded(string text, Status status) =>
        Assert.All(Enum.GetValues<PivotRule>(), rule =>
            Assert.Equal(status, LinearProgram.Parse(text).Solve(new() { Method = Method.BigM, Rule = rule }).Status)
        );

    [Theory]
    [InlineData(Catalogue.MixedRows, Method.Primal, "two-phase")]
    [InlineData(Catalogue.TwoProducts, Method.Dual, "primal")]
    [InlineData(Catalogue.Beale, Method.Graphical, "two-phase")]
    [InlineData("max x; 2x <= 3; int x", Method.Primal, "branch-and-bound")]
    public void A_method_that_does_not_apply_names_one_that_does(string text, Method method, string other)
    {
        var problem = LinearProgram.Parse(text);

        Assert.Contains($"--method {other}", RefusalOf(problem, new() { Method = method }));
        Assert.True(problem.Solve(new() { Method = OptionCatalog.Read<Method>("--method", other) }).Verified);
    }

    [Fact]
    public void The_revised_method_starts_from_any_feasible_basis_and_refuses_another()
    {
        var problem = LinearProgram.Parse(Catalogue.Electronics);
        var solution = problem.Solve(new() { Method = Method.Revised, Basis = ["x2", "s1"] });

        Assert.Equal([("x1", "s1"), (null, null)], solution.Steps.Select(step => (step.Entering, step.Leaving)));
        Assert.Contains("s2 = -60", RefusalOf(problem, new() { Method = Method.Revised, Basis = ["x2", "s2"] }));
    }

    [Fact]
    public void A_starting_basis_is_never_silently_ignored()
    {
        var problem = LinearProgram.Parse(Catalogue.Electronics);

        var refusal = RefusalOf(problem, new() { Method = Method.Sparse, Basis = ["x2", "s1"] });

        Assert.Contains("does not start from a basis", refusal);
    }

    [Fact]
    public void The_last_basis_in_the_models_terms_holds_its_non_basic_parts_at_their_limits()
    {
        var solutions = Enumerable
            .Range(0, 400)
            .SelectMany(seed => EveryWay(RandomProblems.Create(seed), [PivotRule.Dantzig]))
            .Where(solution => solution is { Outcome: Optimal, ModelBasis: not null })
            .ToList();

        Assert.True(solutions.Count > 500);
        foreach (var solution in solutions)
        {
            var problem = solution.Problem;
            var basis = solution.ModelBasis;
            foreach (var (j, variable) in problem.Variables.Index())
                Assert.True(FitsStatus(basis.Variables[j], solution.Values[j], variable.Lower, variable.Upper));
            foreach (var (i, row) in problem.Constraints.Index())
                Assert.True(FitsStatus(basis.Rows[i], problem.Activity(i, solution.Values), row.Lower, row.Upper));
        }
    }

    private static bool FitsStatus(BasisStatus status, Fraction value, Fraction? lower, Fraction? upper) =>
        status switch
        {
            BasisStatus.Basic => true,
            BasisStatus.AtLower => value == lower,
            BasisStatus.AtUpper => value == upper,
            _ => value.IsZero,
        };

    private static string RefusalOf(LinearProgram problem, SolveOptions options) =>
        Assert.Throws<SimplexException>(() => problem.Solve(options)).Message;

    /// <summary>The solution by each method that applies, with each of the rules; by default with all rules.</summary>
    private static IEnumerable<Solution> EveryWay(LinearProgram problem, PivotRule[]? rules = null)
    {
        rules ??= Enum.GetValues<PivotRule>();
        foreach (var method in MethodsWithTableaux)
        {
            foreach (var rule in rules)
            {
                if (SolveIfItApplies(problem, new() { Method = method, Rule = rule }) is { } solution)
                    yield return solution;
            }
        }
    }

    private static Solution? SolveIfItApplies(LinearProgram problem, SolveOptions options)
    {
        var mayRefuse = options.Method is Method.Primal or Method.Dual or Method.Graphical;
        try
        {
            return problem.Solve(options);
        }
        catch (SimplexException refusal) when (mayRefuse && refusal.Message.Contains(" needs "))
        {
            return null;
        }
    }
}
