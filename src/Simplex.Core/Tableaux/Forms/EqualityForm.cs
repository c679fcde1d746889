using Simplex.Basics;

namespace Simplex.Tableaux.Forms;

/// <summary>
/// A problem as Ax = b, x ≥ 0, with the way back to the user's variables and constraints.
/// The columns are the decisions, then the slacks and surpluses, then the artificial variables.
/// </summary>
internal sealed class EqualityForm
{
    /// <exception cref="SimplexException">The problem is too large, or the slacks' names do not fit it.</exception>
    public EqualityForm(
        LinearProgram problem,
        SolveOptions options,
        RowArrangement arrangement = RowArrangement.NonNegativeRight
    )
    {
        TableauSize.RequireWithinLimits(problem);
        Problem = problem;
        Options = options;
        Arrangement = arrangement;

        // 1. Write each of the user's variables in terms of non-negative ones.
        var builder = new FormColumnBuilder(problem);
        builder.AddDecisions();
        DecisionCount = builder.Columns.Count;
        Shifts = [.. problem.Variables.Select(FormColumnBuilder.ShiftOf)];

        // 2. Write the constraints and upper bounds as rows with one limit each, and multiply some of them by −1.
        Sides = FormRowBuilder.Sides(problem, builder.Columns, Shifts);
        Rows = FormRowBuilder.Arrange(Sides, arrangement);

        // 3. Turn each inequality into an equation.
        builder.AddSlacksAndSurpluses(Rows, options);
        Width = builder.Columns.Count;

        // 4. Give each row that has no slack an artificial variable to start from.
        builder.AddArtificials(Rows);
        Columns = builder.Columns;
        Names = [.. Columns.Select(column => column.Name)];
        UnitColumns = FindUnitColumns();
    }

    public LinearProgram Problem { get; }

    public SolveOptions Options { get; }

    public RowArrangement Arrangement { get; }

    public IReadOnlyList<FormColumn> Columns { get; }

    /// <summary>The name of each column.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>How many columns stand for the user's variables.</summary>
    public int DecisionCount { get; }

    /// <summary>How many columns are not artificial.</summary>
    public int Width { get; }

    public bool HasArtificials => Width < Columns.Count;

    /// <summary>The value of each of the user's variables when all of its columns are 0.</summary>
    public IReadOnlyList<Fraction> Shifts { get; }

    /// <summary>The rows before any was multiplied by −1.</summary>
    public IReadOnlyList<FormRow> Sides { get; }

    public IReadOnlyList<FormRow> Rows { get; }

    /// <summary>For each row, the slack or artificial column that is 1 there and 0 elsewhere.</summary>
    public IReadOnlyList<int> UnitColumns { get; }

    /// <summary>The user's objective when every column is 0.</summary>
    public Fraction ObjectiveOffset => Problem.ObjectiveAt(Shifts);

    public bool IsDecision(int column) => column < DecisionCount;

    public bool IsArtificial(int column) => column >= Width;

    /// <summary>Whether a column is one half of a free variable x = x⁺ − x⁻.</summary>
    public bool IsSplit(int column) => IsDecision(column) && VariableOf(column).IsFree;

    /// <summary>The user's variable that a decision column stands for.</summary>
    public Variable VariableOf(int column) => Problem.Variables[Columns[column].Source];

    /// <summary>A column's coefficient in the user's objective, in the user's own sense.</summary>
    public Fraction Cost(int column)
    {
        if (!IsDecision(column))
            return 0;

        var decision = Columns[column];
        return decision.Sign * Problem.Costs[decision.Source];
    }

    /// <summary>An entry of the matrix A.</summary>
    public Fraction Coefficient(int row, int column)
    {
        if (IsDecision(column))
            return Rows[row].Coefficients[column];

        // A slack, surplus or artificial variable appears only in its own row.
        if (Columns[column].Source != row)
            return 0;

        return Columns[column].Role == ColumnRole.Surplus ? -1 : 1;
    }

    /// <summary>The change in the user's variables for a change in the columns.</summary>
    public ExactVector ToDirection(IReadOnlyList<Fraction> values)
    {
        var change = new Fraction[Problem.Variables.Count];
        for (var k = 0; k < DecisionCount; k++)
            change[Columns[k].Source] += Columns[k].Sign * values[k];

        return Problem.ByVariable(change);
    }

    /// <summary>The values of the user's variables for these values of the columns.</summary>
    public ExactVector ToPoint(IReadOnlyList<Fraction> values) =>
        Problem.ByVariable(ToDirection(values).Zip(Shifts, (change, shift) => change + shift));

    /// <summary>
    /// Multipliers of these rows as multipliers of the user's constraints. Those of the bounds are left out, because
    /// the variables' domains imply them.
    /// </summary>
    public ExactVector ToMultipliers(IEnumerable<Fraction> values)
    {
        var multipliers = new Fraction[Problem.Constraints.Count];
        foreach (var (row, value) in Rows.Zip(values))
        {
            if (row.Constraint is { } i)
                multipliers[i] += row.Sign * value;
        }

        return Problem.ByConstraint(multipliers);
    }

    /// <summary>A name for a new objective that no column, variable or objective has.</summary>
    public string UnusedName(string wanted)
    {
        HashSet<string> taken = [.. Names, .. Problem.VariableNames, Problem.ObjectiveName];
        return Naming.Fresh(wanted, taken);
    }

    private int[] FindUnitColumns()
    {
        var unitColumns = new int[Rows.Count];
        foreach (var (j, column) in Columns.Index())
        {
            if (column.Role is ColumnRole.Slack or ColumnRole.Artificial)
                unitColumns[column.Source] = j;
        }

        return unitColumns;
    }
}
