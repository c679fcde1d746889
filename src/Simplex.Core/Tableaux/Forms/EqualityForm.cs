using Simplex.Basics;

namespace Simplex.Tableaux.Forms;

/// <summary>
/// A problem as Ax = b, x ≥ 0, with the way back to the user's variables and constraints.
/// The columns are the decisions, then the slacks and surpluses, then the artificial variables.
/// </summary>
internal sealed class EqualityForm
{
    private readonly List<FormColumn> columns = [];
    private readonly HashSet<string> taken;

    public EqualityForm(
        LinearProgram problem,
        SolveOptions options,
        RowArrangement arrangement = RowArrangement.NonNegativeRight
    )
    {
        (Problem, Options, Arrangement) = (problem, options, arrangement);
        if (Entries(problem) > Limits.TableauEntries)
            throw new SimplexException(
                $"A tableau of this problem would have about {Entries(problem)} entries, past the limit of {Limits.TableauEntries}. Use --method sparse."
            );
        if (Digits(problem) > Limits.TableauDigits)
            throw new SimplexException(
                $"The problem's coefficients have about {Digits(problem)} digits in all, past a tableau's limit of {Limits.TableauDigits}. Use --method sparse."
            );

        taken = [.. problem.VariableNames, problem.ObjectiveName];
        Shifts = [.. problem.Variables.Select(variable => variable.Lower ?? variable.Upper ?? 0)];
        foreach (var (j, variable) in problem.Variables.Index())
            AddDecisionColumns(variable, j);
        DecisionCount = columns.Count;

        Sides = [.. problem.Constraints.Index().SelectMany(row => SidesOf(row.Item, row.Index)), .. UpperBounds()];
        Rows = [.. Sides.SelectMany(Arranged)];
        UnitColumns = AddRowColumns();
        Width = columns.Count(column => column.Role != ColumnRole.Artificial);
        Names = [.. columns.Select(column => column.Name)];
    }

    public LinearProgram Problem { get; }

    public SolveOptions Options { get; }

    public RowArrangement Arrangement { get; }

    public IReadOnlyList<FormColumn> Columns => columns;

    public IReadOnlyList<string> Names { get; }

    public int DecisionCount { get; }

    /// <summary>How many columns are not artificial.</summary>
    public int Width { get; }

    public bool HasArtificials => Width < columns.Count;

    /// <summary>The value of each of the user's variables when all of its columns are 0.</summary>
    public IReadOnlyList<Fraction> Shifts { get; }

    /// <summary>The rows before any was multiplied by −1.</summary>
    public IReadOnlyList<FormRow> Sides { get; }

    public IReadOnlyList<FormRow> Rows { get; }

    /// <summary>For each row, the slack or artificial column that is 1 there and 0 elsewhere.</summary>
    public IReadOnlyList<int> UnitColumns { get; }

    /// <summary>The user's objective when every column is 0.</summary>
    public Fraction ObjectiveOffset => Problem.ObjectiveAt(Shifts);

    /// <summary>About how many entries a tableau of the problem has, without building one.</summary>
    public static long Entries(LinearProgram problem)
    {
        var rows = RowCount(problem);
        return (rows + 1L) * (problem.Variables.Count + rows + 1);
    }

    /// <summary>About how many digits the constraints' coefficients have. A pivot's cost grows with their square.</summary>
    public static long Digits(LinearProgram problem) =>
        problem.Rows.Sum(row =>
            row.Sum(entry => entry.Value.Numerator.GetBitLength() + entry.Value.Denominator.GetBitLength())
        )
        * 3
        / 10;

    public static int RowCount(LinearProgram problem) =>
        problem.Constraints.Sum(row => row.Relation == Relation.Range ? 2 : 1)
        + problem.Variables.Count(variable => variable is { Lower: not null, Upper: not null });

    /// <summary>A column's coefficient in the user's objective, in the user's own sense.</summary>
    public Fraction Cost(int column) =>
        column < DecisionCount ? columns[column].Sign * Problem.Costs[columns[column].Source] : 0;

    public Fraction Coefficient(int row, int column) =>
        column < DecisionCount ? Rows[row].Coefficients[column]
        : columns[column].Source != row ? 0
        : columns[column].Role == ColumnRole.Surplus ? -1
        : 1;

    /// <summary>The change in the user's variables for a change in the columns.</summary>
    public ExactVector ToDirection(IReadOnlyList<Fraction> values)
    {
        var change = new Fraction[Problem.Variables.Count];
        for (var k = 0; k < DecisionCount; k++)
            change[columns[k].Source] += columns[k].Sign * values[k];
        return Problem.ByVariable(change);
    }

    public ExactVector ToPoint(IReadOnlyList<Fraction> values) =>
        Problem.ByVariable(ToDirection(values).Zip(Shifts, (change, shift) => change + shift));

    /// <summary>Multipliers of these rows as multipliers of the user's constraints. Those of bounds are implied by the domains.</summary>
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

    /// <summary>Whether a column is one half of a free variable.</summary>
    public bool IsSplit(int column) => column < DecisionCount && Problem.Variables[columns[column].Source].IsFree;

    /// <summary>A name for an objective that none of the columns has.</summary>
    public string SpareName(string wanted) => Naming.Fresh(wanted, taken.ToHashSet());

    private void AddDecisionColumns(Variable variable, int j)
    {
        if (variable.IsFree)
        {
            columns.Add(new(Naming.Fresh(variable.Name + "⁺", taken), ColumnRole.Decision, j));
            columns.Add(new(Naming.Fresh(variable.Name + "⁻", taken), ColumnRole.Decision, j, -1));
        }
        else
            columns.Add(
                new(
                    variable.Lower is { IsZero: true } ? variable.Name : Naming.Fresh(variable.Name, taken),
                    ColumnRole.Decision,
                    j,
                    variable.Lower is null ? -1 : 1
                )
            );
    }

    private IEnumerable<FormRow> SidesOf(Constraint constraint, int i)
    {
        var dense = Problem.DenseRow(i);
        var shift = Problem.Activity(i, Shifts);
        var row = new FormRow(
            constraint.Name,
            i,
            [.. columns.Select(column => column.Sign * dense[column.Source])],
            constraint.Relation,
            constraint.RightHandSide - shift
        );
        return constraint is { Relation: Relation.Range, Lower: { } lower }
            ?
            [
                row with
                {
                    Relation = Relation.AtLeast,
                    RightHandSide = lower - shift,
                },
                row with
                {
                    Relation = Relation.AtMost,
                },
            ]
            : [row];
    }

    private IEnumerable<FormRow> UpperBounds()
    {
        foreach (var column in columns)
        {
            if (Problem.Variables[column.Source] is { Lower: { } lower, Upper: { } upper } variable)
                yield return new FormRow(
                    variable.Name,
                    null,
                    [.. columns.Select(other => other == column ? Fraction.One : 0)],
                    Relation.AtMost,
                    upper - lower
                );
        }
    }

    // A row "≥ 0" is turned too, since as "≤ 0" it needs no artificial variable.
    private IEnumerable<FormRow> Arranged(FormRow row) =>
        (Arrangement, row.Relation) switch
        {
            (RowArrangement.AllAtMost, Relation.Equal) =>
            [
                row with
                {
                    Relation = Relation.AtMost,
                },
                (row with { Relation = Relation.AtLeast }).Negated(),
            ],
            (RowArrangement.AllAtMost, Relation.AtLeast) => [row.Negated()],
            (RowArrangement.NonNegativeRight, _)
                when row.RightHandSide.IsNegative || (row.RightHandSide.IsZero && row.Relation == Relation.AtLeast) =>
            [
                row.Negated(),
            ],
            _ => [row],
        };

    private int[] AddRowColumns()
    {
        var slackRows = Rows.Index().Where(row => row.Item.Relation != Relation.Equal).ToList();
        var given = Options.Slack.Count > 0 ? Options.Slack : [.. Problem.TypedBasis.Except(Problem.VariableNames)];
        if (given.Count > slackRows.Count)
            throw new SimplexException(
                $"--slack gives {given.Count} names, but the problem has {slackRows.Count} slack {(slackRows.Count == 1 ? "variable" : "variables")}. Give one name for each inequality."
            );
        if (given.FirstOrDefault(name => !taken.Add(name)) is { } clash)
            throw new SimplexException(
                $"The slack name '{Excerpt.Of(clash)}' is already in use. Choose names that differ from each other, the variables and the objective."
            );

        var units = new int[Rows.Count];
        var stem = FreeStem("stuv", given.Count, slackRows.Count);
        foreach (var (k, (i, row)) in slackRows.Index())
        {
            units[i] = columns.Count;
            columns.Add(
                new(
                    k < given.Count ? given[k] : Naming.Fresh(Naming.Numbered(stem, k + 1), taken),
                    row.Relation == Relation.AtMost ? ColumnRole.Slack : ColumnRole.Surplus,
                    i
                )
            );
        }

        var artificialRows = Rows.Index().Where(row => row.Item.Relation != Relation.AtMost).ToList();
        stem = FreeStem("arq", 0, artificialRows.Count);
        foreach (var (k, (i, _)) in artificialRows.Index())
        {
            units[i] = columns.Count;
            columns.Add(new(Naming.Fresh(Naming.Numbered(stem, k + 1), taken), ColumnRole.Artificial, i));
        }

        return units;
    }

    /// <summary>The first of the letters whose numbered names the user has left free.</summary>
    private string FreeStem(string letters, int skipped, int count) =>
        letters
            .Select(letter => letter.ToString())
            .FirstOrDefault(
                stem =>
                    !Enumerable.Range(skipped + 1, count - skipped).Any(k => taken.Contains(Naming.Numbered(stem, k))),
                letters[..1]
            );
}
