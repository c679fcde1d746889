using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Sparse.Exact;

namespace Simplex.Core.Tests.Sparse;

public class SparseEngineTests
{
    private static readonly Variable X = new("x");
    private static readonly Variable Y = new("y");

    [SkippableFact]
    public void Small_and_medium_problems_agree_with_an_outside_solver()
    {
        var seen = new HashSet<Status>();
        var problems = Enumerable
            .Range(0, 400)
            .SelectMany(seed => new[] { RandomProblems.Create(seed), SparseProblems.Medium(seed) });
        foreach (var problem in problems)
        {
            var outcome = Proved(problem).Outcome;
            var expected = Oracle.Solve(problem);

            // The oracle says Unbounded whenever it gives up on a feasible problem, as it does on a medium one.
            if (expected.Status != Status.Unbounded || problem.Constraints.Count < 10)
                Assert.Equal(expected.Status, outcome.Status);
            if (expected.Status == Status.Optimal)
                Assert.Equal(expected.Objective, (double)outcome.BestValue, 1e-6);
            seen.Add(outcome.Status);
        }

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void Ordinary_problems_need_no_pivots_in_fractions() =>
        Assert.All(Enumerable.Range(0, 400), seed =>
            Assert.Equal(0, ((SparseWorking)Proved(SparseProblems.Medium(seed)).Working).ExactPivots)
        );

    [Fact]
    public void Numbers_that_doubles_cannot_hold_or_tell_apart_still_give_a_proof()
    {
        var workings = new List<SparseWorking>();
        for (var seed = 0; seed < 500; seed++)
        {
            var isSmall = seed % 25 < 24;
            var ordinary = isSmall ? RandomProblems.Create(seed, 6, 7) : SparseProblems.Medium(seed);
            var problem = SparseProblems.WithExtremeNumbers(ordinary, seed / 3);
            workings.Add((SparseWorking)Proved(problem).Working);
        }

        Assert.Contains(workings, working => working is { Refinements: > 0, ExactPivots: 0 });
        Assert.Contains(workings, working => working.ExactPivots > 0);
    }

    [Theory]
    [InlineData("1e-400")]
    [InlineData("1e400")]
    public void A_coefficient_beyond_doubles_gives_its_exact_reciprocal(string coefficient)
    {
        var a = Fraction.Parse(coefficient);
        Assert.Equal(1 / a, Proved(LinearProgram.Maximize(X).SubjectTo(a * X <= 1)).Outcome.BestValue);
    }

    [Fact]
    public void A_gap_of_any_size_is_infeasible()
    {
        var gap = Fraction.Parse("1e-500");
        var problem = LinearProgram.Maximize(X).SubjectTo(X + Y <= 1, X + Y >= 1 + gap);

        Assert.IsType<Infeasible>(Proved(problem).Outcome);
    }

    [Fact]
    public void Hilberts_matrix_is_solved_exactly()
    {
        var optimal = Assert.IsType<Optimal>(Proved(SparseProblems.Hilbert(20)).Outcome);

        Assert.All(optimal.Point, value => Assert.Equal(1, value));
    }

    [Fact]
    public void Problems_without_rows_columns_or_room_have_answers()
    {
        var nothing = new LinearExpression([], 5);
        Assert.Equal(5, Proved(new(Sense.Minimize, nothing, [], [])).Outcome.BestValue);
        Assert.Equal(5, Proved(new(Sense.Minimize, nothing, [nothing <= 5], [])).Outcome.BestValue);
        Assert.IsType<Infeasible>(Proved(new(Sense.Minimize, nothing, [nothing <= 4], [])).Outcome);
        Assert.IsType<Unbounded>(Proved(LinearProgram.Maximize(X)).Outcome);
        Assert.IsType<Unbounded>(Proved(LinearProgram.Minimize(Variable.Free("f"))).Outcome);
        Assert.Equal(-3, Proved(LinearProgram.Minimize(new Variable("v", -3, 8))).Outcome.BestValue);
        Assert.IsType<Infeasible>(Proved(LinearProgram.Minimize(new Variable("v", 1, 0))).Outcome);
    }

    [Fact]
    public void Any_basis_will_do_as_a_start_for_the_search_and_for_exact_pivots()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var problem = RandomProblems.Create(seed, 5, 7);
            var cold = Proved(problem).Outcome;
            var start = SparseProblems.AnyBasis(problem, seed);
            var exact = new ExactSimplex(new ExactModel(problem), start.ToStatusArray(), Deadline.Standard()).Run();

            Assert.Null(exact.FindFault(problem));
            Assert.Equal((cold.Status, cold.BestValue), (exact.Status, exact.BestValue));
            Assert.Equal(cold.BestValue, Proved(problem, start).Outcome.BestValue);
        }
    }

    [Fact]
    public void The_last_basis_is_optimal_at_once_when_it_is_given_back()
    {
        var problem = SparseProblems.Hilbert(4);
        var again = Proved(problem, Proved(problem).Basis);
        Assert.Equal(new SparseWorking(Iterations: 0, Refinements: 0, ExactPivots: 0), again.Working);
    }

    [Fact]
    public void A_solver_follows_its_bounds_as_they_change()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var problem = SparseProblems.Medium(seed);
            var random = new Random(seed);
            var solver = new SparseSolver(problem);
            for (var change = 0; change < 5; change++)
            {
                var j = random.Next(problem.Variables.Count);
                var changed = new Variable(problem.VariableNames[j], random.Next(-1, 3), random.Next(1, 6));
                problem = problem.With(
                    variables: problem.Variables.Select((variable, k) => k == j ? changed : variable)
                );
                solver.SetBounds(j, changed.Lower, changed.Upper);

                var estimate = solver.Estimate(Deadline.Standard());
                var outcome = solver.Prove(Deadline.Standard()).Outcome;

                Assert.Null(outcome.FindFault(problem));
                Assert.Equal(outcome.Status, estimate.Status);
                if (outcome is Optimal optimal)
                    Assert.Equal((double)optimal.Value, estimate.Objective, 1e-6);
            }
        }
    }

    [Fact]
    public void A_solve_stops_when_its_time_is_up_or_it_is_cancelled()
    {
        var problem = SparseProblems.Medium(1);
        var expired = new Deadline(TimeSpan.Zero);
        var cancelled = new Deadline(TimeSpan.MaxValue, progress: null, new CancellationToken(canceled: true));

        Assert.Throws<LimitException>(() => SparseEngine.Solve(problem, expired));
        Assert.Throws<LimitException>(() => SparseEngine.Solve(problem, cancelled));
    }

    [Fact]
    public void A_limit_reached_on_the_second_thread_is_thrown_on_the_first()
    {
        var expired = new Deadline(TimeSpan.Zero);

        Assert.Throws<LimitException>(() => ParallelPair.Run(isWorthAThread: true, () => { }, expired.Check));
    }

    /// <summary>Solves a problem, and asserts that its certificate and its basis are sound.</summary>
    private static MethodResult Proved(LinearProgram problem, ModelBasis start = null)
    {
        var solved = SparseEngine.Solve(problem, Deadline.Standard(), start);
        Assert.Null(solved.Outcome.FindFault(problem));
        Assert.Equal(
            problem.Constraints.Count,
            solved.Basis.ToStatusArray().Count(status => status == BasisStatus.Basic)
        );
        return solved;
    }
}
