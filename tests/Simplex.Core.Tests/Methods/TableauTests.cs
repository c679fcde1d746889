using Simplex.Basics;

namespace Simplex.Core.Tests;

public class TableauTests
{
    private readonly Tableau start = LinearProgram.Parse(Catalogue.Handout).ToTableau(new() { Slack = ["u", "v"] });

    [Fact]
    public void A_wrong_pivot_is_carried_out_and_leaves_the_old_tableau_alone()
    {
        var wrong = start.Pivot("x", "u");

        Assert.Equal(("(3/2, -1/2)", false), (wrong.RightHandSide.ToString(), wrong.IsFeasible));
        Assert.Equal("(3, 4)", start.RightHandSide.ToString());
        Assert.Equal(start.Matrix.ToString(), wrong.Pivot("u", "x").Matrix.ToString());
    }

    [Fact]
    public void The_legal_moves_are_each_improving_column_with_its_least_ratio() =>
        Assert.Equal([("x", "v"), ("y", "u")], start.Moves().Select(move => (move.Entering, move.Leaving)));

    [Theory]
    [InlineData("u", "v", "already basic")]
    [InlineData("x", "y", "not basic")]
    [InlineData("w", "u", "no column named 'w'")]
    public void A_pivot_that_cannot_be_made_says_why(string entering, string leaving, string cause) =>
        Assert.Contains(cause, Assert.Throws<SimplexException>(() => start.Pivot(entering, leaving)).Message);

    [Theory]
    [InlineData("x,v", "already in use")]
    [InlineData("u,v,w", "gives 3 names")]
    public void Slack_names_that_do_not_fit_are_refused(string names, string cause)
    {
        var options = new SolveOptions { Slack = names.Split(',') };

        var refusal = Assert.Throws<SimplexException>(() => start.Form.Problem.Solve(options));

        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void Default_slack_names_avoid_the_users_variables() =>
        Assert.Equal(["s1", "a1", "t1", "r1"], LinearProgram.Parse("max s1; s1 + a1 >= 1").ToTableau().Columns);

    [Fact]
    public void Every_basis_has_a_true_inverse_and_directions_that_keep_the_equations()
    {
        var count = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var form = RandomProblems.Create(seed, variables: 2, maxRows: 3).ToStandardForm();
            foreach (var basis in form.Bases().Where(basis => basis.Fault is null))
            {
                AssertProductIsIdentity(basis.Inverse, basis.Matrix, basis.Variables.Count);
                Assert.Equal(form.RightHandSide, form.Matrix.Rows.Select(row => row.Dot(basis.Tableau.BasicSolution)));
                foreach (var name in form.Costs.Names.Except(basis.Variables))
                {
                    Assert.All(form.Matrix.Rows, row => Assert.Equal(0, row.Dot(basis.Direction(name))));
                    Assert.Equal(form.Costs.Dot(basis.Direction(name)), basis.ReducedCosts[name]);
                }

                Assert.Equal(basis.IsFeasible, basis.Values.All(value => !value.IsNegative));
                count++;
            }
        }

        Assert.True(count > 500);
    }

    [Theory]
    [InlineData("x,y", "A(y) = 2 A(x)")]
    [InlineData("x,x", "chosen twice")]
    [InlineData("x", "has 2 columns")]
    public void Columns_that_are_no_basis_say_why(string names, string cause)
    {
        var form = LinearProgram.Parse("max x; x + 2y <= 4; 2x + 4y <= 9").ToStandardForm();

        Assert.Contains(cause, form.Basis(names.Split(',')).Fault);
    }

    [Fact]
    public void Every_rule_of_the_conversion_keeps_the_optimum_and_the_way_back_finds_it()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var problem = RandomProblems.Create(seed);
            var form = problem.ToStandardForm();
            var expected = problem.Solve();
            var expectedMinimum = -problem.Direction * expected.Outcome.BestValue;

            foreach (var conversion in form.Conversions)
            {
                var converted = conversion.Result.Solve();
                Assert.Equal((expected.Status, expectedMinimum), (converted.Status, converted.Outcome.BestValue));
            }

            Assert.Equal(Sense.Minimize, form.Problem.Sense);
            Assert.All(form.Problem.Variables, variable => Assert.True(variable.IsNonNegative));
            Assert.All(form.Problem.Constraints, row =>
                Assert.True(row is { Relation: Relation.Equal, RightHandSide.IsNegative: false })
            );
            if (expected.Status == Status.Optimal)
            {
                var restored = form.Restore(form.Problem.Solve().Values);
                Assert.Null(new Optimal(expected.Objective, restored, expected.Duals).FindFault(problem));
            }
        }
    }

    private static void AssertProductIsIdentity(ExactMatrix left, ExactMatrix right, int size)
    {
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                Fraction expected = i == j ? 1 : 0;
                var column = right.Rows.Select(row => row[j]);
                Assert.Equal(expected, left.Rows[i].Dot(column));
            }
        }
    }
}
