using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;

namespace Simplex.Integers;

/// <summary>A non-basic variable tⱼ of a cut's source row.</summary>
/// <param name="Column">Its position in the tableau.</param>
/// <param name="Entry">Its entry aⱼ in the source row.</param>
/// <param name="IsInteger">Whether it is whole at every integer point.</param>
/// <param name="Coefficient">Its coefficient wⱼ in the cut.</param>
internal sealed record CutTerm(int Column, Fraction Entry, bool IsInteger, Fraction Coefficient);

// The derivation. The source row is x + Σ aⱼtⱼ = b, where x is an integer variable, the tⱼ ≥ 0 are non-basic, and
// f = b − ⌊b⌋ > 0.
//
// 1. Write each entry as aⱼ = kⱼ + rⱼ, with kⱼ whole, and kⱼ = 0 where tⱼ is continuous. Then S = x + Σ kⱼtⱼ is whole
//    at every integer point, and the row reads Σ rⱼtⱼ = f + (⌊b⌋ − S).
// 2. If S ≤ ⌊b⌋, then Σ rⱼtⱼ ≥ f.
// 3. If S ≥ ⌊b⌋ + 1, then Σ rⱼtⱼ ≤ f − 1. Multiplying by the negative f/(f − 1) gives Σ rⱼ·f/(f − 1)·tⱼ ≥ f.
// 4. Let wⱼ be the larger of tⱼ's two coefficients: rⱼ if rⱼ ≥ 0, and rⱼ·f/(f − 1) if not. Since tⱼ ≥ 0, the cut
//    Σ wⱼtⱼ ≥ f holds in both cases.
//
// Where every tⱼ is whole, kⱼ = ⌊aⱼ⌋, so wⱼ is the fractional part of aⱼ. That is Gomory's fractional cut. Otherwise
// it is his mixed-integer cut, which rounds aⱼ up instead wherever that gives a smaller wⱼ, and so a stronger cut.

/// <summary>
/// A cut Σ wⱼtⱼ ≥ f from one row of an optimal tableau. Every integer point meets it, and the tableau's own point,
/// with every tⱼ = 0, breaks it.
/// </summary>
internal sealed class GomoryCut
{
    private GomoryCut(Tableau tableau, int row, LinearExpression[] columnExpressions, string name)
    {
        Tableau = tableau;
        Row = row;
        ColumnExpressions = columnExpressions;

        var source = tableau.Rows[row];
        var columns = tableau.NonBasicColumns.Where(j => source.Sign(j) != 0).ToList();
        RightHandFraction = source.RightHandSide.FractionalPart();
        IsMixed = !columns.TrueForAll(IsIntegerColumn);
        Terms = columns.ConvertAll(j => TermFor(j, source[j]));

        // The cut Σ wⱼtⱼ ≥ f is written as −Σ wⱼtⱼ ≤ −f and left unscaled, so that its slack is Σ wⱼtⱼ − f.
        var left = LinearExpression.Sum(Terms.Select(term => term.Coefficient * columnExpressions[term.Column]));
        Constraint = new Constraint(name, TermsInOrder(-left), lower: null, upper: left.Constant - RightHandFraction);

        // S = x + Σ kⱼtⱼ. In the problem's variables it has a constant, which moves to the other side of S ≤ ⌊b⌋.
        var basic = columnExpressions[tableau.BasicColumns[row]];
        var wholeTerms = Terms.Select(term => WholePart(term.Entry, term.IsInteger) * columnExpressions[term.Column]);
        var split = LinearExpression.Sum([basic, .. wholeTerms]);
        SplitExpression = new LinearExpression(TermsInOrder(split));
        SplitFloor = source.RightHandSide.Floor() - split.Constant;
    }

    public Tableau Tableau { get; }

    /// <summary>The source row.</summary>
    public int Row { get; }

    /// <summary>The fractional part f of the row's right-hand side.</summary>
    public Fraction RightHandFraction { get; }

    /// <summary>Whether some tⱼ is continuous, so that this is the mixed-integer cut.</summary>
    public bool IsMixed { get; }

    /// <summary>The non-basic variables whose entry in the source row is not 0.</summary>
    public IReadOnlyList<CutTerm> Terms { get; }

    /// <summary>Each column of the tableau in terms of the problem's variables.</summary>
    public IReadOnlyList<LinearExpression> ColumnExpressions { get; }

    /// <summary>The cut in the problem's variables, as a ≤ row whose slack is Σ wⱼtⱼ − f.</summary>
    public Constraint Constraint { get; }

    /// <summary>The same cut in the smallest whole numbers, as a ≥ row if every coefficient is negative.</summary>
    public Constraint Simplified
    {
        get
        {
            var coefficients = Constraint.Terms.Select(term => term.Coefficient);
            var divisor = Integrality.CommonStep([.. coefficients, Constraint.RightHandSide]);
            var left = Constraint.Left / divisor;
            var right = Constraint.RightHandSide / divisor;

            var isAllNegative = left.Terms.Count > 0 && left.Terms.All(term => term.Coefficient.IsNegative);
            var simplified = isAllNegative ? -left >= -right : left <= right;
            return simplified.Named(Constraint.Name);
        }
    }

    /// <summary>The sum S in the problem's variables, without its constant. It is whole at integer points.</summary>
    public LinearExpression SplitExpression { get; }

    /// <summary>The largest value of <see cref="SplitExpression"/> in the case S ≤ ⌊b⌋.</summary>
    public Fraction SplitFloor { get; }

    /// <summary>The cut from the best source row that gives one; null where none does.</summary>
    public static GomoryCut? From(Tableau tableau, string name)
    {
        var form = tableau.Form;
        var columnExpressions = Enumerable.Range(0, tableau.Width).Select(j => ColumnExpression(form, j)).ToArray();
        foreach (var row in SourceRows(tableau))
        {
            // A free variable is split as x = x⁺ − x⁻. One half alone is no linear function of x, so a cut that
            // gives it a coefficient cannot be written in the problem's variables.
            var cut = new GomoryCut(tableau, row, columnExpressions, name);
            var hasHalfOfFreeVariable = cut.Terms.Any(term => form.IsSplit(term.Column) && !term.Coefficient.IsZero);
            if (!hasHalfOfFreeVariable)
                return cut;
        }

        return null;
    }

    /// <summary>Column j of the form in terms of the problem's variables.</summary>
    public static LinearExpression ColumnExpression(EqualityForm form, int j)
    {
        var column = form.Columns[j];

        // In a row of the form, and in S, a free variable appears only as the whole difference x⁺ − x⁻. There, x⁺ may
        // stand for x and x⁻ for 0. A cut with one half alone is passed over, in From.
        if (form.IsSplit(j) && column.Sign < 0)
            return new LinearExpression([]);
        if (form.IsDecision(j))
            return column.Sign * (form.VariableOf(j) - form.Shifts[column.Source]);

        // A slack is b − a·x, and a surplus is a·x − b.
        var row = form.Rows[column.Source];
        var nonZeroColumns = Enumerable.Range(0, form.DecisionCount).Where(k => !row.Coefficients[k].IsZero);
        var left = LinearExpression.Sum(nonZeroColumns.Select(k => row.Coefficients[k] * ColumnExpression(form, k)));
        return column.Role == ColumnRole.Slack ? row.RightHandSide - left : left - row.RightHandSide;
    }

    /// <summary>
    /// Finds the multipliers that prove the cut in each of the two cases, by maximising its left side there.
    /// </summary>
    /// <param name="before">The problem with the cuts before this one.</param>
    /// <param name="deadline">The time allowed.</param>
    public ProvedCut Prove(LinearProgram before, Deadline deadline)
    {
        var below = ProveCase(before, SplitExpression <= SplitFloor, deadline);
        var above = ProveCase(before, SplitExpression >= SplitFloor + 1, deadline);

        // A proof numbers the variables and then the rows, and S counts as one more row.
        var quantity = before.Variables.Count + before.Constraints.Count;
        return new ProvedCut(Constraint, SplitExpression, new ProofBranch(quantity, SplitFloor, below, above));
    }

    /// <summary>
    /// The rows whose basic variable should be whole and is not. The fractional part nearest ½ comes first, and the
    /// larger on a tie.
    /// </summary>
    private static IEnumerable<int> SourceRows(Tableau tableau)
    {
        return Enumerable
            .Range(0, tableau.Rows.Count)
            .Where(row => IsIntegerVariable(tableau.BasicColumns[row]) && !FractionOf(row).IsZero)
            .OrderBy(row => Integrality.DistanceFromHalf(FractionOf(row)))
            .ThenByDescending(FractionOf);

        bool IsIntegerVariable(int column) =>
            tableau.Form.IsDecision(column) && tableau.Form.VariableOf(column).IsInteger;

        Fraction FractionOf(int row) => tableau.Rows[row].RightHandSide.FractionalPart();
    }

    /// <summary>Finds wⱼ, as in step 4 of the derivation.</summary>
    private CutTerm TermFor(int column, Fraction entry)
    {
        var isInteger = IsIntegerColumn(column);
        var remainder = entry - WholePart(entry, isInteger);
        var coefficient = remainder.IsNegative ? remainder * RightHandFraction / (RightHandFraction - 1) : remainder;
        return new CutTerm(column, entry, isInteger, coefficient);
    }

    /// <summary>Finds kⱼ, as in step 1 of the derivation.</summary>
    private Fraction WholePart(Fraction entry, bool isInteger)
    {
        if (!isInteger)
            return 0;

        // With fⱼ the fractional part of aⱼ, rounding down gives wⱼ = fⱼ, and rounding up gives
        // wⱼ = f·(1 − fⱼ)/(1 − f). The second is smaller exactly when fⱼ > f.
        var roundsUp = IsMixed && entry.FractionalPart() > RightHandFraction;
        return roundsUp ? entry.Ceiling() : entry.Floor();
    }

    /// <summary>Whether a column is whole at every integer point. A slack can be, if its row's numbers are.</summary>
    private bool IsIntegerColumn(int column)
    {
        if (Tableau.Form.IsSplit(column))
            return Tableau.Form.VariableOf(column).IsInteger;

        var expression = ColumnExpressions[column];
        return expression.Constant.IsInteger && Integrality.StepOf(expression.Terms) is { IsInteger: true };
    }

    /// <summary>The terms in column order, without zeros or the constant.</summary>
    private List<Term> TermsInOrder(LinearExpression sum)
    {
        var problem = Tableau.Form.Problem;
        var nonZero = sum.Terms.Where(term => !term.Coefficient.IsZero);
        return [.. nonZero.OrderBy(term => problem.ColumnOf(term.Variable.Name))];
    }

    private ProofLeaf ProveCase(LinearProgram before, Constraint condition, Deadline deadline)
    {
        var maximiseLeftSide = before.With(Sense.Maximize, Constraint.Left, [.. before.Constraints, condition]);
        var outcome = SparseEngine.Solve(maximiseLeftSide, deadline).Outcome;
        return ProofLeaf.Of(outcome, maximiseLeftSide.Direction);
    }
}
