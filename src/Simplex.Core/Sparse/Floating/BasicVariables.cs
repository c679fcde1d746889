using System.Runtime.CompilerServices;

namespace Simplex.Sparse.Floating;

/// <summary>
/// The basic variables of a <see cref="FloatingBasis"/> and their values, by position in the basis. Their bounds are
/// copied here, so that a step reads every array at the same index.
/// </summary>
internal sealed class BasicVariables(int rowCount)
{
    /// <summary>The highest of the 64 bits of a double.</summary>
    private const int SignBit = 63;

    public int[] Variable { get; } = new int[rowCount];

    public double[] Value { get; } = new double[rowCount];

    public double[] Lower { get; } = new double[rowCount];

    public double[] Upper { get; } = new double[rowCount];

    /// <summary>The square of how far each value is outside its bounds; 0 within the tolerance.</summary>
    public double[] SquaredViolation { get; } = new double[rowCount];

    public bool IsTooHigh(int position) => Value[position] > Upper[position];

    public void Set(int position, int variable, double value, double lower, double upper, double tolerance)
    {
        Variable[position] = variable;
        Value[position] = value;
        Lower[position] = lower;
        Upper[position] = upper;
        SquaredViolation[position] = SquaredViolationOf(value, lower, upper, tolerance);
    }

    /// <summary>Subtracts <paramref name="step"/> times a column of the tableau from the values.</summary>
    public unsafe void Move(SparseVector column, double step, double tolerance)
    {
        fixed (double* value = Value)
        fixed (double* lower = Lower)
        fixed (double* upper = Upper)
        fixed (double* violation = SquaredViolation)
        fixed (double* rate = column.Value)
        {
            foreach (var r in column.NonZeroPlaces)
            {
                var moved = value[r] - step * rate[r];
                value[r] = moved;
                violation[r] = SquaredViolationOf(moved, lower[r], upper[r], tolerance);
            }
        }
    }

    // This has no branch, since the processor could not predict one. The sign bit of tolerance − excess is set just
    // when the excess is too large, and shifting it across the word gives a mask of all ones or all zeros.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredViolationOf(double value, double lower, double upper, double tolerance)
    {
        var excess = double.MaxNative(lower - value, value - upper);
        var square = BitConverter.DoubleToInt64Bits(excess * excess);
        var mask = BitConverter.DoubleToInt64Bits(tolerance - excess) >> SignBit;
        return BitConverter.Int64BitsToDouble(square & mask);
    }
}
