using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Floating;

/// <summary>
/// Geometric-mean scaling, which brings the entries of a matrix near 1 so that one tolerance suits them all. Rows and
/// columns in turn are divided by the geometric mean of their smallest and largest entries. The last pass divides each
/// column by its largest entry instead. Every factor is a power of two, so scaling causes no rounding error.
/// </summary>
internal static class GeometricScaling
{
    /// <summary>A tuned value. Each further pass changes less than the one before.</summary>
    private const int Passes = 3;

    private const double SquareRootOfTwo = 1.4142135623730951;

    /// <summary>The 11 bits of a double that hold its exponent, above the 52 that hold its fraction.</summary>
    private const long ExponentBits = 0x7FFL << 52;

    /// <summary>
    /// Scales the rows of [A −I] in place, and returns the unit of each variable: its value in the model is its scaled
    /// value times its unit. A has <paramref name="n"/> columns, and the last entry of each row is its logical.
    /// </summary>
    public static double[] Apply(PackedVectors<double> rows, int n)
    {
        var unit = new double[n + rows.Count];
        for (var j = 0; j < unit.Length; j++)
            unit[j] = 1;

        var columnMin = new double[n];
        var columnMax = new double[n];
        for (var pass = 1; pass <= Passes; pass++)
        {
            ScaleRows(rows, unit, columnMin, columnMax);
            for (var j = 0; j < n; j++)
            {
                var size = pass < Passes ? Math.Sqrt(columnMin[j] * columnMax[j]) : columnMax[j];
                unit[j] = columnMax[j] > 0 ? 1 / NearestPowerOfTwo(size) : 1;
            }
        }

        // Each row is divided by the unit of its logical, whose entry therefore stays −1.
        var start = rows.Start;
        var index = rows.Index;
        var value = rows.Value;
        for (var i = 0; i < rows.Count; i++)
        {
            for (var e = start[i]; e < start[i + 1]; e++)
                value[e] *= unit[index[e]] / unit[n + i];
        }

        return unit;
    }

    /// <summary>
    /// Chooses the unit of each row, given those of the columns. It also finds the smallest and largest entry of each
    /// column when only the rows are scaled.
    /// </summary>
    private static void ScaleRows(PackedVectors<double> rows, double[] unit, double[] columnMin, double[] columnMax)
    {
        var n = columnMin.Length;
        for (var j = 0; j < n; j++)
        {
            columnMin[j] = double.MaxValue;
            columnMax[j] = 0;
        }

        var start = rows.Start;
        var index = rows.Index;
        var value = rows.Value;
        for (var i = 0; i < rows.Count; i++)
        {
            var logicalEntry = start[i + 1] - 1;
            var rowMin = double.MaxValue;
            var rowMax = 0.0;
            for (var e = start[i]; e < logicalEntry; e++)
                Widen(ref rowMin, ref rowMax, Math.Abs(value[e]) * unit[index[e]]);
            unit[n + i] = rowMax > 0 ? NearestPowerOfTwo(Math.Sqrt(rowMin * rowMax)) : 1;

            var rowFactor = 1 / unit[n + i];
            for (var e = start[i]; e < logicalEntry; e++)
                Widen(ref columnMin[index[e]], ref columnMax[index[e]], Math.Abs(value[e]) * rowFactor);
        }
    }

    private static void Widen(ref double min, ref double max, double size)
    {
        if (size < min)
            min = size;
        if (size > max)
            max = size;
    }

    // Keeping only the exponent rounds down to a power of two. Multiplying by √2 first makes that the nearest in ratio.
    private static double NearestPowerOfTwo(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value * SquareRootOfTwo);
        return BitConverter.Int64BitsToDouble(bits & ExponentBits);
    }
}
