using Simplex.Basics;
using Simplex.Homework.Comparing;
using Simplex.Proofs;
using static Simplex.Homework.Tests.ModelVariants;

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
    public void Models_are_compared_as_mathematics(string first, string second, string verdict)
    {
        foreach (var (a, b) in new[] { (first, second), (second, first) })
        {
            var comparison = Compare(LinearProgram.Parse(a), LinearProgram.Parse(b));

            Assert.Equal(verdict, comparison.Verdict.ToString());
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
                Compare(problem, rewritten).Verdict == Equivalence.Same,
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
            var problem = Sample(seed);
            var random = new Random(seed);
            var changed = Rewritten(Changed(problem, random), random, rename: seed % 2 == 0);
            var comparison = Compare(problem, changed);

            AssertEvidence(comparison);
            if (comparison.Verdict != Equivalence.Same)
            {
                different++;
                continue;
            }

            var aligned = comparison.AlignedSecond;
            var points = Enumerable.Range(0, 60).Select(_ => RandomGridPoint(problem, random)).ToList();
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
            var changed = problem.With(objective: -problem.Objective + problem.Variables[0]);
            var renamed = Rewritten(changed, new Random(seed), rename: true);

            Assert.Null(Compare(problem, renamed).Counterexample);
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

        Assert.Equal(Equivalence.Same, Compare(problem, Rewritten(problem, new Random(1), rename: true)).Verdict);
    }

    [Fact]
    public void A_comparison_that_runs_out_of_time_claims_nothing()
    {
        var comparison = ModelComparer.Compare(
            LinearProgram.Parse("max x; x <= 1"),
            LinearProgram.Parse("max x; x <= 2"),
            new Deadline(TimeSpan.Zero)
        );

        Assert.Equal(Equivalence.Undecided, comparison.Verdict);
    }

    private static Comparison Compare(LinearProgram first, LinearProgram second) =>
        ModelComparer.Compare(first, second, Deadline.Standard());

    private static ExactVector RandomGridPoint(LinearProgram problem, Random random) =>
        problem.ByVariable(problem.Variables.Select(_ => new Fraction(random.Next(-6, 13), 2)));

    private static void AssertEvidence(Comparison comparison)
    {
        var first = comparison.First;
        var second = comparison.Second;
        Assert.NotEqual(Equivalence.Undecided, comparison.Verdict);

        if (comparison.Verdict == Equivalence.DifferentSets)
        {
            var example = comparison.Counterexample;
            Assert.Equal(example.IsInFirst, IsFeasible(first, example.Point));
            Assert.Equal(!example.IsInFirst, IsFeasible(second, comparison.InSecond(example.Point)));
        }

        var isExcused = first.HasIntegers && comparison.RankedDifferently is null;
        if (comparison.Verdict == Equivalence.DifferentObjectives && !isExcused)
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
