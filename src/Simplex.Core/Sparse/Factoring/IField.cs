namespace Simplex.Sparse.Factoring;

/// <summary>
/// The arithmetic that Gaussian elimination needs. Doubles guide the search, and residues modulo a prime serve the
/// proof. The default value of <typeparamref name="T"/> is zero.
/// </summary>
internal interface IField<T>
{
    /// <summary>How good a pivot the number would make; 0 for zero.</summary>
    double Magnitude(T a);

    T Inverse(T a);

    T Multiply(T a, T b);

    /// <summary>a − b·c.</summary>
    T SubtractProduct(T a, T b, T c);

    /// <summary>Subtracts factor·items[source + k] from items[target + k], for each k below the length.</summary>
    void SubtractMultiple(T[] items, int target, int source, int length, T factor);
}
