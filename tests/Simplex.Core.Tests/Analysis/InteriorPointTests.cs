using Simplex.Interior;

namespace Simplex.Core.Tests.Analysis;

public class InteriorPointTests
{
    private static readonly SolveOptions Interior = new() { Method = Method.InteriorPoint };

    [Fact]
    public void The_path_stays_strictly_inside_and_closes_the_gap_from_both_sides()
    {
        var solution = LinearProgram.Parse("max 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80").Solve(Interior);

        Assert.Equal(140, solution.Objective);
        Assert.Equal("(20, 20)", solution.Values.ToString());
        Assert.True(solution.Verified);
        foreach (var iterate in solution.Iterates)
        {
            Assert.Equal(2, iterate.Point.Count);
            var x = iterate.Point[0];
            var y = iterate.Point[1];
            Assert.True(x > 0 && y > 0);
            Assert.True(2 * x + 4 * y < 120 && x + y < 40);
            Assert.True(iterate.Objective < 140 && iterate.DualObjective > 140);
        }

        Assert.All(solution.Iterates.Zip(solution.Iterates.Skip(1)), pair =>
            Assert.InRange(pair.Second.Mu / pair.First.Mu, 0.2, 0.6)
        );
        Assert.All(solution.Iterates, iterate =>
            Assert.Equal(iterate.DualObjective - iterate.Objective, 4 * iterate.Mu, 1e-6)
        );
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
        var optimal = 0;
        var converged = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = RandomProblems.Create(seed);
            var solution = problem.Solve(Interior);
            var expected = problem.Solve();

            Assert.Equal(
                (seed, expected.Status, expected.Outcome.BestValue, true),
                (seed, solution.Status, solution.Outcome.BestValue, solution.Verified)
            );
            if (expected.Status == Status.Optimal)
                optimal++;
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
