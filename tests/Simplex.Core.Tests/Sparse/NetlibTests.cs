using Simplex.Basics;
using Simplex.Sparse;

namespace Simplex.Core.Tests.Sparse;

// The benchmark runs all of Netlib. These are the quick ones, chosen to cover ranges, free variables, degeneracy and long fractions.
public class NetlibTests
{
    public static TheoryData<string> Quick { get; } =
    [
        .. "adlittle afiro agg bandm blend boeing1 bore3d capri cycle degen2 e226 etamacro fit1d forplan grow7 israel kb2 perold pilot4 scsd6 ship04s sierra stair tuff vtpbase"
            .Split(' ')
            .Select(name => "feasible/" + name),
        .. "bgetam box1 cplex2 ex72a forest6 galenet gran itest6 klein2 pang pilot4i qual refinery vol1 woodinfe"
            .Split(' ')
            .Select(name => "infeasible/" + name),
    ];

    [SkippableTheory]
    [MemberData(nameof(Quick))]
    public void A_Netlib_problem_has_its_reference_answer(string name)
    {
        var reference = File.ReadLines(Places.Shared("netlib", "reference.tsv"))
            .Select(line => line.Split('\t'))
            .Single(cells => cells[0] == name);

        var solution = Load(name).Solve(new() { Method = Method.Sparse });

        Assert.True(solution.Verified);
        Assert.Equal(reference[4], solution.Status.ToString(), ignoreCase: true);
        Assert.Equal(
            reference[5],
            solution.Outcome.BestValue is { } value ? $"{value.Numerator}/{value.Denominator}" : ""
        );
    }

    [SkippableFact]
    public void Two_solves_give_the_same_certificate_by_the_same_work()
    {
        var problem = Load("feasible/stair");
        var (first, second) = (
            SparseEngine.Solve(problem, Deadline.Standard()),
            SparseEngine.Solve(problem, Deadline.Standard())
        );

        Assert.Equal(first.Working, second.Working);
        Assert.Equal(first.Outcome.FeasiblePoint, second.Outcome.FeasiblePoint);
        Assert.Equal(((Optimal)first.Outcome).Duals, ((Optimal)second.Outcome).Duals);
    }

    private static LinearProgram Load(string name) => LinearProgram.Load(Places.Shared("netlib", name + ".mps.gz"));
}
