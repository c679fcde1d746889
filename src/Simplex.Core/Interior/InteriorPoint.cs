using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;
using Simplex.Tableaux.Forms;

namespace Simplex.Interior;

/// <summary>The record of the interior-point method.</summary>
/// <param name="Iterates">The path.</param>
/// <param name="CentringSteps">
/// The Newton steps that found a start on the central path; null where the path starts outside the region.
/// </param>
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

    /// <summary>
    /// From outside the region the method is sure to converge only if it starts further out than the optimum lies.
    /// </summary>
    private const double FarStart = 100;

    /// <summary>
    /// The first steps only halve μ, so that they keep close to the path where it bends and a picture shows it.
    /// </summary>
    private const int GentleSteps = 5;

    private const int MaxCentringSteps = 30;
    private const int MaxIterations = 150;

    /// <summary>The errors that a point may have and still count as on the central path.</summary>
    private const double CentredError = 1e-10;

    /// <summary>The errors that an iterate which has not converged may have and still suggest a basis.</summary>
    private const double NearlyFeasibleError = 1e-4;

    // A step is long, or has stalled, by the share of a full Newton step that it takes. These are tuned values.
    private const double LongStep = 0.3;
    private const double StalledStep = 1e-3;
    private const int MaxStalls = 4;

    public static MethodResult Solve(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        RequireApplicable(problem, options);

        var iterates = new List<Iterate>();
        var working = new InteriorWorking(iterates, CentringSteps: null, HasConverged: false);
        try
        {
            // 1. Start on the central path where that is worth showing and can be done, and otherwise far outside.
            var follower = new PathFollower(problem, deadline);
            if (TableauSize.IsReadable(problem))
                working = working with { CentringSteps = Centre(follower) };
            if (working.CentringSteps is null)
                follower.Reset(FarStart);

            // 2. Follow the path as μ falls to 0.
            working = working with { HasConverged = Follow(follower, iterates, deadline) };

            // 3. Cross over: the simplex method goes on from the basis that the last iterate suggests. Iterates that
            // ran away suggest none.
            var endsNearlyFeasible =
                iterates is [.., { PrimalError: < NearlyFeasibleError, DualError: < NearlyFeasibleError }];
            var guess = working.HasConverged || endsNearlyFeasible ? follower.GuessBasis() : null;
            var result = SparseEngine.Solve(problem, deadline, guess);
            working = working with { Guess = guess, Exchanges = CountExchanges(guess, result.Basis) };
            return result with { Working = working };
        }
        catch (LimitException limit)
        {
            return new MethodResult(new LimitReached(limit.Message), working);
        }
    }

    private static void RequireApplicable(LinearProgram problem, SolveOptions options)
    {
        if (problem.Constraints.Count > MaxRows)
        {
            throw new SimplexException(
                $"The interior-point method takes at most {MaxRows} constraints, "
                    + $"and this problem has {problem.Constraints.Count}. Use --method sparse."
            );
        }

        if (options.Basis.Count > 0)
        {
            throw new SimplexException(
                "The interior-point method starts inside the region, not at a basis. "
                    + "Leave out --basis, or use --method primal."
            );
        }
    }

    /// <summary>How many variables are basic in the guess and not in the final basis.</summary>
    private static int CountExchanges(ModelBasis? guess, ModelBasis? final)
    {
        if (guess is null || final is null)
            return 0;

        var statuses = guess.ToStatusArray().Zip(final.ToStatusArray());
        return statuses.Count(pair => pair.First == BasisStatus.Basic && pair.Second != BasisStatus.Basic);
    }

    /// <summary>
    /// Holds μ still until the point is on the central path, so that a picture shows a path inside the region. There
    /// may be no such point.
    /// </summary>
    private static int? Centre(PathFollower follower)
    {
        for (var steps = 0; steps <= MaxCentringSteps && !follower.HasDiverged; steps++)
        {
            if (follower.IsCentred && IsFeasible(follower.Current(), CentredError))
                return steps;

            follower.Step(follower.FirstMu, share: 1);
        }

        return null;
    }

    private static bool Follow(PathFollower follower, List<Iterate> iterates, Deadline deadline)
    {
        var length = 1.0;
        var stalls = 0;
        while (!follower.HasDiverged && iterates.Count <= MaxIterations && stalls < MaxStalls)
        {
            deadline.Check();
            deadline.Report(() => $"Following the central path: {iterates.Count} iterations");
            iterates.Add(follower.Current());
            if (follower.HasClosedGap(Tolerance) && IsFeasible(iterates[^1], 10 * Tolerance))
                return true;

            // A short step means that the point has strayed from the path, so the next one aims less far along it.
            // The errors fall only as fast as μ: any faster, and where the region has no inside the prices would blow
            // up.
            var isGoingWell = length > LongStep && iterates.Count > GentleSteps;
            var sigma = 1.0 / (isGoingWell ? Reduction : 2);
            length = follower.Step(sigma * follower.Mu, share: 1 - sigma);

            var hasStalled = length < StalledStep || follower.HasClosedGap(Tolerance * Tolerance);
            stalls = hasStalled ? stalls + 1 : 0;
        }

        return false;
    }

    private static bool IsFeasible(Iterate iterate, double tolerance) =>
        iterate.PrimalError <= tolerance && iterate.DualError <= tolerance;
}
