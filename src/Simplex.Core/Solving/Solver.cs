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
    /// <summary>
    /// The sections that look at the basis in the options, which need not be feasible or a basis at all.
    /// </summary>
    public const Sections BasisSections =
        Sections.Basis | Sections.Adjacent | Sections.Directions | Sections.ReducedCosts;

    /// <summary>Solves within the time limit of the options, with no report of progress.</summary>
    public static Solution Solve(LinearProgram problem, SolveOptions options, CancellationToken cancellation) =>
        Solve(problem, options, new Deadline(options.TimeLimit, progress: null, cancellation));

    public static Solution Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        if (options.Relax)
            problem = problem.Relaxed();

        var chosen = problem.HasIntegers ? ChooseIntegerMethod(problem, options) : ChooseLinearMethod(problem, options);
        var (method, result) = RunWithinLimits(problem, options with { Method = chosen }, deadline);
        if (result.Outcome is LimitReached)
            return new Solution(problem, options, method, result, verified: false);

        if (result.Outcome.FindFault(problem) is { } fault)
        {
            throw SimplexException.FailedCheck(
                $"The {OptionCatalog.Word(method)} method's answer failed its check, so it is not shown. {fault} "
                    + "This is a fault in Simplex Notebooks; try another --method."
            );
        }

        return new Solution(problem, options, method, result, verified: true);
    }

    /// <summary>The method stays Auto where the first tableau is to decide.</summary>
    private static Method ChooseLinearMethod(LinearProgram problem, SolveOptions options)
    {
        if (options.Method != Method.Auto)
            return options.Method;

        var usesTableau = AsksForTableau(problem, options) || TableauSize.IsReadable(problem);
        return usesTableau ? Method.Auto : Method.Sparse;
    }

    private static Method ChooseIntegerMethod(LinearProgram problem, SolveOptions options)
    {
        if (options.Method is not (Method.Auto or Method.Sparse or Method.BranchAndBound or Method.CuttingPlane))
        {
            var integer = problem.Variables.First(variable => variable.IsInteger);
            throw new SimplexException(
                $"The {OptionCatalog.Word(options.Method)} method cannot keep {integer.Name} whole. "
                    + "Use --method branch-and-bound, or add --relax to ignore integrality."
            );
        }

        if (AsksForTableau(problem, options))
        {
            throw new SimplexException(
                "--basis and --pivot do not apply to a problem with integer variables. Add --relax."
            );
        }

        return options.Method == Method.Auto ? Method.BranchAndBound : options.Method;
    }

    private static bool AsksForTableau(LinearProgram problem, SolveOptions options) =>
        options.Basis.Count > 0 || options.Pivots.Count > 0 || problem.TypedBasis.Count > 0;

    private static (Method, MethodResult) RunWithinLimits(
        LinearProgram problem,
        SolveOptions options,
        Deadline deadline
    )
    {
        try
        {
            return options.Pivots.Count > 0 ? RunByHand(problem, options, deadline) : Run(problem, options, deadline);
        }
        catch (LimitException limit)
        {
            var method = options.Method == Method.Auto ? Method.Sparse : options.Method;
            return (method, new MethodResult(new LimitReached(limit.Message)));
        }
    }

    /// <summary>The user's pivots are the working. They may lead anywhere, so the answer is found separately.</summary>
    private static (Method, MethodResult) RunByHand(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var working = TableauEngine.ByHand(problem, options);
        var method = options.Method == Method.Auto ? Method.Primal : options.Method;
        return (method, new MethodResult(Subproblem.Solve(problem, deadline), working));
    }

    private static (Method, MethodResult) Run(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var examinesBasis = (options.Show & (BasisSections | Sections.Tableau)) != 0;
        var onlyExaminesBasis = examinesBasis && !options.Show.HasFlag(Sections.Steps);
        if (onlyExaminesBasis)
            options = options with { Basis = [] };

        if (options.Basis.Count > 0 && !StartsFromBasis(options.Method))
        {
            throw new SimplexException(
                $"The {OptionCatalog.Word(options.Method)} method does not start from a basis. "
                    + "Drop --basis, or use --method primal."
            );
        }

        switch (options.Method)
        {
            case Method.Sparse when !problem.HasIntegers:
                return (Method.Sparse, SparseEngine.Solve(problem, deadline));
            case Method.Sparse or Method.BranchAndBound:
                return (Method.BranchAndBound, BranchAndBound.Solve(problem, options, deadline));
            case Method.CuttingPlane:
                return (Method.CuttingPlane, CuttingPlane.Solve(problem, options, deadline));
            case Method.InteriorPoint:
                return (Method.InteriorPoint, InteriorPoint.Solve(problem, options, deadline));
            case Method.Graphical:
                return (Method.Graphical, GraphicalMethod.Solve(problem, options, deadline));
            default:
                return RunTableau(problem, options, deadline);
        }
    }

    private static bool StartsFromBasis(Method method) =>
        method
            is not (
                Method.Graphical
                or Method.InteriorPoint
                or Method.Sparse
                or Method.BranchAndBound
                or Method.CuttingPlane
            );

    private static (Method, MethodResult) RunTableau(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        var (method, result) = TableauEngine.Solve(problem, options, deadline);

        // Left to choose, we owe an answer: when there are too many tableaux to record, the other engine takes over.
        var hasTooManyTableaux = result.Outcome is LimitReached && !deadline.HasPassed;
        if (options.Method == Method.Auto && hasTooManyTableaux)
            return (Method.Sparse, SparseEngine.Solve(problem, deadline));

        return (method, result);
    }
}
