using Simplex.Basics;
using Simplex.Integers;
using Simplex.Interior;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Solving;

/// <summary>The one entry point: picks the method, runs it and has the answer checked.</summary>
internal static class Solver
{
    /// <summary>The sections that look at the basis in the options, which need not be feasible or a basis at all.</summary>
    public const Sections BasisSections =
        Sections.Basis | Sections.Adjacent | Sections.Directions | Sections.ReducedCosts;

    public static Solution Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        problem = options.Relax ? problem.Relaxed() : problem;
        var method = Choose(problem, options);
        MethodResult solved;
        try
        {
            (method, solved) = Run(problem, options with { Method = method }, deadline);
        }
        catch (LimitException limit)
        {
            (method, solved) = (
                method == Method.Auto ? Method.Sparse : method,
                new MethodResult(new LimitReached(limit.Message))
            );
        }

        if (solved.Outcome is not LimitReached && solved.Outcome.FindFault(problem) is { } fault)
            throw new SimplexException(
                $"The {OptionCatalog.Word(method)} method's answer failed its check, so it is not shown. {fault} This is a fault in Simplex Notebooks; try another --method."
            );

        return new Solution(problem, options, method, solved, solved.Outcome is not LimitReached);
    }

    /// <summary>The method to run. It stays Auto where the first tableau is to decide.</summary>
    private static Method Choose(LinearProgram problem, SolveOptions options)
    {
        var asksForTableau = options.Basis.Count + options.Pivots.Count + problem.TypedBasis.Count > 0;
        return (options.Method, problem.HasIntegers) switch
        {
            (Method.Auto or Method.Sparse or Method.BranchAndBound or Method.CuttingPlane, true) when asksForTableau =>
                throw new SimplexException(
                    "--basis and --pivot do not apply to a problem with integer variables. Add --relax."
                ),
            (Method.Auto, true) => Method.BranchAndBound,
            (Method.Auto, false) => asksForTableau || TableauSize.IsReadable(problem) ? Method.Auto : Method.Sparse,
            (Method.Sparse or Method.BranchAndBound or Method.CuttingPlane, _) or (_, false) => options.Method,
            _ => throw new SimplexException(
                $"The {OptionCatalog.Word(options.Method)} method cannot keep {problem.Variables.First(variable => variable.IsInteger).Name} whole. Use --method branch-and-bound, or add --relax to ignore integrality."
            ),
        };
    }

    private static (Method, MethodResult) Run(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        if (options.Pivots.Count > 0)
        {
            var working = TableauEngine.ByHand(problem, options);
            return (
                options.Method == Method.Auto ? Method.Primal : options.Method,
                new MethodResult(Subproblem.Solve(problem, deadline), working)
            );
        }

        if ((options.Show & BasisSections) != 0 && !options.Show.HasFlag(Sections.Steps))
            options = options with { Basis = [] };
        if (
            options.Basis.Count > 0
            && options.Method
                is Method.Graphical
                    or Method.InteriorPoint
                    or Method.Sparse
                    or Method.BranchAndBound
                    or Method.CuttingPlane
        )
            throw new SimplexException(
                $"The {OptionCatalog.Word(options.Method)} method does not start from a basis. Drop --basis, or use --method primal."
            );

        return options.Method switch
        {
            Method.Sparse when !problem.HasIntegers => (Method.Sparse, SparseEngine.Solve(problem, deadline)),
            Method.Sparse or Method.BranchAndBound => (
                Method.BranchAndBound,
                BranchAndBound.Solve(problem, options, deadline)
            ),
            Method.CuttingPlane => (Method.CuttingPlane, CuttingPlane.Solve(problem, options, deadline)),
            Method.InteriorPoint => (Method.InteriorPoint, InteriorPoint.Solve(problem, options, deadline)),
            Method.Graphical => (Method.Graphical, GraphicalMethod.Solve(problem, options, deadline)),
            _ => RunTableau(problem, options, deadline),
        };
    }

    // Left to choose, we owe an answer: when there are too many tableaux to record, the other engine takes over.
    private static (Method, MethodResult) RunTableau(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var (method, solved) = TableauEngine.Solve(problem, options, deadline);
        if (options.Method != Method.Auto || solved.Outcome is not LimitReached || deadline.HasPassed)
            return (method, solved);

        return (Method.Sparse, SparseEngine.Solve(problem, deadline));
    }
}
