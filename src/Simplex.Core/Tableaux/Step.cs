using Simplex.Tableaux;

namespace Simplex;

/// <summary>A tableau, and what was done with it and why.</summary>
public sealed class Step : IDisplayable
{
    internal Step(Tableau tableau, Phase phase, StepKind kind)
    {
        Tableau = tableau;
        Phase = phase;
        Kind = kind;
    }

    /// <summary>The tableau before the pivot.</summary>
    public Tableau Tableau { get; }

    /// <summary>The part of the method.</summary>
    public Phase Phase { get; }

    /// <summary>The variable that enters the basis; null where there is no pivot.</summary>
    public string? Entering => IsPivot ? Tableau.Form.Names[PivotColumn] : null;

    /// <summary>The variable that leaves the basis; null where there is no pivot.</summary>
    public string? Leaving => IsPivot ? Tableau.Basis[PivotRow] : null;

    /// <summary>The tableau after the pivot; null where there is no pivot.</summary>
    public Tableau? Next { get; internal init; }

    /// <summary>
    /// The ratio test: a ratio for each basic variable that limits the entering one, or in the dual method for each
    /// column that may enter.
    /// </summary>
    public ExactVector Ratios
    {
        get
        {
            var ratios = RatioTest;
            var names = Phase == Phase.Dual ? Tableau.Form.Names : Tableau.Basis;
            return new ExactVector(ratios.Select(ratio => names[ratio.Index]), ratios.Select(ratio => ratio.Value));
        }
    }

    internal StepKind Kind { get; }

    /// <summary>The pivot row, or the row that is dropped or is a contradiction.</summary>
    internal int? Row { get; init; }

    /// <summary>The pivot column, or the improving column that no row limits.</summary>
    internal int? Column { get; init; }

    /// <summary>In a preliminary step, the negative row being repaired.</summary>
    internal int? TargetRow { get; init; }

    /// <summary>The rule that chose the pivot.</summary>
    internal PivotRule Rule { get; init; }

    /// <summary>The position of the earlier step with this same basis, where the method has cycled.</summary>
    internal int? RepeatedStep { get; init; }

    internal bool IsPivot => Next is not null;

    /// <summary>The ratios behind the pivot. Driving out an artificial variable needs none.</summary>
    internal IReadOnlyList<Ratio> RatioTest
    {
        get
        {
            if (Kind is not (StepKind.Pivot or StepKind.ByHand))
                return [];
            if (Phase == Phase.Dual)
                return Tableaux.RatioTest.Dual(Tableau, PivotRow);

            return Tableaux.RatioTest.Primal(Tableau, PivotColumn, withNegativeRows: Phase == Phase.Preliminary);
        }
    }

    /// <summary>The operations that clear the pivot column, once the pivot row has been divided by the pivot.</summary>
    internal IEnumerable<RowOperation> Eliminations
    {
        get
        {
            if (!IsPivot)
                yield break;

            foreach (var (i, row) in Tableau.Rows.Index())
            {
                if (i != PivotRow && row.Sign(PivotColumn) != 0)
                    yield return new RowOperation(i, -row[PivotColumn], FactorOfM: 0);
            }

            var entry = Tableau.ShownObjective[PivotColumn];
            var multipleOfM = Fraction.Zero;
            if (Tableau.ObjectiveKind == ObjectiveKind.BigM && Tableau.Penalty is { } penalty)
                multipleOfM = penalty[PivotColumn];

            if (!entry.IsZero || !multipleOfM.IsZero)
                yield return new RowOperation(Tableau.Rows.Count, -entry, -multipleOfM);
        }
    }

    // A step that is a pivot always has both its row and its column.
    private int PivotRow => Row.GetValueOrDefault();

    private int PivotColumn => Column.GetValueOrDefault();
}
