using Simplex.Analysis;
using Simplex.Basics;

namespace Simplex;

/// <summary>
/// The optimal value as a function of one cost or one right-hand side. It is made of straight pieces, which meet at
/// exact breakpoints.
/// </summary>
public sealed class ValueCurve : IDisplayable
{
    internal ValueCurve(Parameter parameter, SolveOptions options, Deadline deadline)
    {
        Parameter = parameter;
        Options = options;
        Pieces = new CurveTracer(parameter, deadline).Trace();
    }

    /// <summary>
    /// The pieces from left to right, each with another slope. Outside them a cost makes the problem unbounded, and a
    /// right-hand side infeasible.
    /// </summary>
    /// <remarks>There are none where no value gives an optimum.</remarks>
    public IReadOnlyList<CurvePiece> Pieces { get; }

    /// <summary>The values at which the slope changes or the curve ends, in order.</summary>
    public IReadOnlyList<Fraction> Breakpoints =>
        [.. Pieces.SelectMany(piece => new[] { piece.From, piece.To }).OfType<Fraction>().Distinct()];

    internal Parameter Parameter { get; }

    internal SolveOptions Options { get; }

    /// <summary>
    /// The optimal value when the cost or right-hand side is <paramref name="t"/>; null where there is no optimum.
    /// </summary>
    public Fraction? At(Fraction t) => Pieces.FirstOrDefault(piece => !(t < piece.From) && !(t > piece.To))?.At(t);

    internal static ValueCurve OfCost(LinearProgram problem, string variable, SolveOptions options)
    {
        RequireNoIntegers(problem);
        var parameter = new CostParameter(problem, problem.ColumnOf(variable));
        return Deadline.Within(options.TimeLimit, deadline => new ValueCurve(parameter, options, deadline));
    }

    internal static ValueCurve OfRightSide(LinearProgram problem, string constraint, SolveOptions options)
    {
        RequireNoIntegers(problem);
        var row = problem.RowOf(constraint);
        return Deadline.Within(options.TimeLimit, Trace);

        ValueCurve Trace(Deadline deadline) => new(new RightSideParameter(problem, row, deadline), options, deadline);
    }

    private static void RequireNoIntegers(LinearProgram problem)
    {
        if (problem.HasIntegers)
        {
            throw new SimplexException(
                "With integer variables the optimal value is not traced. Use Relaxed() for the curve of the relaxation."
            );
        }
    }
}
