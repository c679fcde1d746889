using System.Globalization;
using Simplex.Basics;
using Simplex.Integers;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Solving;

namespace Simplex.Core.Tests.Integers;

public class IntegerTests
{
    private const string Tables = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; int x1, x2";

    public static TheoryData<Method> Methods => [Method.Auto, Method.Sparse, Method.CuttingPlane];

    [Fact]
    public void The_tree_is_the_one_drawn_by_hand()
    {
        var solution = LinearProgram.Parse(Tables).Solve();

        Assert.Equal(
            (Method.BranchAndBound, 40, "(5, 0)", true),
            (solution.Method, solution.Objective, solution.Values.ToString(), solution.Verified)
        );
        (Fraction? Bound, NodeStatus Status)[] expected =
        [
            (new Fraction(165, 4), NodeStatus.Branched),
            (39, NodeStatus.PrunedByIntegrality),
            (41, NodeStatus.Branched),
            (new Fraction(365, 9), NodeStatus.Branched),
            (null, NodeStatus.PrunedByInfeasibility),
            (37, NodeStatus.PrunedByBound),
            (40, NodeStatus.PrunedByIntegrality),
        ];
        Assert.Equal(expected, solution.Tree.Nodes.Select(node => (node.ExactBound, node.Status)));
    }

    [Fact]
    public void One_fractional_cut_settles_the_same_problem()
    {
        var solution = LinearProgram.Parse(Tables).Solve(new() { Method = Method.CuttingPlane });

        Assert.Equal(["3 x1 + 2 x2 <= 15"], solution.Cuts.Select(cut => cut.ToString()));
        Assert.Equal((40, 0), (solution.Objective, solution.NodeCount));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void An_unbounded_relaxation_does_not_decide_the_integer_problem(Method method)
    {
        Assert.IsType<IntegerInfeasible>(Solve("max x; 2x - 2y = 1; int x, y").Outcome);
        Assert.IsType<IntegerInfeasible>(Solve("max x; 3x - 3y >= 1; 3x - 3y <= 2; int x, y").Outcome);
        Assert.Equal("(3, 2)", Assert.IsType<Unbounded>(Solve("max x; 2x - 3y = 1; int x, y").Outcome).Ray.ToString());
        Assert.Equal(0, Solve("max x - y; 2x - 2y <= 1; int x, y").Objective);
        Assert.Equal(4, LinearProgram.Parse("min y - 2w; 5x - 2y + 4w = -3; y <= 3w; int x, y, w").Solve().Objective);

        Solution Solve(string text) => LinearProgram.Parse(text).Solve(new() { Method = method });
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Integer_optima_match_enumeration(Method method)
    {
        var feasible = 0;
        for (var seed = 0; seed < 250; seed++)
        {
            var problem = Boxed(seed, isInteger: _ => true);
            var values = GridPoints(problem.Variables.Count)
                .Where(point => Checker.FindFault(problem, point) is null)
                .Select(point => (Fraction?)(problem.Direction * problem.ObjectiveAt(point)))
                .ToList();
            var solution = problem.Solve(new() { Method = method });

            var expectedStatus = values.Count > 0 ? Status.Optimal : Status.Infeasible;
            if (expectedStatus == Status.Optimal)
                feasible++;

            Assert.Equal(
                (seed, expectedStatus, problem.Direction * values.Max()),
                (seed, solution.Status, solution.Outcome.BestValue)
            );
        }

        Assert.InRange(feasible, 100, 240);
    }

    [SkippableTheory]
    [MemberData(nameof(Methods))]
    public void Mixed_optima_match_OR_Tools(Method method)
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var problem = Boxed(seed, isInteger: j => (seed + j) % 3 > 0, variables: 6);
            var solution = problem.Solve(new() { Method = method });
            var expected = Oracle.Solve(problem);

            Assert.Equal((seed, expected.Status), (seed, solution.Status));
            if (expected.Status == Status.Optimal)
                Assert.Equal(expected.Objective, (double)solution.Objective, 1e-5);
        }
    }

    [Fact]
    public void All_methods_agree_where_variables_are_free_and_regions_unbounded()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var plain = RandomProblems.Create(seed);
            var mostlyInteger = plain.Variables.Select(
                (old, j) => new Variable(old.Name, old.Lower, old.Upper, isInteger: (seed + j) % 4 > 0)
            );
            var problem = plain.With(variables: mostlyInteger);
            var answers = new[] { Method.BranchAndBound, Method.Sparse, Method.CuttingPlane }
                .Select(method => problem.Solve(new() { Method = method, TimeLimit = TimeSpan.FromSeconds(20) }))
                .ToList();

            Assert.All(answers, answer =>
                Assert.Equal(
                    (seed, true, answers[0].Status, answers[0].Outcome.BestValue),
                    (seed, answer.Verified, answer.Status, answer.Outcome.BestValue)
                )
            );
        }
    }

    [Fact]
    public void The_checker_refuses_a_proof_that_has_been_tampered_with()
    {
        var problem = LinearProgram.Parse(Tables);
        var honest = (IntegerOptimal)problem.Solve().Outcome;
        var root = (ProofBranch)honest.Proof.Tree;

        Assert.Null(Fault(root, 40));
        Assert.Contains("better point", Fault(root, 39));
        Assert.Contains("better point", Fault(root, best: null));
        Assert.NotNull(Fault(root with { Above = root.Below }, 39));
        Assert.NotNull(Fault(root with { Floor = 4 }, 40));
        Assert.Contains("miss an integer point", Fault(root with { Floor = new Fraction(7, 2) }, 40));
        Assert.Contains("said to be empty", Fault(root with { Above = new ProofLeaf([], IsContradiction: true) }, 40));
        Assert.Contains(
            "miss an integer point",
            IntegerChecker.FindFault(LinearProgram.Parse(Tables.Replace("int x1, x2", "int x2")), honest.Proof, 40)
        );
        Assert.Contains(
            "domain",
            new IntegerOptimal(41, problem.ByVariable([4, new Fraction(9, 5)]), honest.Proof).FindFault(problem)
        );
        Assert.Contains("value claimed", new IntegerOptimal(41, honest.Point, honest.Proof).FindFault(problem));

        string Fault(ProofNode tree, Fraction? best) => IntegerChecker.FindFault(problem, new([], tree), best);
    }

    [Fact]
    public void The_checker_refuses_a_cut_that_removes_an_integer_point()
    {
        var problem = LinearProgram.Parse(Tables);
        var proof = ((IntegerOptimal)problem.Solve(new() { Method = Method.CuttingPlane }).Outcome).Proof;
        var proved = Assert.Single(proof.Cuts);
        var tooDeep = proved with { Cut = proved.Cut.Left <= proved.Cut.RightHandSide - 1 };
        var splitOnFraction = proved with { Whole = proved.Whole / 2 };

        Assert.Null(IntegerChecker.FindFault(problem, proof, 40));
        Assert.NotNull(IntegerChecker.FindFault(problem, proof with { Cuts = [] }, 40));
        Assert.Contains("not proved", IntegerChecker.FindFault(problem, proof with { Cuts = [tooDeep] }, 40));
        Assert.Contains("not proved", IntegerChecker.FindFault(problem, proof with { Cuts = [splitOnFraction] }, 40));
    }

    [Fact]
    public void A_stopped_search_gives_its_best_point_and_a_bound_that_holds()
    {
        // Knapsack rows with costs close to the weights need a large tree, which outlasts the half second before
        // progress is first reported.
        var random = new Random(1);
        var items = Enumerable.Range(1, 80).Select(j => Variable.Binary($"x{j}")).ToList();
        var rows = new List<LinearExpression>();
        for (var i = 0; i < 6; i++)
            rows.Add(LinearExpression.Sum(items.Select(item => random.Next(100, 1000) * item)));

        var problem = LinearProgram.Maximize(LinearExpression.Sum(rows)).SubjectTo(rows.Select(row => row <= 20_000));
        using var stop = new CancellationTokenSource();
        var deadline = new Deadline(TimeSpan.FromMinutes(1), StopOnceThereIsAnIncumbent, stop.Token);

        var solution = Solver.Solve(problem, SolveOptions.Default, deadline);

        var limit = Assert.IsType<LimitReached>(solution.Outcome);
        Assert.False(solution.Verified);
        Assert.Null(Checker.FindFault(problem, solution.Values));
        Assert.InRange(limit.Bound.Value, solution.Objective + 1, problem.Relaxed().Solve().Objective);
        Assert.Equal(limit.Bound - solution.Objective, solution.Gap);

        void StopOnceThereIsAnIncumbent(string progress)
        {
            if (progress.Contains("best"))
                stop.Cancel();
        }
    }

    [SkippableFact]
    public void The_integer_optima_of_other_tools_files_are_reached()
    {
        var entries = File.ReadLines(Places.Shared("formats", "index.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(fields => (File: fields[0], Status: fields[7], Optimum: fields[8]))
            .Where(entry => entry.Status.Length > 0)
            .ToList();
        Assert.NotEmpty(entries);
        foreach (var (file, status, optimum) in entries)
        {
            // The rounded decimals of highs-2122.lp make even its relaxation infeasible, by 3.4e-9.
            var expectedStatus = file == "highs-2122.lp" ? "infeasible" : status;

            var solution = LinearProgram.Load(Places.Shared("formats", file)).Solve();

            Assert.Equal((file, expectedStatus, true), (file, OptionCatalog.Word(solution.Status), solution.Verified));
            if (solution.Status == Status.Optimal)
                Assert.Equal(double.Parse(optimum, CultureInfo.InvariantCulture), (double)solution.Objective, 1e-6);
        }
    }

    /// <summary>A random problem with a further row for each variable, which holds it between −4 and 9/2.</summary>
    private static LinearProgram Boxed(int seed, Func<int, bool> isInteger, int? variables = null)
    {
        var plain = RandomProblems.Create(seed, variables ?? 2 + seed % 2, maxRows: 4);
        var box = plain.Variables.Select(variable => variable.Between(-4, new Fraction(9, 2)));

        // Every fifth problem has lower bounds that are not whole.
        var offset = seed % 5 == 0 ? new Fraction(1, 3) : 0;
        var changed = plain.Variables.Select(
            (variable, j) => new Variable(variable.Name, variable.Lower - offset, variable.Upper, isInteger(j))
        );
        return plain.With(constraints: [.. plain.Constraints, .. box], variables: changed);
    }

    /// <summary>Every point whose coordinates are whole numbers from −4 to 4.</summary>
    private static IEnumerable<Fraction[]> GridPoints(int dimension)
    {
        if (dimension == 0)
        {
            yield return [];
            yield break;
        }

        foreach (var point in GridPoints(dimension - 1))
        {
            for (var last = -4; last <= 4; last++)
                yield return [.. point, last];
        }
    }
}
