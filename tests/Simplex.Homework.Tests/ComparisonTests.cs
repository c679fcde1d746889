using Simplex.Basics;
using Simplex.Homework.Comparing;
using Simplex.Proofs;

namespace Simplex.Homework.Tests;

public class ComparisonTests
{
    [Theory]
    [InlineData("max x + 2y; x + y <= 4; x <= 3", "min -3b - 6a + 7; 2b <= 6; -a - b >= -4; a + 2b <= 100", "Same")]
    [InlineData("max x + 2y; x + y <= 4; x <= 3", "max y + 2x; x + y <= 4; y <= 3", "Same")]
    [InlineData("max x; x + y = 4", "min y; x + y <= 4; 2x + 2y >= 8", "Same")]
    [InlineData("max x; x + y = 4", "max y; x + y = 4; x <= 3", "DifferentSets")]
    [InlineData("max x + y; x = 1; y = 2", "min 5x + y; x + y = 3; x - y = -1", "Same")]
    [InlineData("max x + y; x + y <= -1", "min a; a >= 2; a + b <= 1", "Same")]
    [InlineData("max x + y; x + y <= -1", "max x + y; x + y <= 1", "DifferentSets")]
    [InlineData("max x + y; x + y <= 1", "min x + y; x + y <= 1", "DifferentObjectives")]
    [InlineData("max 10x + y; x <= 1; y <= 2", "max 11x + y; x <= 1; y <= 2", "DifferentObjectives")]
    [InlineData("max x + y; x + y <= 1", "max 0x + 0y; x + y <= 1", "DifferentObjectives")]
    [InlineData("max x + y; x - y <= 1", "max x + y; x - y <= 1; x + y <= 1000000", "DifferentSets")]
    [InlineData("max x; x <= 1", "max x; x <= 1.000000000000000000001", "DifferentSets")]
    [InlineData("max x; x <= 1", "max x; x + s = 1", "Incomparable")]
    [InlineData("max x + y; 2x + 2y <= 5; int x, y", "max a + b; a + b <= 2; int a, b", "Same")]
    [InlineData("max x + y; x + y <= 2; int x, y", "max x + y; x + y <= 2", "DifferentSets")]
    [InlineData("max x + 2y; x + y <= 2; int x", "max x + 2y; x + y <= 2; int y", "DifferentSets")]
    [InlineData("max x + y; x + y = 3; int x, y", "max x + y; x + y = 3; int x", "Same")]
    [InlineData("max x + y; x <= 1; y <= 1; int x, y", "max x + y; bin x, y", "Same")]
    [InlineData("max x + y; x <= 3; 2y <= 1; int x, y", "max x + 9y; x <= 3; y <= 0.7; int x, y", "Same")]
    [InlineData("max x; 2x = 1; int x", "max x; x <= -1", "Same")]
    [InlineData("max x; 2x - 3y <= 1; int x, y", "max x; 2x - 3y <= 1; y <= 50; int x, y", "DifferentSets")]
    public void Models_are_compared_as_mathematics(string first, string second, string likeness)
    {
        foreach (var (a, b) in new[] { (first, second), (second, first) })
        {
            var comparison = Compare(LinearProgram.Parse(a), LinearProgram.Parse(b));

            Assert.Equal(likeness, comparison.Likeness.ToString());
            AssertEvidence(comparison);
        }
    }

    [Fact]
    public void Models_rewritten_equivalently_are_always_accepted()
    {
        foreach (var seed in Enumerable.Range(0, 800))
        {
            var problem = Sample(seed);
            var rewritten = Rewritten(problem, new Random(seed), rename: seed % 3 > 0);

            Assert.True(
                Compare(problem, rewritten).Likeness == Equivalence.Same,
                $"Seed {seed}:\n{problem}\n\n{rewritten}"
            );
        }
    }

    [Fact]
    public void Changed_models_always_get_true_evidence_and_no_change_that_a_grid_of_points_reveals_is_missed()
    {
        var different = 0;
        foreach (var seed in Enumerable.Range(0, 800))
        {
            var (problem, random) = (Sample(seed), new Random(seed));
            var changed = Rewritten(Changed(problem, random), random, rename: seed % 2 == 0);
            var comparison = Compare(problem, changed);

            AssertEvidence(comparison);
            different += comparison.Likeness == Equivalence.Same ? 0 : 1;
            if (comparison.Likeness != Equivalence.Same)
                continue;

            var aligned = comparison.AlignedSecond;
            var points = Enumerable
                .Range(0, 60)
                .Select(_ => problem.ByVariable(problem.Variables.Select(_ => new Fraction(random.Next(-6, 13), 2))))
                .ToList();
            Assert.All(points, point => Assert.Equal(IsFeasible(problem, point), IsFeasible(aligned, point)));
            Assert.Equal(problem.Solve().Status, aligned.Solve().Status);
            points.RemoveAll(point => !IsFeasible(problem, point));
            Assert.All(points.Zip(points.Skip(1)), pair =>
                Assert.Equal(Rank(problem, pair.First, pair.Second), Rank(aligned, pair.First, pair.Second))
            );
        }

        Assert.InRange(different, 300, 800);
    }

    [Fact]
    public void A_changed_objective_is_never_blamed_on_the_constraints_whatever_the_names()
    {
        foreach (var seed in Enumerable.Range(0, 300))
        {
            var problem = Sample(seed);

            Assert.Null(
                Compare(
                    problem,
                    Rewritten(
                        problem.With(objective: -problem.Objective + problem.Variables[0]),
                        new Random(seed),
                        rename: true
                    )
                ).Counterexample
            );
        }
    }

    [Fact]
    public void A_renamed_assignment_problem_is_recognised_although_every_variable_looks_alike()
    {
        var x = Enumerable.Range(0, 16).Select(k => new Variable($"x{k + 1}")).ToList();
        var lines = Enumerable
            .Range(0, 4)
            .SelectMany(i => new[] { x.Where((_, k) => k / 4 == i), x.Where((_, k) => k % 4 == i) });
        var problem = LinearProgram
            .Minimize(LinearExpression.Sum(x.Select((variable, k) => (k * k % 5 + 1) * variable)))
            .SubjectTo(lines.Select(line => LinearExpression.Sum(line) == 1));

        Assert.Equal(Equivalence.Same, Compare(problem, Rewritten(problem, new Random(1), rename: true)).Likeness);
    }

    [Fact]
    public void A_comparison_that_runs_out_of_time_claims_nothing()
    {
        var comparison = ModelComparer.Compare(
            LinearProgram.Parse("max x; x <= 1"),
            LinearProgram.Parse("max x; x <= 2"),
            new Deadline(TimeSpan.Zero)
        );

        Assert.Equal(Equivalence.Undecided, comparison.Likeness);
    }

    private static Comparison Compare(LinearProgram first, LinearProgram second) =>
        ModelComparer.Compare(first, second, Deadline.Standard());

    /// <summary>A random problem. Every fifth has integer variables, in a box so that branching ends.</summary>
    private static LinearProgram Sample(int seed) =>
        RandomProblems.Create(seed) is var problem && seed % 5 > 0
            ? problem
            : problem.With(
                variables: problem.Variables.Select(
                    (v, j) => j % 3 == 2 ? v : new Variable(v.Name, v.Lower ?? -5, v.Upper ?? 6, isInteger: true)
                )
            );

    private static LinearProgram Rewritten(LinearProgram problem, Random random, bool rename)
    {
        List<Constraint> rows =
        [
            .. problem.Constraints.SelectMany(row => random.Next(2) == 0 ? [Scaled(row)] : Sides(row).Select(Scaled)),
        ];
        var sides = problem.Constraints.SelectMany(Sides).ToList();
        var (one, other) = (sides[random.Next(sides.Count)], sides[random.Next(sides.Count)]);
        rows.Add(one.Left + 2 * other.Left <= one.RightHandSide + 2 * other.RightHandSide + random.Next(2));

        // A multiple of an equation changes the objective by a constant on the feasible set.
        var objective = problem
            .Constraints.Where(row => row.Relation == Relation.Equal)
            .Aggregate(problem.Objective, (sum, row) => sum + random.Next(-2, 3) * row.Left);
        var turn = random.Next(2) == 0 ? 1 : -1;
        var same = problem.With(
            turn * problem.Direction > 0 ? Sense.Maximize : Sense.Minimize,
            turn * new Fraction(random.Next(1, 7), 2) * objective + random.Next(9),
            rows.OrderBy(_ => random.Next())
        );
        int[] order = [.. problem.Variables.Select((_, j) => j).OrderBy(_ => random.Next())];
        return Renaming.Apply(
            same,
            [.. order.Select((k, j) => rename ? $"v{j + 1}" : problem.VariableNames[k])],
            order
        );

        Constraint Scaled(Constraint row) =>
            new Fraction(random.Next(1, 5), random.Next(1, 4)) is var k && random.Next(2) == 0
                ? new("", (k * row.Left).Terms, k * row.Lower, k * row.Upper)
                : new("", (-k * row.Left).Terms, -k * row.Upper, -k * row.Lower);

        static IEnumerable<Constraint> Sides(Constraint row) =>
            new[]
            {
                row.Upper is { } upper ? row.Left <= upper : null,
                row.Lower is { } lower ? -row.Left <= -lower : null,
            }.OfType<Constraint>();
    }

    private static LinearProgram Changed(LinearProgram problem, Random random)
    {
        var (at, x) = (random.Next(problem.Constraints.Count), problem.Variables[random.Next(problem.Variables.Count)]);
        var row = problem.Constraints[at];
        return random.Next(6) switch
        {
            0 => Replace(new("", row.Terms, row.Lower + 1, row.Upper + 1)),
            1 => Replace(new("", (row.Left + x).Terms, row.Lower, row.Upper)),
            2 => Replace(row.Upper is { } upper ? row.Left >= upper : row.Left <= row.RightHandSide),
            3 => problem.With(objective: problem.Objective + x),
            4 => problem.With(objective: -problem.Objective),
            _ => problem.With(
                variables: problem.Variables.Select(v =>
                    v.Name == x.Name ? new Variable(v.Name, (v.Lower ?? -3) - 1, v.Upper) : v
                )
            ),
        };

        LinearProgram Replace(Constraint changed) =>
            problem.With(constraints: problem.Constraints.Select((old, i) => i == at ? changed : old));
    }

    private static void AssertEvidence(Comparison comparison)
    {
        var (first, second) = (comparison.First, comparison.Second);
        Assert.NotEqual(Equivalence.Undecided, comparison.Likeness);
        if (comparison.Likeness == Equivalence.DifferentSets)
        {
            var (point, isInFirst) = (comparison.Counterexample.Point, comparison.Counterexample.IsInFirst);
            Assert.Equal(
                (isInFirst, !isInFirst),
                (IsFeasible(first, point), IsFeasible(second, comparison.InSecond(point)))
            );
        }
        else if (
            comparison.Likeness == Equivalence.DifferentObjectives
            && (comparison.RankedDifferently is not null || !first.HasIntegers)
        )
        {
            var (one, other) = comparison.RankedDifferently.Value;
            Assert.True(IsFeasible(first, one) && IsFeasible(first, other));
            Assert.NotEqual(
                Rank(first, one, other),
                Rank(second, comparison.InSecond(one), comparison.InSecond(other))
            );
        }
    }

    private static bool IsFeasible(LinearProgram problem, ExactVector point) =>
        Checker.FindFault(problem, point) is null;

    private static int Rank(LinearProgram problem, ExactVector one, ExactVector other) =>
        problem.Direction * (problem.Objective.ValueAt(one) - problem.Objective.ValueAt(other)).Sign;
}
