using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The direction from which a solid is seen, in parallel projection. The third axis points up.</summary>
/// <param name="Azimuth">The degrees round from the first axis towards the second.</param>
/// <param name="Elevation">The degrees above the plane of those two axes.</param>
internal readonly record struct Viewpoint(double Azimuth, double Elevation)
{
    /// <summary>Two vertices are far enough apart at this distance, where an axis has length 1.</summary>
    private const double AmpleSeparation = 0.16;

    /// <summary>Views from above the first octant. Of two that are equally clear, the earlier is chosen.</summary>
    private static readonly Viewpoint[] Candidates =
    [
        new(Azimuth: 28, Elevation: 20),
        new(Azimuth: 36, Elevation: 24),
        new(Azimuth: 20, Elevation: 16),
        new(Azimuth: 62, Elevation: 20),
        new(Azimuth: 54, Elevation: 26),
        new(Azimuth: 24, Elevation: 30),
        new(Azimuth: 70, Elevation: 16),
    ];

    /// <summary>Of a few views, the one that keeps some vertices in the unit cube furthest apart.</summary>
    public static Viewpoint Clearest(List<double[]> vertices) => Candidates.MaxBy(view => view.Separation(vertices));

    public Pixel Project(double[] point)
    {
        var right = Cos(Azimuth) * point[1] - Sin(Azimuth) * point[0];
        var down = Sin(Elevation) * Forward(point) - Cos(Elevation) * point[2];
        return new Pixel(right, down);
    }

    /// <summary>Whether a face with this outward normal is turned towards the eye.</summary>
    public bool Sees(double[] normal) => Cos(Elevation) * Forward(normal) + Sin(Elevation) * normal[2] > 0;

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);

    /// <summary>How far a point lies towards the eye, measured along the floor.</summary>
    private double Forward(double[] point) => Cos(Azimuth) * point[0] + Sin(Azimuth) * point[1];

    /// <summary>The least distance on the page between two vertices, or the ample distance if that is less.</summary>
    private double Separation(List<double[]> vertices)
    {
        var projected = vertices.ConvertAll(Project);
        var least = AmpleSeparation;
        for (var i = 0; i < projected.Count; i++)
        {
            for (var j = 0; j < i; j++)
                least = Math.Min(least, (projected[i] - projected[j]).Length);
        }

        // Rounding settles ties alike on every processor.
        return Math.Round(least, 6);
    }
}
