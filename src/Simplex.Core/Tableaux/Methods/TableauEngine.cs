using Simplex.Basics;
using Simplex.Models;
using Simplex.Proofs;

namespace Simplex.Tableaux.Methods;

/// <summary>Runs the tableau method asked for, or says why it does not apply.</summary>
internal static class TableauEngine
{
    public static (Method Method, MethodResult Solved) Solve(
        LinearProgram problem,
        SolveOptions options,
        Deadline deadline
    )
    {
        var start = InitialTableau.For(problem, options);
        var isNegative = start.NegativeRows.Any();
        var method =
            options.Method != Method.Auto ? options.Method
            : isNegative ? (start.ImprovingColumns.Count == 0 ? Method.Dual : Method.Preliminary)
            : start.ObjectiveKind == ObjectiveKind.Feasibility ? Method.TwoPhase
            : Method.Primal;

        Func<SimplexRun, Outcome> policy = method switch
        {
            Method.Preliminary => TableauMethods.Preliminary,
            Method.Dual when start.ImprovingColumns is [var column, ..] => throw new SimplexException(
                $"The dual simplex method needs a start with no improving column, but raising {start.Form.Names[column]} improves the objective. Use --method {(start.IsFeasible ? "primal" : isNegative && options.Basis.Count > 0 ? "preliminary" : "two-phase")}."
            ),
            Method.Dual => TableauMethods.Dual,
            _ when isNegative => throw NoFeasibleStart(
                method,
                $"the basis {string.Join(", ", start.Basis)} gives {Negative(start)}",
                "Use --method preliminary, or choose another --basis."
            ),
            Method.Primal when start.ObjectiveKind == ObjectiveKind.Feasibility => throw NoFeasibleStart(
                method,
                NoSlackStart(start),
                "Use --method two-phase, or give a feasible --basis."
            ),
            Method.BigM => TableauMethods.Primal,
            _ => TableauMethods.TwoPhase,
        };
        return (method, new SimplexRun(start, options.Rule, deadline).Finish(policy));
    }

    /// <summary>
    /// Solves by the two-phase method on behalf of another computation, and has the outcome checked. The options give
    /// only the slacks' names and the style.
    /// </summary>
    /// <exception cref="LimitException">A limit was reached first.</exception>
    public static MethodResult SolveChecked(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        // Dantzig's rule would walk all of a Klee–Minty cube.
        var quick = options with { Method = Method.TwoPhase, Rule = PivotRule.SteepestEdge, Basis = [], Pivots = [] };
        var (_, result) = Solve(problem, quick, deadline);
        Verification.RequireProof(problem, result.Outcome);
        return result;
    }

    /// <summary>The last tableau of <see cref="SolveChecked"/>.</summary>
    public static Tableau LastTableau(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var working = (TableauWorking)SolveChecked(problem, options, deadline).Working!;
        return working.Steps[^1].Tableau;
    }

    /// <summary>The user's own pivots, legal or not, and the tableau that they reach.</summary>
    public static TableauWorking ByHand(LinearProgram problem, SolveOptions options)
    {
        var tableau = InitialTableau.For(problem, options);
        var steps = new List<Step>();
        foreach (var (entering, leaving) in options.Pivots)
        {
            steps.Add(tableau.Explain(entering, leaving));
            tableau = steps[^1].Next ?? tableau;
        }

        return new TableauWorking([.. steps, new Step(tableau, Phase.Main, StepKind.Reached)]);
    }

    private static SimplexException NoFeasibleStart(Method method, string cause, string advice) =>
        new($"The {OptionCatalog.Word(method)} method needs a feasible start, but {cause}. {advice}");

    private static string Negative(Tableau start)
    {
        var row = start.NegativeRows.First();
        return $"{start.Basis[row]} = {start.Rows[row].RightHandSide}";
    }

    private static string NoSlackStart(Tableau start) =>
        start.Form.Rows.First(row => row.Relation != Relation.AtMost) is var row && row.Relation == Relation.Equal
            ? $"{row.Name} is an equation and has no slack to start from"
            : $"the slack basis breaks {row.Name}";
}
