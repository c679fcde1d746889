using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Methods.Rules;

namespace Simplex.Tableaux.Methods;

/// <summary>
/// A tableau method under way. The method only chooses pivots. The run makes them, records each as a step, and
/// watches for cycles and limits.
/// </summary>
internal sealed class SimplexRun(Tableau start, PivotRule rule, Deadline deadline)
{
    private readonly List<Step> steps = [];

    // For each basis seen in this phase, the position of its step.
    private readonly Dictionary<string, int> stepOfBasis = [];

    private PivotRule currentRule = rule;
    private Phase currentPhase;

    // The position of the earlier step with the current basis, if the last pivot has completed a cycle.
    private int? repeatedStep;
    private long recordedBytes;

    /// <summary>The current tableau.</summary>
    public Tableau Tableau { get; private set; } = start;

    /// <summary>The rule in force: the one asked for, or Bland's once a basis has come round again.</summary>
    public PivotSelector Rule => PivotRules.For(currentRule);

    /// <summary>The basis that the phase began with, which the lexicographic rule needs.</summary>
    public IReadOnlyList<int> FirstBasis { get; private set; } = start.BasicColumns;

    /// <summary>Runs a method and keeps its steps, even when it ends at a limit.</summary>
    public MethodResult Execute(Func<SimplexRun, Outcome> method)
    {
        try
        {
            var outcome = method(this);
            return new MethodResult(outcome, new TableauWorking(steps), Tableau.ToModelBasis());
        }
        catch (LimitException limit)
        {
            Record(StepKind.Reached);
            var outcome = Tableau.IsFeasible
                ? new LimitReached(limit.Message, Tableau.Point, Tableau.Objective)
                : new LimitReached(limit.Message);
            return new MethodResult(outcome, new TableauWorking(steps));
        }
    }

    /// <summary>Starts a phase from the current tableau. A basis of an earlier phase may recur with no cycle.</summary>
    public void Begin(Phase phase)
    {
        currentPhase = phase;
        FirstBasis = Tableau.BasicColumns;
        stepOfBasis.Clear();
        WatchForCycle();
    }

    /// <summary>Makes a pivot and records it.</summary>
    /// <exception cref="LimitException">Time is up, or too many tableaux have been recorded.</exception>
    public void Pivot(int row, int column, StepKind kind = StepKind.Pivot, int? targetRow = null)
    {
        CheckLimits();

        var next = Tableau.Pivot(row, column);
        var step = new Step(Tableau, currentPhase, kind)
        {
            Row = row,
            Column = column,
            TargetRow = targetRow,
            Rule = currentRule,
            RepeatedStep = repeatedStep,
            Next = next,
        };
        steps.Add(step);
        recordedBytes += BytesOfChangedRows(Tableau, next);

        Tableau = next;
        WatchForCycle();
    }

    /// <summary>Records the current tableau with a finding that is not a pivot.</summary>
    public void Record(StepKind kind, int? row = null, int? column = null)
    {
        var step = new Step(Tableau, currentPhase, kind)
        {
            Row = row,
            Column = column,
            Rule = currentRule,
            RepeatedStep = repeatedStep,
        };
        steps.Add(step);
    }

    /// <summary>Removes a row that reads 0 = 0, and records that.</summary>
    public void DropRow(int row)
    {
        Record(StepKind.DropRow, row);
        Tableau = Tableau.WithoutRow(row);
    }

    /// <summary>Goes back to the user's objective, once no artificial variable is basic.</summary>
    public void DropArtificialColumns() => Tableau = Tableau.WithoutArtificials();

    /// <summary>A row that a pivot leaves alone is shared by the two tableaux, and takes no more memory.</summary>
    private static long BytesOfChangedRows(Tableau before, Tableau after)
    {
        var changedRows = after.Rows.Where((row, i) => !ReferenceEquals(row, before.Rows[i]));
        return changedRows.Sum(row => row.Bytes);
    }

    private void CheckLimits()
    {
        deadline.Check();
        deadline.Report(() => $"{steps.Count} pivots");
        if (steps.Count >= Limits.Pivots || recordedBytes > Limits.RecordedBytes)
        {
            throw new LimitException(
                $"The limit on recorded tableaux was reached after {steps.Count} pivots. "
                    + "Try another --rule, or --method sparse."
            );
        }
    }

    /// <summary>
    /// A rule that returns to a basis may go round the same bases for ever. Bland's rule cannot, so it takes over for
    /// the rest of the run.
    /// </summary>
    private void WatchForCycle()
    {
        repeatedStep = null;
        if (currentRule == PivotRule.Bland)
            return;

        var key = BasisKey.Of(Tableau.BasicColumns);
        if (stepOfBasis.TryGetValue(key, out var earlierStep))
        {
            repeatedStep = earlierStep;
            currentRule = PivotRule.Bland;
        }
        else
        {
            stepOfBasis.Add(key, steps.Count);
        }
    }
}
