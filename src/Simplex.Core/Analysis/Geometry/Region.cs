using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>
/// The points that some half-spaces share, in two or three dimensions. It may be empty, flat or unbounded.
/// </summary>
internal sealed class Region
{
    private readonly Deadline deadline;

    public Region(IEnumerable<HalfSpace> halfSpaces, int dimension, Deadline deadline)
    {
        HalfSpaces = [.. halfSpaces.Select(half => half.Primitive()).Distinct()];
        Dimension = dimension;
        this.deadline = deadline;

        var everything = BoxAroundEveryVertex();
        var corners = Corners(everything);
        Vertices = corners.FindAll(corner => !everything.HasOnSide(corner));
        IsBounded = Vertices.Count == corners.Count;
        Extent = corners.Count == 0 ? null : Box.Around(corners, dimension);
        AffineDimension = Rank(corners);
    }

    public IReadOnlyList<HalfSpace> HalfSpaces { get; }

    public int Dimension { get; }

    /// <summary>The corners. In the plane, those of a bounded region run anticlockwise.</summary>
    public IReadOnlyList<ExactPoint> Vertices { get; }

    public bool IsEmpty => Extent is null;

    public bool IsBounded { get; }

    /// <summary>
    /// The least box around the region, which reaches beyond every vertex on a side where the region has no end. Null
    /// if it is empty.
    /// </summary>
    public Box? Extent { get; }

    /// <summary>The region's own dimension: 0 for a point, 1 for part of a line, and −1 if it is empty.</summary>
    public int AffineDimension { get; }

    public bool Contains(ExactPoint point) => HalfSpaces.All(half => half.Contains(point));

    /// <summary>The corners of the part that is in a box and in some further half-spaces.</summary>
    public List<ExactPoint> Corners(Box box, params IEnumerable<HalfSpace> further)
    {
        var all = HalfSpaces.Concat(further);
        if (Dimension == 2)
            return Polygon.Clip(box, all, deadline);

        var facets = Polytope.Clip(box, all, deadline);
        return [.. facets.SelectMany(facet => facet.Corners).Distinct()];
    }

    /// <summary>The faces of the part of a solid that is in a box.</summary>
    public List<Facet> Facets(Box box) => Polytope.Clip(box, HalfSpaces, deadline);

    /// <summary>The corners, in order, of the part in a box that lies on the boundary of a half-space.</summary>
    public List<ExactPoint> Section(Box box, HalfSpace plane) =>
        Dimension == 2 ? Corners(box, plane.Boundary) : Polytope.Section(box, HalfSpaces, plane);

    /// <summary>
    /// Points that show where the region is: its vertices, or without any, where it crosses the coordinate planes.
    /// </summary>
    public IReadOnlyList<ExactPoint> Landmarks(int firstAxis = 0)
    {
        if (Vertices.Count > 0 || IsEmpty)
            return Vertices;

        var points = new List<ExactPoint>();
        for (var axis = firstAxis; axis < Dimension; axis++)
        {
            var coordinatePlane = new HalfSpace(ExactPoint.Unit(axis), 0).Boundary;
            var slice = new Region([.. HalfSpaces, .. coordinatePlane], Dimension, deadline);
            points.AddRange(slice.Landmarks(axis + 1));
        }

        return points;
    }

    // By Cramer's rule, with whole entries of at most h, no vertex has a coordinate beyond d!·hᵈ, and a region
    // with no vertex has a point within that too. So a larger box cuts off only what runs on for ever.
    private Box BoxAroundEveryVertex()
    {
        var entries = HalfSpaces.SelectMany(half => new[] { half.Normal.X, half.Normal.Y, half.Normal.Z, half.Limit });
        var h = entries.Select(entry => entry.Abs()).Append(1).Max();
        var reach = (Dimension == 2 ? 2 * h * h : 6 * h * h * h) + 1;
        var far = new ExactPoint(reach, reach, Dimension == 2 ? 0 : reach);
        return new Box(-far, far, Dimension);
    }

    // Gram–Schmidt: a corner adds a dimension if something is left of it once the earlier directions are taken out.
    private int Rank(List<ExactPoint> corners)
    {
        var directions = new List<ExactPoint>();
        foreach (var corner in corners.TakeWhile(_ => directions.Count < Dimension))
        {
            var rest = corner - corners[0];
            foreach (var direction in directions)
                rest -= rest.Dot(direction) / direction.Dot(direction) * direction;

            if (!rest.IsZero)
                directions.Add(rest);
        }

        return corners.Count == 0 ? -1 : directions.Count;
    }
}
