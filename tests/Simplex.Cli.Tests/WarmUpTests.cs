using Simplex.Cli.Solving;

namespace Simplex.Cli.Tests;

public class WarmUpTests
{
    // An exception on the warm-up thread would end every `simplex solve`.
    [Fact]
    public void The_toy_model_has_an_optimum_with_long_fractions()
    {
        var solution = WarmUp.Solve();

        Assert.Equal((Method.Sparse, Status.Optimal), (solution.Method, solution.Status));
        Assert.True(solution.Objective.Denominator > long.MaxValue);
    }
}
