using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Homework.Comparing;

/// <summary>Compares two objectives, over the same variables, on one feasible set.</summary>
internal static class Objectives
{
    /// <summary>The objective's coefficients, turned so that more is better.</summary>
    public static Fraction[] Gains(LinearProgram problem) =>
        [.. problem.Costs.Select(cost => problem.Direction * cost)];

    /// <summary>The one vector that stands for all positive multiples of this one.</summary>
    public static Fraction[] Scaled(Fraction[] vector) =>
        vector.Select(entry => entry.Abs()).DefaultIfEmpty().Max() is { IsZero: false } largest
            ? [.. vector.Select(entry => entry / largest)]
            : vector;

    /// <summary>Whether, on the region, the other's objective is a positive multiple of the region's own plus a constant.</summary>
    public static bool Agree(FeasibleSet region, LinearProgram other)
    {
        var (own, theirs) = (Gains(region.Problem), Gains(other));
        return Scaled(own).SequenceEqual(Scaled(theirs))
            || Scaled(region.Along(own)).SequenceEqual(Scaled(region.Along(theirs)));
    }

    /// <summary>Two feasible points that objectives which do not agree rank differently, with the two optima tried first.</summary>
    public static (ExactVector, ExactVector)? Dispute(FeasibleSet region, LinearProgram other)
    {
        var (own, theirs) = (Gains(region.Problem), Gains(other));
        List<ExactVector> points =
        [
            .. new[] { own, theirs }.Select(gains => region.Maximize(gains).FeasiblePoint).OfType<ExactVector>(),
            .. region.SpanningPoints,
        ];
        foreach (
            var (one, another) in points.SelectMany((one, k) => points.Skip(k + 1).Select(another => (one, another)))
        )
        {
            if ((own.Dot(one) - own.Dot(another)).Sign != (theirs.Dot(one) - theirs.Dot(another)).Sign)
                return (one, another);
        }

        if (region.Problem.HasIntegers)
            return null;

        // The mean of the spanning points is inside the set, so a short move along the set stays feasible. This move keeps their objective and changes ours.
        var spanning = region.SpanningPoints;
        var centre = region.Problem.ByVariable(
            own.Select((_, j) => spanning.Select(point => point[j]).Total() / spanning.Count)
        );
        var move = Scaled(FeasibleSet.Rest(region.Along(own), [region.Along(theirs)]));
        for (var length = Fraction.One; ; length /= 2)
        {
            var moved = region.Problem.ByVariable(centre.Zip(move, (at, change) => at + length * change));
            if (Checker.FindFault(region.Problem, moved) is null)
                return (moved, centre);
        }
    }
}
