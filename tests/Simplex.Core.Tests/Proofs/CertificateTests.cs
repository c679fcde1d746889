namespace Simplex.Core.Tests.Proofs;

public class CertificateTests
{
    [Fact]
    public void The_checker_rejects_a_corrupted_optimum()
    {
        var problem = LinearProgram.Parse(Catalogue.Electronics);
        var point = problem.ByVariable([30, 40]);
        var duals = problem.ByConstraint([0.5, 1.5]);

        Assert.Null(new Optimal(410, point, duals).FindFault(problem));
        Assert.Contains("not the value", new Optimal(411, point, duals).FindFault(problem));
        Assert.Contains("breaks batteries", new Optimal(410, problem.ByVariable([55, 5]), duals).FindFault(problem));
        Assert.Contains("prices", new Optimal(400, problem.ByVariable([0, 80]), duals).FindFault(problem));

        // These prices give the right total, but one has the wrong sign, or they do not cover x2's profit.
        Assert.Contains("prices", new Optimal(410, point, problem.ByConstraint([-0.7, 2])).FindFault(problem));
        Assert.Contains("prices", new Optimal(410, point, problem.ByConstraint([4.1, 0])).FindFault(problem));
    }

    [Fact]
    public void The_checker_rejects_a_corrupted_contradiction()
    {
        var problem = LinearProgram.Parse("max x; x + y <= 2; x + y >= 5");

        Assert.Null(new Infeasible(problem.ByConstraint([1, -1])).FindFault(problem));
        Assert.All<Fraction[]>(
            [
                [0, 0],
                [-1, 1],
                [1, -2],
                [3, -1],
            ],
            y => Assert.NotNull(new Infeasible(problem.ByConstraint(y)).FindFault(problem))
        );
    }

    [Fact]
    public void The_checker_rejects_a_corrupted_ray()
    {
        var problem = LinearProgram.Parse("max x; x - y <= 1");
        var origin = problem.ByVariable([0, 0]);

        Assert.Null(new Unbounded(origin, problem.ByVariable([1, 1])).FindFault(problem));
        Assert.NotNull(new Unbounded(problem.ByVariable([2, 0]), problem.ByVariable([1, 1])).FindFault(problem));
        Assert.All<Fraction[]>(
            [
                [1, 0],
                [0, 1],
                [0, 0],
                [-1, -1],
            ],
            ray => Assert.NotNull(new Unbounded(origin, problem.ByVariable(ray)).FindFault(problem))
        );
    }

    [Fact]
    public void A_dual_is_the_change_in_the_objective_per_unit_of_right_hand_side()
    {
        const string Text = "min 2x + 3y + 1; x + y >= 4; x - y <= 2; x + w = 7";
        var solution = LinearProgram.Parse(Text).Solve();

        Assert.Equal(
            LinearProgram.Parse(Text.Replace(">= 4", ">= 5")).Solve().Objective - solution.Objective,
            solution.Duals["c1"]
        );
        Assert.Equal(
            LinearProgram.Parse(Text.Replace("<= 2", "<= 3")).Solve().Objective - solution.Objective,
            solution.Duals["c2"]
        );
    }
}
