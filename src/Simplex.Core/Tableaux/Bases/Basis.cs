using Simplex.Basics;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>
/// A choice of columns of the standard equality form. If they are a basis, it has the inverse, the basic solution and
/// the reduced costs.
/// </summary>
/// <remarks>Where <see cref="Fault"/> says that the columns are no basis, the members that need one throw it.</remarks>
public sealed class Basis : IDisplayable
{
    // Null where the columns are no basis.
    private readonly Tableau? tableau;

    internal Basis(EqualityForm form, IReadOnlyList<string> names)
        : this(FullRankTableau(form), form, names) { }

    /// <summary>The basis of a tableau with no artificial variable in it.</summary>
    internal Basis(Tableau tableau)
    {
        this.tableau = tableau;
        Form = tableau.Form;
        Variables = tableau.Basis;
    }

    /// <summary>
    /// Pivots the named columns into <paramref name="start"/>, which is any tableau of the form, or null where the form
    /// has none.
    /// </summary>
    internal Basis(Tableau? start, EqualityForm form, IReadOnlyList<string> names)
    {
        var columns = FindColumns(form, names);
        Form = form;
        Variables = [.. columns.Select(column => form.Names[column])];

        if (start is null)
            Fault = "The equations contradict each other, so no choice of columns is a basis.";
        else if (columns.Count != start.Rows.Count)
            Fault = DescribeWrongCount(needed: start.Rows.Count, chosen: columns.Count);
        else
            (tableau, Fault) = PivotIn(start, columns);
    }

    /// <summary>The chosen columns, in order.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>Why the columns are no basis; null when they are one.</summary>
    public string? Fault { get; }

    /// <summary>The tableau of this basis.</summary>
    public Tableau Tableau => tableau ?? throw new SimplexException($"{VariableList} is no basis. {Fault}");

    /// <summary>The chosen columns of A, known as A_B.</summary>
    public ExactMatrix Matrix => MatrixOf(Tableau);

    /// <summary>The inverse of <see cref="Matrix"/>.</summary>
    public ExactMatrix Inverse => InverseOf(Tableau);

    /// <summary>The basic variables' values, x_B = A_B⁻¹b.</summary>
    public ExactVector Values => Tableau.RightHandSide;

    /// <summary>The basic solution in the problem's own variables.</summary>
    public ExactVector Point => Tableau.Point;

    /// <summary>The problem's objective at <see cref="Point"/>, in its own sense.</summary>
    public Fraction Objective => Tableau.Objective;

    /// <summary>Whether the columns are a basis and no basic variable is negative.</summary>
    public bool IsFeasible => tableau is not null && tableau.IsFeasible;

    /// <summary>Whether a basic variable is 0.</summary>
    public bool IsDegenerate => Tableau.Rows.Any(row => row.RightHandSign == 0);

    /// <summary>
    /// For each column h, c_h − c_B·A_B⁻¹A_h, with the problem written as a minimum. A negative one improves.
    /// </summary>
    public ExactVector ReducedCosts => Tableau.ObjectiveRow;

    internal EqualityForm Form { get; }

    private string VariableList => string.Join(", ", Variables);

    /// <summary>The change in every column when this non-basic one rises by 1 and the equations still hold.</summary>
    public ExactVector Direction(string variable)
    {
        var column = Tableau.ColumnOf(variable);
        if (Tableau.BasicColumns.Contains(column))
        {
            throw new SimplexException(
                $"{Excerpt.Of(variable)} is basic. A direction belongs to a non-basic variable."
            );
        }

        return Tableau.EdgeDirection(column);
    }

    /// <summary>The bases that differ from this one in one column, feasible or not.</summary>
    public BasisList Adjacent()
    {
        // Each non-zero entry of a non-basic column is a pivot that leads to another basis.
        var pivots = new List<(int Row, int Column)>();
        foreach (var column in Tableau.NonBasicColumns)
        {
            foreach (var row in Tableau.NonZeroRows(column))
                pivots.Add((row, column));
        }

        BasisList.RequireWithinLimit(pivots.Count, Form);
        var neighbours = pivots.ConvertAll(pivot => new Basis(Tableau.Pivot(pivot.Row, pivot.Column)));
        return new BasisList(Form, neighbours, centre: this);
    }

    /// <summary>The names in braces, such as <c>{x2, s1}</c>.</summary>
    public override string ToString() => "{" + VariableList + "}";

    /// <summary>The matrix B of a tableau's basic columns, without the rows of redundant equations.</summary>
    internal static ExactMatrix MatrixOf(Tableau tableau)
    {
        var form = tableau.Form;
        var formRows = tableau.KeptFormRows();
        var rowNames = formRows.Select(i => form.Rows[i].Name);
        return new ExactMatrix(rowNames, tableau.Basis, Entry);

        Fraction Entry(int i, int k) => form.Coefficient(formRows[i], tableau.BasicColumns[k]);
    }

    /// <summary>B⁻¹. The tableau is B⁻¹A, so B⁻¹ stands in the columns where A has the identity matrix.</summary>
    internal static ExactMatrix InverseOf(Tableau tableau)
    {
        var form = tableau.Form;
        var formRows = tableau.KeptFormRows();
        var columnNames = formRows.Select(i => form.Rows[i].Name);
        return new ExactMatrix(tableau.Basis, columnNames, Entry);

        Fraction Entry(int k, int i) => tableau.Rows[k][form.UnitColumns[formRows[i]]];
    }

    /// <summary>
    /// Some tableau of the form, feasible or not, with no artificial variable and no redundant equation; null where the
    /// equations have no solution.
    /// </summary>
    internal static Tableau? FullRankTableau(EqualityForm form)
    {
        // This is Gauss–Jordan elimination. A row with nothing to pivot on reads 0 = b, which is redundant if b = 0
        // and a contradiction otherwise.
        var tableau = Tableau.Initial(form, ObjectiveKind.Original);
        while (tableau.FirstArtificialRow is { } row)
        {
            if (tableau.FirstNonZeroColumn(row) is { } column)
                tableau = tableau.Pivot(row, column);
            else if (tableau.Rows[row].RightHandSign == 0)
                tableau = tableau.WithoutRow(row);
            else
                return null;
        }

        return tableau;
    }

    private static List<int> FindColumns(EqualityForm form, IReadOnlyList<string> names)
    {
        string[] known = [.. form.Names.Take(form.Width)];
        var positions = Naming.Positions(known);
        return [.. names.Select(name => Naming.Find(positions, name) ?? throw Naming.Unknown("column", name, known))];
    }

    /// <summary>The tableau whose rows have these basic columns, in this order, or else why there is none.</summary>
    private static (Tableau? Tableau, string? Fault) PivotIn(Tableau tableau, List<int> columns)
    {
        var usedRows = new List<int>();
        foreach (var column in columns)
        {
            var availableRows = tableau.NonZeroRows(column).Except(usedRows).ToList();
            if (availableRows.Count == 0)
                return (Tableau: null, Fault: DescribeDependence(tableau, column));

            var row = availableRows[0];
            tableau = tableau.Pivot(row, column);
            usedRows.Add(row);
        }

        return (Tableau: tableau.WithRows(usedRows), Fault: null);
    }

    private static string DescribeWrongCount(int needed, int chosen)
    {
        var noun = needed == 1 ? "column" : "columns";
        var verb = chosen == 1 ? "was" : "were";
        return $"A basis here has {needed} {noun}, one for each independent equation, but {chosen} {verb} chosen.";
    }

    /// <summary>
    /// A column of a tableau says how to make that column of A from the basic ones. So if it is 0 outside the rows of
    /// the columns chosen before it, it is a combination of those.
    /// </summary>
    private static string DescribeDependence(Tableau tableau, int column)
    {
        var name = tableau.Form.Names[column];
        if (tableau.BasicColumns.Contains(column))
            return $"{name} is chosen twice.";

        var rows = tableau.NonZeroRows(column);
        if (rows.Count == 0)
            return $"The column of {name} is all zeros, so the matrix has no inverse.";

        var terms = rows.ConvertAll(i => new Term(new Variable($"A({tableau.Basis[i]})"), tableau.Rows[i][column]));
        var combination = new LinearExpression(terms);
        return $"The columns are dependent, so the matrix has no inverse: A({name}) = {combination}.";
    }
}
