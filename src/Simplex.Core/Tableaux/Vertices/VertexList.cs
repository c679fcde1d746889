using System.Collections;
using Simplex.Basics;
using Simplex.Tableaux.Methods;
using Simplex.Tableaux.Vertices;

namespace Simplex;

/// <summary>
/// The corners of the feasible region. With two variables they run anticlockwise from the lowest of the leftmost.
/// </summary>
public sealed class VertexList : IReadOnlyList<Vertex>, IDisplayable
{
    private readonly List<Vertex> vertices = [];

    internal VertexList(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        Problem = problem.Relaxed();
        Options = options;

        var last = TableauEngine.LastTableau(Problem, options, deadline);
        IsRegionEmpty = !last.IsFeasible;
        if (IsRegionEmpty)
            return;

        var region = new Face(last, last.NonBasicColumns, deadline);
        if (region.Lines.Count > 0)
            return;

        var (corners, rays) = region.EnumerateVertices();
        Rays = rays;
        vertices = corners.ConvertAll(corner => new Vertex(corner));
        vertices.Sort(CompareCoordinates);
        if (problem.Variables.Count == 2 && vertices.Count > 0)
            SortAnticlockwise();
    }

    /// <inheritdoc/>
    public int Count => vertices.Count;

    internal LinearProgram Problem { get; }

    internal SolveOptions Options { get; }

    /// <summary>A region with no vertex is empty, or else holds a whole line.</summary>
    internal bool IsRegionEmpty { get; }

    /// <summary>The directions of the edges that never end.</summary>
    internal IReadOnlyList<ExactVector> Rays { get; } = [];

    /// <inheritdoc/>
    public Vertex this[int index] => vertices[index];

    /// <inheritdoc/>
    public IEnumerator<Vertex> GetEnumerator() => vertices.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Orders vertices by the first coordinate in which they differ.</summary>
    private static int CompareCoordinates(Vertex a, Vertex b)
    {
        foreach (var (x, y) in a.Point.Zip(b.Point))
        {
            if (x != y)
                return x.CompareTo(y);
        }

        return 0;
    }

    /// <summary>(a − origin) × (b − origin), which is positive when b lies anticlockwise of a.</summary>
    private static Fraction CrossProduct(ExactVector origin, ExactVector a, ExactVector b) =>
        (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);

    /// <summary>The region is convex, so its vertices are in order when sorted by their angle at the first.</summary>
    private void SortAnticlockwise()
    {
        var origin = vertices[0].Point;
        var byAngle = Comparer<Vertex>.Create((a, b) => -CrossProduct(origin, a.Point, b.Point).Sign);
        vertices.Sort(index: 1, vertices.Count - 1, byAngle);
    }
}
