namespace Simplex.Analysis.Geometry;

/// <summary>
/// A point or a direction with up to three exact coordinates. Those that a problem does not have are 0.
/// </summary>
internal readonly record struct ExactPoint(Fraction X, Fraction Y, Fraction Z = default)
{
    public bool IsZero => X.IsZero && Y.IsZero && Z.IsZero;

    public Fraction this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public static ExactPoint Of(IReadOnlyList<Fraction> values) =>
        new(values.ElementAtOrDefault(0), values.ElementAtOrDefault(1), values.ElementAtOrDefault(2));

    public static ExactPoint Unit(int axis) => default(ExactPoint).With(axis, 1);

    public static ExactPoint operator +(ExactPoint a, ExactPoint b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static ExactPoint operator -(ExactPoint a, ExactPoint b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static ExactPoint operator -(ExactPoint a) => new(-a.X, -a.Y, -a.Z);

    public static ExactPoint operator *(Fraction factor, ExactPoint a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public Fraction Dot(ExactPoint other) => X * other.X + Y * other.Y + Z * other.Z;

    public ExactPoint With(int axis, Fraction value) =>
        axis switch
        {
            0 => new(value, Y, Z),
            1 => new(X, value, Z),
            2 => new(X, Y, value),
            _ => this,
        };

    public Fraction[] Coordinates(int dimension) => new[] { X, Y, Z }[..dimension];
}
