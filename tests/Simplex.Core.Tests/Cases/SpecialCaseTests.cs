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

        Assert.Equal(
            (vertices, rays, lines),
            (string.Join(' ', set.Vertices), string.Join(' ', set.Rays), string.Join(' ', set.Lines))
        );
    }

    [Fact]
    public void An_optimum_is_unique_just_when_no_variable_can_move_on_the_optimal_face()
    {
        var kinds = new HashSet<bool>();
        foreach (var solution in Solutions(600, Status.Optimal))
        {
            var problem = solution.Problem;
            var face = problem.SubjectTo(problem.Objective == solution.Objective);
            var pinned = problem.Variables.All(v =>
                Enum.GetValues<Sense>()
                    .All(sense => face.With(sense, v).Solve().Outcome.BestValue == solution.Values[v])
            );
            var set = solution.OptimalSet();

            Assert.Equal((pinned, pinned), (solution.IsUnique, set.IsUnique));
            Assert.Equal(pinned, problem.Solve(new() { Method = Method.BigM }).IsUnique);
            Assert.All(set.Vertices, vertex => Assert.Null(Checker.FindFault(face, vertex)));
            Assert.All(set.Rays.Concat(set.Lines), ray =>
                Assert.Null(Checker.FindFault(face, [.. solution.Values.Zip(ray, (p, d) => p + 1000 * d)]))
            );
            kinds.Add(pinned);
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
            var crossings =
                from p in lines
                from q in lines
                let determinant = p.A[0] * q.A[1] - p.A[1] * q.A[0]
                where !determinant.IsZero
                select problem.ByVariable([
                    (p.B * q.A[1] - p.A[1] * q.B) / determinant,
                    (p.A[0] * q.B - p.B * q.A[0]) / determinant,
                ]);

            Assert.Equal(
                crossings
                    .Where(point => Checker.FindFault(problem, point) is null)
                    .Select(point => point.ToString())
                    .Distinct()
                    .Order(),
                problem.Vertices().Select(vertex => vertex.Point.ToString()).Order()
            );
        }

        static IEnumerable<(Fraction[] A, Fraction B)> Sides(Fraction[] a, Fraction? lower, Fraction? upper) =>
            new[] { lower, upper }.OfType<Fraction>().Select(b => (a, b));
    }

    [Fact]
    public void A_conflict_sums_to_a_falsehood_and_can_spare_no_constraint()
    {
        foreach (var solution in Solutions(1200, Status.Infeasible))
        {
            var (problem, conflict) = (solution.Problem, solution.Conflict());

            Assert.Equal(
                -1,
                Checker.DualBound(problem, new Fraction[problem.Variables.Count], conflict.AllMultipliers)
            );
            Assert.Equal(Status.Infeasible, Oracle.Solve(problem.With(constraints: conflict.Constraints)).Status);
            Assert.All(conflict.Constraints, dropped =>
                Assert.NotEqual(
                    Status.Infeasible,
                    Oracle.Solve(problem.With(constraints: conflict.Constraints.Where(row => row != dropped))).Status
                )
            );
        }
    }

    [Fact]
    public void Dropping_the_redundant_constraints_keeps_the_vertices_and_leaves_none_redundant()
    {
        foreach (var problem in Solutions(200, Status.Optimal).Select(solution => solution.Problem))
        {
            var lean = problem.With(constraints: problem.Constraints.Except(problem.RedundantConstraints()));

            Assert.Equal(
                problem.Vertices().Select(vertex => vertex.Point),
                lean.Vertices().Select(vertex => vertex.Point)
            );
            Assert.Empty(lean.RedundantConstraints());
        }

        Assert.Equal(
            ["c3", "c4"],
            LinearProgram
                .Parse("max x; 3x + y <= 9; y - x <= 1; x + y <= 6; 6x + 2y <= 18")
                .RedundantConstraints()
                .Select(row => row.Name)
        );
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
