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
        var method = options.Method == Method.Auto ? ChooseMethod(start) : options.Method;

        // Preliminary pivoting can start from any tableau.
        if (method == Method.Dual)
            RequireDualFeasibleStart(start, options);
        else if (method != Method.Preliminary)
            RequireFeasibleStart(start, method);

        var run = new SimplexRun(start, options.Rule, deadline);
        var solved = method switch
        {
            Method.Primal => run.Execute(PrimalMethod.Solve),
            Method.BigM => run.Execute(BigMMethod.Solve),
            Method.Preliminary => run.Execute(PreliminaryMethod.Solve),
            Method.Dual => run.Execute(DualMethod.Solve),

            // The revised method makes the same pivots as the two-phase method, and differs in how they are shown.
            _ => run.Execute(TwoPhaseMethod.Solve),
        };
        return (method, solved);
    }

    /// <summary>
    /// Solves by the two-phase method on behalf of another computation, and has the outcome checked. The options give
    /// only the slacks' names and the style.
    /// </summary>
    /// <exception cref="LimitException">A limit was reached first.</exception>
    public static MethodResult SolveChecked(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        // Dantzig's rule would visit every vertex of a Klee–Minty cube.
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
            var pivot = tableau.Explain(entering, leaving);
            steps.Add(pivot);
            tableau = pivot.Next!;
        }

        steps.Add(new Step(tableau, Phase.Main, StepKind.Reached));
        return new TableauWorking(steps);
    }

    private static Method ChooseMethod(Tableau start)
    {
        if (start.HasNegativeRow)
            return start.PassesOptimalityTest ? Method.Dual : Method.Preliminary;

        return start.IsPhaseOne ? Method.TwoPhase : Method.Primal;
    }

    /// <summary>The dual method needs every dⱼ ≥ 0.</summary>
    private static void RequireDualFeasibleStart(Tableau start, SolveOptions options)
    {
        if (start.PassesOptimalityTest)
            return;

        var improving = start.Form.Names[start.ImprovingColumns[0]];
        var alternative = OptionCatalog.Word(AlternativeToDual(start, options));
        throw new SimplexException(
            "The dual simplex method needs a start with no improving column, "
                + $"but raising {improving} improves the objective. Use --method {alternative}."
        );
    }

    private static Method AlternativeToDual(Tableau start, SolveOptions options)
    {
        if (start.IsFeasible)
            return Method.Primal;

        var isInfeasibleBasisGiven = start.HasNegativeRow && options.Basis.Count > 0;
        return isInfeasibleBasisGiven ? Method.Preliminary : Method.TwoPhase;
    }

    /// <summary>The simplex loop needs every bᵢ ≥ 0, and the primal method needs that without artificials.</summary>
    private static void RequireFeasibleStart(Tableau start, Method method)
    {
        if (start.HasNegativeRow)
        {
            var row = start.NegativeRows.First();
            var basis = string.Join(", ", start.Basis);
            var cause = $"the basis {basis} gives {start.Basis[row]} = {start.Rows[row].RightHandSide}";
            throw NoFeasibleStart(method, cause, "Use --method preliminary, or choose another --basis.");
        }

        if (method == Method.Primal && start.IsPhaseOne)
        {
            var row = start.Form.Rows.First(row => row.Relation != Relation.AtMost);
            var cause =
                row.Relation == Relation.Equal
                    ? $"{row.Name} is an equation and has no slack to start from"
                    : $"the slack basis breaks {row.Name}";
            throw NoFeasibleStart(method, cause, "Use --method two-phase, or give a feasible --basis.");
        }
    }

    private static SimplexException NoFeasibleStart(Method method, string cause, string advice) =>
        new($"The {OptionCatalog.Word(method)} method needs a feasible start, but {cause}. {advice}");
}
