using Simplex.Analysis;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Analysis;

public class DualityTests
{
    [Fact]
    public void Each_kind_of_row_and_variable_gives_its_kind_of_variable_and_row()
    {
        var dual = LinearProgram
            .Parse("max 2x1 + 3x2 - x3 + 7; x1 + 2x2 + x3 <= 4; 3x1 - x3 >= 5; x2 + 4x3 = 6; x2 <= 0; x3 free")
            .Dual();

        Assert.Equal(Sense.Minimize, dual.Sense);
        Assert.Equal("4 y1 + 5 y2 + 6 y3 + 7", dual.Objective.ToString());
        Assert.Equal(
            ["y1 + 3 y2 >= 2", "2 y1 + y3 <= 3", "y1 - y2 + 4 y3 = -1"],
            dual.Constraints.Select(row => row.ToString())
        );
        Assert.Equal([new Variable("y1"), new Variable("y2", null, 0), Variable.Free("y3")], dual.Variables);
        Assert.Equal(["x1", "x2", "x3"], dual.Constraints.Select(row => row.Name));
    }

    [Fact]
    public void The_dual_takes_another_letter_where_the_problem_uses_y()
    {
        var dual = LinearProgram.Parse("max x + y; x + 2y <= 4; 2x + y <= 4").Dual();

        Assert.Equal(["u1", "u2"], dual.Variables.Select(variable => variable.Name));
    }

    [Fact]
    public void An_integer_problem_is_sent_to_its_relaxation()
    {
        var error = Assert.Throws<SimplexException>(() => LinearProgram.Parse("max x; 2x <= 3; int x").Dual());

        Assert.Contains("Relaxed()", error.Message);
    }

    [Fact]
    public void The_dual_of_the_dual_is_the_primal()
    {
        var withoutExtraRows = 0;
        for (var seed = 0; seed < 400; seed++)
        {
            var problem = RandomProblems.Create(seed);

            // The copy made by With() does not know that it is a dual, so only its numbers can lead back.
            var again = problem.Dual().With().Dual();
            var rows = new Duality(problem).Rows;
            Assert.Equal(problem.Sense, again.Sense);
            Assert.Equal(problem.Costs.AsEnumerable(), again.Costs);
            Assert.Equal(problem.Objective.Constant, again.Objective.Constant);
            Assert.Equal(problem.Variables.Select(Duality.SignOf), again.Variables.Select(Duality.SignOf));
            Assert.Equal(
                rows.Select(priced => (priced.Row.Lower, priced.Row.Upper)),
                again.Constraints.Select(row => (row.Lower, row.Upper))
            );
            if (rows.Count != problem.Constraints.Count)
                continue;

            withoutExtraRows++;
            var named = problem.Dual().Dual();
            Assert.Equal(problem.Variables, named.Variables);
            Assert.Equal(problem.ConstraintNames, named.ConstraintNames);
            Assert.Equal(problem.ObjectiveName, named.ObjectiveName);
            Assert.Equal(
                problem.Constraints.Select((_, i) => problem.DenseRow(i)),
                again.Constraints.Select((_, i) => again.DenseRow(i))
            );
        }

        Assert.InRange(withoutExtraRows, 100, 399);
    }

    [Fact]
    public void Strong_duality_and_complementary_slackness_hold()
    {
        var seen = new HashSet<(Status, Status)>();
        for (var seed = 0; seed < 600; seed++)
        {
            var primal = RandomProblems.Create(seed).Solve();
            var dual = primal.Problem.Dual().Solve();
            seen.Add((primal.Status, dual.Status));
            if (primal.Status != Status.Optimal)
                continue;

            var pairs = primal.ComplementarySlackness();
            Assert.Equal(primal.Objective, dual.Objective);
            Assert.Null(Checker.FindFault(pairs.Dual, pairs.DualValues));
            Assert.Equal(primal.Objective, pairs.Dual.ObjectiveAt(pairs.DualValues));
            Assert.All(pairs.PrimalSlacks.Zip(pairs.DualValues), pair => Assert.Equal(0, pair.First * pair.Second));
            Assert.All(pairs.DualSlacks.Zip(primal.Values), pair => Assert.Equal(0, pair.First * pair.Second));
        }

        Assert.Equal(
            [
                (Status.Optimal, Status.Optimal),
                (Status.Infeasible, Status.Infeasible),
                (Status.Infeasible, Status.Unbounded),
                (Status.Unbounded, Status.Infeasible),
            ],
            seen.Order()
        );
    }

    [Fact]
    public void An_added_constraint_is_mended_by_dual_pivots_from_the_last_tableau()
    {
        var solution = LinearProgram.Parse("max 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80").Solve();

        var after = solution.AddConstraint("x2 <= 15").Solution;

        Assert.Equal([.. solution.Steps[^1].Tableau.Basis, "s3"], after.Steps[0].Tableau.Basis);
        Assert.Equal(-5, after.Steps[0].Tableau.RightHandSide["s3"]);
        Assert.Equal(1, after.PivotCount);
        Assert.Equal("s3", after.Steps[0].Leaving);
        Assert.Equal(135, after.Objective);
        Assert.Equal("(25, 15)", after.Values.ToString());
    }

    [Theory]
    [InlineData("x9 <= 1", "no variable named 'x9'")]
    [InlineData("x1 * x2 <= 1", "cannot be read as a constraint")]
    [InlineData("x1", "constraint")]
    [InlineData(" ", "no constraint")]
    [InlineData("c1: x1 <= 1", "both named 'c1'")]
    public void A_bad_added_constraint_is_refused(string text, string message)
    {
        var solution = LinearProgram.Parse("max x1 + x2; x1 + x2 <= 4").Solve();

        var error = Assert.Throws<SimplexException>(() => solution.AddConstraint(text));

        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.BigM)]
    [InlineData(Method.Preliminary)]
    [InlineData(Method.Sparse)]
    public void Reoptimising_agrees_with_solving_afresh(Method method)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var whole = RandomProblems.Create(seed, maxRows: 6);
            var kept = whole.Constraints.Count * 2 / 3;
            var before = whole.With(constraints: whole.Constraints.Take(kept)).Solve(new() { Method = method });
            if (before.Status != Status.Optimal)
                continue;

            var after = before.AddConstraint(whole.Constraints.Skip(kept)).Solution;
            var afresh = whole.Solve();
            Assert.Equal(afresh.Status, after.Status);
            Assert.Equal(afresh.Outcome.BestValue, after.Outcome.BestValue);
            Assert.True(after.Verified);
        }
    }
}
