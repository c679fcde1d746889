using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse;

namespace Simplex.Analysis;

/// <summary>
/// Finds every piece of the optimal value. A solve at one value gives a basis, and so a line and a range on which it
/// holds;
/// or a proof that there is no optimum, which holds up to some value. Each solve is made outside all that is known, so
/// it
/// finds a new basis, and there are only so many.
/// </summary>
internal sealed class CurveTracer(Parameter parameter, Deadline deadline)
{
    public const int MaxSolves = 1000;

    private ModelBasis? lastBasis;
    private int solves;

    public List<CurvePiece> Trace()
    {
        if (FirstPiece() is not { } first)
            return [];

        var toTheLeft = PiecesBeyond(first, side: -1);
        toTheLeft.Reverse();
        List<CurvePiece> known = [.. toTheLeft, first, .. PiecesBeyond(first, side: 1)];
        FillGaps(known);

        // A curve that is defined at one value only has no piece of any width.
        var pieces = Joined(known).FindAll(piece => !(piece.From >= piece.To));
        return pieces.Count > 0 ? pieces : [first];
    }

    /// <summary>Where the lines of two pieces meet, unless they are parallel.</summary>
    private static Fraction? Crossing(CurvePiece a, CurvePiece b) =>
        a.Slope == b.Slope ? null : (b.Intercept - a.Intercept) / (a.Slope - b.Slope);

    /// <summary>
    /// The function is convex or concave, so each line holds from where it meets the one before to where it meets the
    /// next.
    /// </summary>
    private static List<CurvePiece> Joined(List<CurvePiece> known)
    {
        var lines = known.DistinctBy(piece => piece.Slope).ToList();
        var pieces = new List<CurvePiece>();
        for (var k = 0; k < lines.Count; k++)
        {
            var from = k == 0 ? known[0].From : Crossing(lines[k - 1], lines[k]);
            var to = k == lines.Count - 1 ? known[^1].To : Crossing(lines[k], lines[k + 1]);
            pieces.Add(lines[k].Between(from, to));
        }

        return pieces;
    }

    /// <summary>
    /// Any piece. From a value with no optimum the proofs point the way, and if they point both ways there is none.
    /// </summary>
    private CurvePiece? FirstPiece()
    {
        var t = parameter.Current;
        var direction = 0;
        while (!(t < parameter.Domain.Low) && !(t > parameter.Domain.High))
        {
            var (piece, distance) = SolveAt(t);
            if (distance is not { } step || step.Sign == -direction)
                return piece;

            t += step;
            direction = step.Sign;
        }

        return null;
    }

    /// <summary>
    /// Pieces further and further to one side, with gaps between them, until one runs on for ever or meets the edge.
    /// </summary>
    private List<CurvePiece> PiecesBeyond(CurvePiece start, int side)
    {
        var pieces = new List<CurvePiece>();
        var edge = side > 0 ? parameter.Domain.High : parameter.Domain.Low;
        var outermost = start;
        while (EndOf(outermost) is { } end && end != edge)
        {
            // With no edge in sight, the distance from 0 is doubled each time.
            var t = edge ?? side * (2 * end.Abs().Ceiling() + 1);
            var (piece, distance) = SolveAt(t);
            if (piece is null)
            {
                edge =
                    t + distance
                    ?? throw new InvalidOperationException("A proof rules out a value that has an optimum.");
                continue;
            }

            pieces.Add(piece);
            outermost = piece;
        }

        return pieces;

        Fraction? EndOf(CurvePiece piece) => side > 0 ? piece.To : piece.From;
    }

    /// <summary>
    /// Where the lines of two neighbours cross in the gap between them, another line may cut that corner.
    /// </summary>
    private void FillGaps(List<CurvePiece> known)
    {
        var k = 0;
        while (k + 1 < known.Count)
        {
            var left = known[k];
            var right = known[k + 1];
            if (Crossing(left, right) is { } t && left.To < t && t < right.From)
            {
                var between = SolveAt(t).Piece
                    ?? throw new InvalidOperationException("There is no optimum between two optima.");
                known.Insert(k + 1, between);
            }
            else
            {
                k++;
            }
        }
    }

    /// <summary>
    /// The piece at a value or, where there is no optimum, how far to move before the proof of that fails.
    /// </summary>
    private (CurvePiece? Piece, Fraction? Distance) SolveAt(Fraction t)
    {
        deadline.Check();
        solves++;
        if (solves > MaxSolves)
        {
            throw new LimitException(
                $"The curve has too many pieces: it was not complete after the limit of {MaxSolves} solves."
            );
        }

        var varied = parameter.At(t);
        var result = SparseEngine.Solve(varied, deadline, lastBasis);
        if (result.Outcome.FindFault(varied) is { } fault)
        {
            throw SimplexException.FailedCheck(
                $"A point of the curve failed its check, so the curve is not shown. {fault} "
                    + "This is a fault in Simplex Notebooks."
            );
        }

        if (result.Outcome is not Optimal optimal)
            return (null, parameter.DistanceToFailure(varied, result.Outcome));

        lastBasis = result.Basis;
        var (slope, allowance) = parameter.Measure(Ranging.Of(varied, result, deadline), deadline);
        var (low, high) = allowance.Around(t);
        var intercept = optimal.Value - slope * t;
        return (new CurvePiece(low, high, intercept, slope, optimal.Point), null);
    }
}
