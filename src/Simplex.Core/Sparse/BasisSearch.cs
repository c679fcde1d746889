using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Exact;
using Simplex.Sparse.Floating;
using Simplex.Sparse.Presolving;

namespace Simplex.Sparse;

/// <summary>
/// The search in doubles for a model's last basis. It keeps a scaled copy of the model, presolves it if there is no
/// basis to start from, and runs the simplex method on it.
/// </summary>
internal sealed class BasisSearch
{
    /// <summary>
    /// How far the search lets a scaled value or reduced cost be wrong. It is a tuned value. It is tighter than is
    /// usual in floating-point solvers, because a basis that is only nearly optimal wastes an exact solve.
    /// </summary>
    public const double Tolerance = 1e-9;

    /// <summary>The usual tolerance of floating-point solvers. It will do for a basis that is only a start.</summary>
    private const double PresolvedTolerance = 1e-7;

    /// <summary>A smaller problem is solved in less time than presolving takes. It is a tuned value.</summary>
    private const int MinRowsToPresolve = 10;

    /// <summary>
    /// The search takes a bound beyond this for no bound, as is customary, and cuts costs down to it. The proof does
    /// neither.
    /// </summary>
    private const double NearlyInfinite = 1e20;

    // Only costs between these count towards the typical one. They are round numbers inside the range of a double,
    // which leave out zero and whatever has underflowed or overflowed.
    private const double MinMeasurableCost = 1e-250;
    private const double MaxMeasurableCost = 1e250;

    private readonly ExactModel model;
    private readonly ScaledMatrix matrix;
    private readonly FloatingSimplex simplex;
    private readonly FloatingProblem scaledProblem;
    private bool isFirstRun = true;

    public BasisSearch(ExactModel model, ScaledMatrix matrix)
    {
        this.model = model;
        this.matrix = matrix;
        simplex = new FloatingSimplex(matrix);
        scaledProblem = new FloatingProblem(Unit.Length);

        var cost = scaledProblem.Cost;
        for (var j = 0; j < cost.Length; j++)
        {
            CopyBoundsFromModel(j);
            cost[j] = model.Cost[j].Approximate() * Unit[j];
        }

        CostUnit = TypicalSize(cost);
        for (var j = 0; j < cost.Length; j++)
            cost[j] = Math.Clamp(cost[j] / CostUnit, -NearlyInfinite, NearlyInfinite);
    }

    /// <inheritdoc cref="ScaledMatrix.Unit"/>
    public double[] Unit => matrix.Unit;

    /// <summary>What the costs are divided by, so that a typical one is near 1.</summary>
    public double CostUnit { get; }

    /// <summary>The basis at which the search stands.</summary>
    public BasisStatus[] State => simplex.State;

    /// <summary>The status that the search suggests; Limit if it suggests none.</summary>
    public Status LikelyStatus { get; private set; } = Status.Limit;

    /// <inheritdoc cref="FloatingBasis.Witness"/>
    public int Witness { get; private set; }

    /// <summary>The simplex iterations since the last <see cref="RestartFrom"/>.</summary>
    public long Iterations { get; private set; }

    public void CopyBoundsFromModel(int j)
    {
        var lower = model.Lower[j] is { } exactLower ? (double)exactLower / Unit[j] : double.NegativeInfinity;
        var upper = model.Upper[j] is { } exactUpper ? (double)exactUpper / Unit[j] : double.PositiveInfinity;
        scaledProblem.Lower[j] = lower <= -NearlyInfinite ? double.NegativeInfinity : Math.Min(lower, NearlyInfinite);
        scaledProblem.Upper[j] = upper >= NearlyInfinite ? double.PositiveInfinity : Math.Max(upper, -NearlyInfinite);
        LikelyStatus = Status.Limit;
    }

    /// <summary>Searches from the given basis if it fits the model, and otherwise from the last one.</summary>
    public void Run(ModelBasis? start, Deadline deadline)
    {
        if (model.HasCrossedBounds())
        {
            LikelyStatus = Status.Infeasible;
            return;
        }

        LikelyStatus = Status.Limit;
        var mayPresolve = isFirstRun && model.M >= MinRowsToPresolve;
        isFirstRun = false;

        if (start is not null && Fits(start))
            simplex.StartFrom(start.ToStatusArray());
        else if (mayPresolve)
            Presolve(deadline);

        if (LikelyStatus != Status.Infeasible)
            RunSimplex(scaledProblem, deadline);
    }

    /// <summary>
    /// Searches under other bounds and costs. It starts from <paramref name="state"/>, replaces that by the basis that
    /// it finds, and says whether the two differ.
    /// </summary>
    public bool Improve(BasisStatus[] state, FloatingProblem problem, Deadline deadline)
    {
        simplex.StartFrom(state);
        RunSimplex(problem, deadline);

        var hasChanged = false;
        for (var j = 0; j < state.Length; j++)
        {
            var status = model.AllowedStatus(j, simplex.State[j]);
            hasChanged |= status != state[j];
            state[j] = status;
        }

        return hasChanged;
    }

    /// <summary>Takes the problem to be infeasible, with a basic variable that cannot reach its bounds.</summary>
    public void SuggestInfeasible(int witness)
    {
        LikelyStatus = Status.Infeasible;
        Witness = witness;
    }

    /// <summary>Forgets the last search, and makes the next one start from this basis.</summary>
    public void RestartFrom(BasisStatus[] state)
    {
        simplex.StartFrom(state);
        Iterations = 0;
        LikelyStatus = Status.Limit;
    }

    /// <summary>Where the search stands, in the model's own units.</summary>
    public Estimate ToEstimate()
    {
        var scaledValues = simplex.Values();
        var values = new double[model.N];
        var scaledCost = 0.0;
        for (var j = 0; j < values.Length; j++)
        {
            values[j] = scaledValues[j] * Unit[j];
            scaledCost += scaledValues[j] * scaledProblem.Cost[j];
        }

        // The direction is 1 for a maximum, whose costs were negated, and −1 for a minimum.
        var problem = model.Problem;
        var objective = (double)problem.Objective.Constant - problem.Direction * scaledCost * CostUnit;
        return new Estimate(LikelyStatus, objective, values, State.ToModelBasis(model.N));
    }

    /// <summary>A power of two near the geometric mean of the costs that are not zero.</summary>
    private static double TypicalSize(double[] costs)
    {
        var exponentSum = 0.0;
        var count = 0;
        foreach (var cost in costs)
        {
            if (Math.Abs(cost) is > MinMeasurableCost and < MaxMeasurableCost)
            {
                exponentSum += Math.ILogB(cost);
                count++;
            }
        }

        var meanExponent = (int)(exponentSum / Math.Max(1, count));
        return Math.ScaleB(1, meanExponent);
    }

    private void Presolve(Deadline deadline)
    {
        var start = Presolver.Solve(matrix, scaledProblem, PresolvedTolerance, deadline);
        if (start is null || !Fits(start.State.ToModelBasis(model.N)))
            return;

        simplex.StartFrom(start.State);
        Iterations += start.Iterations;
        if (start.Witness >= 0)
            SuggestInfeasible(start.Witness);
    }

    private void RunSimplex(FloatingProblem problem, Deadline deadline)
    {
        var iterationsBefore = simplex.Iterations;
        LikelyStatus = simplex.Solve(problem, Tolerance, deadline);
        Witness = simplex.Witness;
        Iterations += simplex.Iterations - iterationsBefore;
    }

    /// <summary>Whether a basis has the model's shape, and one basic variable for each row.</summary>
    private bool Fits(ModelBasis basis)
    {
        var basicCount = 0;
        foreach (var status in basis.ToStatusArray())
        {
            if (status == BasisStatus.Basic)
                basicCount++;
        }

        return basis.Variables.Length == model.N && basis.Rows.Length == model.M && basicCount == model.M;
    }
}
