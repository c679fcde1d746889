using System.Runtime.Intrinsics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>Floating-point arithmetic, for elimination.</summary>
internal readonly struct DoubleField : IField<double>
{
    /// <summary>The number of doubles in a 128-bit vector.</summary>
    private const int Lanes = 2;

    public double Magnitude(double a) => Math.Abs(a);

    public double Inverse(double a) => 1 / a;

    public double Multiply(double a, double b) => a * b;

    public double SubtractProduct(double a, double b, double c) => a - b * c;

    // Multiplying and subtracting are kept apart, never fused, so that every processor rounds alike.
    public unsafe void SubtractMultiple(double[] items, int target, int source, int length, double factor)
    {
        fixed (double* first = items)
        {
            var to = first + target;
            var from = first + source;
            var factors = Vector128.Create(factor);

            // The entries go two vectors at a time, and the last few singly.
            var k = 0;
            for (; k + 2 * Lanes <= length; k += 2 * Lanes)
            {
                var firstPair = Vector128.Load(to + k) - Vector128.Load(from + k) * factors;
                firstPair.Store(to + k);
                var secondPair = Vector128.Load(to + k + Lanes) - Vector128.Load(from + k + Lanes) * factors;
                secondPair.Store(to + k + Lanes);
            }

            for (; k < length; k++)
                to[k] -= from[k] * factor;
        }
    }
}
