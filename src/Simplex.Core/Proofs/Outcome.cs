using Simplex.Proofs;

namespace Simplex;

/// <summary>What a solve found.</summary>
public enum Status
{
    /// <summary>A best point.</summary>
    Optimal,

    /// <summary>That no point is feasible.</summary>
    Infeasible,

    /// <summary>That the objective improves for ever.</summary>
    Unbounded,

    /// <summary>Nothing certain: a limit was reached first.</summary>
    Limit,
}

/// <summary>An answer with its certificate, in the problem's own variables and constraints.</summary>
public abstract class Outcome : IDisplayable
{
    private protected Outcome(Status status) => Status = status;

    /// <summary>Which kind of answer this is.</summary>
    public Status Status { get; }

    /// <summary>A feasible point, where the answer has one.</summary>
    internal virtual ExactVector? FeasiblePoint => null;

    /// <summary>The best objective value found, where there is one.</summary>
    internal virtual Fraction? BestValue => null;

    /// <summary>
    /// Null when the certificate proves this outcome for the problem; otherwise the reason that it does not.
    /// </summary>
    internal abstract string? FindFault(LinearProgram problem);
}

/// <summary>A feasible point, and prices that prove that no point is better.</summary>
public sealed class Optimal : Outcome
{
    internal Optimal(Fraction value, ExactVector point, ExactVector duals)
        : base(Status.Optimal)
    {
        Value = value;
        Point = point;
        Duals = duals;
    }

    /// <summary>The objective at <see cref="Point"/>, in the problem's own sense and with its constant.</summary>
    public Fraction Value { get; }

    /// <summary>The value of each variable.</summary>
    public ExactVector Point { get; }

    /// <summary>For each constraint, the change in the objective per unit of right-hand side.</summary>
    public ExactVector Duals { get; }

    internal override ExactVector FeasiblePoint => Point;

    internal override Fraction? BestValue => Value;

    internal override string? FindFault(LinearProgram problem) => Checker.FindFault(problem, this);
}

/// <summary>A sum of the constraints that no point within the variables' domains can meet (Farkas' lemma).</summary>
public sealed class Infeasible : Outcome
{
    internal Infeasible(ExactVector multipliers)
        : base(Status.Infeasible) => Multipliers = multipliers;

    /// <summary>
    /// For each constraint: ≥ 0 on a ≤ row and ≤ 0 on a ≥ row. On a range, a positive one takes the upper end.
    /// </summary>
    public ExactVector Multipliers { get; }

    internal override string? FindFault(LinearProgram problem) => Checker.FindFault(problem, this);
}

/// <summary>
/// A feasible point, and a direction from it that stays feasible and improves the objective for ever.
/// </summary>
public sealed class Unbounded : Outcome
{
    internal Unbounded(ExactVector point, ExactVector ray)
        : base(Status.Unbounded)
    {
        Point = point;
        Ray = ray;
    }

    /// <summary>Where the ray starts.</summary>
    public ExactVector Point { get; }

    /// <summary>The change in each variable along the ray.</summary>
    public ExactVector Ray { get; }

    internal override ExactVector FeasiblePoint => Point;

    internal override string? FindFault(LinearProgram problem) => Checker.FindFault(problem, this);
}

/// <summary>The solve stopped before it had proved anything.</summary>
public sealed class LimitReached : Outcome
{
    internal LimitReached(string reason, ExactVector? point = null, Fraction? value = null, Fraction? bound = null)
        : base(Status.Limit)
    {
        Reason = reason;
        Point = point;
        Value = value;
        Bound = bound;
    }

    /// <summary>Which limit was reached, as a sentence.</summary>
    public string Reason { get; }

    /// <summary>The best feasible point found, if any.</summary>
    public ExactVector? Point { get; }

    /// <summary>The objective at <see cref="Point"/>.</summary>
    public Fraction? Value { get; }

    /// <summary>A value that no feasible point can better, if one is known.</summary>
    public Fraction? Bound { get; }

    internal override ExactVector? FeasiblePoint => Point;

    internal override Fraction? BestValue => Value;

    internal override string FindFault(LinearProgram problem) => Reason;
}
