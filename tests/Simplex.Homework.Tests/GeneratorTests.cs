using Simplex.Homework.Generating;
using Simplex.Models;
using Simplex.Proofs;

namespace Simplex.Homework.Tests;

public class GeneratorTests
{
    public static TheoryData<string> Kinds => [.. OptionCatalog.Words<ProblemKind>()];

    [Fact]
    public void The_dice_give_the_published_SplitMix64_sequence()
    {
        var dice = new SeededRandom(0);

        Assert.Equal(
            [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F],
            new[] { dice.Next(), dice.Next(), dice.Next() }
        );
    }

    // These pin a promise. If one fails, the generator has changed and must be changed back.
    [Fact]
    public void A_seed_gives_the_same_text_in_every_release() =>
        Assert.Equal(
            "max z = 14x1 + 12x2\n2x1 + x2 <= 23\n5x1 + 5x2 <= 75\nx1, x2 >= 0\n",
            ProblemGenerator.Write(1, new GeneratorOptions())
        );

    [Theory]
    [InlineData("optimal", "a705ebed")]
    [InlineData("degenerate", "fa1cb656")]
    [InlineData("many-optima", "c7c7a1c9")]
    [InlineData("unbounded", "1b42c44f")]
    [InlineData("infeasible", "88de3bad")]
    [InlineData("two-phase", "b5aa0c80")]
    public void Every_kind_and_size_gives_the_same_text_in_every_release(string kind, string fingerprint) =>
        Assert.Equal(fingerprint, SeededRandom.Fingerprint(Problems(kind, 60).Select(problem => problem.Text)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_problem_is_of_the_kind_and_size_asked_for(string kind)
    {
        foreach (var (recipe, text) in Problems(kind, 150))
        {
            var problem = LinearProgram.Parse(text);
            var solution = problem.Solve();
            Assert.Equal((recipe.Variables, recipe.Constraints), (problem.Variables.Count, problem.Constraints.Count));
            Assert.Equal(
                recipe.Kind switch
                {
                    ProblemKind.Unbounded => Status.Unbounded,
                    ProblemKind.Infeasible => Status.Infeasible,
                    _ => Status.Optimal,
                },
                solution.Status
            );
            Assert.Equal(
                recipe.Kind is not (ProblemKind.TwoPhase or ProblemKind.Infeasible),
                Checker.FindFault(problem, new Fraction[recipe.Variables]) is null
            );
            if (solution.Status != Status.Optimal)
                continue;

            var face = problem.SubjectTo(problem.Objective == solution.Objective);
            var isUnique = problem.Variables.All(x =>
                face.With(Sense.Maximize, x).Solve() is { Status: Status.Optimal } most
                && most.Objective == face.With(Sense.Minimize, x).Solve().Objective
            );
            var tight =
                problem.Constraints.Count(row => row.Left.ValueAt(solution.Values) == row.RightHandSide)
                + solution.Values.Count(value => value.IsZero);
            Assert.True(isUnique == (recipe.Kind != ProblemKind.ManyOptima), text);
            Assert.True(!isUnique || tight > recipe.Variables == (recipe.Kind == ProblemKind.Degenerate), text);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Problems_of_a_classroom_size_take_few_pivots_and_small_denominators(string kind)
    {
        foreach (var seed in Enumerable.Range(0, 100))
        {
            var problem = LinearProgram.Parse(
                ProblemGenerator.Write(
                    seed,
                    new GeneratorOptions(OptionCatalog.Read<ProblemKind>("", kind), 2 + seed % 2, 2 + seed / 2 % 2)
                )
            );
            var steps = problem.Solve().Steps;

            Assert.InRange(steps.Count(step => step.IsPivot), 1, 5);
            Assert.All(
                steps.SelectMany(step =>
                    step.Tableau.Matrix.Rows.SelectMany(row => row).Concat(step.Tableau.RightHandSide)
                ),
                entry => Assert.True(entry.Denominator <= 12 && entry.Abs() < 300, $"{entry} in {problem}")
            );
        }
    }

    [Fact]
    public void Different_seeds_give_different_problems() =>
        Assert.InRange(
            Enumerable
                .Range(0, 200)
                .Select(seed => ProblemGenerator.Write(seed, new GeneratorOptions()))
                .Distinct()
                .Count(),
            198,
            200
        );

    private static IEnumerable<(GeneratorOptions Recipe, string Text)> Problems(string kind, int count) =>
        Enumerable
            .Range(0, count)
            .Select(seed =>
                (
                    Seed: seed,
                    Recipe: new GeneratorOptions(
                        OptionCatalog.Read<ProblemKind>("", kind),
                        seed == 59 ? 12 : 1 + seed % 5,
                        seed == 59 ? 9 : 1 + seed / 5 % 5
                    )
                )
            )
            .Where(each =>
                each.Recipe
                    is not (
                        { Kind: ProblemKind.Degenerate, Constraints: 1 }
                        or { Kind: ProblemKind.ManyOptima, Variables: 1 }
                    )
            )
            .Select(each => (each.Recipe, ProblemGenerator.Write(each.Seed, each.Recipe)));
}
