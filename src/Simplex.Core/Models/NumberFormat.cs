namespace Simplex;

/// <summary>How a number is written.</summary>
public enum NumberFormat
{
    /// <summary>68/3.</summary>
    Fraction,

    /// <summary>22 2/3.</summary>
    Mixed,

    /// <summary>1.5. A number whose decimal is long is rounded and marked with ≈.</summary>
    Decimal,
}
