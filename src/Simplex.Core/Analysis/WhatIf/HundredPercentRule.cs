using Simplex.Basics;
using Simplex.Solving;

namespace Simplex.Analysis.WhatIf;

/// <summary>Several changes at once, judged by the 100% rule, and the problem solved again with them.</summary>
/// <remarks>
/// The changes that keep a basis optimal are a convex set. So if the shares of their allowable changes that some
/// right-hand sides use add up to at most 1, the basis stays feasible. Likewise for costs, it keeps passing the
/// optimality test. Neither kind of change affects the other's condition, so each has a sum of its own.
/// No sum is needed for the costs of non-basic variables, or the right-hand sides of constraints that do not bind:
/// each of those moves one reduced cost or one slack, which no other moves.
/// </remarks>
internal sealed class HundredPercentRule
{
    private const string Option = "--change";

    private readonly SensitivityReport report;

    public HundredPercentRule(Solution before, string text, Deadline deadline)
    {
        report = SensitivityReport.Of(before, deadline);
        var items = Read(text, Problem, deadline);
        var columns = items.Where(item => item.IsCost).Select(item => item.Index);
        var rows = items.Where(item => !item.IsCost).Select(item => item.Index);
        report.Prepare(columns, rows, deadline);

        var changes = items.ConvertAll(item => ChangeOf(item.IsCost, item.Index, item.Typed));
        Costs = changes.FindAll(change => change.IsCost);
        RightSides = changes.FindAll(change => !change.IsCost);
        OldValue = before.Objective;
        After = Solver.Solve(ChangedProblem(), SolveOptions.Default, deadline);
    }

    public LinearProgram Problem => report.Problem;

    public IReadOnlyList<NumberChange> Costs { get; }

    public IReadOnlyList<NumberChange> RightSides { get; }

    public Fraction OldValue { get; }

    /// <summary>Whether the rule promises that the basis stays optimal.</summary>
    public bool Holds => Passes(Costs) && Passes(RightSides);

    /// <summary>
    /// The optimal value if the basis does stay optimal. Null where both kinds of number change, since the point and
    /// the prices then both move.
    /// </summary>
    public Fraction? PredictedValue
    {
        get
        {
            if (Costs.Count > 0 && RightSides.Count > 0)
                return null;

            return OldValue + Costs.Concat(RightSides).Select(change => change.Rate * change.Amount).Total();
        }
    }

    /// <summary>The answer to the changed problem.</summary>
    public Solution After { get; }

    /// <summary>Reads the changes, and finds the number that each names.</summary>
    public static List<(bool IsCost, int Index, NamedNumber Typed)> Read(
        string text,
        LinearProgram problem,
        Deadline deadline
    )
    {
        const string Advice =
            "Name a constraint for its right-hand side, or a variable for its coefficient in the objective. "
            + "Give the new number or the change, as in \"c1 = 130, c2 - 10\".";

        List<(bool IsCost, int Index, NamedNumber Typed)> items = [];
        foreach (var typed in NamedNumber.ReadAll(text, Option, Advice))
        {
            var parameter = Parameter.Named(problem, typed.Name, deadline, Option);
            var isCost = parameter is CostParameter;
            var index = isCost ? problem.ColumnOf(parameter.Name) : problem.RowOf(parameter.Name);
            if (items.Exists(item => item.IsCost == isCost && item.Index == index))
                throw new SimplexException($"{Option} changes {Excerpt.Of(parameter.Name)} twice. Keep one change.");

            items.Add((isCost, index, typed));
        }

        return items;
    }

    /// <summary>Whether some changes of one kind are judged one at a time, because none affects another.</summary>
    public bool AreIndependent(IReadOnlyList<NumberChange> changes) => changes.Count > 1 && changes.All(ActsAlone);

    /// <summary>Whether the changes of one kind keep to the rule.</summary>
    public bool Passes(IReadOnlyList<NumberChange> changes)
    {
        if (AreIndependent(changes))
            return changes.All(change => change.Share <= 1);

        return NumberChange.TotalShare(changes) <= 1;
    }

    private bool ActsAlone(NumberChange change) =>
        change.IsCost ? !report.Ranging.IsBasic(change.Index) : !report.Constraints[change.Index].Slack.IsZero;

    private NumberChange ChangeOf(bool isCost, int index, NamedNumber typed)
    {
        var from = isCost ? Problem.Costs[index] : report.Constraints[index].RightHandSide;
        var to = typed.IsChange ? from + typed.Number : typed.Number;
        if (isCost)
            return new NumberChange(isCost, index, from, to, report.OfCost(index), report.Variables[index].Value);

        var price = report.Constraints[index].ShadowPrice;
        return new NumberChange(isCost, index, from, to, report.OfRightSide(index), price);
    }

    private LinearProgram ChangedProblem()
    {
        var costs = Problem.Costs.ToArray();
        foreach (var change in Costs)
            costs[change.Index] = change.To;

        var constraints = Problem.Constraints.ToArray();
        foreach (var change in RightSides)
        {
            var row = constraints[change.Index];
            var ends = report.Ranging.EndsOf(change.Index);
            var lower = ends.HasFlag(RowEnds.Lower) ? change.To : row.Lower;
            var upper = ends.HasFlag(RowEnds.Upper) ? change.To : row.Upper;
            if (lower > upper)
            {
                throw new SimplexException(
                    $"{Option} would put the lower limit of {Excerpt.Of(row.Name)}, {lower}, above its upper limit, "
                        + $"{upper}. Make a smaller change."
                );
            }

            constraints[change.Index] = new Constraint(row.Name, row.Terms, lower, upper);
        }

        return Problem.With(
            objective: Problem.Combination(costs, Problem.Objective.Constant),
            constraints: constraints
        );
    }
}
