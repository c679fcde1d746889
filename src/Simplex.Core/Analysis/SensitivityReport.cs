using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Solving;

namespace Simplex;

/// <summary>Shadow prices, reduced costs and ranges at an optimal basis. Each range holds while all other numbers stay as they are.</summary>
/// <remarks>A range costs an exact solve with the basis, so it is worked out when it is first read.</remarks>
public sealed class SensitivityReport : IDisplayable
{
    private readonly Lock gate = new();
    private readonly Allowance?[] costs,
        rightSides;

    internal SensitivityReport(Ranging ranging, SolveOptions options)
    {
        (Ranging, Options) = (ranging, options);
        Variables = [.. Problem.Variables.Select((_, j) => new VariableSensitivity(this, j))];
        Constraints = [.. Problem.Constraints.Select((_, i) => new ConstraintSensitivity(this, i))];
        (costs, rightSides) = (new Allowance?[Variables.Count], new Allowance?[Constraints.Count]);
    }

    /// <summary>A line for each variable, in order.</summary>
    public IReadOnlyList<VariableSensitivity> Variables { get; }

    /// <summary>A line for each constraint, in order.</summary>
    public IReadOnlyList<ConstraintSensitivity> Constraints { get; }

    /// <summary>Whether a basic variable sits at a bound. The ranges still hold, but may be narrower than they need be, and a price may be one-sided.</summary>
    public bool IsDegenerate => Ranging.IsDegenerate;

    internal Ranging Ranging { get; }

    internal SolveOptions Options { get; }

    internal LinearProgram Problem => Ranging.Problem;

    /// <summary>The line of the variable with this name.</summary>
    public VariableSensitivity Variable(string name) => Variables[Problem.ColumnOf(name)];

    /// <summary>The line of the constraint with this name.</summary>
    public ConstraintSensitivity Constraint(string name) => Constraints[Problem.RowOf(name)];

    /// <summary>Works out the ranges of these lines under one deadline.</summary>
    internal void Prepare(IEnumerable<int> columns, IEnumerable<int> rows, Deadline deadline)
    {
        // Costs need solves with the transpose and right-hand sides with the basis itself, which can run side by side.
        lock (gate)
        {
            ParallelPair.Run(
                Constraints.Count > 100 && columns.Any() && rows.Any(),
                () => Fill(costs, columns, j => Ranging.OfCost(j, deadline)),
                () => Fill(rightSides, rows, i => Ranging.OfRightSide(i, Ranging.EndsOf(i), deadline))
            );
        }

        void Fill(Allowance?[] known, IEnumerable<int> wanted, Func<int, Allowance> find)
        {
            foreach (var k in wanted)
            {
                deadline.Check();
                known[k] ??= find(k);
            }
        }
    }

    internal Allowance OfCost(int j) => costs[j] ?? Prepared([j], []).costs[j]!;

    internal Allowance OfRightSide(int i) => rightSides[i] ?? Prepared([], [i]).rightSides[i]!;

    /// <summary>The slope of the optimal value as a right-hand side starts to rise (1) or fall (−1); null where that leaves no feasible point.</summary>
    // For a small change only the limits that bind matter, so the slope is the optimum over directions that keep to those.
    internal Fraction? Slope(int row, int side)
    {
        var (n, ends) = (Variables.Count, Ranging.EndsOf(row));
        var directions = Problem.Variables.Select(
            (variable, j) =>
                new Variable(variable.Name, Ranging.IsAtLower(j) ? 0 : null, Ranging.IsAtUpper(j) ? 0 : null)
        );
        var binding = Problem
            .Constraints.Index()
            .Where(each => Ranging.IsAtLower(n + each.Index) || Ranging.IsAtUpper(n + each.Index))
            .Select(each => new Constraint(
                each.Item.Name,
                each.Item.Terms,
                Ranging.IsAtLower(n + each.Index) ? Shift(each.Index, Ends.Lower) : null,
                Ranging.IsAtUpper(n + each.Index) ? Shift(each.Index, Ends.Upper) : null
            ));
        var local = Problem.With(
            objective: new LinearExpression(Problem.Objective.Terms),
            constraints: binding,
            variables: directions
        );
        return side * Deadline.Within(Options.TimeLimit, deadline => Subproblem.Solve(local, deadline)).BestValue;

        Fraction Shift(int i, Ends end) => i == row && ends.HasFlag(end) ? side : 0;
    }

    private SensitivityReport Prepared(int[] columns, int[] rows) => Deadline.Within(Options.TimeLimit, deadline =>
        {
            Prepare(columns, rows, deadline);
            return this;
        });
}
