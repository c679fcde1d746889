using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>Mathematics as phrases.</summary>
internal static class Algebra
{
    /// <summary>A sum or a list with more terms than this is cut short.</summary>
    private const int MaxTerms = 40;

    /// <summary>A tuple with more items than this may be broken across lines.</summary>
    private const int MaxUnbrokenItems = 6;

    private const int MaxLabelLength = 60;

    /// <summary>The name of a variable, which is italic.</summary>
    public static Phrase Var(string name) => new Name(name);

    /// <summary>The name of a constraint, which is upright.</summary>
    public static Phrase Label(string name) => Phrase.Of(Excerpt.Of(name, MaxLabelLength));

    public static Phrase Vars(IEnumerable<string> names) => Phrase.List(Truncated(names.Select(Var)));

    public static Phrase Labels(IEnumerable<Constraint> constraints)
    {
        var labels = constraints.Select(constraint => Label(constraint.Name));
        return Phrase.List(Truncated(labels));
    }

    /// <summary>R₁ for row 0.</summary>
    public static Phrase RowName(int row) => Var(Naming.Numbered("R", row + 1));

    public static Phrase Bold(Phrase content) => new Strong(content);

    /// <summary>A formula that is kept on one line.</summary>
    public static Phrase Unbroken(Phrase formula) => new Formula(formula);

    /// <summary>x₁ = 20</summary>
    public static Phrase Assignment(string name, Fraction value) => Unbroken($"{Var(name)} = {value}");

    /// <summary>(20, 20)</summary>
    public static Phrase Tuple(IEnumerable<Fraction> values) => Tuple(values.Select(Phrase.Of));

    public static Phrase Tuple(IEnumerable<Phrase> items)
    {
        var shown = Truncated(items);
        var list = Phrase.Join(", ", shown);
        Phrase tuple = $"({list})";
        return shown.Count <= MaxUnbrokenItems ? Unbroken(tuple) : tuple;
    }

    /// <summary>x₁ = 20, x₂ = 20</summary>
    public static Phrase Assignments(ExactVector values)
    {
        var assignments = values.Names.Zip(values, Assignment);
        return Phrase.Join(", ", Truncated(assignments));
    }

    /// <summary>(x₁, x₂) = (20, 20)</summary>
    public static Phrase Named(ExactVector values)
    {
        if (values.Count == 1)
            return Assignment(values.Names[0], values[0]);

        var names = Tuple(values.Names.Select(Var));
        return $"{names} = {Tuple(values)}";
    }

    /// <summary>3x, x, ½x or 3 chairs. The sign is the caller's to write.</summary>
    public static Phrase Multiple(Fraction coefficient, Phrase of)
    {
        var size = coefficient.Abs();
        if (of.IsEmpty)
            return $"{size}";
        if (size == 1)
            return of;

        var space = StartsWithLetterOrBracket(of) ? "" : " ";
        return $"{size}{space}{of}";
    }

    /// <summary>A sum of multiples, leaving out the zeros. An empty phrase stands for the constant 1.</summary>
    public static Phrase Sum(IEnumerable<(Fraction Coefficient, Phrase Of)> terms)
    {
        var sum = Phrase.Empty;
        var written = 0;
        foreach (var (coefficient, of) in terms)
        {
            if (coefficient.IsZero)
                continue;
            if (written == MaxTerms)
            {
                sum.AppendLiteral(" + …");
                break;
            }

            sum.AppendLiteral(SignOfTerm(coefficient, isFirst: written == 0));
            sum.AppendFormatted(Multiple(coefficient, of));
            written++;
        }

        return sum.IsEmpty ? Phrase.Of("0") : sum;
    }

    public static Phrase Of(LinearExpression expression, bool constantFirst = false)
    {
        var terms = expression.Terms.Select(term => (term.Coefficient, Var(term.Variable.Name)));
        var constant = (expression.Constant, Phrase.Empty);
        return Sum(constantFirst ? terms.Prepend(constant) : terms.Append(constant));
    }

    public static Phrase Of(Constraint constraint)
    {
        var left = Of(constraint.Left);
        if (constraint.Relation == Relation.Range && constraint.Lower is { } lower)
            return $"{lower} ≤ {left} ≤ {constraint.RightHandSide}";

        return $"{left} {Symbol(constraint.Relation)} {constraint.RightHandSide}";
    }

    /// <summary>7 − 2M, or 2M − 7 where that avoids a leading minus sign.</summary>
    public static Phrase WithM(Fraction plain, Fraction ofM)
    {
        var constant = (plain, Phrase.Empty);
        var multipleOfM = (ofM, Var("M"));
        if (plain.IsNegative && ofM.IsPositive)
            return Sum([multipleOfM, constant]);

        return Sum([constant, multipleOfM]);
    }

    /// <summary>A sum whose coefficients may have M in them, as in 3x − Ma + (2 − 4M)y.</summary>
    public static Phrase SumWithM(IEnumerable<(Fraction Plain, Fraction OfM, Phrase Of)> terms) =>
        Sum(terms.Select(AsOneTerm));

    /// <summary>The same terms where they follow others, so that the first has its sign too.</summary>
    public static Phrase LaterTermsWithM(IEnumerable<(Fraction Plain, Fraction OfM, Phrase Of)> terms)
    {
        List<Phrase> signed = [];
        foreach (var (coefficient, of) in terms.Select(AsOneTerm))
        {
            if (!coefficient.IsZero)
                signed.Add($"{(coefficient.IsNegative ? "−" : "+")} {Multiple(coefficient, of)}");
        }

        return Phrase.Join(" ", signed);
    }

    /// <summary>A number that follows an operator: bracketed if it is negative.</summary>
    public static Phrase Operand(Fraction value)
    {
        if (value.IsNegative)
            return $"({value})";

        return $"{value}";
    }

    /// <summary>120/4, or 10 ÷ 5⁄2 where a slash would be misread.</summary>
    public static Phrase Quotient(Fraction top, Fraction bottom)
    {
        var division = top.IsInteger && bottom.IsInteger ? "/" : " ÷ ";
        return $"{top}{division}{Operand(bottom)}";
    }

    public static string Symbol(Relation relation) =>
        relation switch
        {
            Relation.AtLeast => "≥",
            Relation.Equal => "=",
            _ => "≤",
        };

    /// <summary>"1 pivot", "3 pivots".</summary>
    public static Phrase Count(int count, string one, string? many = null)
    {
        var plural = many ?? one + "s";
        var noun = count == 1 ? one : plural;
        return $"{count} {noun}";
    }

    /// <summary>Whether a coefficient can stand against a phrase with no space, as in 3x₁ and 3(x + y).</summary>
    private static bool StartsWithLetterOrBracket(Phrase phrase) =>
        phrase.Parts[0] switch
        {
            Name name => name.Parts.Stem.Length == 1,
            Plain plain => plain.Text.StartsWith('('),
            _ => false,
        };

    /// <summary>The part of a coefficient that has M in it goes with what it multiplies.</summary>
    public static (Fraction Coefficient, Phrase Of) AsOneTerm((Fraction Plain, Fraction OfM, Phrase Of) term)
    {
        if (term.OfM.IsZero)
            return (term.Plain, term.Of);

        var space = term.Of.IsEmpty || StartsWithLetterOrBracket(term.Of) ? "" : " ";
        if (term.Plain.IsZero)
            return (term.OfM, $"{Var("M")}{space}{term.Of}");

        return (1, $"({WithM(term.Plain, term.OfM)}){space}{term.Of}");
    }

    private static string SignOfTerm(Fraction coefficient, bool isFirst)
    {
        if (isFirst)
            return coefficient.IsNegative ? "−" : "";

        return coefficient.IsNegative ? " − " : " + ";
    }

    /// <summary>The first <see cref="MaxTerms"/> items, and an ellipsis if there are more.</summary>
    private static List<Phrase> Truncated(IEnumerable<Phrase> items)
    {
        var shown = items.Take(MaxTerms + 1).ToList();
        if (shown.Count > MaxTerms)
            shown[MaxTerms] = Phrase.Of("…");

        return shown;
    }
}
