using Simplex.Tableaux;

namespace Simplex;

/// <summary>The part of a method that a step belongs to.</summary>
public enum Phase
{
    /// <summary>A method that needs no search for a feasible start.</summary>
    Main,

    /// <summary>Phase I, which minimises the sum of the artificial variables.</summary>
    One,

    /// <summary>Optimising, after phase I or preliminary pivots.</summary>
    Two,

    /// <summary>Pivots that remove negative right-hand sides.</summary>
    Preliminary,

    /// <summary>The dual simplex method.</summary>
    Dual,
}

/// <summary>A tableau, and what was done with it and why.</summary>
public sealed class Step : IDisplayable
{
    internal Step(Tableau tableau, Phase phase, StepKind kind) => (Tableau, Phase, Kind) = (tableau, phase, kind);

    /// <summary>The tableau before the pivot.</summary>
    public Tableau Tableau { get; }

    /// <summary>The part of the method.</summary>
    public Phase Phase { get; }

    /// <summary>The variable that enters the basis; null where there is no pivot.</summary>
    public string? Entering => IsPivot ? Tableau.Form.Names[Column.GetValueOrDefault()] : null;

    /// <summary>The variable that leaves the basis; null where there is no pivot.</summary>
    public string? Leaving => IsPivot ? Tableau.Basis[Row.GetValueOrDefault()] : null;

    /// <summary>The tableau after the pivot; null where there is no pivot.</summary>
    public Tableau? Next { get; internal init; }

    /// <summary>The ratio test: a ratio for each basic variable that limits the entering one, or in the dual method for each column that may enter.</summary>
    public ExactVector Ratios =>
        new(
            RatioTest.Select(ratio =>
                Phase == Phase.Dual ? Tableau.Form.Names[ratio.Index] : Tableau.Basis[ratio.Index]
            ),
            RatioTest.Select(ratio => ratio.Value)
        );

    internal StepKind Kind { get; }

    internal int? Row { get; init; }

    internal int? Column { get; init; }

    /// <summary>In a preliminary step, the negative row being repaired.</summary>
    internal int? TargetRow { get; init; }

    /// <summary>The rule that chose the pivot.</summary>
    internal PivotRule Rule { get; init; }

    /// <summary>The position of the earlier step with this same basis, where the method has cycled.</summary>
    internal int? Repeats { get; init; }

    internal bool IsPivot => Next is not null;

    internal IReadOnlyList<Ratio> RatioTest =>
        (Kind, Phase) switch
        {
            (not (StepKind.Pivot or StepKind.ByHand), _) => [],
            (_, Phase.Dual) => Tableaux.RatioTest.Dual(Tableau, Row.GetValueOrDefault()),
            _ => Tableaux.RatioTest.Primal(
                Tableau,
                Column.GetValueOrDefault(),
                withNegativeRows: Phase == Phase.Preliminary
            ),
        };

    /// <summary>The operations that clear the pivot column, once the pivot row has been divided by the pivot.</summary>
    internal IEnumerable<RowOperation> Eliminations
    {
        get
        {
            if (!IsPivot || Column is not { } column)
                return [];

            var ofM = Tableau.ObjectiveKind == ObjectiveKind.Penalised ? -Tableau.Penalty?[column] : null;
            return Tableau
                .Rows.Select((row, i) => new RowOperation(i, -row[column], 0))
                .Append(new RowOperation(Tableau.Rows.Count, -Tableau.ShownObjective[column], ofM ?? 0))
                .Where(operation =>
                    operation.Target != Row && !(operation.Factor.IsZero && operation.FactorOfM.IsZero)
                );
        }
    }
}
