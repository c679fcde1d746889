using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;
using Simplex.Sparse.Presolving;

namespace Simplex.Sparse;

/// <summary>
/// One problem in the sparse engine, which can be solved again and again as its bounds change. Integrality is ignored.
/// Each solve goes on from the last basis unless it is given another. It is for one thread at a time.
/// </summary>
internal sealed partial class SparseSolver
{
    private const double RoughTolerance = 1e-7;
    private const double Tolerance = 1e-9;
    private const int LeastRowsToPresolve = 10;

    /// <summary>The search takes a bound beyond this for no bound. The proof does not.</summary>
    private const double Huge = 1e20;

    private readonly ExactModel model;
    private readonly ScaledMatrix matrix;
    private readonly FloatingSimplex search;
    private readonly FloatingProblem guide;
    private readonly double[] unit;
    private readonly double costUnit;
    private Status belief = Status.Limit;
    private int witness;
    private bool isCold = true;
    private long iterations;

    public SparseSolver(LinearProgram problem)
    {
        (ExactModel? exact, ScaledMatrix? scaled) = (null, null);
        ParallelPair.Run(
            problem.Variables.Count > 1000,
            () => exact = new(problem),
            () => scaled = ScaledMatrix.Of(problem)
        );
        (model, matrix, search, unit) = (exact!, scaled!, new(scaled!), scaled!.Unit);
        guide = new(new double[unit.Length], new double[unit.Length], new double[unit.Length]);

        // The costs are scaled so that a typical one is near 1.
        var (logSum, count) = (0.0, 0);
        for (var j = 0; j < unit.Length; j++)
        {
            SetBounds(j, model.Lower[j], model.Upper[j]);
            guide.Cost[j] = model.Cost[j].Approximate() * unit[j];
            if (Math.Abs(guide.Cost[j]) is > 1e-250 and < 1e250)
                (logSum, count) = (logSum + Math.ILogB(guide.Cost[j]), count + 1);
        }

        costUnit = Math.ScaleB(1, (int)(logSum / Math.Max(1, count)));
        for (var j = 0; j < unit.Length; j++)
            guide.Cost[j] = Math.Clamp(guide.Cost[j] / costUnit, -Huge, Huge);
    }

    /// <summary>Replaces the bounds of variable j; past the model's own variables, those of a constraint. Outcomes then hold for the new bounds.</summary>
    public void SetBounds(int j, Fraction? lower, Fraction? upper)
    {
        (model.Lower[j], model.Upper[j], belief) = (lower, upper, Status.Limit);
        var low = lower is null ? double.NegativeInfinity : (double)lower.Value / unit[j];
        var high = upper is null ? double.PositiveInfinity : (double)upper.Value / unit[j];
        guide.Lower[j] = low <= -Huge ? double.NegativeInfinity : Math.Min(low, Huge);
        guide.Upper[j] = high >= Huge ? double.PositiveInfinity : Math.Max(high, -Huge);
    }

    /// <summary>Searches and then proves.</summary>
    public MethodResult Solve(Deadline deadline, ModelBasis? start = null)
    {
        Search(deadline, start);
        return Prove(deadline);
    }

    /// <summary>Only searches, in doubles.</summary>
    public Estimate Estimate(Deadline deadline, ModelBasis? start = null)
    {
        Search(deadline, start);
        var (scaled, values, objective) = (search.Values(), new double[model.N], 0.0);
        for (var j = 0; j < values.Length; j++)
            (values[j], objective) = (scaled[j] * unit[j], objective + scaled[j] * guide.Cost[j]);
        objective = (double)model.Problem.Objective.Constant - model.Problem.Direction * objective * costUnit;
        return new(belief, objective, values, search.State.Split(model.N));
    }

    private void Search(Deadline deadline, ModelBasis? start)
    {
        belief = HasEmptyDomain() ? Status.Infeasible : Status.Limit;
        if (belief == Status.Infeasible)
            return;

        var mayPresolve = isCold && model.M >= LeastRowsToPresolve;
        isCold = false;
        if (start is not null && Fits(start))
        {
            search.StartFrom(start.Joined());
        }
        else if (
            mayPresolve
            && new Presolver(matrix, guide).Solve(RoughTolerance, deadline) is { } found
            && Fits(found.State.Split(model.N))
        )
        {
            search.StartFrom(found.State);
            iterations += found.Iterations;
            if (found.Witness >= 0)
            {
                (belief, witness) = (Status.Infeasible, found.Witness);
                return;
            }
        }

        Search(guide, deadline);
    }

    private void Search(FloatingProblem problem, Deadline deadline)
    {
        var before = search.Iterations;
        (belief, witness) = (search.Solve(problem, Tolerance, deadline), search.Witness);
        iterations += search.Iterations - before;
    }

    private bool HasEmptyDomain()
    {
        for (var j = 0; j < model.N; j++)
        {
            if (model.Lower[j] > model.Upper[j])
                return true;
        }

        return false;
    }

    private bool Fits(ModelBasis basis)
    {
        var basics = 0;
        foreach (var status in basis.Joined())
            basics += status == BasisStatus.Basic ? 1 : 0;
        return basis.Variables.Length == model.N && basis.Rows.Length == model.M && basics == model.M;
    }
}
