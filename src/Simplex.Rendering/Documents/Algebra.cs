using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>Mathematics as phrases.</summary>
internal static class Algebra
{
    /// <summary>A sum with more terms than this is cut short.</summary>
    private const int MaxTerms = 40;

    public static Phrase Var(string name) => new Name(name);

    /// <summary>The name of a constraint, which is upright.</summary>
    public static Phrase Label(string name) => Phrase.Of(Excerpt.Of(name, 60));

    public static Phrase Vars(IEnumerable<string> names) => Phrase.List(Few(names.Select(Var)));

    public static Phrase Labels(IEnumerable<Constraint> constraints) =>
        Phrase.List(Few(constraints.Select(row => Label(row.Name))));

    /// <summary>R₁ for row 0.</summary>
    public static Phrase RowName(int row) => Var(Naming.Numbered("R", row + 1));

    public static Phrase Bold(Phrase content) => new Strong(content);

    public static Phrase Whole(Phrase formula) => new Formula(formula);

    public static Phrase Is(string name, Fraction value) => Whole($"{Var(name)} = {value}");

    /// <summary>(20, 20)</summary>
    public static Phrase Tuple(IEnumerable<Fraction> values) => Tuple(values.Select(Phrase.Of));

    public static Phrase Tuple(IEnumerable<Phrase> items) =>
        Few(items) is var few && few.Count <= 6 ? Whole($"({Phrase.Join(", ", few)})") : $"({Phrase.Join(", ", few)})";

    /// <summary>x₁ = 20, x₂ = 20</summary>
    public static Phrase Assignments(ExactVector values) => Phrase.Join(", ", Few(values.Names.Zip(values, Is)));

    /// <summary>(x₁, x₂) = (20, 20)</summary>
    public static Phrase Named(ExactVector values) =>
        values.Count == 1 ? Is(values.Names[0], values[0]) : $"{Tuple(values.Names.Select(Var))} = {Tuple(values)}";

    /// <summary>3x, x or ½x. The sign is the caller's to write.</summary>
    public static Phrase Multiple(Fraction coefficient, Phrase of)
    {
        var size = coefficient.Abs();
        var isLetter = of.Parts is [Name { Parts.Stem.Length: 1 }, ..] or [Plain { Text: ['(', ..] }, ..];
        return of.IsEmpty ? $"{size}"
            : size == 1 ? of
            : $"{size}{(isLetter ? "" : " ")}{of}";
    }

    /// <summary>A sum of multiples, leaving out the zeros. An empty phrase stands for the constant 1.</summary>
    public static Phrase Sum(IEnumerable<(Fraction Coefficient, Phrase Of)> terms)
    {
        var sum = Phrase.Empty;
        foreach (var (i, (coefficient, of)) in terms.Where(term => !term.Coefficient.IsZero).Take(MaxTerms + 1).Index())
        {
            sum.AppendLiteral(
                i == MaxTerms ? " + …"
                : i == 0 ? (coefficient.IsNegative ? "−" : "")
                : (coefficient.IsNegative ? " − " : " + ")
            );
            sum.AppendFormatted(i == MaxTerms ? Phrase.Empty : Multiple(coefficient, of));
        }

        return sum.IsEmpty ? $"0" : sum;
    }

    public static Phrase Of(LinearExpression expression, bool constantFirst = false)
    {
        var terms = expression.Terms.Select(term => (term.Coefficient, Var(term.Variable.Name)));
        var constant = (expression.Constant, Phrase.Empty);
        return Sum(constantFirst ? terms.Prepend(constant) : terms.Append(constant));
    }

    public static Phrase Of(Constraint constraint) =>
        constraint switch
        {
            { Relation: Relation.Range, Lower: { } lower } =>
                $"{lower} ≤ {Of(constraint.Left)} ≤ {constraint.RightHandSide}",
            _ => $"{Of(constraint.Left)} {Symbol(constraint.Relation)} {constraint.RightHandSide}",
        };

    /// <summary>7 − 2M</summary>
    public static Phrase WithM(Fraction plain, Fraction ofM) =>
        Sum(
            plain.IsNegative && ofM.IsPositive
                ? [(ofM, Var("M")), (plain, Phrase.Empty)]
                : [(plain, Phrase.Empty), (ofM, Var("M"))]
        );

    /// <summary>A number that follows an operator: bracketed if it is negative.</summary>
    public static Phrase Operand(Fraction value) => value.IsNegative ? $"({value})" : (Phrase)$"{value}";

    /// <summary>120/4, or 10 ÷ 5⁄2 where a slash would be misread.</summary>
    public static Phrase Quotient(Fraction top, Fraction bottom) =>
        top.IsInteger && bottom.IsInteger ? $"{top}/{Operand(bottom)}" : (Phrase)$"{top} ÷ {Operand(bottom)}";

    public static string Symbol(Relation relation) =>
        relation switch
        {
            Relation.AtLeast => "≥",
            Relation.Equal => "=",
            _ => "≤",
        };

    /// <summary>"1 pivot", "3 pivots".</summary>
    public static Phrase Count(int count, string one, string? many = null) =>
        $"{count} {(count == 1 ? one : many ?? one + "s")}";

    private static List<Phrase> Few(IEnumerable<Phrase> items) =>
        items.Take(MaxTerms + 1).ToList() is var few && few.Count > MaxTerms ? [.. few[..MaxTerms], $"…"] : few;
}
