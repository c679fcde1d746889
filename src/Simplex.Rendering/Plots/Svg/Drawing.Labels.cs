using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots.Svg;

// A label tries many places and takes the cheapest. It never lies on other text or on a mark, and never leaves the picture:
// with no such place it is left out. So draw the lines and marks first, and then label in order of importance.
internal sealed partial class Drawing
{
    private const int Directions = 16;
    private const double CostOfCrossing = 5;

    /// <summary>The distance past which a label is tied to its point by a thin line.</summary>
    private const double Near = 12;

    private readonly List<Patch> shunned = [];

    /// <summary>Marks room that labels take only for want of better.</summary>
    public void Shun(Patch patch) => shunned.Add(patch);

    /// <summary>Labels a point, from <paramref name="clearance"/> away and if it can in the direction given. Says whether there was room.</summary>
    public bool Label(
        Pixel at,
        Phrase phrase,
        Ink? ink = null,
        Pixel prefer = default,
        double clearance = 5,
        double mostCost = double.MaxValue,
        double size = 13
    )
    {
        var text = Set(phrase, size);
        var wanted = prefer == default ? new Pixel(1, -1).Unit : prefer.Unit;
        var places =
            from extra in (double[])[0, 5, 11, 22, 36]
            from k in Enumerable.Range(0, Directions)
            let direction = new Pixel(
                Math.Round(double.CosPi(2.0 * k / Directions), 6),
                Math.Round(double.SinPi(2.0 * k / Directions), 6)
            )
            let corner = new Pixel(
                Math.Clamp(2 * direction.X, -1, 1) * text.Width / 2,
                Math.Clamp(2 * direction.Y, -1, 1) * text.Height / 2
            )
            select (
                Patch.Upright(at + (clearance + extra) * direction + corner, text.Width, text.Height),
                0.3 * extra + 1 - direction.Dot(wanted)
            );
        if (
            Cheapest(places, Patch.Upright(new(width / 2, height / 2), width - 2, height - 2), mostCost) is not { } best
        )
            return false;

        Write(text, best, ink ?? Ink.Text);
        var nearest = new Pixel(
            Math.Clamp(at.X, best.Centre.X - best.HalfWidth, best.Centre.X + best.HalfWidth),
            Math.Clamp(at.Y, best.Centre.Y - best.HalfHeight, best.Centre.Y + best.HalfHeight)
        );
        if ((nearest - at).Length > clearance + Near)
            Line(at + clearance * (nearest - at).Unit, nearest, new Pen(Ink.Grey, 0.7));
        return true;
    }

    /// <summary>Writes beside a line, if it can on the side that <paramref name="side"/> points to, or with no side on the line itself, and where <paramref name="cost"/> is least.</summary>
    public bool LabelAlong(
        Pixel from,
        Pixel to,
        Phrase phrase,
        Ink ink,
        Pixel side,
        Patch within,
        Func<Pixel, double>? cost = null,
        double mostCost = double.MaxValue
    )
    {
        var text = Set(phrase, 12.5);
        var along = (to - from).Unit;

        // Beside an upright line, short text stays level: on its side, 6 is easily read as 9.
        var room = new Patch(
            default,
            Math.Abs(along.X) < 0.1 && text.Width < 70 ? new(1, 0)
                : along.X < 0 ? -along
                : along,
            text.Width / 2,
            text.Height / 2
        );
        var spare = (to - from).Length - 2 * room.Reach(along);
        if (spare < -8 || along == default)
            return false;

        var count = Math.Clamp((int)(spare / 7), 1, 40);
        var places =
            from k in Enumerable.Range(0, count + 1)
            from sign in side == default ? (int[])[0] : [-1, 1]
            let centre = @from
                + (room.Reach(along) + spare * k / count) * along
                + sign * (room.Reach(along.Across) + 3.5) * along.Across
            select (
                room with
                {
                    Centre = centre,
                },
                (sign * along.Across.Dot(side) < 0 ? 1.5 : 0)
                    + Math.Abs((double)k / count - 0.5)
                    + (cost?.Invoke(centre) ?? 0)
            );
        if (Cheapest(places, within, mostCost, elbowRoom: 9) is not { } best)
            return false;

        Write(text, best, ink);
        return true;
    }

    /// <summary>Stands a short arrow on a segment, where it is least in the way. Gives its tip, or null if there is no room.</summary>
    public Pixel? ArrowFrom(Pixel from, Pixel to, Pixel arrow, Pen pen, Patch within, double share = 0.5)
    {
        var places = Enumerable
            .Range(1, 19)
            .Select(k =>
                (
                    new Patch(
                        from.Towards(to, k / 20.0) + 0.5 * arrow + 5 * arrow.Unit,
                        arrow.Unit,
                        arrow.Length / 2,
                        7
                    ),
                    4 * Math.Abs(k / 20.0 - share)
                )
            );
        if (Cheapest(places, within, double.MaxValue) is not { } best)
            return null;

        var foot = best.Centre - 0.5 * arrow - 5 * arrow.Unit;
        Arrow(foot, foot + arrow, pen);
        taken.Add(best with { Centre = foot + 0.5 * arrow, HalfHeight = 2 });
        return foot + arrow;
    }

    // A label costs a little for each line within its elbow room, since it might be taken to belong to that one.
    private Patch? Cheapest(
        IEnumerable<(Patch Patch, double Cost)> places,
        Patch within,
        double mostCost,
        double elbowRoom = 0
    )
    {
        Patch? best = null;
        foreach (var (patch, start) in places)
        {
            if (start >= mostCost || !patch.IsWithin(within) || taken.Exists(patch.Overlaps))
                continue;

            var (cost, wider) = (
                start + (shunned.Exists(patch.Overlaps) ? 3 : 0),
                patch with
                {
                    HalfWidth = patch.HalfWidth + 2,
                    HalfHeight = patch.HalfHeight + 0.5,
                }
            );
            var around = wider with
            {
                HalfWidth = wider.HalfWidth + elbowRoom,
                HalfHeight = wider.HalfHeight + elbowRoom,
            };
            for (var k = 0; k < strokes.Count && cost < mostCost; k++)
            {
                if (strokes[k] is not { Pen.Weight: > 0 } stroke || around.Crossing(stroke.From, stroke.To) is null)
                    continue;

                cost += wider.Crossing(stroke.From, stroke.To) is var (enters, leaves)
                    ? Math.Clamp(stroke.Pen.Weight, 0.6, 2.5)
                        * (CostOfCrossing + (leaves - enters) * (stroke.To - stroke.From).Length / 12)
                    : 0.6;
            }

            // The margin settles ties the same way on every processor.
            if (cost < mostCost)
                (best, mostCost) = (patch, cost - 1e-6);
        }

        return best;
    }
}
