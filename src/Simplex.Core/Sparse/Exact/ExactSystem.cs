using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Solves systems in a sparse square matrix of integers, and in its transpose, exactly. It puts the matrix in block
/// triangular form and substitutes block by block, so that a value carries only the denominators of the blocks that it
/// depends on. Several threads may solve at once.
/// </summary>
internal sealed class ExactSystem
{
    /// <summary>A gcd with a number shorter than this, two machine words, is cheap. It is a tuned value.</summary>
    private const int ShortDenominatorBits = 128;

    private readonly BlockOrder order;

    // The entries outside the blocks, with rows and columns numbered by their places in the order.
    private readonly PackedVectors<BigInteger> outsideRows;
    private readonly PackedVectors<BigInteger> outsideColumns;

    /// <summary>The entry of each block that has only one, by place.</summary>
    private readonly BigInteger[] diagonal;

    /// <summary>Null for a block of one entry.</summary>
    private readonly IBlock?[] blocks;

    private ExactSystem(
        BlockOrder order,
        PackedVectors<BigInteger> outsideRows,
        BigInteger[] diagonal,
        IBlock?[] blocks
    )
    {
        this.order = order;
        this.outsideRows = outsideRows;
        this.diagonal = diagonal;
        this.blocks = blocks;
        outsideColumns = outsideRows.Transposed(outsideRows.Count);
    }

    /// <summary>
    /// Factors the matrix with these rows. Null means that it is singular, or at least singular modulo the field's
    /// prime.
    /// </summary>
    public static ExactSystem? Factor(PackedVectors<BigInteger> matrix, MontgomeryField field, Deadline deadline)
    {
        // 1. Find the blocks.
        var size = matrix.Count;
        var order = BlockOrder.Find(size, matrix.Start, matrix.Index, deadline);
        if (order is null)
            return null;

        var placeOfColumn = new int[size];
        for (var place = 0; place < size; place++)
            placeOfColumn[order.Columns[place]] = place;

        var outside = new PackedVectors<BigInteger>(size, matrix.EntryCount);
        var diagonal = new BigInteger[size];
        var blocks = new IBlock?[order.BlockCount];
        for (var b = 0; b < blocks.Length; b++)
        {
            // 2. Part the entries of a block's rows into those inside it and those to its left. Each row of a larger
            // block has at least two inside.
            var first = order.Starts[b];
            var length = order.Starts[b + 1] - first;
            var inside = length > 1 ? new PackedVectors<BigInteger>(length, 2 * length) : null;
            for (var place = first; place < first + length; place++)
            {
                var row = order.Rows[place];
                for (var e = matrix.Start[row]; e < matrix.Start[row + 1]; e++)
                {
                    var column = placeOfColumn[matrix.Index[e]];
                    if (column < first)
                        outside.Add(column, matrix.Value[e]);
                    else if (inside is null)
                        diagonal[place] = matrix.Value[e];
                    else
                        inside.Add(column - first, matrix.Value[e]);
                }

                outside.EndLine();
                inside?.EndLine();
            }

            // 3. Factor the block, unless it is a single entry.
            if (inside is null)
                continue;

            blocks[b] = FactorBlock(inside, field, deadline);
            if (blocks[b] is null)
                return null;
        }

        return new ExactSystem(order, outside, diagonal, blocks);
    }

    /// <summary>The x with Mx = b, or with Mᵀx = b.</summary>
    public UnreducedFraction[] Solve(UnreducedFraction[] b, bool transposed, Deadline deadline)
    {
        var outside = transposed ? outsideColumns : outsideRows;
        var equationAt = transposed ? order.Columns : order.Rows;
        var unknownAt = transposed ? order.Rows : order.Columns;

        var byPlace = new UnreducedFraction[b.Length];
        for (var k = 0; k < blocks.Length; k++)
        {
            // The transpose is block upper triangular, so it is solved from the last block.
            var blockNumber = transposed ? blocks.Length - 1 - k : k;
            var first = order.Starts[blockNumber];
            var end = order.Starts[blockNumber + 1];

            // The unknowns that are known by now move to the right side.
            for (var place = first; place < end; place++)
            {
                byPlace[place] = b[equationAt[place]] - UnreducedFraction.Dot(outside, place, byPlace);
                if (!byPlace[place].IsZero)
                    deadline.Check();
            }

            if (blocks[blockNumber] is { } block)
                SolveBlock(block, byPlace, first, end, transposed, deadline);
            else
                byPlace[first] = Divide(byPlace[first], diagonal[first]);
        }

        var x = new UnreducedFraction[b.Length];
        for (var place = 0; place < x.Length; place++)
            x[unknownAt[place]] = byPlace[place];
        return x;
    }

    private static IBlock? FactorBlock(PackedVectors<BigInteger> rows, MontgomeryField field, Deadline deadline)
    {
        if (rows.Count <= SmallBlock.MaxRows)
            return SmallBlock.Invert(rows, deadline);
        return LiftedBlock.Factor(rows, field, deadline);
    }

    // Common factors that are cheap to find are cancelled, or they would pile up along a chain of blocks.
    private static UnreducedFraction Divide(UnreducedFraction value, BigInteger divisor)
    {
        if (value.IsZero)
            return value;

        if (value.Denominator.GetBitLength() < ShortDenominatorBits)
        {
            var denominator = divisor * value.Denominator;
            var common = LongArithmetic.Gcd(value.Numerator, denominator);
            return new(value.Numerator / common, denominator / common);
        }

        var commonWithDivisor = LongArithmetic.Gcd(value.Numerator, divisor);
        return new(value.Numerator / commonWithDivisor, divisor / commonWithDivisor * value.Denominator);
    }

    /// <summary>Replaces the right side in values[first..end] by the block's solution.</summary>
    private static void SolveBlock(
        IBlock block,
        UnreducedFraction[] values,
        int first,
        int end,
        bool transposed,
        Deadline deadline
    )
    {
        // 1. Find a common denominator. A right side of zeros is its own solution.
        var denominator = BigInteger.One;
        var isAllZero = true;
        for (var place = first; place < end; place++)
        {
            deadline.Check();
            denominator = LongArithmetic.Lcm(denominator, values[place].Denominator);
            isAllZero &= values[place].IsZero;
        }

        if (isAllZero)
            return;

        // 2. Multiply the right side up to integers.
        var numerators = new BigInteger[end - first];
        for (var k = 0; k < numerators.Length; k++)
        {
            var value = values[first + k];
            if (value.IsZero)
                continue;

            var factor = LongArithmetic.Divide(denominator, value.Denominator, out _);
            numerators[k] = LongArithmetic.Multiply(value.Numerator, factor);
        }

        // 3. Solve, and divide again.
        denominator *= block.Solve(numerators, transposed, deadline);
        for (var k = 0; k < numerators.Length; k++)
            values[first + k] = new UnreducedFraction(numerators[k], denominator);
    }
}
