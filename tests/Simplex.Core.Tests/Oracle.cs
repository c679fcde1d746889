using Google.OrTools.LinearSolver;
using OrSolver = Google.OrTools.LinearSolver.Solver;

namespace Simplex.Core.Tests;

/// <summary>OR-Tools as an outside judge of status and objective. A test that asks it must be skippable.</summary>
internal static class Oracle
{
    private static readonly Lazy<string> LoadFault = new(FindLoadFault);

    public static (Status Status, double Objective) Solve(LinearProgram problem)
    {
        Places.Require(LoadFault.Value is null, LoadFault.Value);
        if (Optimum(problem, withObjective: true) is { } objective)
            return (Status.Optimal, objective);

        // Its presolve does not tell infeasible from unbounded, so feasibility is asked for separately.
        var isFeasible = Optimum(problem, withObjective: false) is not null;
        return (isFeasible ? Status.Unbounded : Status.Infeasible, double.NaN);
    }

    // The package has no native library for some machines, such as Alpine Linux and Windows on Arm.
    private static string FindLoadFault()
    {
        try
        {
            using var solver = OrSolver.CreateSolver("GLOP");
            return null;
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            return "OR-Tools' native library does not load on this machine.";
        }
    }

    private static double? Optimum(LinearProgram problem, bool withObjective)
    {
        using var solver = OrSolver.CreateSolver(problem.HasIntegers ? "SCIP" : "GLOP");
        var columns = problem
            .Variables.Select(v => solver.MakeVar(LowerBound(v.Lower), UpperBound(v.Upper), v.IsInteger, v.Name))
            .ToList();
        foreach (var (i, constraint) in problem.Constraints.Index())
        {
            var row = solver.MakeConstraint(LowerBound(constraint.Lower), UpperBound(constraint.Upper));
            foreach (var entry in problem.Rows[i])
                row.SetCoefficient(columns[entry.Column], (double)entry.Value);
        }

        var objective = solver.Objective();
        foreach (var (j, cost) in problem.Costs.Index())
            objective.SetCoefficient(columns[j], withObjective ? (double)cost : 0);
        objective.SetOffset((double)problem.Objective.Constant);
        objective.SetOptimizationDirection(problem.Sense == Sense.Maximize);

        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.Solve(parameters) == OrSolver.ResultStatus.OPTIMAL ? objective.Value() : null;
    }

    private static double LowerBound(Fraction? bound) => bound is { } value ? (double)value : double.NegativeInfinity;

    private static double UpperBound(Fraction? bound) => bound is { } value ? (double)value : double.PositiveInfinity;
}
