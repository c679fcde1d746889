using Simplex.Integers;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>
/// Derives a Gomory cut from its row, x + Σ aⱼxⱼ = b, where x is basic and b is not whole. The cut is Σ wⱼxⱼ ≥ f₀,
/// where f₀ is the fractional part of b. In a pure cut each weight wⱼ is the fractional part of aⱼ.
/// </summary>
internal sealed class CutDerivation(GomoryCut cut)
{
    /// <summary>The most added variables whose meanings are spelt out.</summary>
    private const int MaxMeanings = 4;

    private readonly Tableau tableau = cut.Tableau;

    private Phrase Basic => Var(tableau.Basis[cut.Row]);

    private Fraction RightHandSide => tableau.Rows[cut.Row].RightHandSide;

    /// <summary>The cut in the non-basic variables.</summary>
    private Phrase Inequality
    {
        get
        {
            var left = Sum(TermsWith(term => term.Coefficient));
            return Bold(Unbroken($"{left} ≥ {cut.RightHandFraction}"));
        }
    }

    /// <param name="newSlack">The name of the slack variable that the cut brings to the tableau.</param>
    public Block ToBlock(string newSlack)
    {
        Block argument = cut.IsMixed ? MixedArgument() : PureArgument();
        var conclusion = Phrase.Sentences(InOwnVariables(), JoiningTheTableau(newSlack));
        return Stack.Of(SourceRow(), argument, new Paragraph(conclusion));
    }

    /// <summary>The row's non-basic variables, each with the coefficient that is chosen for it.</summary>
    private IEnumerable<(Fraction, Phrase)> TermsWith(Func<CutTerm, Fraction> coefficient) =>
        cut.Terms.Select(term => (coefficient(term), ColumnName(tableau, term.Column)));

    private Paragraph SourceRow()
    {
        var left = Sum([(1, Basic), .. TermsWith(term => term.Entry)]);
        var equation = Unbroken($"{left} = {RightHandSide}");
        return new Paragraph($"{BasicValue(tableau, cut.Row)} is not whole. Its row reads {equation}.");
    }

    // With ⌊aⱼ⌋ = aⱼ − wⱼ, the row is x + Σ ⌊aⱼ⌋xⱼ − ⌊b⌋ = f₀ − Σ wⱼxⱼ.
    private Paragraph PureArgument()
    {
        var roundedDown = TermsWith(term => term.Entry - term.Coefficient);
        var left = Sum([(1, Basic), .. roundedDown, (-RightHandSide.Floor(), Phrase.Empty)]);
        var right = Sum([(cut.RightHandFraction, Phrase.Empty), .. TermsWith(term => -term.Coefficient)]);
        var equation = Unbroken($"{left} = {right}");
        return new Paragraph(
            $"Round each number down, and move what is left over to the right: {equation}. "
                + $"At an integer point the left side is whole. "
                + $"So the right side is whole too, "
                + $"and being at most {cut.RightHandFraction} it is at most 0: {Inequality}."
        );
    }

    private Stack MixedArgument()
    {
        Phrase[] headings = [$"Variable", $"Entry {Var("a")}", $"Case", $"Rule", $"Coefficient"];
        var wholeQuantity = Unbroken(Algebra.Of(cut.SplitExpression));
        return Stack.Of(
            new Paragraph($"Some of its variables may be fractions, so use Gomory's mixed cut. {Notation()}"),
            Grid.Table("The coefficients of the cut", headings, cut.Terms.Select(CoefficientRow)),
            new Paragraph(
                $"At an integer point {wholeQuantity} is at most {cut.SplitFloor} or at least {cut.SplitFloor + 1}. "
                    + $"In both cases the row gives {Inequality}."
            )
        );
    }

    private Phrase Notation()
    {
        var f0 = Assignment("f0", cut.RightHandFraction);
        if (!cut.Terms.Any(term => term.IsInteger))
            return $"Let {f0} be the fractional part of the right-hand side.";

        return $"Let {f0} be the fractional part of the right-hand side, and {Var("f")} that of an entry {Var("a")}.";
    }

    private Phrase[] CoefficientRow(CutTerm term)
    {
        var (condition, rule) = MixedRule(term);
        return [ColumnName(tableau, term.Column), $"{term.Entry}", condition, rule, $"{term.Coefficient}"];
    }

    /// <summary>Which of the mixed cut's four cases a term falls under, and the formula for its weight.</summary>
    private (Phrase Condition, Phrase Rule) MixedRule(CutTerm term)
    {
        var a = Var("a");
        var f = Var("f");
        var f0 = Var("f0");
        if (term.IsInteger && term.Entry.FractionalPart() <= cut.RightHandFraction)
            return ($"whole, {f} ≤ {f0}", f);
        if (term.IsInteger)
            return ($"whole, {f} > {f0}", $"{f0}(1 − {f})/(1 − {f0})");
        if (term.Entry.IsPositive)
            return ($"continuous, {a} > 0", a);

        return ($"continuous, {a} < 0", $"−{a} {f0}/(1 − {f0})");
    }

    private Phrase InOwnVariables()
    {
        var simplified = Bold(Algebra.Of(cut.Simplified));
        var added = cut.Terms.Where(term => !term.Coefficient.IsZero && !IsOwnVariable(term.Column)).ToList();
        if (added.Count == 0 || added.Count > MaxMeanings)
            return $"In the problem's own variables the cut is {simplified}.";

        var meanings = Phrase.List(added.Select(term => Meaning(term.Column)));
        return $"With {meanings}, the cut is {simplified}.";
    }

    private bool IsOwnVariable(int column) => tableau.Form.Problem.VariableNames.Contains(tableau.Form.Names[column]);

    /// <summary>"s₁ = 6 − x₁ − x₂".</summary>
    private Phrase Meaning(int column) =>
        $"{ColumnName(tableau, column)} = {ConstantFirst(cut.ColumnExpressions[column])}";

    private Phrase JoiningTheTableau(string newSlack) =>
        $"It joins the tableau with the slack {Assignment(newSlack, -cut.RightHandFraction)}, "
        + $"which is negative, so the dual simplex method takes over.";
}
