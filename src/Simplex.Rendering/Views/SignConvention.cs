using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>
/// How a style speaks of a tableau's objective row. Core always holds zⱼ − cⱼ of a maximum, where negative improves.
/// That is also the reduced cost of the same problem as a minimum. A dictionary and cⱼ − zⱼ keep the problem's own sense.
/// </summary>
internal sealed class SignConvention(Tableau tableau, TableauStyle style)
{
    private LinearProgram Problem => tableau.Form.Problem;

    private bool KeepsSense => style is TableauStyle.Dictionary or TableauStyle.CjZj;

    /// <summary>The sense of the objective in play: phase I always minimises.</summary>
    private int Direction => tableau.ObjectiveKind == ObjectiveKind.Feasibility ? -1 : Problem.Direction;

    /// <summary>What turns Core's entries into this style's.</summary>
    public int Sign => KeepsSense ? -Direction : 1;

    /// <summary>The objective in play, in its own sense.</summary>
    public string Objective =>
        tableau.ObjectiveKind == ObjectiveKind.Feasibility ? tableau.Form.SpareName("w") : Problem.ObjectiveName;

    /// <summary>The quantity that the objective row maximises: z, or z′ = −z for a minimum.</summary>
    public string RowObjective => Direction > 0 ? Objective : tableau.Form.SpareName(Objective + "′");

    /// <summary>"negative" or "positive": the sign of an improving entry.</summary>
    public string Improving => Sign > 0 ? "negative" : "positive";

    public string Most => Sign > 0 ? "most negative" : "largest";

    public string Entry =>
        style switch
        {
            TableauStyle.CostRow => "reduced cost",
            TableauStyle.Dictionary => "coefficient in the objective",
            TableauStyle.CjZj => "entry in the last row",
            _ => "entry in the objective row",
        };

    /// <summary>The sign of a constraint entry that limits the entering variable. A dictionary has moved them all to the right.</summary>
    public string Limiting => style == TableauStyle.Dictionary ? "negative" : "positive";

    public string Repairing => style == TableauStyle.Dictionary ? "positive" : "negative";

    /// <summary>A column's entry in the objective row, as this style prints it.</summary>
    public Phrase Price(int column) => WithM(Sign * tableau.ShownObjective[column], Sign * OfM(row => row[column]));

    /// <summary>The objective in play in its own sense, or else as the row maximises it.</summary>
    public Phrase Value(bool ownSense) =>
        WithM(
            (ownSense ? Direction : 1) * tableau.ShownObjective.RightHandSide,
            (ownSense ? Direction : 1) * OfM(row => row.RightHandSide)
        );

    /// <summary>A column's coefficient in the objective in play, in its own sense or else as a cost to minimise.</summary>
    public (Fraction Plain, Fraction OfM) Coefficient(int column, bool ownSense)
    {
        var sign = ownSense ? 1 : -Direction;
        var artificial = column >= tableau.Form.Width ? 1 : 0;
        return tableau.ObjectiveKind == ObjectiveKind.Feasibility
            ? (artificial, 0)
            : (sign * tableau.Form.Cost(column), -sign * Direction * artificial);
    }

    /// <summary>How the problem became this first tableau.</summary>
    public static Phrase SetUp(Tableau tableau, TableauStyle style)
    {
        var form = tableau.Form;
        var voice = new SignConvention(tableau, style);
        var problem = form.Problem;
        var substitutions = problem
            .Variables.Where(variable => variable.Lower is not { IsZero: true })
            .Select(variable => FormViews.Substitution(form, variable))
            .ToList();
        var artificials =
            tableau.ObjectiveKind == ObjectiveKind.Objective
                ? []
                : FormViews.NamesOf(form, ColumnRole.Artificial).ToList();
        var added = new[] { Kind("slack", ColumnRole.Slack), Kind("surplus", ColumnRole.Surplus) }
            .Where(phrase => !phrase.IsEmpty)
            .ToList();
        var own = Var(problem.ObjectiveName);
        return Phrase.Sentences(
            substitutions.Count == 0
                ? Phrase.Empty
                : $"To have non-negative variables only, write {Phrase.List(substitutions)}.",
            form.Rows.Any(row => row.Constraint is null) ? $"Each upper bound takes a row." : Phrase.Empty,
            problem.Constraints.Any(row => row.Relation == Relation.Range) ? $"A range takes two rows." : Phrase.Empty,
            form.Rows.Count > form.Sides.Count ? $"An equation takes two rows, one for ≤ and one for ≥." : Phrase.Empty,
            form.Rows.Any(row => row.Sign < 0)
                ? $"Multiply {(form.Rows.Count > form.Sides.Count ? $"each ≥ row" : FormViews.Negated(form))} by −1."
                : Phrase.Empty,
            added.Count == 0 ? Phrase.Empty : $"With {Phrase.Join(" and ", added)}, every constraint is an equation.",
            artificials.Count == 0
                ? Phrase.Empty
                : $"Each row with no slack to start from gets an artificial variable: {Vars(artificials)}.",
            tableau.ObjectiveKind == ObjectiveKind.Penalised
                ? $"Each unit of one worsens {own} by {Var("M")}, which is larger than any number."
                : Phrase.Empty,
            tableau.ObjectiveKind == ObjectiveKind.Feasibility
                ? $"Phase I minimises {Whole($"{Var(voice.Objective)} = {Sum(artificials.Select(name => (Fraction.One, Var(name))))}")}."
                : Phrase.Empty,
            voice.Turned,
            artificials.Count == 0 ? Phrase.Empty : $"The objective is written in terms of the non-basic variables."
        );

        Phrase Kind(string word, ColumnRole role) =>
            FormViews.NamesOf(form, role).ToList() is [_, ..] names
                ? $"the {word} {(names.Count == 1 ? "variable" : "variables")} {Vars(names)}"
                : Phrase.Empty;
    }

    /// <summary>Says that the tableau works on the objective's negative, where it does.</summary>
    public Phrase Turned =>
        style switch
        {
            TableauStyle.CostRow when Direction > 0 => $"The table minimises the cost −{Var(Objective)}.",
            TableauStyle.Classic or TableauStyle.Matrix when Direction < 0 =>
                $"The tableau maximises {Whole($"{Var(RowObjective)} = −{Var(Objective)}")}.",
            _ => Phrase.Empty,
        };

    private Fraction OfM(Func<TableauRow, Fraction> part) =>
        tableau is { ObjectiveKind: ObjectiveKind.Penalised, Penalty: { } penalty } ? part(penalty) : 0;
}
