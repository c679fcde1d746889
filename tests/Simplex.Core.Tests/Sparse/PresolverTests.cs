using Simplex.Basics;
using Simplex.Sparse;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;
using Simplex.Sparse.Presolving;

namespace Simplex.Core.Tests.Sparse;

// A slip in presolving only costs time, so the engine's answers cannot show one. These tests look at the basis itself.
public class PresolverTests
{
    [Fact]
    public void The_basis_that_comes_back_is_optimal_or_shows_the_contradiction()
    {
        var (optimal, infeasible) = (0, 0);
        for (var seed = 0; seed < 600; seed++)
        {
            var problem = SparseProblems.Medium(seed);
            var (model, matrix, deadline) = (new ExactModel(problem), ScaledMatrix.Of(problem), Deadline.Standard());
            var guide = new FloatingProblem(
                [
                    .. model.Lower.Select(
                        (bound, j) => (bound is { } value ? (double)value : double.NegativeInfinity) / matrix.Unit[j]
                    ),
                ],
                [
                    .. model.Upper.Select(
                        (bound, j) => (bound is { } value ? (double)value : double.PositiveInfinity) / matrix.Unit[j]
                    ),
                ],
                [.. model.Cost.Select((cost, j) => cost.Approximate() * matrix.Unit[j])]
            );
            var status = SparseEngine.Solve(problem, deadline).Outcome.Status;
            if (status == Status.Unbounded || new Presolver(matrix, guide).Solve(1e-9, deadline) is not { } found)
                continue;

            var basis = new ExactBasis(model, found.State, deadline);
            if (status == Status.Optimal)
            {
                Assert.True(new BasicPoint(basis, model.Cost, deadline).IsOptimal, $"seed {seed}");
                optimal++;
            }
            else
            {
                Assert.True(
                    found.Witness >= 0
                        && Certificates.Contradiction(
                            basis,
                            found.Witness,
                            basis.Row(found.Witness, deadline),
                            deadline
                        )
                            is not null,
                    $"seed {seed}"
                );
                infeasible++;
            }
        }

        Assert.InRange(optimal, 200, 600);
        Assert.InRange(infeasible, 40, 600);
    }
}
