using System.Numerics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Proofs;

/// <summary>The seeded models have ranges, equations, bounds, free variables and, where asked, integer ones.</summary>
public class CorruptionTests
{
    private const int MaxNodes = 15;

    private static readonly string[] PartsOfATree =
    [
        "missing case",
        "unknown kind of case",
        "dropped case",
        "order of cases",
        "branch's quantity",
        "branch's floor",
        "leaf's kind",
        "leaf's rows",
        "leaf's multipliers",
    ];

    [Theory]
    [InlineData(Method.TwoPhase)]
    [InlineData(Method.Sparse)]
    public void A_corrupted_linear_certificate_is_refused_exactly_when_it_is_false(Method method)
    {
        var refused = new HashSet<string>();
        for (var seed = 0; seed < 300; seed++)
        {
            var problem = RandomProblems.Create(seed);
            refused.UnionWith(RefusedParts(problem, problem.Solve(new() { Method = method }).Outcome, seed));
        }

        string[] parts = ["value", "optimal point", "prices", "multipliers", "start of the ray", "ray"];
        Assert.Equal(parts.Order(), refused.Order());
    }

    [Fact]
    public void A_corrupted_integer_certificate_is_refused_exactly_when_it_is_false()
    {
        var refused = new HashSet<string>();
        foreach (var (seed, solution) in IntegerSolutions())
            refused.UnionWith(RefusedParts(solution.Problem, solution.Outcome, seed));

        string[] parts =
        [
            "integer value",
            "integer point",
            "start of the ray",
            "list of cuts",
            "cut's relation",
            "cut's right side",
            "cut's left side",
            "cut's whole sum",
            .. PartsOfATree,
            .. PartsOfATree.Select(part => $"cut's {part}"),
            .. PartsOfATree.Select(part => $"{part}, with no point"),
        ];
        Assert.Empty(parts.Except(refused));
    }

    // This needs no second opinion on what a proof is: the optimal point itself shows that each claim is false.
    [Fact]
    public void No_change_to_a_proof_makes_it_prove_what_a_known_point_contradicts()
    {
        var tried = 0;
        foreach (var (seed, solution) in IntegerSolutions())
        {
            if (solution.Outcome is not IntegerOptimal best)
                continue;

            var problem = solution.Problem;
            var worse = best.Value - problem.Direction * new Fraction(1, 1000);
            var copies = Corruptions.Of(best.Proof, new Random(seed)).Select(copy => copy.Value);
            foreach (var proof in copies.Append(best.Proof))
            {
                Assert.NotNull(IntegerChecker.FindFault(problem, proof, worse));
                Assert.NotNull(IntegerChecker.FindFault(problem, proof, best: null));
                tried++;
            }
        }

        Assert.InRange(tried, 5000, int.MaxValue);
    }

    [Fact]
    public void A_tree_with_a_missing_branch_or_no_tree_proves_nothing()
    {
        var problem = LinearProgram.Parse("max x; c: x <= 5; x integer");
        var noMultipliers = new ProofLeaf([], IsContradiction: false);

        Assert.Contains("better point", Fault(new ProofBranch(0, 0, noMultipliers, noMultipliers)));
        Assert.Contains("without an argument", Fault(new ProofBranch(0, 0, noMultipliers, null)));
        Assert.Contains("without an argument", Fault(new ProofBranch(0, 0, null, null)));
        Assert.Contains("without an argument", Fault(null));

        string Fault(ProofNode tree) => IntegerChecker.FindFault(problem, new IntegerProof([], tree), best: 0);
    }

    [Fact]
    public void An_error_in_the_last_of_hundreds_of_digits_is_found()
    {
        var a = BigInteger.Pow(7, 900);
        var b = BigInteger.Pow(11, 700);
        var problem = LinearProgram.Parse($"max x + y; {a} x + y <= {b}; x + {b} y <= {a}");
        var optimal = Assert.IsType<Optimal>(problem.Solve(new() { Method = Method.Sparse }).Outcome);
        var x = optimal.Point["x"];
        var y = optimal.Point["y"];
        var error = new Fraction(1, x.Denominator);

        Assert.NotNull(new Optimal(optimal.Value - error, optimal.Point, optimal.Duals).FindFault(problem));
        Assert.All<Fraction>([error, -error], move =>
        {
            var moved = problem.ByVariable([x + move, y - move]);
            Assert.Contains("breaks", new Optimal(optimal.Value, moved, optimal.Duals).FindFault(problem));
        });
    }

    [Fact]
    public void An_intermediate_outcome_with_a_false_certificate_stops_the_computation()
    {
        var problem = LinearProgram.Parse("max x; x <= 5");
        var falseOutcome = new Infeasible(problem.ByConstraint([1]));

        var refusal = Assert.Throws<SimplexException>(() => Verification.RequireProof(problem, falseOutcome));

        Assert.Contains("no contradiction", refusal.Message);
    }

    /// <summary>
    /// Compares the checker with the definitions on every corruption, and names the parts found false.
    /// </summary>
    private static HashSet<string> RefusedParts(LinearProgram problem, Outcome honest, int seed)
    {
        var definitions = new Definitions(problem);
        Assert.True(definitions.IsTrue(honest), $"Seed {seed}: the solver's own certificate is false.");

        var refused = new HashSet<string>();
        foreach (var (part, outcome) in Corruptions.Of(honest, new Random(seed)))
        {
            var fault = outcome.FindFault(problem);
            if (definitions.IsTrue(outcome) != (fault is null))
                Assert.Fail($"Seed {seed}, {part}: the checker says '{fault ?? "true"}' of\n{problem}");
            if (fault is not null)
                refused.Add(part);
        }

        return refused;
    }

    /// <summary>
    /// Problems with some or all variables integer, whose trees are small enough to corrupt in every place.
    /// </summary>
    private static IEnumerable<(int Seed, Solution Solution)> IntegerSolutions()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var linear = RandomProblems.Create(seed);
            var isMixed = seed % 3 == 0;
            var variables = linear.Variables.Select(
                (variable, j) => new Variable(variable.Name, variable.Lower, variable.Upper, !isMixed || j != 1)
            );

            // A shifted equation often holds no integer point, which then takes a tree to show.
            var first = linear.Constraints[0];
            var equation = first.Left == first.RightHandSide + 1;
            Constraint[] rows = seed % 5 == 0 ? [equation, .. linear.Constraints.Skip(1)] : [.. linear.Constraints];

            var method = seed % 2 == 0 ? Method.BranchAndBound : Method.CuttingPlane;
            var problem = linear.With(constraints: rows, variables: variables);
            var solution = problem.Solve(new() { Method = method });
            if (solution.NodeCount <= MaxNodes && solution.Cuts.Count <= 3)
                yield return (seed, solution);
        }
    }
}
