using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// A block solved by the method of Dixon, "Exact solution of linear equations using p-adic expansions" (1982). It is
/// factored once modulo a prime p. A solve then finds the solution's digits in base p, lowest first, in machine words,
/// until there are enough to tell which fractions they belong to.
/// </summary>
internal sealed class LiftedBlock : IBlock
{
    // Lifting costs the square of the right side's length, so a modest block with a long right side is better inverted.
    // For n rows, long means more than 12n² bits, and more than 4 times the longest that the determinant could be.
    // All three values are tuned.
    private const int MaxRowsToInvert = 32;
    private const int LongBitsPerEntry = 12;
    private const int LongDeterminantMultiple = 4;

    /// <summary>
    /// A reconstructed fraction must be this many bits shorter than the modulus, so that a step of Euclid's algorithm
    /// gives one by chance about once in 2⁴⁰. It is a tuned value. A false match costs only time, since it is checked.
    /// </summary>
    private const int FirstMarginBits = 40;

    /// <summary>
    /// Each attempt lifts one part in this many more digits. It is a tuned balance between lifting too far and
    /// reconstructing too often.
    /// </summary>
    private const int GrowthDivisor = 4;

    private readonly ModularSystem system;
    private readonly ModularSystem transposedSystem;
    private IBlock? inverse;

    private LiftedBlock(ModularSystem system, ModularSystem transposedSystem)
    {
        this.system = system;
        this.transposedSystem = transposedSystem;
    }

    /// <summary>Null if the block is singular modulo the field's prime.</summary>
    public static IBlock? Factor(PackedVectors<BigInteger> rows, MontgomeryField field, Deadline deadline)
    {
        var size = rows.Count;
        var columns = rows.Transposed(size);
        var lu = new Elimination<ulong, MontgomeryField>(size, field);
        if (!lu.TryFactor(field.ToMontgomeryForm(columns), deadline))
            return null;

        var lower = new ModularTriangle(lu.Lower.Transposed(size), inverseDiagonal: null);
        var upper = new ModularTriangle(lu.Upper, lu.InversePivot);
        var system = new ModularSystem(rows, field, lu.PivotRow, lu.PivotColumn, lower, upper);

        // If M = LU then Mᵀ = UᵀLᵀ, so the same elimination serves for the transpose.
        var upperTransposed = new ModularTriangle(lu.Upper.Transposed(size), lu.InversePivot);
        var lowerTransposed = new ModularTriangle(lu.Lower, inverseDiagonal: null);
        var transposed = new ModularSystem(
            columns,
            field,
            lu.PivotColumn,
            lu.PivotRow,
            upperTransposed,
            lowerTransposed
        );

        return new LiftedBlock(system, transposed);
    }

    public BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline)
    {
        if (IsBetterInverted(vector))
        {
            inverse ??= SmallBlock.Invert(system.Rows, deadline)!;
            return inverse.Solve(vector, transposed, deadline);
        }

        var lifting = new PadicLifting(transposed ? transposedSystem : system, vector, deadline);
        var digitCount = lifting.MinDigitCount;
        var margin = FirstMarginBits;
        while (true)
        {
            // 1. Lift, and reconstruct one weighted sum of the unknowns. It most likely has their common denominator.
            lifting.ExtendTo(digitCount);
            var isFound = RationalReconstruction.TryFind(
                lifting.WeightedSum,
                lifting.Modulus,
                margin,
                deadline,
                out var numerator,
                out var denominator
            );

            // 2. Recover all the unknowns, from as few digits as should do, or failing that from all that are known.
            if (isFound)
            {
                var digitsNeeded = lifting.DigitsNeededFor(numerator, denominator, margin);
                if (lifting.TryRecover(digitsNeeded, margin, vector, ref denominator))
                    return denominator;
                if (digitsNeeded < digitCount && lifting.TryRecover(digitCount, margin, vector, ref denominator))
                    return denominator;
            }

            // 3. Try more digits. The margin grows too, so that no false match can stand in the way for ever.
            digitCount += 1 + digitCount / GrowthDivisor;
            margin++;
        }
    }

    private bool IsBetterInverted(BigInteger[] rightSide)
    {
        var size = rightSide.Length;
        if (size > MaxRowsToInvert)
            return false;

        var longestBits = 0L;
        foreach (var value in rightSide)
            longestBits = Math.Max(longestBits, value.GetBitLength());

        var maxDeterminantBits = size * system.NormBits;
        return longestBits > LongBitsPerEntry * size * size
            && longestBits > LongDeterminantMultiple * maxDeterminantBits;
    }
}
