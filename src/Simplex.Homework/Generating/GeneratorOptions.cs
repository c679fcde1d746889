namespace Simplex.Homework.Generating;

/// <summary>What a generated problem is to show. A kind's number is part of the seed, so new ones go last.</summary>
internal enum ProblemKind
{
    /// <summary>One optimal vertex, not degenerate, reached from the origin.</summary>
    Optimal,

    /// <summary>One optimal vertex, with more constraints through it than it needs.</summary>
    Degenerate,
    ManyOptima,
    Unbounded,
    Infeasible,

    /// <summary>One optimal vertex, and an origin that is not feasible.</summary>
    TwoPhase,
}

/// <summary>The kind and the size of a problem to generate.</summary>
internal sealed record GeneratorOptions(ProblemKind Kind = ProblemKind.Optimal, int Variables = 2, int Constraints = 2)
{
    /// <summary>The most variables, and the most constraints.</summary>
    public const int MaxSize = 50;

    /// <summary>This recipe, if there are such problems.</summary>
    public GeneratorOptions Checked() =>
        this switch
        {
            { Variables: < 1 or > MaxSize } => throw new SimplexException(
                $"--variables takes a whole number from 1 to {MaxSize}."
            ),
            { Constraints: < 1 or > MaxSize } => throw new SimplexException(
                $"--constraints takes a whole number from 1 to {MaxSize}."
            ),
            { Kind: ProblemKind.Degenerate, Constraints: 1 } => throw new SimplexException(
                "A degenerate problem needs --constraints 2 or more, so that two can tie in the ratio test."
            ),
            { Kind: ProblemKind.ManyOptima, Variables: 1 } => throw new SimplexException(
                "A problem with many optima needs --variables 2 or more, so that it can have an optimal edge."
            ),
            _ => this,
        };
}
