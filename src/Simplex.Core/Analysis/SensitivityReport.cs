using System.Runtime.CompilerServices;
using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Solving;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;

namespace Simplex;

/// <summary>
/// Shadow prices, reduced costs and ranges at an optimal basis. Each range holds while all other numbers stay as they
/// are.
/// </summary>
/// <remarks>A range costs an exact solve with the basis, so it is worked out when it is first read.</remarks>
public sealed class SensitivityReport : IDisplayable
{
    /// <summary>Past this many constraints, the two kinds of range are worth a thread each.</summary>
    private const int MaxRowsForOneThread = 100;

    /// <summary>A solution keeps its report, and with it the ranges that have been worked out.</summary>
    private static readonly ConditionalWeakTable<Solution, SensitivityReport> Reports = [];

    private readonly Lock gate = new();
    private readonly Allowance?[] costs;
    private readonly Allowance?[] rightSides;

    private SensitivityReport(Ranging ranging, SolveOptions options)
    {
        Ranging = ranging;
        Options = options;
        Variables = [.. Problem.Variables.Select((_, j) => new VariableSensitivity(this, j))];
        Constraints = [.. Problem.Constraints.Select((_, i) => new ConstraintSensitivity(this, i))];
        costs = new Allowance?[Variables.Count];
        rightSides = new Allowance?[Constraints.Count];
    }

    /// <summary>A line for each variable, in order.</summary>
    public IReadOnlyList<VariableSensitivity> Variables { get; }

    /// <summary>A line for each constraint, in order.</summary>
    public IReadOnlyList<ConstraintSensitivity> Constraints { get; }

    /// <summary>
    /// Whether a basic variable sits at a bound. The ranges still hold, but may be narrower than they need be, and a
    /// price may be one-sided.
    /// </summary>
    public bool IsDegenerate => Ranging.IsDegenerate;

    internal Ranging Ranging { get; }

    internal SolveOptions Options { get; }

    internal LinearProgram Problem => Ranging.Problem;

    /// <summary>The line of the variable with this name.</summary>
    public VariableSensitivity Variable(string name) => Variables[Problem.ColumnOf(name)];

    /// <summary>The line of the constraint with this name.</summary>
    public ConstraintSensitivity Constraint(string name) => Constraints[Problem.RowOf(name)];

    internal static SensitivityReport Of(Solution solution, Deadline deadline)
    {
        solution.RequireOptimal("sensitivity report");
        return Reports.GetValue(solution, _ => new SensitivityReport(RangingOf(solution, deadline), solution.Options));
    }

    /// <summary>Works out the ranges of these lines under one deadline.</summary>
    internal void Prepare(IEnumerable<int> columns, IEnumerable<int> rows, Deadline deadline)
    {
        // Costs need solves with the transpose and right-hand sides with the basis itself, which can run side by side.
        lock (gate)
        {
            ParallelPair.Run(
                isWorthAThread: Constraints.Count > MaxRowsForOneThread && columns.Any() && rows.Any(),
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

    internal Allowance OfCost(int j)
    {
        if (costs[j] is null)
            PrepareWithinLimit(columns: [j], rows: []);

        return costs[j]!;
    }

    internal Allowance OfRightSide(int i)
    {
        if (rightSides[i] is null)
            PrepareWithinLimit(columns: [], rows: [i]);

        return rightSides[i]!;
    }

    /// <summary>
    /// The slope of the optimal value as a right-hand side starts to rise (1) or fall (−1); null where that leaves no
    /// feasible point.
    /// </summary>
    /// <remarks>
    /// For a small change only the limits that bind matter, so the slope is the optimum over directions that keep to
    /// those.
    /// </remarks>
    internal Fraction? Slope(int row, int side)
    {
        // 1. A variable at a bound may only move away from it.
        var directions = new List<Variable>();
        foreach (var (j, variable) in Problem.Variables.Index())
        {
            Fraction? lower = Ranging.IsAtLower(j) ? 0 : null;
            Fraction? upper = Ranging.IsAtUpper(j) ? 0 : null;
            directions.Add(new Variable(variable.Name, lower, upper));
        }

        // 2. A binding row may move only as far as its limit does. Ranging numbers the rows after the variables.
        var binding = new List<Constraint>();
        foreach (var (i, constraint) in Problem.Constraints.Index())
        {
            var position = Variables.Count + i;
            Fraction? lower = Ranging.IsAtLower(position) ? ChangeOfLimit(i, RowEnds.Lower) : null;
            Fraction? upper = Ranging.IsAtUpper(position) ? ChangeOfLimit(i, RowEnds.Upper) : null;
            if (lower is not null || upper is not null)
                binding.Add(new Constraint(constraint.Name, constraint.Terms, lower, upper));
        }

        // 3. The best such direction gives the change in the objective, for a change of 1 or −1 in the limit.
        var objective = new LinearExpression(Problem.Objective.Terms);
        var local = Problem.With(objective: objective, constraints: binding, variables: directions);
        var outcome = Deadline.Within(Options.TimeLimit, deadline => Subproblem.Solve(local, deadline));
        return side * outcome.BestValue;

        Fraction ChangeOfLimit(int i, RowEnds end)
        {
            var isTheOneThatMoves = i == row && Ranging.EndsOf(row).HasFlag(end);
            return isTheOneThatMoves ? side : 0;
        }
    }

    // The method's own basis comes first, so that the report agrees with the last tableau. Where that is not an optimal
    // basis of the model, as when big-M ends with an artificial variable basic at 0, the sparse engine goes on from it.
    private static Ranging RangingOf(Solution solution, Deadline deadline)
    {
        var problem = solution.Problem;
        var basis = solution.ModelBasis;
        if (basis is null && TableauSize.IsReadable(problem))
            basis = solution.OptimalTableau(deadline).ToModelBasis();

        var ranging = Ranging.At(problem, basis, deadline);
        ranging ??= Ranging.Of(problem, SparseEngine.Solve(problem, deadline, basis), deadline);
        Verification.RefuseIfFalse(problem, ranging.Optimum, "The sensitivity report");
        return ranging;
    }

    private void PrepareWithinLimit(int[] columns, int[] rows)
    {
        try
        {
            Prepare(columns, rows, new Deadline(Options.TimeLimit));
        }
        catch (LimitException reached)
        {
            throw new SimplexException(reached.Message);
        }
    }
}
