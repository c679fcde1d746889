using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Tableaux;
using Simplex.Tableaux.Methods;

namespace Simplex;

// The tableau as its users see it, with each row and column called by the name of its variable.
public sealed partial class Tableau
{
    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => Width == Form.Names.Count ? Form.Names : [.. Form.Names.Take(Width)];

    /// <summary>The basic variable of each row.</summary>
    public IReadOnlyList<string> Basis => [.. basis.Select(column => Form.Names[column])];

    /// <summary>The constraint rows, without their right-hand sides.</summary>
    public ExactMatrix Matrix => new(Basis, Columns, (i, j) => rows[i][j]);

    /// <summary>The value of each basic variable.</summary>
    public ExactVector RightHandSide => new(Basis, rows.Select(row => row.RightHandSide));

    /// <summary>The objective row. In phase I it is that phase's; under big-M it is the part without M.</summary>
    public ExactVector ObjectiveRow => ByColumn(ShownObjective);

    /// <summary>Under big-M, the multiple of M in each entry of the objective row; otherwise null.</summary>
    public ExactVector? PenaltyRow =>
        ObjectiveKind == ObjectiveKind.BigM && Penalty is not null ? ByColumn(Penalty) : null;

    /// <summary>The problem's objective at <see cref="Point"/>, in its own sense.</summary>
    public Fraction Objective => Form.Problem.Direction * CostRow.RightHandSide;

    /// <summary>The basic solution in the problem's own variables.</summary>
    public ExactVector Point => Form.ToPoint(BasicSolution);

    /// <summary>The value of every column: the right-hand side where it is basic, and 0 elsewhere.</summary>
    public ExactVector BasicSolution
    {
        get
        {
            var values = new Fraction[Form.Names.Count];
            for (var i = 0; i < rows.Length; i++)
                values[basis[i]] = rows[i].RightHandSide;

            return new ExactVector(Columns, values[..Width]);
        }
    }

    /// <summary>The entry in the row of a basic variable and the column of any variable.</summary>
    public Fraction this[string basic, string column] => rows[RowOf(basic)][ColumnOf(column)];

    /// <summary>
    /// Reads a tableau typed as a matrix: a line of column names if wanted, the constraint rows, and the objective row
    /// last.
    /// </summary>
    public static Tableau Parse(string text, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var problem = TableauReader.Read(text, source: null);
        return InitialTableau.For(problem, options ?? SolveOptions.Default);
    }

    /// <summary>
    /// Exchanges a non-basic variable for a basic one. Any entry but 0 will do as the pivot: a wrong choice is carried
    /// out too.
    /// </summary>
    /// <exception cref="SimplexException">A name is unknown, or the entry is 0.</exception>
    public Tableau Pivot(string entering, string leaving)
    {
        var (row, column) = LocatePivot(entering, leaving);
        return Pivot(row, column);
    }

    /// <summary>
    /// The same pivot as a step, which shows the ratios and the row operations, and says whether it is legal.
    /// </summary>
    public Step Explain(string entering, string leaving)
    {
        var (row, column) = LocatePivot(entering, leaving);
        return new Step(this, Phase.Main, StepKind.ByHand)
        {
            Row = row,
            Column = column,
            Next = Pivot(row, column),
        };
    }

    /// <summary>
    /// Every pivot that the primal method allows: an improving column, and a row with the least ratio in it.
    /// </summary>
    public LegalMoves Moves() => new(this);

    /// <summary>The rows read back as equations.</summary>
    public TableauEquations Equations() => new(this);

    internal int ColumnOf(string name) =>
        Naming.Find(Naming.Positions(Columns), name) ?? throw Naming.Unknown("column", name, Columns);

    internal int RowOf(string name)
    {
        var row = Array.IndexOf(basis, ColumnOf(name));
        if (row < 0)
        {
            var basicNames = string.Join(", ", Basis);
            throw new SimplexException(
                $"{Excerpt.Of(name)} is not basic, so it has no row. The basic variables are {basicNames}."
            );
        }

        return row;
    }

    private (int Row, int Column) LocatePivot(string entering, string leaving)
    {
        var column = ColumnOf(entering);
        if (basis.Contains(column))
        {
            var nonBasicNames = string.Join(", ", NonBasicColumns.Select(j => Form.Names[j]));
            throw new SimplexException(
                $"{Excerpt.Of(entering)} is already basic, so it cannot enter. "
                    + $"Name the entering variable first, from {nonBasicNames}."
            );
        }

        var row = RowOf(leaving);
        if (rows[row].Sign(column) == 0)
        {
            throw new SimplexException(
                $"The entry in the column of {Excerpt.Of(entering)} and the row of {Excerpt.Of(leaving)} is 0, "
                    + "and a row cannot be divided by 0. Choose another row."
            );
        }

        return (row, column);
    }

    private ExactVector ByColumn(TableauRow row) => new(Columns, Enumerable.Range(0, Width).Select(j => row[j]));
}
