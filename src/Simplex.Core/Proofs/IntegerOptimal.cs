using Simplex.Proofs;

namespace Simplex;

/// <summary>
/// A feasible point with its integer variables whole, and a proof by cases that no such point is better.
/// </summary>
public sealed class IntegerOptimal : Outcome
{
    internal IntegerOptimal(Fraction value, ExactVector point, IntegerProof proof)
        : base(Status.Optimal)
    {
        Value = value;
        Point = point;
        Proof = proof;
    }

    /// <summary>The objective at <see cref="Point"/>, in the problem's own sense and with its constant.</summary>
    public Fraction Value { get; }

    /// <summary>The value of each variable.</summary>
    public ExactVector Point { get; }

    internal IntegerProof Proof { get; }

    internal override ExactVector FeasiblePoint => Point;

    internal override Fraction? BestValue => Value;

    internal override string? FindFault(LinearProgram problem) =>
        Checker.FindFault(problem, Point, Value) ?? IntegerChecker.FindFault(problem, Proof, Value);
}
