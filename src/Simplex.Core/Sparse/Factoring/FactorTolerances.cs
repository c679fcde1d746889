namespace Simplex.Sparse.Factoring;

/// <summary>
/// What counts as zero in a factorization. The sizes suit a matrix that is scaled to entries near 1. They have no
/// effect on residues modulo a prime, whose magnitude is always 0 or 1.
/// </summary>
internal static class FactorTolerances
{
    /// <summary>
    /// An entry this small is taken for rounding error, and is dropped. One operation on numbers near 1 is out by up to
    /// 1e-16, so this allows for about a hundred of them.
    /// </summary>
    public const double Drop = 1e-14;

    /// <summary>
    /// A column with nothing this large left depends on the earlier ones. It is a tuned value, a thousand times
    /// <see cref="Drop"/>, so that a pivot has a few correct digits.
    /// </summary>
    public const double MinPivot = 1e-11;
}
