namespace Simplex.Proofs;

/// <summary>The values that a variable, or the left side of a constraint, may take. Null means no limit.</summary>
internal readonly struct RationalInterval(Rational? lower, Rational? upper)
{
    public Rational? Lower { get; } = lower;

    public Rational? Upper { get; } = upper;

    public bool IsEmpty => Lower > Upper;

    public static RationalInterval Of(Variable variable) => new(variable.Lower, variable.Upper);

    public static RationalInterval Of(Constraint constraint) => new(constraint.Lower, constraint.Upper);

    public bool Contains(Rational value) => !(value < Lower) && !(value > Upper);

    /// <summary>The upper end for a positive sign and the lower for a negative one. Zero points to neither.</summary>
    public Rational? EndTowards(int sign) =>
        sign switch
        {
            > 0 => Upper,
            < 0 => Lower,
            _ => null,
        };

    /// <summary>The values that both intervals allow.</summary>
    public RationalInterval Intersect(RationalInterval other)
    {
        var lower = Lower is null || other.Lower > Lower ? other.Lower : Lower;
        var upper = Upper is null || other.Upper < Upper ? other.Upper : Upper;
        return new RationalInterval(lower, upper);
    }

    /// <summary>The smallest interval that holds the same multiples of a positive step.</summary>
    public RationalInterval RoundedInwards(Rational step)
    {
        var lower = (Lower / step)?.Ceiling() * step;
        var upper = (Upper / step)?.Floor() * step;
        return new RationalInterval(lower, upper);
    }
}
