using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Tableaux.Forms;

namespace Simplex.Integers;

/// <summary>A non-basic column of a cut's source row.</summary>
/// <param name="Column">Its position in the tableau.</param>
/// <param name="Entry">Its entry in the source row.</param>
/// <param name="IsWhole">Whether its variable is whole at every integer point.</param>
/// <param name="Weight">Its coefficient in the cut.</param>
internal sealed record CutTerm(int Column, Fraction Entry, bool IsWhole, Fraction Weight);

/// <summary>
/// A cut from the row x + Σaⱼtⱼ = b of an optimal tableau, where x must be whole and b has the fractional part f &gt; 0.
/// It reads Σwⱼtⱼ ≥ f, which the tableau's own point, with every tⱼ = 0, breaks.
/// </summary>
/// <remarks>
/// Where every tⱼ is whole, wⱼ is the fractional part of aⱼ: Gomory's fractional cut. Otherwise it is his mixed-integer cut. Either way
/// x + Σ⌊aⱼ⌋tⱼ over the whole tⱼ, with some aⱼ rounded up instead, is at most ⌊b⌋ or at least ⌊b⌋ + 1, and the cut holds in both cases.
/// </remarks>
internal sealed class GomoryCut
{
    private GomoryCut(Tableau tableau, int row, LinearExpression[] meanings, string name)
    {
        (Tableau, Row, Meanings) = (tableau, row, meanings);
        var source = tableau.Rows[row];
        var columns = tableau.NonBasicColumns.Where(j => source.Sign(j) != 0).ToList();
        Part = source.RightHandSide.FractionalPart();
        IsMixed = !columns.TrueForAll(IsWhole);
        Terms =
        [
            .. columns.Select(j => new CutTerm(
                j,
                source[j],
                IsWhole(j),
                Rest(j) is var rest && rest.IsNegative ? rest * Part / (Part - 1) : rest
            )),
        ];

        // The cut's own slack is Σwⱼtⱼ − f, so the row is left unscaled.
        var sum = LinearExpression.Sum(Terms.Select(term => term.Weight * meanings[term.Column]));
        Constraint = new Constraint(name, InOrder(-sum).Terms, null, sum.Constant - Part);
        var whole = LinearExpression.Sum([
            meanings[tableau.BasicColumns[row]],
            .. columns.Select(j => (source[j] - Rest(j)) * meanings[j]),
        ]);
        (Whole, Floor) = (InOrder(whole), source.RightHandSide.Floor() - whole.Constant);

        bool IsWhole(int j) =>
            tableau.Form.IsSplit(j)
                ? tableau.Form.Problem.Variables[tableau.Form.Columns[j].Source].IsInteger
                : meanings[j].Constant.IsInteger && Integrality.StepOf(meanings[j].Terms) is { IsInteger: true };

        // What is left of an entry once its whole part has gone into the split.
        Fraction Rest(int j) =>
            !IsWhole(j) ? source[j]
            : source[j].FractionalPart() is var part && IsMixed && part > Part ? part - 1
            : part;
    }

    public Tableau Tableau { get; }

    /// <summary>The source row.</summary>
    public int Row { get; }

    /// <summary>The fractional part of the row's right-hand side.</summary>
    public Fraction Part { get; }

    public bool IsMixed { get; }

    public IReadOnlyList<CutTerm> Terms { get; }

    /// <summary>Each column of the tableau in terms of the problem's variables.</summary>
    public IReadOnlyList<LinearExpression> Meanings { get; }

    /// <summary>The cut in the problem's variables, as a ≤ row whose slack is Σwⱼtⱼ − f.</summary>
    public Constraint Constraint { get; }

    /// <summary>The same cut in the smallest whole numbers.</summary>
    public Constraint Simplified
    {
        get
        {
            var step = Integrality.CommonStep(
                Constraint.Terms.Select(term => term.Coefficient).Append(Constraint.RightHandSide)
            );
            var (left, right) = (Constraint.Left / step, Constraint.RightHandSide / step);
            return (
                left.Terms.Count > 0 && left.Terms.All(term => term.Coefficient.IsNegative)
                    ? -left >= -right
                    : left <= right
            ).Named(Constraint.Name);
        }
    }

    /// <summary>The sum, whole at every integer point, on whose two sides the cut holds.</summary>
    public LinearExpression Whole { get; }

    /// <summary>The largest value of <see cref="Whole"/> on the lower side.</summary>
    public Fraction Floor { get; }

    /// <summary>The cut from the integer variable whose fractional part is nearest ½, the larger on a tie; null where no row gives one.</summary>
    public static GomoryCut? From(Tableau tableau, string name)
    {
        var form = tableau.Form;
        var meanings = Enumerable.Range(0, tableau.Width).Select(j => Meaning(form, j)).ToArray();
        return tableau
            .BasicColumns.Index()
            .Where(basic =>
                basic.Item < form.DecisionCount && form.Problem.Variables[form.Columns[basic.Item].Source].IsInteger
            )
            .Select(basic => (Row: basic.Index, Part: tableau.Rows[basic.Index].RightHandSide.FractionalPart()))
            .Where(source => !source.Part.IsZero)
            .OrderBy(source => (2 * source.Part - 1).Abs())
            .ThenByDescending(source => source.Part)
            .Select(source => new GomoryCut(tableau, source.Row, meanings, name))
            // Half of a free variable is no linear function of the problem's variables, so it cannot be in a cut.
            .FirstOrDefault(cut => !cut.Terms.Any(term => form.IsSplit(term.Column) && !term.Weight.IsZero));
    }

    /// <summary>Finds the multipliers that prove the cut on each side of the split, in the problem with the cuts before it.</summary>
    public ProvedCut Prove(LinearProgram before, Deadline deadline)
    {
        var quantity = before.Variables.Count + before.Constraints.Count;
        return new(Constraint, Whole, new ProofBranch(quantity, Floor, Side(Whole <= Floor), Side(Whole >= Floor + 1)));

        ProofLeaf Side(Constraint side) =>
            ProofLeaf.Of(
                Sparse
                    .SparseEngine.Solve(
                        before.With(Sense.Maximize, Constraint.Left, [.. before.Constraints, side]),
                        deadline
                    )
                    .Outcome,
                1
            );
    }

    /// <summary>A column of the form in terms of the problem's variables.</summary>
    // The halves x⁺ and x⁻ of a free variable only ever appear as x⁺ − x⁻, so the first may stand for x and the second for 0.
    public static LinearExpression Meaning(EqualityForm form, int j)
    {
        var column = form.Columns[j];
        if (j < form.DecisionCount)
            return form.IsSplit(j) && column.Sign < 0
                ? new([])
                : column.Sign * (form.Problem.Variables[column.Source] - form.Shifts[column.Source]);

        var row = form.Rows[column.Source];
        var left = LinearExpression.Sum(
            row.Coefficients.Index()
                .Where(entry => !entry.Item.IsZero)
                .Select(entry => entry.Item * Meaning(form, entry.Index))
        );
        return column.Role == ColumnRole.Slack ? row.RightHandSide - left : left - row.RightHandSide;
    }

    /// <summary>The terms in column order, without zeros or the constant.</summary>
    private LinearExpression InOrder(LinearExpression sum) =>
        new([
            .. sum
                .Terms.Where(term => !term.Coefficient.IsZero)
                .OrderBy(term => Tableau.Form.Problem.ColumnOf(term.Variable.Name)),
        ]);
}
