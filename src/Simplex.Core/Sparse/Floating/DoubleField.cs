using System.Runtime.Intrinsics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>Floating-point arithmetic, for elimination.</summary>
internal readonly struct DoubleField : IField<double>
{
    public double Size(double a) => Math.Abs(a);

    public double Inverse(double a) => 1 / a;

    public double Multiply(double a, double b) => a * b;

    public double SubtractProduct(double a, double b, double c) => a - b * c;

    // Multiplying and subtracting are kept apart, never fused, so that every processor rounds alike.
    public unsafe void SubtractMultiple(double[] items, int target, int source, int length, double factor)
    {
        fixed (double* first = items)
        {
            double* to = first + target,
                from = first + source;
            var factors = Vector128.Create(factor);
            var k = 0;
            for (; k + 4 <= length; k += 4)
            {
                (Vector128.Load(to + k) - Vector128.Load(from + k) * factors).Store(to + k);
                (Vector128.Load(to + k + 2) - Vector128.Load(from + k + 2) * factors).Store(to + k + 2);
            }

            for (; k < length; k++)
                to[k] -= from[k] * factor;
        }
    }
}
