using Simplex.Basics;
using Simplex.Sparse;

namespace Simplex.Core.Tests.Sparse;

// The benchmark runs all of Netlib. These are the quick ones, chosen to cover ranges, free variables, degeneracy and
// long fractions.
public class NetlibTests
{
    private const string QuickFeasible =
        "adlittle afiro agg bandm blend boeing1 bore3d capri cycle degen2 e226 etamacro fit1d forplan grow7 israel "
        + "kb2 perold pilot4 scsd6 ship04s sierra stair tuff vtpbase";

    private const string QuickInfeasible =
        "bgetam box1 cplex2 ex72a forest6 galenet gran itest6 klein2 pang pilot4i qual refinery vol1 woodinfe";

    // The columns of reference.tsv.
    private const int NameColumn = 0;
    private const int StatusColumn = 4;
    private const int ValueColumn = 5;

    public static TheoryData<string> Quick { get; } =
    [
        .. QuickFeasible.Split(' ').Select(name => "feasible/" + name),
        .. QuickInfeasible.Split(' ').Select(name => "infeasible/" + name),
    ];

    [SkippableTheory]
    [MemberData(nameof(Quick))]
    public void A_Netlib_problem_has_its_reference_answer(string name)
    {
        var reference = File.ReadLines(Places.Shared("netlib", "reference.tsv"))
            .Select(line => line.Split('\t'))
            .Single(cells => cells[NameColumn] == name);

        var solution = Load(name).Solve(new() { Method = Method.Sparse });

        var valueText = solution.Outcome.BestValue is { } value ? $"{value.Numerator}/{value.Denominator}" : "";
        Assert.True(solution.Verified);
        Assert.Equal(reference[StatusColumn], solution.Status.ToString(), ignoreCase: true);
        Assert.Equal(reference[ValueColumn], valueText);
    }

    [SkippableFact]
    public void Two_solves_give_the_same_certificate_by_the_same_work()
    {
        var problem = Load("feasible/stair");
        var first = SparseEngine.Solve(problem, Deadline.Standard());
        var second = SparseEngine.Solve(problem, Deadline.Standard());

        Assert.Equal(first.Working, second.Working);
        Assert.Equal(first.Outcome.FeasiblePoint, second.Outcome.FeasiblePoint);
        Assert.Equal(((Optimal)first.Outcome).Duals, ((Optimal)second.Outcome).Duals);
    }

    private static LinearProgram Load(string name) => LinearProgram.Load(Places.Shared("netlib", name + ".mps.gz"));
}
