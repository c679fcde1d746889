using Simplex.Rendering.Documents;
using Simplex.Tableaux.Forms;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>The conversion to standard equality form, one rule at a time, and the way back.</summary>
internal static class StandardFormViews
{
    public static Block Of(StandardForm standard)
    {
        var goal = new Paragraph(
            $"The aim is a minimum, with equations only, no negative right-hand side and every variable non-negative."
        );
        var steps = standard.Conversions.Select((conversion, i) => Numbered(conversion, i + 1, standard.Form));
        return Stack.Of([goal, .. steps, new Paragraph(WayBack(standard), Tone.Verdict)]);
    }

    /// <summary>"x = x⁺ − x⁻" or "x = −5 + x′", for each variable whose lower bound is not 0.</summary>
    public static List<Phrase> Substitutions(EqualityForm form)
    {
        var replaced = form.Problem.Variables.Where(variable => variable.Lower != 0);
        return [.. replaced.Select(variable => Substitution(form, variable))];
    }

    /// <summary>The names of the rows that were multiplied by −1.</summary>
    public static Phrase NegatedRows(EqualityForm form)
    {
        var names = form.Rows.Where(row => row.Sign < 0).Select(row => row.Name).Distinct();
        return Phrase.List(names.Select(Label));
    }

    /// <summary>Whether some row stands for a variable's upper bound, and so for no constraint.</summary>
    public static bool HasBoundRows(EqualityForm form) => form.Rows.Any(row => row.Constraint is null);

    public static List<string> NamesOf(EqualityForm form, ColumnRole role) =>
        [.. form.Columns.Where(column => column.Role == role).Select(column => column.Name)];

    private static Phrase Substitution(EqualityForm form, Variable variable)
    {
        var j = form.Problem.ColumnOf(variable.Name);
        List<(Fraction, Phrase)> terms = [(form.Shifts[j], Phrase.Empty)];
        foreach (var column in form.Columns.Take(form.DecisionCount))
        {
            if (column.Source == j)
                terms.Add((column.Sign, Var(column.Name)));
        }

        return Unbroken($"{Var(variable.Name)} = {Sum(terms)}").AsTypedIn(form.Problem);
    }

    private static Stack Numbered(Conversion conversion, int number, EqualityForm form)
    {
        var heading = new Heading($"{number}. {Title(conversion.Rule)}", IsMinor: true);
        var reason = new Paragraph(Reason(conversion, form));
        return new Stack([heading, reason, ModelViews.Formulas(conversion.Result)], Role: "rule");
    }

    private static string Title(ConversionRule rule) =>
        rule switch
        {
            ConversionRule.Minimise => "From maximum to minimum",
            ConversionRule.NonNegativeVariables => "Non-negative variables",
            ConversionRule.OneLimitPerRow => "One limit to a row",
            ConversionRule.NonNegativeRight => "Non-negative right-hand sides",
            ConversionRule.Slacks => "Slack variables",
            _ => "Surplus variables",
        };

    private static Phrase Reason(Conversion conversion, EqualityForm form) =>
        conversion.Rule switch
        {
            ConversionRule.Minimise => ToMinimum(form.Problem.ObjectiveName, conversion.Result.ObjectiveName),
            ConversionRule.NonNegativeVariables => ToNonNegativeVariables(form),
            ConversionRule.OneLimitPerRow =>
                $"A constraint with two limits becomes two constraints, one for each limit.",
            ConversionRule.NonNegativeRight => ToNonNegativeRightSides(form),
            ConversionRule.Slacks => AddSlacks(form),
            _ => SubtractSurpluses(form),
        };

    private static Phrase ToMinimum(string maximised, string minimised) =>
        $"{Var(maximised)} is greatest where {Negation(minimised, of: maximised)} is least.";

    private static Phrase ToNonNegativeVariables(EqualityForm form)
    {
        List<Phrase> sentences = [];
        var substitutions = Substitutions(form);
        if (substitutions.Count > 0)
            sentences.Add($"Write {Phrase.List(substitutions)}, where each new variable is non-negative.");
        if (HasBoundRows(form))
            sentences.Add($"An upper bound becomes a row of its own.");
        return Phrase.Sentences([.. sentences]);
    }

    private static Phrase ToNonNegativeRightSides(EqualityForm form)
    {
        var negatesZero = form.Rows.Any(row => row.Sign < 0 && row.RightHandSide.IsZero);
        if (negatesZero)
        {
            return $"Multiply {NegatedRows(form)} by −1, which reverses an inequality. "
                + $"A row that ends in “≥ 0” is reversed too, so that it can take a slack.";
        }

        return $"Multiply {NegatedRows(form)} by −1, which reverses an inequality.";
    }

    private static Phrase AddSlacks(EqualityForm form)
    {
        var slacks = Vars(NamesOf(form, ColumnRole.Slack));
        return $"Add {slacks}: a slack is the amount by which the left side of a ≤ row falls short.";
    }

    private static Phrase SubtractSurpluses(EqualityForm form)
    {
        var surpluses = Vars(NamesOf(form, ColumnRole.Surplus));
        return $"Subtract {surpluses}: a surplus is the amount by which the left side of a ≥ row goes over.";
    }

    private static Phrase WayBack(StandardForm standard)
    {
        if (standard.Conversions.Count == 0)
            return $"The problem is in that form already.";

        var form = standard.Form;
        var equations = Substitutions(form);
        if (form.Problem.Sense == Sense.Maximize)
            equations.Add(Negation(form.Problem.ObjectiveName, of: standard.Problem.ObjectiveName));

        var lead = Bold($"The way back:");
        if (equations.Count == 0)
            return $"{lead} the original variables and objective are unchanged, so just drop the added ones.";
        if (form.Width > form.DecisionCount)
            return $"{lead} {Phrase.List(equations)}; the slack and surplus variables are dropped.";

        return $"{lead} {Phrase.List(equations)}.";
    }
}
