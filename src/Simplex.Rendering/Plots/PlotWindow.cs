using Simplex.Analysis.Geometry;

namespace Simplex.Rendering.Plots;

/// <summary>Chooses the window of a picture: all of the region's corners, and as much around them as does not dwarf it.</summary>
internal static class PlotWindow
{
    public static Box Of(PlotGeometry story)
    {
        var (region, dimension) = (story.Region, story.Dimension);
        List<ExactPoint> visited =
        [
            .. story.Path.Select(stop => stop.Point),
            .. story.Scene.Spots.Select(spot => ExactPoint.Of(spot.Point)),
        ];
        var walls = (region.IsEmpty ? story.Conflict : story.Lines)
            .Select(wall => wall.Half)
            .Where(half => !half.Normal.IsZero)
            .ToList();
        var intercepts = walls.SelectMany(half => Intercepts(half, dimension)).ToList();
        List<ExactPoint> core =
        [
            .. region.IsEmpty ? Meetings(walls, dimension) : region.Landmarks(),
            .. story.Best is { } best ? [best] : (ExactPoint[])[],
            .. story.Ray is var (from, _) ? [from] : (ExactPoint[])[],
        ];
        var box = Box.Around(
            core.Count > 0 ? core
                : intercepts.Count > 0 ? intercepts
                : [default],
            dimension
        );

        // What has no size of its own, such as a point, takes its scale from the origin and then from the lines around it.
        box = Admit(box, visited, 12);
        box = Admit(box, [default], region.IsEmpty || !region.IsBounded ? 12 : 4);
        if (region.Freedom < dimension || !region.IsBounded)
            box = Admit(box, intercepts.Where(point => IsInDomain(story, point)), 3);
        box = Solid(box);
        box = Admit(box, story.Trails().SelectMany(trail => trail.Points), 1);
        if (dimension == 2)
        {
            box = Admit(
                box,
                intercepts.Where(point => IsInDomain(story, point)),
                story.Scene.HasNormals ? 0
                    : story.Scene.Options.Show.HasFlag(Sections.Practice) ? 1
                    : new Fraction(2, 5)
            );
            var missed = walls.Where(half => Polygon.Clip(box, half.Boundary).Count < 2).ToList();
            box = Admit(box, missed.Select(half => Nearest(half, box)), new Fraction(4, 5));
        }

        return Padded(story, box);
    }

    /// <summary>Widens one side so that a unit is as long across as up, unless that would take more than so many times the room.</summary>
    public static Box Squared(Box box, double widthOverHeight, double mostStretch)
    {
        var stretch = (double)(box.Size.Y / box.Size.X) * widthOverHeight;
        if (!(stretch <= mostStretch && 1 / stretch <= mostStretch))
            return box;

        var axis = stretch > 1 ? 0 : 1;
        var extra = new Fraction((long)Math.Round(1000 * (Math.Max(stretch, 1 / stretch) - 1)), 1000) * box.Size[axis];
        var below = box.Low[axis].IsZero ? 0 : extra / 2;
        return new(box.Low.With(axis, box.Low[axis] - below), box.High.With(axis, box.High[axis] + extra - below), 2);
    }

    /// <summary>Takes in the points that are within so many times the box's size of it. On an axis where it has no size, any distance will do.</summary>
    private static Box Admit(Box box, IEnumerable<ExactPoint> points, Fraction reach)
    {
        var limit = box.Grown(reach);
        return box.Including(
            points.Where(point =>
                Enumerable
                    .Range(0, box.Dimension)
                    .All(axis =>
                        box.Size[axis].IsZero || (limit.Low[axis] <= point[axis] && point[axis] <= limit.High[axis])
                    )
            )
        );
    }

    private static Box Solid(Box box)
    {
        var longest = box.Size.Coordinates(box.Dimension).Max();
        var size = longest.IsZero ? 4 : longest;
        return Enumerable
            .Range(0, box.Dimension)
            .Where(axis => box.Size[axis].IsZero)
            .Aggregate(box, (grown, axis) =>
                grown with
                {
                    Low = grown.Low.With(axis, box.Low[axis].IsZero ? 0 : box.Low[axis] - size / 2),
                    High = grown.High.With(axis, box.High[axis] + (box.Low[axis].IsZero ? size : size / 2)),
                }
            );
    }

    // A side gets more room where the region runs on through it, and none where it is an axis that nothing lies beyond.
    private static Box Padded(PlotGeometry story, Box box)
    {
        var (low, high, extent) = (box.Low, box.High, story.Region.Extent);
        var margin =
            story.Region.IsEmpty ? new Fraction(1, 3)
            : story.Dimension == 2 ? new Fraction(1, 7)
            : new Fraction(1, 20);
        for (var axis = 0; axis < box.Dimension; axis++)
        {
            var (size, open) = (box.Size[axis], story.Ray is null ? new Fraction(1, 3) : new Fraction(3, 5));
            var isFloor = low[axis].IsZero && story.Problem.Variables[axis].Lower >= 0 && !story.Region.IsEmpty;
            low = low.With(
                axis,
                low[axis]
                    - (
                        isFloor ? 0
                        : extent?.Low[axis] < low[axis] ? open * size
                        : margin * size
                    )
            );
            high = high.With(axis, high[axis] + (extent?.High[axis] > high[axis] ? open * size : margin * size));
        }

        return new(low, high, box.Dimension);
    }

    private static bool IsInDomain(PlotGeometry story, ExactPoint point) =>
        story
            .Problem.Variables.Index()
            .All(entry => !(point[entry.Index] < entry.Item.Lower) && !(point[entry.Index] > entry.Item.Upper));

    private static IEnumerable<ExactPoint> Intercepts(HalfSpace half, int dimension) =>
        Enumerable
            .Range(0, dimension)
            .Where(axis => !half.Normal[axis].IsZero)
            .Select(axis => half.Limit / half.Normal[axis] * ExactPoint.Unit(axis));

    /// <summary>The point of a line that is nearest the middle of a box, as the box's own proportions measure distance.</summary>
    private static ExactPoint Nearest(HalfSpace half, Box box)
    {
        var middle = box.Low + new Fraction(1, 2) * box.Size;
        var way = new ExactPoint(half.Normal.X * box.Size.X * box.Size.X, half.Normal.Y * box.Size.Y * box.Size.Y);
        return middle + (half.Limit - half.Normal.Dot(middle)) / half.Normal.Dot(way) * way;
    }

    /// <summary>Where the lines of a conflict cross, and for lines that never do, where they cross the axes.</summary>
    private static List<ExactPoint> Meetings(List<HalfSpace> walls, int dimension)
    {
        List<ExactPoint> crossings =
            dimension > 2
                ? []
                :
                [
                    .. from a in walls
                    from b in walls
                    let determinant = a.Normal.X * b.Normal.Y - a.Normal.Y * b.Normal.X
                    where determinant.IsPositive
                    select 1
                        / determinant
                        * new ExactPoint(
                            a.Limit * b.Normal.Y - b.Limit * a.Normal.Y,
                            a.Normal.X * b.Limit - b.Normal.X * a.Limit
                        ),
                ];
        return crossings.Count > 0 ? crossings : [.. walls.SelectMany(half => Intercepts(half, dimension))];
    }
}
