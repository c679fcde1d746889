using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Tells how a problem became its first tableau. A sentence that does not apply is empty.</summary>
internal sealed class SetUpSentences(Tableau tableau, TableauStyle style)
{
    private readonly EqualityForm form = tableau.Form;
    private readonly SignConvention convention = new(tableau, style);

    private bool SplitsEquations => form.Rows.Count > form.Sides.Count;

    public Phrase All()
    {
        var artificials = ArtificialNames();
        return Phrase.Sentences(
            Substitutions(),
            ExtraRows(),
            NegatedRows(),
            SlacksAndSurpluses(),
            Artificials(artificials),
            ArtificialObjective(artificials),
            convention.NegatedObjectiveNote,
            ObjectiveRewritten(artificials)
        );
    }

    private static Phrase Artificials(List<string> artificials)
    {
        if (artificials.Count == 0)
            return Phrase.Empty;

        return $"Each row with no slack to start from gets an artificial variable: {Vars(artificials)}.";
    }

    private static Phrase ObjectiveRewritten(List<string> artificials)
    {
        if (artificials.Count == 0)
            return Phrase.Empty;

        return $"The objective is written in terms of the non-basic variables.";
    }

    /// <summary>Only phase I and the big-M method have artificial variables.</summary>
    private List<string> ArtificialNames()
    {
        if (tableau.ObjectiveKind == ObjectiveKind.Original)
            return [];

        return StandardFormViews.NamesOf(form, ColumnRole.Artificial);
    }

    private Phrase Substitutions()
    {
        var substitutions = StandardFormViews.Substitutions(form);
        if (substitutions.Count == 0)
            return Phrase.Empty;

        return $"To have non-negative variables only, write {Phrase.List(substitutions)}.";
    }

    private Phrase ExtraRows()
    {
        List<Phrase> sentences = [];
        if (StandardFormViews.HasBoundRows(form))
            sentences.Add($"Each upper bound takes a row.");
        if (form.Problem.Constraints.Any(row => row.Relation == Relation.Range))
            sentences.Add($"A range takes two rows.");
        if (SplitsEquations)
            sentences.Add($"An equation takes two rows, one for ≤ and one for ≥.");
        return Phrase.Sentences([.. sentences]);
    }

    private Phrase NegatedRows()
    {
        if (!form.Rows.Any(row => row.Sign < 0))
            return Phrase.Empty;
        if (SplitsEquations)
            return $"Multiply each ≥ row by −1.";

        return $"Multiply {StandardFormViews.NegatedRows(form)} by −1.";
    }

    private Phrase SlacksAndSurpluses()
    {
        var slacks = VariablesOfKind("slack", ColumnRole.Slack);
        var surpluses = VariablesOfKind("surplus", ColumnRole.Surplus);
        var added = Phrase.Join(" and ", [slacks, surpluses]);
        if (added.IsEmpty)
            return Phrase.Empty;

        return $"With {added}, every constraint is an equation.";
    }

    private Phrase VariablesOfKind(string kind, ColumnRole role)
    {
        var names = StandardFormViews.NamesOf(form, role);
        return names.Count switch
        {
            0 => Phrase.Empty,
            1 => $"the {kind} variable {Vars(names)}",
            _ => $"the {kind} variables {Vars(names)}",
        };
    }

    /// <summary>How the method drives the artificial variables to 0.</summary>
    private Phrase ArtificialObjective(List<string> artificials)
    {
        var objective = Var(convention.ObjectiveName);
        if (tableau.ObjectiveKind == ObjectiveKind.BigM)
            return $"Each unit of one worsens {objective} by {Var("M")}, which is larger than any number.";

        if (tableau.ObjectiveKind == ObjectiveKind.PhaseOne)
        {
            var sum = Sum(artificials.Select(name => (Fraction.One, Var(name))));
            return $"Phase I minimises {Unbroken($"{objective} = {sum}")}.";
        }

        return Phrase.Empty;
    }
}
