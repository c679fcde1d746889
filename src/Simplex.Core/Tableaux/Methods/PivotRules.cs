using Simplex.Tableaux.Methods.Rules;

namespace Simplex.Tableaux.Methods;

/// <summary>The list of pivot rules. Each serves the primal, preliminary and dual pivots of every method.</summary>
/// <remarks>
/// To add a rule, derive a class from <see cref="PivotSelector"/> in the Rules folder, give it a member of
/// <see cref="PivotRule"/>, and pair the two in <see cref="For"/>. The rule need not guard against cycling, because
/// <see cref="SimplexRun"/> does. The compiler then points at each sentence that has to explain the rule's choices.
/// </remarks>
internal static class PivotRules
{
    private static readonly DantzigRule Dantzig = new();
    private static readonly BlandRule Bland = new();
    private static readonly LexicographicRule Lexicographic = new();
    private static readonly LargestIncreaseRule LargestIncrease = new();
    private static readonly SteepestEdgeRule SteepestEdge = new();

    public static PivotSelector For(PivotRule rule) =>
        rule switch
        {
            PivotRule.Dantzig => Dantzig,
            PivotRule.Bland => Bland,
            PivotRule.Lexicographic => Lexicographic,
            PivotRule.LargestIncrease => LargestIncrease,
            PivotRule.SteepestEdge => SteepestEdge,
        };

    /// <summary>A rule's choice among columns that have a negative entry in <paramref name="objectiveRow"/>.</summary>
    public static int Entering(Tableau tableau, List<int> candidates, TableauRow objectiveRow, PivotRule rule) =>
        For(rule).ChooseColumn(new Pricing(tableau, candidates, objectiveRow));

    /// <summary>
    /// A rule's choice among the rows tied for the least ratio. <paramref name="firstBasis"/> is the basis that the
    /// phase began with.
    /// </summary>
    public static int Leaving(
        Tableau tableau,
        List<int> tied,
        int column,
        PivotRule rule,
        IReadOnlyList<int> firstBasis
    ) => For(rule).BreakRowTie(tableau, tied, column, firstBasis);
}
