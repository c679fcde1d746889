using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>The points that some half-spaces share, in two or three dimensions. It may be empty, flat or unbounded.</summary>
internal sealed class Region
{
    private readonly Deadline deadline;

    public Region(IEnumerable<HalfSpace> halfSpaces, int dimension, Deadline deadline)
    {
        (HalfSpaces, Dimension, this.deadline) = (
            [.. halfSpaces.Select(half => half.Primitive()).Distinct()],
            dimension,
            deadline
        );

        // By Cramer's rule, with whole entries of at most h, no vertex has a coordinate beyond d!·hᵈ, and a region
        // with no vertex has a point within that too. So a larger box cuts off only what runs on for ever.
        var h = HalfSpaces
            .SelectMany(half => new[] { half.Normal.X, half.Normal.Y, half.Normal.Z, half.Limit })
            .Select(entry => entry.Abs())
            .Append(1)
            .Max();
        var reach = (dimension == 2 ? 2 * h * h : 6 * h * h * h) + 1;
        var far = new ExactPoint(reach, reach, dimension == 2 ? 0 : reach);
        var everything = new Box(-far, far, dimension);
        var corners = Corners(everything);
        Vertices = corners.FindAll(corner => !everything.HasOnSide(corner));
        IsBounded = Vertices.Count == corners.Count;
        Extent = corners.Count == 0 ? null : Box.Around(corners, dimension);
        Freedom = Rank(corners);
    }

    public IReadOnlyList<HalfSpace> HalfSpaces { get; }

    public int Dimension { get; }

    /// <summary>The corners. In the plane, those of a bounded region run anticlockwise.</summary>
    public IReadOnlyList<ExactPoint> Vertices { get; }

    public bool IsEmpty => Extent is null;

    public bool IsBounded { get; }

    /// <summary>The least box around the region, which reaches beyond every vertex on a side where the region has no end. Null if it is empty.</summary>
    public Box? Extent { get; }

    /// <summary>The region's own dimension: 0 for a point, 1 for part of a line, and −1 if it is empty.</summary>
    public int Freedom { get; }

    public bool Contains(ExactPoint point) => HalfSpaces.All(half => half.Contains(point));

    /// <summary>The corners of the part that is in a box and in some further half-spaces.</summary>
    public List<ExactPoint> Corners(Box box, params IEnumerable<HalfSpace> further) =>
        Dimension == 2
            ? Polygon.Clip(box, HalfSpaces.Concat(further), deadline)
            :
            [
                .. Polytope
                    .Clip(box, HalfSpaces.Concat(further), deadline)
                    .SelectMany(facet => facet.Corners)
                    .Distinct(),
            ];

    /// <summary>The faces of the part of a solid that is in a box.</summary>
    public List<Facet> Facets(Box box) => Polytope.Clip(box, HalfSpaces, deadline);

    /// <summary>The corners, in order, of the part in a box that lies on the boundary of a half-space.</summary>
    public List<ExactPoint> Section(Box box, HalfSpace plane) =>
        Dimension == 2 ? Corners(box, plane.Boundary) : Polytope.Section(box, HalfSpaces, plane);

    /// <summary>Points that show where the region is: its vertices, or without any, where it crosses the coordinate planes.</summary>
    public IReadOnlyList<ExactPoint> Landmarks(int firstAxis = 0) =>
        Vertices.Count > 0 || IsEmpty
            ? Vertices
            :
            [
                .. Enumerable
                    .Range(firstAxis, Dimension - firstAxis)
                    .SelectMany(axis =>
                        new Region(
                            [.. HalfSpaces, .. new HalfSpace(ExactPoint.Unit(axis), 0).Boundary],
                            Dimension,
                            deadline
                        ).Landmarks(axis + 1)
                    ),
            ];

    // Gram–Schmidt: a corner adds a dimension if something is left of it once the earlier directions are taken out.
    private int Rank(List<ExactPoint> corners)
    {
        var directions = new List<ExactPoint>();
        foreach (var corner in corners.TakeWhile(_ => directions.Count < Dimension))
        {
            var rest = directions.Aggregate(corner - corners[0], (offset, along) =>
                offset - offset.Dot(along) / along.Dot(along) * along
            );
            if (!rest.IsZero)
                directions.Add(rest);
        }

        return corners.Count == 0 ? -1 : directions.Count;
    }
}
