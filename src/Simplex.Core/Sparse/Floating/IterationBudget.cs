using Simplex.Basics;

namespace Simplex.Sparse.Floating;

/// <summary>
/// Counts the iterations of the search in doubles, and ends a solve that has lost its way. That does no harm to the
/// answer, since the exact methods go on from wherever the search stops.
/// </summary>
internal sealed class IterationBudget
{
    // The simplex method usually needs a few iterations for each row. These tuned values allow many times that.
    private const int BaseIterations = 1000;
    private const long IterationsPerVariable = 20;

    /// <summary>Each case of numerical trouble costs one part in this many of what is left. It is tuned.</summary>
    private const int TroubleDivisor = 8;

    // Reading the clock costs as much as a small iteration. Neither number affects the pivots.
    private const int IterationsPerDeadlineCheck = 8;
    private const int IterationsPerReport = 64;

    private long limit;

    /// <summary>The deadline of the current solve.</summary>
    public Deadline Deadline { get; private set; } = null!;

    /// <summary>The iterations of all solves so far.</summary>
    public long Iterations { get; private set; }

    public void BeginSolve(int variableCount, Deadline deadline)
    {
        Deadline = deadline;
        limit = Iterations + BaseIterations + IterationsPerVariable * variableCount;
    }

    /// <summary>Counts an iteration, and says whether the method may go on.</summary>
    public bool TryBeginIteration()
    {
        Iterations++;
        if (Iterations % IterationsPerDeadlineCheck == 1)
            Deadline.Check();
        if (Iterations % IterationsPerReport == 0)
            Deadline.Report(() => $"Searching in floating point: {Iterations} iterations");
        return Iterations < limit;
    }

    /// <summary>Numerical trouble tends to come back, so each case takes a share of the iterations left.</summary>
    public void ChargeForNumericalTrouble() => limit -= (limit - Iterations) / TroubleDivisor;
}
