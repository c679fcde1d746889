using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex;

/// <summary>A system of equations solved for its basic variables, with an objective row. It is immutable.</summary>
/// <remarks>
/// The objective is always maximised, a minimum as its negative, so a negative entry of the objective row marks an improving column.
/// </remarks>
public sealed partial class Tableau : IDisplayable
{
    // Every row spans all columns of the form, hidden artificial ones too. The columns that began as the
    // identity therefore hold the inverse of the basis, from which certificates are read.
    private readonly TableauRow[] rows;
    private readonly int[] basis;

    private Tableau(
        EqualityForm form,
        ObjectiveKind aim,
        TableauRow[] rows,
        int[] basis,
        TableauRow profit,
        TableauRow? penalty
    ) => (Form, ObjectiveKind, this.rows, this.basis, CostRow, Penalty) = (form, aim, rows, basis, profit, penalty);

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
        ObjectiveKind == ObjectiveKind.Penalised && Penalty is not null ? ByColumn(Penalty) : null;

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
            foreach (var (i, column) in basis.Index())
                values[column] = rows[i].RightHandSide;
            return new ExactVector(Columns, values[..Width]);
        }
    }

    /// <summary>Whether <see cref="Point"/> is feasible: no basic variable is negative, and no artificial one is positive.</summary>
    public bool IsFeasible => !NegativeRows.Any() && Infeasibility.IsZero;

    /// <summary>Whether the tableau is feasible and no column improves the problem's objective.</summary>
    public bool IsOptimal => IsFeasible && ObjectiveKind != ObjectiveKind.Feasibility && ImprovingColumns.Count == 0;

    internal EqualityForm Form { get; }

    internal ObjectiveKind ObjectiveKind { get; }

    internal IReadOnlyList<TableauRow> Rows => rows;

    internal IReadOnlyList<int> BasicColumns => basis;

    /// <summary>The row of the user's objective, maximised.</summary>
    internal TableauRow CostRow { get; }

    /// <summary>The row of minus the sum of the artificial variables, while they are in play.</summary>
    internal TableauRow? Penalty { get; }

    internal TableauRow ShownObjective => ObjectiveKind == ObjectiveKind.Feasibility ? Penalty ?? CostRow : CostRow;

    /// <summary>How many columns are shown.</summary>
    internal int Width => ObjectiveKind == ObjectiveKind.Objective ? Form.Width : Form.Names.Count;

    /// <summary>The sum of the artificial variables.</summary>
    internal Fraction Infeasibility => -Penalty?.RightHandSide ?? 0;

    internal IEnumerable<int> NegativeRows => Enumerable.Range(0, rows.Length).Where(i => rows[i].RightHandSign < 0);

    internal IEnumerable<int> NonBasicColumns => Enumerable.Range(0, Width).Except(basis);

    /// <summary>The columns with a negative entry in the objective row. Under big-M, those with a negative multiple of M come before all others.</summary>
    internal List<int> ImprovingColumns
    {
        get
        {
            var all = Enumerable.Range(0, Width);
            List<int> towardsFeasibility = Penalty is null ? [] : [.. all.Where(j => Penalty.Sign(j) < 0)];
            return towardsFeasibility.Count > 0 || ObjectiveKind == ObjectiveKind.Feasibility
                ? towardsFeasibility
                : [.. all.Where(j => CostRow.Sign(j) < 0 && (Penalty?.Sign(j) ?? 0) == 0)];
        }
    }

    /// <summary>The entry in the row of a basic variable and the column of any variable.</summary>
    public Fraction this[string basic, string column] => rows[RowOf(basic)][ColumnOf(column)];

    /// <summary>Reads a tableau typed as a matrix: a line of column names if wanted, the constraint rows, and the objective row last.</summary>
    public static Tableau Parse(string text, SolveOptions? options = null) =>
        InitialTableau.For(TableauReader.Read(text, null), options ?? SolveOptions.Default);

    /// <summary>Exchanges a non-basic variable for a basic one. Any entry but 0 will do as the pivot: a wrong choice is carried out too.</summary>
    /// <exception cref="SimplexException">A name is unknown, or the entry is 0.</exception>
    public Tableau Pivot(string entering, string leaving)
    {
        var (row, column) = Locate(entering, leaving);
        return Pivot(row, column);
    }

    /// <summary>The same pivot as a step, which shows the ratios and the row operations, and says whether it is legal.</summary>
    public Step Explain(string entering, string leaving)
    {
        var (row, column) = Locate(entering, leaving);
        return new Step(this, Phase.Main, StepKind.ByHand)
        {
            Row = row,
            Column = column,
            Next = Pivot(row, column),
        };
    }

    /// <summary>Every pivot that the primal method allows: an improving column, and a row with the least ratio in it.</summary>
    public LegalMoves Moves() => new(this);

    /// <summary>The rows read back as equations.</summary>
    public TableauEquations Equations() => new(this);

    /// <summary>The tableau whose basis is each row's own slack or artificial variable.</summary>
    internal static Tableau Initial(EqualityForm form, ObjectiveKind aim)
    {
        var all = Enumerable.Range(0, form.Names.Count).ToList();
        TableauRow[] rows =
        [
            .. form.Rows.Select(
                (row, i) => new TableauRow([.. all.Select(j => form.Coefficient(i, j)), row.RightHandSide])
            ),
        ];
        var direction = form.Problem.Direction;
        var profit = new TableauRow([.. all.Select(j => -direction * form.Cost(j)), direction * form.ObjectiveOffset]);
        var start = new Tableau(
            form,
            form.HasArtificials ? aim : ObjectiveKind.Objective,
            rows,
            [.. form.UnitColumns],
            profit,
            null
        );
        return start.ObjectiveKind == ObjectiveKind.Objective
            ? start
            : new(form, aim, rows, start.basis, profit, start.PricedOut(j => j < form.Width ? 0 : -1));
    }

    /// <summary>The one pivot operation.</summary>
    internal Tableau Pivot(int row, int column)
    {
        var unit = rows[row].Normalised(column);
        int[] exchanged = [.. basis];
        exchanged[row] = column;
        return new(
            Form,
            ObjectiveKind,
            [.. rows.Select((other, i) => i == row ? unit : other.Cleared(column, unit))],
            exchanged,
            CostRow.Cleared(column, unit),
            Penalty?.Cleared(column, unit)
        );
    }

    /// <summary>Only these rows, in this order.</summary>
    internal Tableau WithRows(IReadOnlyList<int> kept) =>
        new(Form, ObjectiveKind, [.. kept.Select(i => rows[i])], [.. kept.Select(i => basis[i])], CostRow, Penalty);

    /// <summary>The start of phase II. No artificial variable may be basic.</summary>
    internal Tableau WithoutArtificials() => new(Form, ObjectiveKind.Objective, rows, basis, CostRow, null);

    /// <summary>The objective row for maximising other coefficients, with 0 under each basic variable.</summary>
    internal TableauRow PricedOut(Func<int, Fraction> gain) =>
        basis
            .Index()
            .Aggregate(
                new TableauRow([.. Enumerable.Range(0, Form.Names.Count).Select(j => -gain(j)), 0]),
                (objective, basic) => objective.Cleared(basic.Item, rows[basic.Index])
            );

    /// <summary>The change in every column when a non-basic one rises by 1.</summary>
    internal ExactVector Direction(int column)
    {
        var change = new Fraction[Form.Names.Count];
        change[column] = 1;
        foreach (var (i, basic) in basis.Index())
            change[basic] = -rows[i][column];
        return new ExactVector(Columns, change[..Width]);
    }

    internal int ColumnOf(string name) =>
        Naming.Find(Naming.Positions(Columns), name) ?? throw Naming.Unknown("column", name, Columns);

    internal int RowOf(string name) =>
        Array.IndexOf(basis, ColumnOf(name)) is >= 0 and var row
            ? row
            : throw new SimplexException(
                $"{Excerpt.Of(name)} is not basic, so it has no row. The basic variables are {string.Join(", ", Basis)}."
            );

    private (int Row, int Column) Locate(string entering, string leaving)
    {
        var column = ColumnOf(entering);
        if (basis.Contains(column))
            throw new SimplexException(
                $"{Excerpt.Of(entering)} is already basic, so it cannot enter. Name the entering variable first, from {string.Join(", ", NonBasicColumns.Select(j => Form.Names[j]))}."
            );

        var row = RowOf(leaving);
        return rows[row].Sign(column) != 0
            ? (row, column)
            : throw new SimplexException(
                $"The entry in the column of {Excerpt.Of(entering)} and the row of {Excerpt.Of(leaving)} is 0, and a row cannot be divided by 0. Choose another row."
            );
    }

    private ExactVector ByColumn(TableauRow row) => new(Columns, Enumerable.Range(0, Width).Select(j => row[j]));

    /// <summary>An entry of the tableau as one matrix, with the objective row and the right-hand side last.</summary>
    internal Fraction At(int row, int column) =>
        (row < rows.Length ? rows[row] : CostRow) is var line && column < Width ? line[column] : line.RightHandSide;

    /// <summary>A tableau of the same form with a student's entries, right or wrong, from which their next pivot can be followed.</summary>
    internal Tableau WithEntries(Func<int, int, Fraction> entry)
    {
        return new(Form, ObjectiveKind, [.. rows.Select((_, i) => Row(i))], basis, Row(rows.Length), null);

        TableauRow Row(int i) => new([.. Form.Names.Select((_, j) => j < Width ? entry(i, j) : 0), entry(i, Width)]);
    }
}
