namespace Simplex.Sparse.Factoring;

/// <summary>The arithmetic that Gaussian elimination needs. Doubles guide the search, and residues modulo a prime serve the proof.</summary>
internal interface IField<T>
{
    /// <summary>How good a pivot the number would make; 0 for zero.</summary>
    double Size(T a);

    T Inverse(T a);

    T Multiply(T a, T b);

    /// <summary>a − b·c.</summary>
    T SubtractProduct(T a, T b, T c);

    /// <summary>Takes <paramref name="factor"/> times the run at <paramref name="source"/> from the run at <paramref name="target"/>.</summary>
    void SubtractMultiple(T[] items, int target, int source, int length, T factor);
}
