using Simplex.Basics;

namespace Simplex.Homework.Comparing;

/// <summary>The smallest affine space (a point, a line, a plane and so on) that holds a feasible set.</summary>
/// <param name="Points">Feasible points that span it. There are none if the set is empty.</param>
/// <param name="Directions">Mutually orthogonal directions that span it from any of its points.</param>
internal sealed record AffineHull(IReadOnlyList<ExactVector> Points, IReadOnlyList<Fraction[]> Directions)
{
    // Take a direction d that is orthogonal to all that are known. Either d·x is constant on the set, so that d is
    // normal to the hull, or a feasible point with another value of d·x gives a new direction along the hull.
    // The search ends when the two kinds of direction together span every coordinate axis.
    public static AffineHull Of(FeasibleSet region, Deadline deadline)
    {
        if (region.AnyPoint() is not { } origin)
            return new AffineHull([], []);

        List<ExactVector> points = [origin];
        List<Fraction[]> directions = [];
        List<Fraction[]> normals = [];
        var axis = 0;
        while (axis < origin.Count)
        {
            deadline.Check();
            var unitVector = new Fraction[origin.Count];
            unitVector[axis] = 1;
            var trial = OrthogonalPart(unitVector, directions.Concat(normals));

            if (Array.TrueForAll(trial, entry => entry.IsZero))
            {
                axis++;
            }
            else if (PointAtAnotherLevel(region, trial, origin) is { } point)
            {
                points.Add(point);
                directions.Add(OrthogonalPart(Difference(point, origin), directions));
            }
            else
            {
                normals.Add(trial);
            }
        }

        return new AffineHull(points, directions);
    }

    /// <summary>
    /// What is left of a vector after its parts along some mutually orthogonal ones are taken away, as in the
    /// Gram–Schmidt process: for each of them, u, the vector v becomes v − (v·u / u·u)u.
    /// </summary>
    public static Fraction[] OrthogonalPart(Fraction[] vector, IEnumerable<Fraction[]> orthogonalVectors)
    {
        foreach (var other in orthogonalVectors)
        {
            var product = vector.Dot(other);
            if (product.IsZero)
                continue;

            var multiple = product / other.Dot(other);
            vector = [.. vector.Zip(other, (v, u) => v - multiple * u)];
        }

        return vector;
    }

    /// <summary>
    /// The part of a gradient that lies along the hull. Two linear functions differ by a constant on the set just
    /// when these parts are equal.
    /// </summary>
    public Fraction[] Project(Fraction[] gradient) => Difference(gradient, OrthogonalPart(gradient, Directions));

    /// <summary>A feasible point x with d·x ≠ d·origin, or null where there is none.</summary>
    private static ExactVector? PointAtAnotherLevel(FeasibleSet region, Fraction[] d, ExactVector origin)
    {
        var level = d.Dot(origin);
        if (region.PointAbove(d, level) is { } higher)
            return higher;

        var opposite = Array.ConvertAll(d, entry => -entry);
        return region.PointAbove(opposite, -level);
    }

    private static Fraction[] Difference(IEnumerable<Fraction> u, IEnumerable<Fraction> v) =>
        [.. u.Zip(v, (a, b) => a - b)];
}
