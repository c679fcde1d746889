using Simplex.Proofs;

namespace Simplex.Core.Tests;

public class SpecialCaseTests
{
    [Theory]
    [InlineData("max x; x <= 1; x + y <= 1", "(1, 0)", "", "")]
    [InlineData("max x + y/2; 2x + y <= 4; x + 2y <= 3", "(2, 0) (5/3, 2/3)", "", "")]
    [InlineData("min y; x + y >= 1", "(0, 1)", "(0, 1)", "")]
    [InlineData("max x + y; x + y <= 1; x, y free", "(1, 0)", "", "(-1, 1)")]
    [InlineData("max x + y; x <= 1; y <= 0.5; x, y free", "(1, 1/2)", "", "")]
    public void The_optimal_set_is_decided_exactly(string text, string vertices, string rays, string lines)
    {
        var set = LinearProgram.Parse(text).Solve().OptimalSet();

        Assert.Equal(vertices, string.Join(' ', set.Vertices));
        Assert.Equal(rays, string.Join(' ', set.Rays));
        Assert.Equal(lines, string.Join(' ', set.Lines));
    }

    [Fact]
    public void An_optimum_is_unique_just_when_no_variable_can_move_on_the_optimal_face()
    {
        var kinds = new HashSet<bool>();
        foreach (var solution in Solutions(600, Status.Optimal))
        {
            var problem = solution.Problem;
            var face = problem.SubjectTo(problem.Objective == solution.Objective);
            var isSinglePoint = problem.Variables.All(variable => IsFixedAt(face, variable, solution.Values[variable]));
            var set = solution.OptimalSet();

            Assert.Equal(isSinglePoint, solution.IsUnique);
            Assert.Equal(isSinglePoint, set.IsUnique);
            Assert.Equal(isSinglePoint, problem.Solve(new() { Method = Method.BigM }).IsUnique);
            Assert.All(set.Vertices, vertex => Assert.Null(Checker.FindFault(face, vertex)));
            foreach (var direction in set.Rays.Concat(set.Lines))
            {
                var farPoint = solution.Values.Zip(direction, (start, step) => start + 1000 * step);
                Assert.Null(Checker.FindFault(face, [.. farPoint]));
            }

            kinds.Add(isSinglePoint);
        }

        Assert.Equal(2, kinds.Count);
    }

    [Fact]
    public void Vertices_are_the_feasible_crossings_of_two_boundary_lines()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var problem = RandomProblems.Create(seed, variables: 2);
            var lines = problem
                .Constraints.SelectMany((row, i) => Sides(problem.DenseRow(i), row.Lower, row.Upper))
                .Concat(problem.Variables.SelectMany((v, j) => Sides([1 - j, j], v.Lower, v.Upper)))
                .ToList();

            // Cramer's rule gives the point where the lines p and q, each of the form A·x = B, cross.
            var crossings =
                from p in lines
                from q in lines
                let determinant = p.A[0] * q.A[1] - p.A[1] * q.A[0]
                where !determinant.IsZero
                select problem.ByVariable([
                    (p.B * q.A[1] - p.A[1] * q.B) / determinant,
                    (p.A[0] * q.B - p.B * q.A[0]) / determinant,
                ]);

            var feasible = crossings.Where(point => Checker.FindFault(problem, point) is null);
            var expected = feasible.Select(point => point.ToString()).Distinct().Order();

            Assert.Equal(expected, problem.Vertices().Select(vertex => vertex.Point.ToString()).Order());
        }

        static IEnumerable<(Fraction[] A, Fraction B)> Sides(Fraction[] a, Fraction? lower, Fraction? upper) =>
            new[] { lower, upper }.OfType<Fraction>().Select(b => (a, b));
    }

    [SkippableFact]
    public void A_conflict_sums_to_a_falsehood_and_can_spare_no_constraint()
    {
        foreach (var solution in Solutions(1200, Status.Infeasible))
        {
            var problem = solution.Problem;
            var conflict = solution.Conflict();
            var zeroCosts = new Fraction[problem.Variables.Count];

            Assert.Equal(-1, Checker.DualBound(problem, zeroCosts, conflict.AllMultipliers));
            Assert.Equal(Status.Infeasible, Oracle.Solve(problem.With(constraints: conflict.Constraints)).Status);
            foreach (var dropped in conflict.Constraints)
            {
                var others = conflict.Constraints.Where(row => row != dropped);
                Assert.NotEqual(Status.Infeasible, Oracle.Solve(problem.With(constraints: others)).Status);
            }
        }
    }

    [Fact]
    public void Dropping_the_redundant_constraints_keeps_the_vertices_and_leaves_none_redundant()
    {
        foreach (var problem in Solutions(200, Status.Optimal).Select(solution => solution.Problem))
        {
            var reduced = problem.With(constraints: problem.Constraints.Except(problem.RedundantConstraints()));

            Assert.Equal(
                problem.Vertices().Select(vertex => vertex.Point),
                reduced.Vertices().Select(vertex => vertex.Point)
            );
            Assert.Empty(reduced.RedundantConstraints());
        }

        var example = LinearProgram.Parse("max x; 3x + y <= 9; y - x <= 1; x + y <= 6; 6x + 2y <= 18");
        Assert.Equal(["c3", "c4"], example.RedundantConstraints().Select(row => row.Name));
    }

    [Fact]
    public void Too_many_vertices_or_bases_are_refused_by_name()
    {
        Assert.Contains(
            "too many vertices",
            Assert.Throws<SimplexException>(() => Catalogue.KleeMinty(20).Vertices()).Message
        );
        Assert.Contains(
            "too many bases",
            Assert.Throws<SimplexException>(() => Catalogue.KleeMinty(20).ToStandardForm().Bases()).Message
        );
    }

    private static bool IsFixedAt(LinearProgram region, Variable variable, Fraction value) =>
        Enum.GetValues<Sense>().All(sense => region.With(sense, variable).Solve().Outcome.BestValue == value);

    private static List<Solution> Solutions(int seeds, Status status)
    {
        var solutions = Enumerable
            .Range(0, seeds)
            .Select(seed => RandomProblems.Create(seed).Solve())
            .Where(solution => solution.Status == status)
            .ToList();
        Assert.True(solutions.Count > 50);
        return solutions;
    }
}
