using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;

namespace Simplex.Interior;

/// <summary>The record of the interior-point method.</summary>
/// <param name="Iterates">The path.</param>
/// <param name="CentringSteps">The Newton steps that found a start on the central path; null where the path starts outside the region.</param>
/// <param name="HasConverged">Whether the iterates reached an optimum, to the tolerance.</param>
/// <param name="Guess">The basis that the last iterate suggested.</param>
/// <param name="Exchanges">How many of its variables the simplex method then had to replace.</param>
internal sealed record InteriorWorking(
    IReadOnlyList<Iterate> Iterates,
    int? CentringSteps,
    bool HasConverged,
    ModelBasis? Guess = null,
    int Exchanges = 0
) : Working;

/// <summary>A primal-dual path-following method in doubles, and then a crossover to an exact outcome.</summary>
internal static class InteriorPoint
{
    /// <summary>Each step aims at μ divided by this.</summary>
    public const int Reduction = 4;

    /// <summary>The triangle that is factored at each step is held whole.</summary>
    public const int MaxRows = 5000;

    public const double Tolerance = 1e-7;

    /// <summary>From outside the region the method is sure to converge only if it starts further out than the optimum lies.</summary>
    private const double FarReach = 100;

    /// <summary>The first steps only halve μ, so that they keep close to the path where it bends and a picture shows it.</summary>
    private const int GentleSteps = 5;

    private const int MaxCentringSteps = 30;
    private const int MaxIterations = 150;

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        if (problem.Constraints.Count > MaxRows)
            throw new SimplexException(
                $"The interior-point method takes at most {MaxRows} constraints, and this problem has {problem.Constraints.Count}. Use --method sparse."
            );
        if (options.Basis.Count > 0)
            throw new SimplexException(
                "The interior-point method starts inside the region, not at a basis. Leave out --basis, or use --method primal."
            );

        var iterates = new List<Iterate>();
        var working = new InteriorWorking(iterates, null, false);
        try
        {
            var follower = new PathFollower(problem, deadline);
            working = working with { CentringSteps = TableauSize.IsReadable(problem) ? Centre(follower) : null };
            if (working.CentringSteps is null)
                follower.Reset(FarReach);
            working = working with { HasConverged = Follow(follower, iterates, deadline) };

            // Iterates that ran away suggest no basis.
            var guess =
                working.HasConverged || iterates is [.., { PrimalError: < 1e-4, DualError: < 1e-4 }]
                    ? follower.GuessBasis()
                    : null;
            var solved = SparseEngine.Solve(problem, deadline, guess);
            var exchanges =
                guess is null || solved.Basis is null
                    ? 0
                    : guess
                        .Joined()
                        .Zip(solved.Basis.Joined())
                        .Count(pair => pair.First == BasisStatus.Basic && pair.Second != BasisStatus.Basic);
            return solved with { Working = working with { Guess = guess, Exchanges = exchanges } };
        }
        catch (LimitException limit)
        {
            return new MethodResult(new LimitReached(limit.Message), working);
        }
    }

    /// <summary>Holds μ still until the point is on the central path, so that a picture shows a path inside the region. There may be no such point.</summary>
    private static int? Centre(PathFollower follower)
    {
        for (var steps = 0; steps <= MaxCentringSteps && !follower.HasDiverged; steps++)
        {
            if (follower.IsCentred && IsFeasible(follower.Current(), 1e-10))
                return steps;

            follower.Step(follower.FirstMu, 1);
        }

        return null;
    }

    private static bool Follow(PathFollower follower, List<Iterate> iterates, Deadline deadline)
    {
        var (length, stalls) = (1.0, 0);
        while (!follower.HasDiverged && iterates.Count <= MaxIterations && stalls < 4)
        {
            deadline.Check();
            deadline.Report(() => $"Following the central path: {iterates.Count} iterations");
            iterates.Add(follower.Current());
            if (follower.HasClosedGap(Tolerance) && IsFeasible(iterates[^1], 10 * Tolerance))
                return true;

            // A short step means that the point has strayed from the path, so the next one aims less far along it.
            // The errors fall only as fast as μ: any faster, and where the region has no inside the prices would blow up.
            var kept = 1.0 / (length > 0.3 && iterates.Count > GentleSteps ? Reduction : 2);
            length = follower.Step(kept * follower.Mu, 1 - kept);
            stalls = length < 1e-3 || follower.HasClosedGap(Tolerance * Tolerance) ? stalls + 1 : 0;
        }

        return false;
    }

    private static bool IsFeasible(Iterate iterate, double tolerance) =>
        iterate.PrimalError <= tolerance && iterate.DualError <= tolerance;
}
