using Simplex.Interior;

namespace Simplex.Core.Tests.Analysis;

public class InteriorPointTests
{
    private static readonly SolveOptions Interior = new() { Method = Method.InteriorPoint };

    [Fact]
    public void The_path_stays_strictly_inside_and_closes_the_gap_from_both_sides()
    {
        var solution = LinearProgram.Parse("max 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80").Solve(Interior);

        Assert.Equal((140, "(20, 20)", true), (solution.Objective, solution.Values.ToString(), solution.Verified));
        Assert.All(solution.Iterates, at =>
            Assert.True(
                at.Point is [> 0 and var x, > 0 and var y]
                    && 2 * x + 4 * y < 120
                    && x + y < 40
                    && at.Objective < 140
                    && at.DualObjective > 140
            )
        );
        Assert.All(solution.Iterates.Zip(solution.Iterates.Skip(1)), pair =>
            Assert.InRange(pair.Second.Mu / pair.First.Mu, 0.2, 0.6)
        );
        Assert.All(solution.Iterates, at => Assert.Equal(at.DualObjective - at.Objective, 4 * at.Mu, 1e-6));
        Assert.Equal(140, solution.Iterates[^1].Objective, 1e-4);
        Assert.Equal(0, ((InteriorWorking)solution.Working).Exchanges);
    }

    [Fact]
    public void With_an_optimal_edge_the_path_ends_inside_it_and_the_crossover_at_a_vertex()
    {
        var solution = LinearProgram.Parse("max x + y; x + y <= 4").Solve(Interior);

        Assert.All(solution.Iterates[^1].Point, value => Assert.Equal(2, value, 1e-3));
        Assert.Equal([0, 4], solution.Values.Order());
    }

    [Fact]
    public void Every_outcome_is_the_simplex_method_s_and_the_iterates_get_there_by_themselves()
    {
        var (optimal, converged) = (0, 0);
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = RandomProblems.Create(seed);
            var (solution, expected) = (problem.Solve(Interior), problem.Solve());

            Assert.Equal(
                (seed, expected.Status, expected.Outcome.BestValue, true),
                (seed, solution.Status, solution.Outcome.BestValue, solution.Verified)
            );
            optimal += expected.Status == Status.Optimal ? 1 : 0;
            if (solution.Working is InteriorWorking { HasConverged: true })
            {
                converged++;
                Assert.Equal((double)expected.Objective, solution.Iterates[^1].Objective, 1e-2);
            }
        }

        Assert.InRange(converged, optimal * 99 / 100, optimal);
    }

    [SkippableTheory]
    [InlineData("scip-afiro.lp")]
    [InlineData("cplex-boeing2.lp")]
    [InlineData("gurobi-carrental.lp")]
    public void The_iterates_converge_on_a_real_model(string file)
    {
        var solution = LinearProgram.Load(Places.Shared("formats", file)).Solve(Interior);

        Assert.True(solution.Working is InteriorWorking { HasConverged: true });
        Assert.Equal(1, solution.Iterates[^1].Objective / (double)solution.Objective, 1e-5);
    }
}
