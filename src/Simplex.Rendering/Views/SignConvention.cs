using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>
/// The signs and words that a style uses for a tableau. Core always holds zⱼ − cⱼ of a maximum, where negative
/// improves. That is also the reduced cost of the same problem as a minimum. The dictionary, cⱼ − zⱼ and row-zero
/// styles keep the problem's own sense instead: the first two print cⱼ − zⱼ, and row 0 has zⱼ − cⱼ.
/// </summary>
internal sealed class SignConvention(Tableau tableau, TableauStyle style)
{
    /// <summary>What turns Core's entries of the objective row into this style's: 1 or −1.</summary>
    public int Sign =>
        style switch
        {
            TableauStyle.Dictionary or TableauStyle.CjZj => -Direction,
            TableauStyle.RowZero => Direction,
            _ => 1,
        };

    /// <summary>1 while maximising and −1 while minimising. Phase I always minimises.</summary>
    public int Direction => IsPhaseOne ? -1 : Problem.Direction;

    /// <summary>−1 where the objective row is the equation of the objective's negative, and otherwise 1.</summary>
    public int RowDirection => KeepsOwnSense ? 1 : Direction;

    /// <summary>The objective being optimised, in its own sense: w in phase I, and otherwise the problem's.</summary>
    public string ObjectiveName => IsPhaseOne ? tableau.Form.UnusedName("w") : Problem.ObjectiveName;

    /// <summary>What the objective row is the equation of: z, or z′ = −z where a minimum is maximised.</summary>
    public string RowObjectiveName => RowDirection > 0 ? ObjectiveName : tableau.Form.UnusedName(ObjectiveName + "′");

    /// <summary>The sign of an entry of the objective row that improves the objective.</summary>
    public string ImprovingSign => Sign > 0 ? "negative" : "positive";

    /// <summary>The word for the entry that Dantzig's rule takes.</summary>
    public string MostImproving => Sign > 0 ? "most negative" : "largest";

    /// <summary>What this style calls an entry of the objective row.</summary>
    public string EntryName =>
        style switch
        {
            TableauStyle.CostRow => "reduced cost",
            TableauStyle.Dictionary => "coefficient in the objective",
            TableauStyle.CjZj => "entry in the last row",
            TableauStyle.RowZero => "entry in row 0",
            _ => "entry in the objective row",
        };

    /// <summary>
    /// The sign of a constraint entry that limits the entering variable. A dictionary has moved every entry to the
    /// right of its equation, which reverses the sign.
    /// </summary>
    public string LimitingSign => style == TableauStyle.Dictionary ? "negative" : "positive";

    /// <summary>The sign of a constraint entry whose variable, by rising, raises the row's basic variable.</summary>
    public string RaisingSign => style == TableauStyle.Dictionary ? "positive" : "negative";

    /// <summary>Says that the tableau works on the objective's negative. Empty where it does not.</summary>
    public Phrase NegatedObjectiveNote
    {
        get
        {
            if (style == TableauStyle.CostRow && Direction > 0)
                return $"To maximise {Var(ObjectiveName)}, the table minimises the cost −{Var(ObjectiveName)}.";

            var alwaysMaximises = !KeepsOwnSense && style != TableauStyle.CostRow;
            if (alwaysMaximises && Direction < 0)
                return $"To minimise {Var(ObjectiveName)}, "
                    + $"the tableau maximises {Negation(RowObjectiveName, of: ObjectiveName)}.";

            return Phrase.Empty;
        }
    }

    /// <summary>The value of <see cref="ObjectiveName"/>.</summary>
    public Phrase ObjectiveValue => RightHandSideTimes(Direction);

    /// <summary>The value of <see cref="RowObjectiveName"/>.</summary>
    public Phrase RowObjectiveValue => RightHandSideTimes(RowDirection * Direction);

    private LinearProgram Problem => tableau.Form.Problem;

    private bool KeepsOwnSense => style is TableauStyle.Dictionary or TableauStyle.CjZj or TableauStyle.RowZero;

    private bool IsPhaseOne => tableau.ObjectiveKind == ObjectiveKind.PhaseOne;

    /// <summary>The multiples of M in the objective row. Null except in the big-M method.</summary>
    private TableauRow? RowOfM => tableau.ObjectiveKind == ObjectiveKind.BigM ? tableau.Penalty : null;

    /// <summary>A column's entry in the objective row, as this style prints it.</summary>
    public Phrase ObjectiveEntry(int column)
    {
        var (plain, ofM) = ObjectiveParts(column);
        return WithM(plain, ofM);
    }

    /// <summary>The same entry, as its part without M and its multiple of M.</summary>
    public (Fraction Plain, Fraction OfM) ObjectiveParts(int column) =>
        (Sign * tableau.ShownObjective[column], Sign * MultipleOfM(column));

    public bool IsObjectiveEntryZero(int column) => tableau.ShownObjective[column].IsZero && MultipleOfM(column).IsZero;

    /// <summary>A column's coefficient in the objective being optimised, in that objective's own sense.</summary>
    public (Fraction Plain, Fraction OfM) Coefficient(int column)
    {
        // Phase I minimises the sum of the artificial variables, and in the big-M method each worsens z by M.
        var artificial = column >= tableau.Form.Width ? 1 : 0;
        if (IsPhaseOne)
            return (artificial, 0);

        return (tableau.Form.Cost(column), -Direction * artificial);
    }

    /// <summary>A column's coefficient as a cost to minimise, so that a maximum's changes sign.</summary>
    public Phrase CostToMinimise(int column)
    {
        var (plain, ofM) = Coefficient(column);
        return WithM(-Direction * plain, -Direction * ofM);
    }

    private Fraction MultipleOfM(int column) => RowOfM?[column] ?? 0;

    private Phrase RightHandSideTimes(int sign)
    {
        var ofM = RowOfM?.RightHandSide ?? 0;
        return WithM(sign * tableau.ShownObjective.RightHandSide, sign * ofM);
    }
}
