using Simplex.Analysis;
using Simplex.Basics;

namespace Simplex;

/// <summary>The optimal value as a function of one cost or one right-hand side. It is made of straight pieces, which meet at exact breakpoints.</summary>
public sealed class ValueCurve : IDisplayable
{
    internal ValueCurve(Parameter parameter, SolveOptions options, Deadline deadline) =>
        (Parameter, Options, Pieces) = (parameter, options, new CurveTracer(parameter, deadline).Trace());

    /// <summary>The pieces from left to right, each with another slope. Outside them a cost makes the problem unbounded, and a right-hand side infeasible.</summary>
    /// <remarks>There are none where no value gives an optimum.</remarks>
    public IReadOnlyList<CurvePiece> Pieces { get; }

    /// <summary>The values at which the slope changes or the curve ends, in order.</summary>
    public IReadOnlyList<Fraction> Breakpoints =>
        [.. Pieces.SelectMany(piece => new[] { piece.From, piece.To }).OfType<Fraction>().Distinct()];

    internal Parameter Parameter { get; }

    internal SolveOptions Options { get; }

    /// <summary>The optimal value when the cost or right-hand side is <paramref name="t"/>; null where there is no optimum.</summary>
    public Fraction? At(Fraction t) => Pieces.FirstOrDefault(piece => !(t < piece.From) && !(t > piece.To))?.At(t);
}

/// <summary>A stretch on which the optimal value is <see cref="Intercept"/> + <see cref="Slope"/> × t.</summary>
public sealed class CurvePiece
{
    internal CurvePiece(Fraction? from, Fraction? to, Fraction intercept, Fraction slope, ExactVector point) =>
        (From, To, Intercept, Slope, Point) = (from, to, intercept, slope, point);

    /// <summary>Where the piece starts; null for −∞.</summary>
    public Fraction? From { get; }

    /// <summary>Where it ends; null for ∞.</summary>
    public Fraction? To { get; }

    /// <summary>The value of its line at t = 0.</summary>
    public Fraction Intercept { get; }

    /// <summary>For a right-hand side, the shadow price. For a cost, the variable's optimal value.</summary>
    public Fraction Slope { get; }

    /// <summary>A point that is optimal somewhere on the piece. For a cost, it is optimal all along it.</summary>
    internal ExactVector Point { get; }

    internal Fraction At(Fraction t) => Intercept + Slope * t;

    internal CurvePiece Between(Fraction? from, Fraction? to) => new(from, to, Intercept, Slope, Point);
}
