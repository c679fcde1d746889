using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;

namespace Simplex.Analysis;

/// <summary>
/// Finds every piece of the optimal value. A solve at one value gives a basis, and so a line and a range on which it holds;
/// or a proof that there is no optimum, which holds up to some value. Each solve is made outside all that is known, so it
/// finds a new basis, and there are only so many.
/// </summary>
internal sealed class CurveTracer(Parameter parameter, Deadline deadline)
{
    public const int MaxSolves = 1000;

    private ModelBasis? lastBasis;
    private int solves;

    public List<CurvePiece> Trace()
    {
        if (First() is not { } first)
            return [];

        List<CurvePiece> known = [.. Outwards(first, -1).Reverse(), first, .. Outwards(first, 1)];
        for (var k = 0; k + 1 < known.Count; )
        {
            if (
                known[k].To < known[k + 1].From
                && Crossing(known[k], known[k + 1]) is { } t
                && t > known[k].To
                && t < known[k + 1].From
            )
                known.Insert(
                    k + 1,
                    Solve(t).Piece ?? throw new InvalidOperationException("There is no optimum between two optima.")
                );
            else
                k++;
        }

        // The function is convex or concave, so each line holds from where it meets the one before to where it meets the next.
        var lines = known.DistinctBy(piece => piece.Slope).ToList();
        var (low, high) = (known[0].From, known[^1].To);
        var pieces = lines
            .Select(
                (line, k) =>
                    line.Between(
                        k == 0 ? low : Crossing(lines[k - 1], line),
                        k == lines.Count - 1 ? high : Crossing(line, lines[k + 1])
                    )
            )
            .ToList();
        return pieces.FindAll(piece => !(piece.From >= piece.To)) is [_, ..] wide ? wide : [first];
    }

    private static Fraction? Crossing(CurvePiece a, CurvePiece b) =>
        a.Slope == b.Slope ? null : (b.Intercept - a.Intercept) / (a.Slope - b.Slope);

    /// <summary>Any piece. From a value with no optimum the proofs point the way, and if they point both ways there is none.</summary>
    private CurvePiece? First()
    {
        var (t, way) = (parameter.Current, 0);
        while (!(t < parameter.Domain.Low) && !(t > parameter.Domain.High))
        {
            var (piece, escape) = Solve(t);
            if (escape is not { } step || step.Sign == -way)
                return piece;

            (t, way) = (t + step, step.Sign);
        }

        return null;
    }

    /// <summary>Pieces further and further to one side, with gaps between them, until one runs on for ever or meets the edge.</summary>
    private IEnumerable<CurvePiece> Outwards(CurvePiece from, int side)
    {
        var edge = side > 0 ? parameter.Domain.High : parameter.Domain.Low;
        while ((side > 0 ? from.To : from.From) is { } end && end != edge)
        {
            var t = edge ?? side * (2 * end.Abs().Ceiling() + 1);
            var (piece, escape) = Solve(t);
            if (piece is not null)
                yield return from = piece;
            else
                edge =
                    t + escape ?? throw new InvalidOperationException("A proof rules out a value that has an optimum.");
        }
    }

    private (CurvePiece? Piece, Fraction? Escape) Solve(Fraction t)
    {
        deadline.Check();
        if (++solves > MaxSolves)
            throw new LimitException(
                $"The curve has too many pieces: it was not complete after the limit of {MaxSolves} solves."
            );

        var varied = parameter.At(t);
        var solved = SparseEngine.Solve(varied, deadline, lastBasis);
        if (solved.Outcome.FindFault(varied) is { } fault)
            throw new SimplexException(
                $"A point of the curve failed its check, so the curve is not shown. {fault} This is a fault in Simplex Notebooks."
            );
        if (solved.Outcome is not Optimal optimal)
            return (null, parameter.Escape(varied, solved.Outcome));

        lastBasis = solved.Basis;
        var (slope, allowance) = parameter.Measure(Ranging.Of(varied, solved, deadline), deadline);
        var (low, high) = allowance.Around(t);
        return (new CurvePiece(low, high, optimal.Value - slope * t, slope, optimal.Point), null);
    }
}
