using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// A block solved by Dixon's method. It is factored once modulo a prime p. A solve then finds the solution's digits in base p,
/// lowest first, in machine words, until there are enough to tell which fractions they belong to.
/// </summary>
internal sealed class LiftedBlock : IBlock
{
    private readonly ModularSystem plain,
        transpose;
    private IBlock? inverse;

    private LiftedBlock(ModularSystem plain, ModularSystem transpose) =>
        (this.plain, this.transpose) = (plain, transpose);

    /// <summary>Null if the block is singular modulo the field's prime.</summary>
    public static IBlock? Factor(PackedVectors<BigInteger> rows, MontgomeryField field, Deadline deadline)
    {
        var size = rows.Count;
        var columns = rows.Transposed(size);
        var lu = new Elimination<ulong, MontgomeryField>(size, field);
        if (!lu.Run(field.Coefficients(columns), deadline))
            return null;

        return new LiftedBlock(
            new(rows, field, lu.PivotRow, lu.PivotColumn, lu.Lower.Transposed(size), null, lu.Upper, lu.Inverse),
            new(columns, field, lu.PivotColumn, lu.PivotRow, lu.Upper.Transposed(size), lu.Inverse, lu.Lower, null)
        );
    }

    public BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline)
    {
        // Lifting costs the square of the right side's length, so a modest block with a long right side is better inverted.
        var longest = 0L;
        foreach (var value in vector)
            longest = Math.Max(longest, value.GetBitLength());
        if (
            vector.Length <= 32
            && longest > Math.Max(12 * vector.Length * vector.Length, 4 * vector.Length * plain.NormBits)
        )
            return (inverse ??= SmallBlock.Invert(plain.Rows, deadline)!).Solve(vector, transposed, deadline);

        var lifting = new PadicLifting(transposed ? transpose : plain, vector, deadline);
        for (var (length, attempt) = (lifting.LeastLength, 0); ; length += 1 + length / 4, attempt++)
        {
            // One mixture of the unknowns most likely has the common denominator of them all.
            // The margin grows, so that no false match can stand in the way for ever.
            lifting.ExtendTo(length);
            var margin = 40 + attempt;
            if (
                !RationalReconstruction.TryFind(
                    lifting.Mixture,
                    lifting.Modulus,
                    margin,
                    deadline,
                    out var numerator,
                    out var denominator
                )
            )
                continue;

            var needed = lifting.LengthFor(numerator, denominator, margin);
            if (
                lifting.TryFinish(needed, margin, vector, ref denominator)
                || (needed < length && lifting.TryFinish(length, margin, vector, ref denominator))
            )
            {
                return denominator;
            }
        }
    }
}
