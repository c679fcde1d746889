using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Tableaux.Methods;

/// <summary>The steps of a tableau method.</summary>
internal sealed record TableauWorking(IReadOnlyList<Step> Steps) : Working;

/// <summary>A tableau method under way: the current tableau, the steps so far, and the watch for cycles and limits.</summary>
internal sealed class SimplexRun(Tableau start, PivotRule rule, Deadline deadline)
{
    private readonly List<Step> steps = [];
    private readonly Dictionary<string, int> visited = [];
    private int? repeats;
    private long bytes;

    public Tableau Tableau { get; private set; } = start;

    /// <summary>The rule in force: the one asked for, or Bland's once a basis has come round again.</summary>
    public PivotRule Rule { get; private set; } = rule;

    public Phase Phase { get; private set; }

    /// <summary>The basis that the phase began with.</summary>
    public IReadOnlyList<int> FirstBasis { get; private set; } = start.BasicColumns;

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>Runs a method and keeps its steps, even when it ends at a limit.</summary>
    public MethodResult Finish(Func<SimplexRun, Outcome> method)
    {
        try
        {
            return new MethodResult(method(this), new TableauWorking(steps), Tableau.ToModelBasis());
        }
        catch (LimitException limit)
        {
            Note(StepKind.Reached);
            var outcome = Tableau.IsFeasible
                ? new LimitReached(limit.Message, Tableau.Point, Tableau.Objective)
                : new LimitReached(limit.Message);
            return new MethodResult(outcome, new TableauWorking(steps));
        }
    }

    public void Begin(Phase phase, Tableau? from = null)
    {
        (Phase, Tableau) = (phase, from ?? Tableau);
        FirstBasis = Tableau.BasicColumns;
        visited.Clear();
        Visit();
    }

    public void Pivot(int row, int column, StepKind kind = StepKind.Pivot, int? targetRow = null)
    {
        deadline.Check();
        deadline.Report(() => $"{steps.Count} pivots");
        if (steps.Count >= Limits.Pivots || bytes > Limits.RecordedBytes)
            throw new LimitException(
                $"The limit on recorded tableaux was reached after {steps.Count} pivots. Try another --rule, or --method sparse."
            );

        var next = Tableau.Pivot(row, column);
        bytes += next.Rows.Where((changed, i) => changed != Tableau.Rows[i]).Sum(changed => changed.Bytes);
        steps.Add(
            new Step(Tableau, Phase, kind)
            {
                Row = row,
                Column = column,
                TargetRow = targetRow,
                Rule = Rule,
                Repeats = repeats,
                Next = next,
            }
        );
        Tableau = next;
        Visit();
    }

    /// <summary>Records the current tableau with a finding that is not a pivot.</summary>
    public void Note(StepKind kind, int? row = null, int? column = null) =>
        steps.Add(
            new Step(Tableau, Phase, kind)
            {
                Row = row,
                Column = column,
                Rule = Rule,
                Repeats = repeats,
            }
        );

    public void DropRow(int row)
    {
        Note(StepKind.DropRow, row);
        Tableau = Tableau.WithRows([.. Enumerable.Range(0, Tableau.Rows.Count).Where(i => i != row)]);
    }

    private void Visit()
    {
        repeats = null;
        var key = string.Join(',', Tableau.BasicColumns.Order());
        if (Rule != PivotRule.Bland && !visited.TryAdd(key, steps.Count))
            (repeats, Rule) = (visited[key], PivotRule.Bland);
    }
}
