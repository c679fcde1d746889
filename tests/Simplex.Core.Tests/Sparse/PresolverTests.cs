using Simplex.Basics;
using Simplex.Sparse;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;
using Simplex.Sparse.Presolving;

namespace Simplex.Core.Tests.Sparse;

// A mistake in presolving only costs time, so the engine's answers cannot show one. These tests look at the basis.
public class PresolverTests
{
    [Fact]
    public void The_basis_that_comes_back_is_optimal_or_shows_the_contradiction()
    {
        var optimalCount = 0;
        var infeasibleCount = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = SparseProblems.Medium(seed);
            var deadline = Deadline.Standard();
            var status = SparseEngine.Solve(problem, deadline).Outcome.Status;
            if (status == Status.Unbounded)
                continue;

            var model = new ExactModel(problem);
            var matrix = ScaledMatrix.Of(problem);
            var start = Presolver.Solve(matrix, Scaled(model, matrix.Unit), tolerance: 1e-9, deadline);
            if (start is null)
                continue;

            var basis = new ExactBasis(model, start.State, deadline);
            if (status == Status.Optimal)
            {
                Assert.True(new BasicPoint(basis, model.Cost, deadline).IsOptimal, $"seed {seed}");
                optimalCount++;
            }
            else
            {
                Assert.True(start.Witness >= 0, $"seed {seed}");
                var row = basis.Row(start.Witness, deadline);
                var contradiction = Certificates.Contradiction(basis, start.Witness, row, deadline);
                Assert.True(contradiction is not null, $"seed {seed}");
                infeasibleCount++;
            }
        }

        Assert.InRange(optimalCount, 200, 600);
        Assert.InRange(infeasibleCount, 40, 600);
    }

    private static FloatingProblem Scaled(ExactModel model, double[] unit)
    {
        var scaled = new FloatingProblem(unit.Length);
        for (var j = 0; j < unit.Length; j++)
        {
            scaled.Lower[j] = model.Lower[j] is { } lower ? (double)lower / unit[j] : double.NegativeInfinity;
            scaled.Upper[j] = model.Upper[j] is { } upper ? (double)upper / unit[j] : double.PositiveInfinity;
            scaled.Cost[j] = model.Cost[j].Approximate() * unit[j];
        }

        return scaled;
    }
}
