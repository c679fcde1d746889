namespace Simplex.Homework.Generating;

/// <summary>The kind and the size of a problem to generate.</summary>
internal sealed record GeneratorOptions(ProblemKind Kind = ProblemKind.Optimal, int Variables = 2, int Constraints = 2)
{
    /// <summary>The most variables, and the most constraints.</summary>
    public const int MaxSize = 50;

    /// <summary>Refuses a size that is out of range, or at which there is no problem of the kind.</summary>
    public void Validate()
    {
        if (Variables is < 1 or > MaxSize)
            throw new SimplexException($"--variables takes a whole number from 1 to {MaxSize}.");
        if (Constraints is < 1 or > MaxSize)
            throw new SimplexException($"--constraints takes a whole number from 1 to {MaxSize}.");

        if (Kind == ProblemKind.Degenerate && Constraints == 1)
        {
            throw new SimplexException(
                "A degenerate problem needs --constraints 2 or more, so that two can tie in the ratio test."
            );
        }

        if (Kind == ProblemKind.ManyOptima && Variables == 1)
        {
            throw new SimplexException(
                "A problem with many optima needs --variables 2 or more, so that it can have an optimal edge."
            );
        }
    }
}
