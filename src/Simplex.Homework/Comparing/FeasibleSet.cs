using System.Numerics;
using Simplex.Basics;
using Simplex.Solving;

namespace Simplex.Homework.Comparing;

/// <summary>A problem's feasible set, integrality included, which is explored by optimising over it.</summary>
internal sealed class FeasibleSet(LinearProgram problem, Deadline deadline)
{
    private (List<ExactVector> Points, List<Fraction[]> Directions)? span;

    public LinearProgram Problem => problem;

    public List<Inequality> Sides => field ??= Inequality.AllOf(problem);

    public HashSet<string> Keys => field ??= [.. Sides.Select(side => side.Key)];

    /// <summary>Feasible points with the same affine hull as the whole set. There are none if it is empty.</summary>
    public IReadOnlyList<ExactVector> SpanningPoints => (span ??= FindSpan()).Points;

    private int Width => problem.Variables.Count;

    /// <summary>Optimal, infeasible or unbounded, with or without integer variables. A limit is thrown.</summary>
    public static Outcome Solve(LinearProgram problem, Deadline deadline)
    {
        deadline.Check();
        var outcome = problem.HasIntegers
            ? Solver.Solve(problem.With(), SolveOptions.Default, deadline).Outcome
            : Subproblem.Solve(problem.With(), deadline);
        return outcome is LimitReached limit ? throw new LimitException(limit.Reason) : outcome;
    }

    public Outcome Maximize(IEnumerable<Fraction> gains) =>
        Solve(problem.With(Sense.Maximize, problem.Combination(gains)), deadline);

    public ExactVector? AnyPoint() => Maximize([]).FeasiblePoint;

    /// <summary>A feasible point at which gains·x is above a limit, or null where there is none.</summary>
    public ExactVector? Above(IReadOnlyList<Fraction> gains, Fraction limit)
    {
        // What holds for the relaxation holds for its whole-number points, and is far quicker to prove.
        if (problem.HasIntegers && new FeasibleSet(problem.Relaxed(), deadline).Above(gains, limit) is null)
            return null;

        switch (Maximize(gains))
        {
            case { BestValue: { } value } best when value > limit:
                return best.FeasiblePoint;
            case Unbounded { Point: var start, Ray: var ray }:
                // Whole steps along a whole-number ray keep the integer variables whole.
                var scale = ray.Aggregate(BigInteger.One, (multiple, entry) =>
                    multiple * (entry * multiple).Denominator
                );
                var steps = Fraction.Max(0, ((limit - gains.Dot(start)) / (gains.Dot(ray) * scale)).Floor() + 1);
                return problem.ByVariable(start.Zip(ray, (at, change) => at + steps * scale * change));
            default:
                return null;
        }
    }

    /// <summary>A feasible point at which a variable is not whole, or null where there is none.</summary>
    public ExactVector? Fractional(int column)
    {
        // The variable is k + f for a whole k, and the gap is at most f and at most 1 − f. It can be positive just when 0 < f < 1 can hold.
        var taken = problem.VariableNames.ToHashSet();
        var (x, gap) = (problem.Variables[column], new Variable(Naming.Fresh("gap", taken), 0, new Fraction(1, 2)));
        var whole = new Variable(Naming.Fresh("whole", taken), x.Lower?.Floor(), x.Upper?.Floor(), isInteger: true);
        var widened = new LinearProgram(
            Sense.Maximize,
            gap,
            [.. problem.Constraints, x - whole >= gap, x - whole + gap <= 1],
            [.. problem.Variables, whole, gap]
        );
        return Solve(widened, deadline) is { BestValue.IsPositive: true, FeasiblePoint: { } point }
            ? problem.ByVariable(point.Take(Width))
            : null;
    }

    /// <summary>The part of a gradient that lies along the set. Two linear functions differ by a constant on the set just when these parts are equal.</summary>
    public Fraction[] Along(IReadOnlyList<Fraction> gradient) =>
        [.. gradient.Zip(Rest([.. gradient], (span ??= FindSpan()).Directions), (all, across) => all - across)];

    /// <summary>What is left of a vector after its parts along some mutually orthogonal ones are taken away.</summary>
    public static Fraction[] Rest(Fraction[] vector, IEnumerable<Fraction[]> orthogonal) =>
        orthogonal.Aggregate(vector, (rest, axis) =>
            rest.Dot(axis) is { IsZero: false } overlap && overlap / axis.Dot(axis) is var share
                ? [.. rest.Zip(axis, (a, b) => a - share * b)]
                : rest
        );

    // Take a direction orthogonal to all that are known. Either the set is flat across it, or a point off the flat gives a new direction along the set.
    private (List<ExactVector>, List<Fraction[]>) FindSpan()
    {
        if (AnyPoint() is not { } origin)
            return ([], []);

        var (points, along, across) = (
            new List<ExactVector> { origin },
            new List<Fraction[]>(),
            new List<Fraction[]>()
        );
        for (var j = 0; j < Width; )
        {
            deadline.Check();
            var probe = Rest([.. origin.Select((_, k) => k == j ? Fraction.One : 0)], along.Concat(across));
            if (Array.TrueForAll(probe, entry => entry.IsZero))
                j++;
            else if (
                (Above(probe, probe.Dot(origin)) ?? Above([.. probe.Select(entry => -entry)], -probe.Dot(origin))) is
                { } point
            )
            {
                points.Add(point);
                along.Add(Rest([.. point.Zip(origin, (to, from) => to - from)], along));
            }
            else
                across.Add(probe);
        }

        return (points, along);
    }
}
