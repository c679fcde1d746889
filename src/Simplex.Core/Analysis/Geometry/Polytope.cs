using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>Where a convex solid meets the boundary of one of its half-spaces.</summary>
/// <param name="Plane">That half-space.</param>
/// <param name="Corners">
/// In order round the face. Fewer than three mean that the plane only touches an edge or a vertex.
/// </param>
/// <param name="IsCutOff">Whether the plane is a side of the box, beyond which the solid goes on.</param>
internal sealed record Facet(HalfSpace Plane, IReadOnlyList<ExactPoint> Corners, bool IsCutOff)
{
    public IEnumerable<(ExactPoint From, ExactPoint To)> Edges
    {
        get
        {
            // Only a true polygon closes on itself. Two corners are one edge.
            var next = Corners.Count > 2 ? Corners.Skip(1).Append(Corners[0]) : Corners.Skip(1);
            return Corners.Zip(next);
        }
    }
}

/// <summary>
/// Intersects half-spaces exactly. Each face is a problem in two variables, so a flat solid needs no special case.
/// </summary>
internal static class Polytope
{
    /// <summary>What the half-spaces leave of a box: a facet for each distinct one that touches it.</summary>
    public static List<Facet> Clip(Box box, IEnumerable<HalfSpace> halfSpaces, Deadline deadline)
    {
        var own = halfSpaces.Select(half => half.Primitive()).Distinct().ToList();
        List<HalfSpace> all = [.. own.Union(box.Sides.Select(side => side.Primitive()))];
        var facets = new List<Facet>();
        foreach (var (k, plane) in all.Index().Where(entry => !entry.Item.Normal.IsZero))
        {
            deadline.Check();
            var corners = Section(box, all, plane);
            if (corners.Count > 0)
                facets.Add(new Facet(plane, corners, IsCutOff: k >= own.Count));
        }

        return facets;
    }

    /// <summary>The polygon in which a plane cuts what the half-spaces leave of a box.</summary>
    public static List<ExactPoint> Section(Box box, IEnumerable<HalfSpace> halfSpaces, HalfSpace plane)
    {
        // On the plane, the coordinate w follows from the other two: w = limit − normal[u]·u − normal[v]·v.
        var w = LastNonZeroAxis(plane.Normal);
        var u = (w + 1) % 3;
        var v = (w + 2) % 3;
        var normal = 1 / plane.Normal[w] * plane.Normal;
        var limit = plane.Limit / plane.Normal[w];

        var rectangle = new Box(Projected(box.Low), Projected(box.High), Dimension: 2);
        var halfPlanes = halfSpaces.Concat(box.Sides).Select(WithoutW);
        return Polygon.Clip(rectangle, halfPlanes).ConvertAll(OnThePlane);

        ExactPoint Projected(ExactPoint point) => new(point[u], point[v]);

        HalfSpace WithoutW(HalfSpace half) =>
            new(Projected(half.Normal - half.Normal[w] * normal), half.Limit - half.Normal[w] * limit);

        ExactPoint OnThePlane(ExactPoint corner)
        {
            var height = limit - normal[u] * corner.X - normal[v] * corner.Y;
            return default(ExactPoint).With(u, corner.X).With(v, corner.Y).With(w, height);
        }
    }

    private static int LastNonZeroAxis(ExactPoint normal)
    {
        if (!normal.Z.IsZero)
            return 2;

        return normal.Y.IsZero ? 0 : 1;
    }
}
