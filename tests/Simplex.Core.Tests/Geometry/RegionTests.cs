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
            var problem = RandomProblems.Create(seed, dimension, mostRows: 7);
            var region = RegionOf(problem);

            Assert.True(BruteForce(Halves(problem), dimension).SetEquals(region.Vertices), $"seed {seed}");
            Assert.Equal(region.Vertices.Count, region.Vertices.Distinct().Count());
            Assert.Equal(problem.Solve().Status == Status.Infeasible, region.IsEmpty);
            Assert.Equal(region.IsEmpty, region.Landmarks().Count == 0);
            kinds.Add((region.Freedom, region.IsBounded));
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
            var halves = Halves(RandomProblems.Create(seed, 2, mostRows: 7));
            var corners = Polygon.Clip(box, halves);

            Assert.True(BruteForce([.. halves, .. box.Sides], 2).SetEquals(corners), $"seed {seed}");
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
            var problem = RandomProblems.Create(seed, 3, mostRows: 6);
            List<HalfSpace> halves = [.. Halves(problem), .. box.Sides];
            var vertices = BruteForce(halves, 3);
            var facets = RegionOf(problem).Facets(box);

            var touching = halves
                .Where(half => !half.Normal.IsZero && vertices.Any(half.Touches))
                .Select(half => half.Primitive());
            Assert.True(touching.ToHashSet().SetEquals(facets.Select(facet => facet.Plane)), $"seed {seed}");
            foreach (var facet in facets)
            {
                Assert.True(vertices.Where(facet.Plane.Touches).ToHashSet().SetEquals(facet.Corners), $"seed {seed}");
                Assert.True(
                    Turns(facet.Corners).Select(turn => turn.Dot(facet.Plane.Normal).Sign).Distinct().ToList()
                        is []
                            or [not 0]
                );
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
        new(Boundary.Of(problem).Select(wall => wall.Half), problem.Variables.Count, Deadline.Standard());

    private static List<HalfSpace> Halves(LinearProgram problem) =>
        [
            .. problem
                .Constraints.Select((row, i) => (Normal: ExactPoint.Of(problem.DenseRow(i)), row.Lower, row.Upper))
                .Concat(
                    problem.Variables.Select(
                        (variable, j) => (Normal: ExactPoint.Unit(j), variable.Lower, variable.Upper)
                    )
                )
                .SelectMany(row => new[] { (row.Normal, Limit: row.Upper), (Normal: -row.Normal, Limit: -row.Lower) })
                .Where(side => side.Limit is not null)
                .Select(side => new HalfSpace(side.Normal, side.Limit.Value)),
        ];

    /// <summary>Every feasible point where as many boundaries meet as there are variables, by Cramer's rule. In the plane the third is z = 0.</summary>
    private static HashSet<ExactPoint> BruteForce(List<HalfSpace> halves, int dimension) =>
        [
            .. from a in halves.Index()
            from b in halves.Index().Take(a.Index)
            from c in dimension == 2 ? [new HalfSpace(ExactPoint.Unit(2), 0)] : halves.Take(b.Index)
            let determinant = a.Item.Normal.Dot(Cross(b.Item.Normal, c.Normal))
            where !determinant.IsZero
            let point = 1
                / determinant
                * (
                    a.Item.Limit * Cross(b.Item.Normal, c.Normal)
                    + b.Item.Limit * Cross(c.Normal, a.Item.Normal)
                    + c.Limit * Cross(a.Item.Normal, b.Item.Normal)
                )
            where halves.TrueForAll(half => half.Contains(point))
            select point,
        ];

    private static IEnumerable<ExactPoint> Turns(IReadOnlyList<ExactPoint> corners) =>
        corners.Count < 3
            ? []
            : corners.Select(
                (corner, k) =>
                    Cross(corners[(k + 1) % corners.Count] - corner, corners[(k + 2) % corners.Count] - corner)
            );

    private static ExactPoint Cross(ExactPoint a, ExactPoint b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);
}
