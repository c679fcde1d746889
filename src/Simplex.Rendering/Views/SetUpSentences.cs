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

    /// <summary>The sentences, and the substitution that any artificial variables call for.</summary>
    public static Stack WithObjectiveRow(Tableau tableau, TableauStyle style)
    {
        var sentences = new SetUpSentences(tableau, style);
        if (tableau.ObjectiveKind == ObjectiveKind.Original)
            return Stack.Of(new Paragraph(sentences.All()));

        return Stack.Of(
            new Paragraph(sentences.NewVariables()),
            new Paragraph(sentences.FirstBasis()),
            ObjectiveRowViews.Of(tableau, style)
        );
    }

    /// <summary>The sentences alone.</summary>
    public Phrase All() => Phrase.Sentences(NewVariables(), FirstBasis(), convention.NegatedObjectiveNote);

    private static Phrase Artificials(List<string> artificials)
    {
        if (artificials.Count == 0)
            return Phrase.Empty;

        return $"Each row with no slack to start from gets an artificial variable: {Vars(artificials)}. "
            + $"An artificial variable is no part of the problem, so it must end at 0.";
    }

    private Phrase NewVariables()
    {
        var artificials = ArtificialNames();
        return Phrase.Sentences(
            Substitutions(),
            ExtraRows(),
            NegatedRows(),
            SlacksAndSurpluses(),
            Artificials(artificials),
            ArtificialObjective(artificials)
        );
    }

    /// <summary>This is where a beginner first meets the words "basic" and "non-basic".</summary>
    private Phrase FirstBasis()
    {
        if (tableau.Rows.Count == 0)
            return Phrase.Empty;

        return $"The basis, one basic variable for each row, starts as {Vars(tableau.Basis)}; "
            + $"the rest are non-basic, and are 0.";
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

        return $"The method needs every variable to be non-negative, so write {Phrase.List(substitutions)}.";
    }

    private Phrase ExtraRows()
    {
        List<Phrase> sentences = [];
        if (StandardFormViews.HasBoundRows(form))
            sentences.Add($"Each upper bound on a variable becomes a row of its own.");
        if (form.Problem.Constraints.Any(row => row.Relation == Relation.Range))
            sentences.Add($"A constraint with two limits becomes two rows, one for each limit.");
        if (SplitsEquations)
            sentences.Add($"An equation becomes two rows, one with ≤ and one with ≥.");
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
        if (slacks.IsEmpty && surpluses.IsEmpty)
            return Phrase.Empty;
        if (surpluses.IsEmpty)
            return $"Add {slacks} to take up what is left over, so that every constraint is an equation.";
        if (slacks.IsEmpty)
            return $"Subtract {surpluses} to take off the excess, so that every constraint is an equation.";

        return $"Add {slacks} and subtract {surpluses}, so that every constraint is an equation.";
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
        {
            var penalty = convention.Direction > 0 ? "lowers" : "raises";
            return $"To force that, each unit of it {penalty} {objective} by {Var("M")}, "
                + $"a penalty that outweighs every other number in the problem.";
        }

        if (tableau.ObjectiveKind == ObjectiveKind.PhaseOne)
        {
            var sum = Sum(artificials.Select(name => (Fraction.One, Var(name))));
            return $"Phase I therefore minimises {Unbroken($"{objective} = {sum}")}.";
        }

        return Phrase.Empty;
    }
}
