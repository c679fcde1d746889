namespace Simplex.Sparse.Floating;

/// <summary>
/// Irregular numbers from 1 to 2, for perturbations that break ties. The sequence is the same on every run.
/// </summary>
internal sealed class JitterSequence
{
    // A linear congruential generator modulo 2³², with the constants of Press and others, "Numerical Recipes".
    private const uint Multiplier = 1664525;
    private const uint Increment = 1013904223;
    private const double Modulus = 4294967296.0;

    private uint state = 1;

    public double Next()
    {
        state = state * Multiplier + Increment;
        return 1 + state / Modulus;
    }
}
