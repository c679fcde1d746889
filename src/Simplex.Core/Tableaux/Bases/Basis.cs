using Simplex.Basics;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>A choice of columns of the standard equality form. If they are a basis, it has the inverse, the basic solution and the reduced costs.</summary>
/// <remarks>Where <see cref="Fault"/> says that the columns are no basis, the members that need one throw it.</remarks>
public sealed class Basis : IDisplayable
{
    private readonly Tableau? tableau;

    internal Basis(EqualityForm form, IReadOnlyList<string> names)
        : this(Independent(form), form, names) { }

    /// <summary>The basis of a tableau with no artificial variable in it.</summary>
    internal Basis(Tableau tableau) => (this.tableau, Form, Variables) = (tableau, tableau.Form, tableau.Basis);

    /// <summary>Pivots the named columns into <paramref name="start"/>, which is any tableau of the form, or null where it has none.</summary>
    internal Basis(Tableau? start, EqualityForm form, IReadOnlyList<string> names)
    {
        string[] known = [.. form.Names.Take(form.Width)];
        var positions = Naming.Positions(known);
        var columns = names
            .Select(name => Naming.Find(positions, name) ?? throw Naming.Unknown("column", name, known))
            .ToList();
        (Form, Variables) = (form, [.. columns.Select(column => known[column])]);
        if (start is null)
            Fault = "The equations contradict each other, so no choice of columns is a basis.";
        else if (columns.Count != start.Rows.Count)
            Fault =
                $"A basis here has {start.Rows.Count} {(start.Rows.Count == 1 ? "column" : "columns")}, one for each independent equation, but {columns.Count} {(columns.Count == 1 ? "was" : "were")} chosen.";
        else
            (tableau, Fault) = PivotIn(start, columns);
    }

    /// <summary>The chosen columns, in order.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>Why the columns are no basis; null when they are one.</summary>
    public string? Fault { get; }

    /// <summary>The tableau of this basis.</summary>
    public Tableau Tableau =>
        tableau ?? throw new SimplexException($"{string.Join(", ", Variables)} is no basis. {Fault}");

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
    public bool IsFeasible => tableau?.IsFeasible ?? false;

    /// <summary>Whether a basic variable is 0.</summary>
    public bool IsDegenerate => Tableau.Rows.Any(row => row.RightHandSign == 0);

    /// <summary>For each column h, c_h − c_B·A_B⁻¹A_h, with the problem written as a minimum. A negative one improves.</summary>
    public ExactVector ReducedCosts => Tableau.ObjectiveRow;

    internal EqualityForm Form { get; }

    /// <summary>The change in every column when this non-basic one rises by 1 and the equations still hold.</summary>
    public ExactVector Direction(string variable) =>
        Tableau.ColumnOf(variable) is var column && Tableau.BasicColumns.Contains(column)
            ? throw new SimplexException(
                $"{Excerpt.Of(variable)} is basic. A direction belongs to a non-basic variable."
            )
            : Tableau.Direction(column);

    /// <summary>The bases that differ from this one in one column, feasible or not.</summary>
    public BasisList Adjacent()
    {
        var from = Tableau;
        var exchanges = from
            .NonBasicColumns.SelectMany(column =>
                Enumerable
                    .Range(0, from.Rows.Count)
                    .Where(row => from.Rows[row].Sign(column) != 0)
                    .Select(row => (row, column))
            )
            .ToList();
        BasisList.RequireFew(exchanges.Count, Form);
        return new BasisList(Form, [.. exchanges.Select(at => new Basis(from.Pivot(at.row, at.column)))], this);
    }

    /// <summary>The names in braces, such as <c>{x2, s1}</c>.</summary>
    public override string ToString() => $"{{{string.Join(", ", Variables)}}}";

    internal static ExactMatrix MatrixOf(Tableau tableau)
    {
        var (form, kept) = (tableau.Form, tableau.KeptFormRows);
        return new([.. kept.Select(i => form.Rows[i].Name)], tableau.Basis, (i, k) =>
            form.Coefficient(kept[i], tableau.BasicColumns[k])
        );
    }

    internal static ExactMatrix InverseOf(Tableau tableau)
    {
        var (form, kept) = (tableau.Form, tableau.KeptFormRows);
        return new(tableau.Basis, [.. kept.Select(i => form.Rows[i].Name)], (k, i) =>
            tableau.Rows[k][form.UnitColumns[kept[i]]]
        );
    }

    /// <summary>Some tableau of the form with no artificial variable and no redundant equation; null where the equations have no solution.</summary>
    internal static Tableau? Independent(EqualityForm form)
    {
        var tableau = Tableau.Initial(form, ObjectiveKind.Objective);
        while (tableau.ArtificialRow is { } row)
        {
            if (tableau.FirstRealEntry(row) is { } column)
                tableau = tableau.Pivot(row, column);
            else if (tableau.Rows[row].RightHandSign == 0)
                tableau = tableau.WithRows([.. Enumerable.Range(0, tableau.Rows.Count).Where(i => i != row)]);
            else
                return null;
        }

        return tableau;
    }

    private static (Tableau?, string?) PivotIn(Tableau tableau, List<int> columns)
    {
        var placed = new List<int>();
        foreach (var column in columns)
        {
            var rows = Enumerable.Range(0, tableau.Rows.Count).Where(i => tableau.Rows[i].Sign(column) != 0).ToList();
            if (rows.Except(placed).ToList() is not [var row, ..])
                return (null, Dependence(tableau, column, rows));

            tableau = tableau.Pivot(row, column);
            placed.Add(row);
        }

        return (tableau.WithRows(placed), null);
    }

    private static string Dependence(Tableau tableau, int column, List<int> rows)
    {
        var name = tableau.Form.Names[column];
        var combination = new LinearExpression([
            .. rows.Select(i => new Term(new Variable($"A({tableau.Basis[i]})"), tableau.Rows[i][column])),
        ]);
        return tableau.BasicColumns.Contains(column) ? $"{name} is chosen twice."
            : rows.Count == 0 ? $"The column of {name} is all zeros, so the matrix has no inverse."
            : $"The columns are dependent, so the matrix has no inverse: A({name}) = {combination}.";
    }
}
