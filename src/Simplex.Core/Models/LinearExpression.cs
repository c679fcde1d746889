using System.Text;
using Simplex.Basics;

namespace Simplex;

/// <summary>
/// A sum of terms and a constant. Comparing one with <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c> makes a
/// <see cref="Constraint"/>.
/// </summary>
public class LinearExpression : IDisplayable
{
    /// <summary>The caller vouches that no variable is in two terms.</summary>
    internal LinearExpression(IReadOnlyList<Term> terms, Fraction constant = default)
    {
        Terms = terms;
        Constant = constant;
    }

    private protected LinearExpression() => Terms = [];

    /// <summary>One term for each variable, in order of first appearance.</summary>
    public IReadOnlyList<Term> Terms { get; private protected init; }

    /// <summary>The constant.</summary>
    public Fraction Constant { get; }

    /// <summary>Adds the expressions up, collecting like terms.</summary>
    public static LinearExpression Sum(params IEnumerable<LinearExpression> expressions)
    {
        var terms = new OrderedDictionary<Variable, Fraction>();
        var constant = Fraction.Zero;
        foreach (var expression in expressions)
        {
            constant += expression.Constant;
            foreach (var (variable, coefficient) in expression.Terms)
                terms[variable] = terms.GetValueOrDefault(variable) + coefficient;
        }

        return new([.. terms.Select(term => new Term(term.Key, term.Value))], constant);
    }

    /// <summary>The value at a point that names every variable of the expression.</summary>
    public Fraction ValueAt(ExactVector point) =>
        Constant + Terms.Select(term => term.Coefficient * point[term.Variable.Name]).Total();

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression a, LinearExpression b) => Sum(a, b);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression a, Fraction b) => new(a.Terms, a.Constant + b);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(Fraction a, LinearExpression b) => b + a;

    /// <summary>The negative.</summary>
    public static LinearExpression operator -(LinearExpression a) => -1 * a;

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression a, LinearExpression b) => a + -b;

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression a, Fraction b) => a + -b;

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(Fraction a, LinearExpression b) => -b + a;

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(Fraction a, LinearExpression b) =>
        new([.. b.Terms.Select(term => new Term(term.Variable, a * term.Coefficient))], a * b.Constant);

    /// <summary>The multiple.</summary>
    public static LinearExpression operator *(LinearExpression a, Fraction b) => b * a;

    /// <summary>The quotient.</summary>
    public static LinearExpression operator /(LinearExpression a, Fraction b) => Fraction.One / b * a;

    /// <summary>The constraint a ≤ b.</summary>
    public static Constraint operator <=(LinearExpression a, Fraction b) => new("", a.Terms, null, b - a.Constant);

    /// <summary>The constraint a ≥ b.</summary>
    public static Constraint operator >=(LinearExpression a, Fraction b) => new("", a.Terms, b - a.Constant, null);

    /// <summary>The constraint a = b.</summary>
    public static Constraint operator ==(LinearExpression a, Fraction b) => a.Between(b, b);

    /// <summary>The constraint a ≤ b.</summary>
    public static Constraint operator <=(Fraction a, LinearExpression b) => b >= a;

    /// <summary>The constraint a ≥ b.</summary>
    public static Constraint operator >=(Fraction a, LinearExpression b) => b <= a;

    /// <summary>The constraint a ≤ b.</summary>
    public static Constraint operator <=(LinearExpression a, LinearExpression b) => a - b <= 0;

    /// <summary>The constraint a ≥ b.</summary>
    public static Constraint operator >=(LinearExpression a, LinearExpression b) => a - b >= 0;

    /// <summary>The constraint a = b.</summary>
    public static Constraint operator ==(LinearExpression a, LinearExpression b) => a - b == 0;

    /// <summary>C# asks for this beside <c>==</c>. It cannot be used.</summary>
    [Obsolete(NoInequation, error: true)]
    public static Constraint operator !=(LinearExpression a, Fraction b) => throw new SimplexException(NoInequation);

    /// <summary>C# asks for this beside <c>==</c>. It cannot be used.</summary>
    [Obsolete(NoInequation, error: true)]
    public static Constraint operator !=(LinearExpression a, LinearExpression b) =>
        throw new SimplexException(NoInequation);

    private const string NoInequation = "A linear program cannot say that two things differ. Use <=, >= or ==.";

    /// <summary>The constraint lower ≤ this ≤ upper.</summary>
    public Constraint Between(Fraction lower, Fraction upper) => new("", Terms, lower - Constant, upper - Constant);

    /// <summary>Whether the two are the same object.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => Terms.Count;

    /// <summary>The expression as it would be typed, such as <c>3 x1 - 1/2 x2 + 10</c>.</summary>
    public override string ToString() => Write(name => name);

    /// <summary>The expression as it would be typed, with each name spelt by the caller.</summary>
    internal string Write(Func<string, string> spell)
    {
        var text = new StringBuilder();
        foreach (var (variable, coefficient) in Terms)
        {
            AppendSign(text, coefficient);
            if (coefficient.Abs() != 1)
                text.Append(coefficient.Abs().ToString()).Append(' ');
            text.Append(spell(variable.Name));
        }

        if (!Constant.IsZero || Terms.Count == 0)
        {
            AppendSign(text, Constant);
            text.Append(Constant.Abs().ToString());
        }

        return text.ToString();
    }

    /// <summary>Each variable times the coefficient in the same position, leaving out the zeros.</summary>
    internal static LinearExpression Combination(
        IEnumerable<Variable> variables,
        IEnumerable<Fraction> coefficients,
        Fraction constant = default
    )
    {
        var terms = variables.Zip(coefficients, (variable, coefficient) => new Term(variable, coefficient));
        return new LinearExpression([.. terms.Where(term => !term.Coefficient.IsZero)], constant);
    }

    private static void AppendSign(StringBuilder text, Fraction value)
    {
        if (text.Length > 0)
            text.Append(value.IsNegative ? " - " : " + ");
        else if (value.IsNegative)
            text.Append('-');
    }
}
