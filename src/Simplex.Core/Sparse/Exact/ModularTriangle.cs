using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>A triangular matrix modulo a prime, with its entries in Montgomery form.</summary>
/// <param name="rows">Its rows, without the diagonal.</param>
/// <param name="inverseDiagonal">The inverses of its diagonal, or null if they are all 1.</param>
internal sealed class ModularTriangle(PackedVectors<ulong> rows, ulong[]? inverseDiagonal)
{
    /// <summary>Replaces a right side by the solution, for a lower triangle.</summary>
    public void SubstituteForward(MontgomeryField field, ulong[] values) =>
        Substitute(field, values, first: 0, step: 1);

    /// <summary>Replaces a right side by the solution, for an upper triangle.</summary>
    public void SubstituteBackward(MontgomeryField field, ulong[] values) =>
        Substitute(field, values, first: values.Length - 1, step: -1);

    private unsafe void Substitute(MontgomeryField field, ulong[] values, int first, int step)
    {
        var inverse = inverseDiagonal;
        fixed (ulong* x = values)
        fixed (ulong* entry = rows.Value)
        fixed (int* index = rows.Index)
        fixed (int* start = rows.Start)
        {
            for (var k = first; k >= 0 && k < values.Length; k += step)
            {
                var solved = x[k];
                if (start[k] != start[k + 1])
                    solved = field.Subtract(solved, field.Dot(entry, index, start[k], start[k + 1], x));
                if (inverse is not null)
                    solved = field.Multiply(solved, inverse[k]);
                x[k] = solved;
            }
        }
    }
}
