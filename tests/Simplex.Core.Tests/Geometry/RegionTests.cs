using Simplex.Analysis.Geometry;
using Simplex.Basics;

namespace Simplex.Core.Tests;

public class RegionTests
{
    [Theory]
    [InlineData(2, 1000)]
    [InlineData(3, 300)]
    public void Vertices_match_brute_force(int dimension, int count)
    {
        var kinds = new HashSet<(int, bool)>();
        for (var seed = 0; seed < count; seed++)
        {
            var problem = RandomProblems.Create(seed, dimension, maxRows: 7);
            var region = RegionOf(problem);

            Assert.True(
                BruteForceVertices(HalfSpacesOf(problem), dimension).SetEquals(region.Vertices),
                $"seed {seed}"
            );
            Assert.Equal(region.Vertices.Count, region.Vertices.Distinct().Count());
            Assert.Equal(problem.Solve().Status == Status.Infeasible, region.IsEmpty);
            Assert.Equal(region.IsEmpty, region.Landmarks().Count == 0);
            kinds.Add((region.AffineDimension, region.IsBounded));
        }

        // Empty, a point, and a bounded and an unbounded region of every other dimension.
        Assert.Equal(2 + 2 * dimension, kinds.Count);
    }

    [Fact]
    public void A_clipped_polygon_has_the_corners_of_brute_force_in_anticlockwise_order()
    {
        var box = new Box(new(-5, -4), new(6, 7), 2);
        for (var seed = 0; seed < 1000; seed++)
        {
            var halves = HalfSpacesOf(RandomProblems.Create(seed, 2, maxRows: 7));
            var corners = Polygon.Clip(box, halves);

            Assert.True(BruteForceVertices([.. halves, .. box.Sides], 2).SetEquals(corners), $"seed {seed}");
            Assert.All(Turns(corners), turn => Assert.True(turn.Z.IsPositive));
        }
    }

    [Fact]
    public void Each_face_holds_the_vertices_on_its_plane_in_order_and_the_faces_close_up()
    {
        var box = new Box(new(-5, -4, -6), new(6, 7, 5), 3);
        var solids = 0;
        for (var seed = 0; seed < 250; seed++)
        {
            var problem = RandomProblems.Create(seed, 3, maxRows: 6);
            List<HalfSpace> halves = [.. HalfSpacesOf(problem), .. box.Sides];
            var vertices = BruteForceVertices(halves, 3);
            var facets = RegionOf(problem).Facets(box);

            var touching = halves
                .Where(half => !half.Normal.IsZero && vertices.Any(half.Touches))
                .Select(half => half.Primitive());
            Assert.True(touching.ToHashSet().SetEquals(facets.Select(facet => facet.Plane)), $"seed {seed}");
            foreach (var facet in facets)
            {
                Assert.True(vertices.Where(facet.Plane.Touches).ToHashSet().SetEquals(facet.Corners), $"seed {seed}");

                // Corners are in order if they turn the same way throughout.
                var turnSigns = Turns(facet.Corners).Select(turn => turn.Dot(facet.Plane.Normal).Sign).ToHashSet();
                Assert.InRange(turnSigns.Count, 0, 1);
                Assert.DoesNotContain(0, turnSigns);
            }

            var faces = facets.FindAll(facet => facet.Corners.Count > 2);
            if (faces.Count > 2)
            {
                // Euler's formula, where each edge borders two faces.
                Assert.Equal(2, vertices.Count - faces.Sum(face => face.Edges.Count()) / 2 + faces.Count);
                solids++;
            }
        }

        Assert.InRange(solids, 80, 250);
    }

    [Fact]
    public void A_vertex_far_beyond_every_coefficient_is_found()
    {
        var region = RegionOf(
            LinearProgram.Parse(
                "max x; 1000x - 999y <= 1000; -999x + 998y >= -1000; -999x + 998y <= 1000; x free; y free"
            )
        );

        Assert.Contains(new ExactPoint(-1_997_000, -1_999_000), region.Vertices);
    }

    private static Region RegionOf(LinearProgram problem) =>
        new(Boundary.Of(problem).Select(boundary => boundary.Half), problem.Variables.Count, Deadline.Standard());

    private static List<HalfSpace> HalfSpacesOf(LinearProgram problem)
    {
        var halves = new List<HalfSpace>();
        foreach (var (i, row) in problem.Constraints.Index())
            AddSides(ExactPoint.Of(problem.DenseRow(i)), row.Lower, row.Upper);
        foreach (var (j, variable) in problem.Variables.Index())
            AddSides(ExactPoint.Unit(j), variable.Lower, variable.Upper);
        return halves;

        void AddSides(ExactPoint normal, Fraction? lower, Fraction? upper)
        {
            if (upper is not null)
                halves.Add(new HalfSpace(normal, upper.Value));
            if (lower is not null)
                halves.Add(new HalfSpace(-normal, -lower.Value));
        }
    }

    /// <summary>
    /// Every feasible point where as many boundaries meet as there are variables. In the plane, the third boundary is
    /// z = 0.
    /// </summary>
    private static HashSet<ExactPoint> BruteForceVertices(List<HalfSpace> halves, int dimension)
    {
        var vertices = new HashSet<ExactPoint>();
        for (var i = 0; i < halves.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var thirds = dimension == 2 ? [new HalfSpace(ExactPoint.Unit(2), 0)] : halves.Take(j);
                foreach (var third in thirds)
                {
                    if (Intersection(halves[i], halves[j], third) is { } point && IsFeasible(point))
                        vertices.Add(point);
                }
            }
        }

        return vertices;

        bool IsFeasible(ExactPoint point) => halves.TrueForAll(half => half.Contains(point));
    }

    /// <summary>The one point on all three boundaries, by Cramer's rule, or null if there is no single point.</summary>
    private static ExactPoint? Intersection(HalfSpace a, HalfSpace b, HalfSpace c)
    {
        var determinant = a.Normal.Dot(Cross(b.Normal, c.Normal));
        if (determinant.IsZero)
            return null;

        var numerator =
            a.Limit * Cross(b.Normal, c.Normal)
            + b.Limit * Cross(c.Normal, a.Normal)
            + c.Limit * Cross(a.Normal, b.Normal);
        return 1 / determinant * numerator;
    }

    /// <summary>For each corner, the cross product of the vectors from it to the next two corners.</summary>
    private static IEnumerable<ExactPoint> Turns(IReadOnlyList<ExactPoint> corners)
    {
        if (corners.Count < 3)
            yield break;

        for (var k = 0; k < corners.Count; k++)
        {
            var next = corners[(k + 1) % corners.Count];
            var afterNext = corners[(k + 2) % corners.Count];
            yield return Cross(next - corners[k], afterNext - corners[k]);
        }
    }

    private static ExactPoint Cross(ExactPoint a, ExactPoint b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);
}
