using Simplex.Basics;

namespace Simplex.Analysis.Geometry;

/// <summary>Where a convex solid meets the boundary of one of its half-spaces.</summary>
/// <param name="Plane">That half-space.</param>
/// <param name="Corners">In order round the face. Fewer than three mean that the plane only touches an edge or a vertex.</param>
/// <param name="IsCutOff">Whether the plane is a side of the box, beyond which the solid goes on.</param>
internal sealed record Facet(HalfSpace Plane, IReadOnlyList<ExactPoint> Corners, bool IsCutOff)
{
    public IEnumerable<(ExactPoint From, ExactPoint To)> Edges =>
        Corners.Zip(Corners.Count > 2 ? [.. Corners.Skip(1), Corners[0]] : Corners.Skip(1));
}

/// <summary>Intersects half-spaces exactly. Each face is a problem in two variables, so a flat solid needs no special case.</summary>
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
            if (Section(box, all, plane) is [_, ..] corners)
                facets.Add(new Facet(plane, corners, k >= own.Count));
        }

        return facets;
    }

    /// <summary>The polygon in which a plane cuts what the half-spaces leave of a box.</summary>
    public static List<ExactPoint> Section(Box box, IEnumerable<HalfSpace> halfSpaces, HalfSpace plane)
    {
        // On the plane, the coordinate w follows from the other two, u and v.
        var w =
            !plane.Normal.Z.IsZero ? 2
            : !plane.Normal.Y.IsZero ? 1
            : 0;
        var (u, v) = ((w + 1) % 3, (w + 2) % 3);
        var (normal, limit) = (1 / plane.Normal[w] * plane.Normal, plane.Limit / plane.Normal[w]);
        var shadows = halfSpaces
            .Concat(box.Sides)
            .Select(half => new HalfSpace(
                Shadow(half.Normal - half.Normal[w] * normal),
                half.Limit - half.Normal[w] * limit
            ));
        return Polygon
            .Clip(new Box(Shadow(box.Low), Shadow(box.High), 2), shadows)
            .ConvertAll(p =>
                default(ExactPoint).With(u, p.X).With(v, p.Y).With(w, limit - normal[u] * p.X - normal[v] * p.Y)
            );

        ExactPoint Shadow(ExactPoint point) => new(point[u], point[v]);
    }
}
