using System.Numerics;
using Simplex.Basics;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>A non-singular square matrix of integers that cannot be split into smaller blocks.</summary>
internal interface IBlock
{
    /// <summary>Replaces a right-hand side by the numerators of the solution, and returns their common denominator.</summary>
    BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline);
}

/// <summary>
/// Solves systems in a sparse square matrix of integers, and in its transpose, exactly. It goes block by block,
/// so that a value carries only the denominators of the blocks that it depends on. Several threads may solve at once.
/// </summary>
internal sealed class ExactSystem
{
    private readonly BlockOrder order;
    private readonly PackedVectors<BigInteger> rows,
        columns;
    private readonly BigInteger[] diagonal;

    /// <summary>Null for a block of one entry.</summary>
    private readonly IBlock?[] blocks;

    private ExactSystem(BlockOrder order, PackedVectors<BigInteger> outside, BigInteger[] diagonal, IBlock?[] blocks) =>
        (this.order, rows, columns, this.diagonal, this.blocks) = (
            order,
            outside,
            outside.Transposed(outside.Count),
            diagonal,
            blocks
        );

    /// <summary>Factors the matrix with these rows. Null means that it is singular, or at least singular modulo the field's prime.</summary>
    public static ExactSystem? Factor(PackedVectors<BigInteger> matrix, MontgomeryField field, Deadline deadline)
    {
        var size = matrix.Count;
        if (BlockOrder.Find(size, matrix.Start, matrix.Index, deadline) is not { } order)
            return null;

        var placeOfColumn = new int[size];
        for (var place = 0; place < size; place++)
            placeOfColumn[order.Columns[place]] = place;

        var (outside, diagonal, blocks) = (
            new PackedVectors<BigInteger>(size, matrix.Size),
            new BigInteger[size],
            new IBlock?[order.Starts.Count - 1]
        );
        for (var b = 0; b < blocks.Length; b++)
        {
            int first = order.Starts[b],
                length = order.Starts[b + 1] - first;
            var inside = length > 1 ? new PackedVectors<BigInteger>(length, 2 * length) : null;
            for (var place = first; place < first + length; place++)
            {
                for (var e = matrix.Start[order.Rows[place]]; e < matrix.Start[order.Rows[place] + 1]; e++)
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

            if (
                inside is not null
                && (
                    blocks[b] =
                        length <= SmallBlock.MaxRows
                            ? SmallBlock.Invert(inside, deadline)
                            : LiftedBlock.Factor(inside, field, deadline)
                )
                    is null
            )
                return null;
        }

        return new(order, outside, diagonal, blocks);
    }

    /// <summary>The x with Mx = b, or with Mᵀx = b.</summary>
    public UnreducedFraction[] Solve(UnreducedFraction[] b, bool transposed, Deadline deadline)
    {
        var (outside, from, to) = transposed ? (columns, order.Columns, order.Rows) : (rows, order.Rows, order.Columns);
        UnreducedFraction[] byPlace = new UnreducedFraction[b.Length],
            x = new UnreducedFraction[b.Length];
        for (var k = 0; k < blocks.Length; k++)
        {
            var block = transposed ? blocks.Length - 1 - k : k;
            int first = order.Starts[block],
                end = order.Starts[block + 1];
            for (var place = first; place < end; place++)
            {
                byPlace[place] = b[from[place]] - UnreducedFraction.Dot(outside, place, byPlace);
                if (!byPlace[place].IsZero)
                    deadline.Check();
            }

            if (blocks[block] is { } solver)
                SolveBlock(solver, byPlace, first, end, transposed, deadline);
            else
                byPlace[first] = Divide(byPlace[first], diagonal[first]);
        }

        for (var place = 0; place < x.Length; place++)
            x[to[place]] = byPlace[place];
        return x;
    }

    // Common factors that are cheap to find are cancelled, or they would pile up along a chain of blocks.
    private static UnreducedFraction Divide(UnreducedFraction value, BigInteger divisor)
    {
        if (value.IsZero)
            return value;

        var isShort = value.Denominator.GetBitLength() < 128;
        var shared = LongArithmetic.Gcd(value.Numerator, isShort ? divisor * value.Denominator : divisor);
        return new(
            value.Numerator / shared,
            isShort ? divisor * value.Denominator / shared : divisor / shared * value.Denominator
        );
    }

    private static void SolveBlock(
        IBlock block,
        UnreducedFraction[] values,
        int first,
        int end,
        bool transposed,
        Deadline deadline
    )
    {
        var (common, isZero) = (BigInteger.One, true);
        for (var place = first; place < end; place++)
        {
            deadline.Check();
            common = LongArithmetic.Lcm(common, values[place].Denominator);
            isZero &= values[place].IsZero;
        }

        if (isZero)
            return;

        var vector = new BigInteger[end - first];
        for (var k = 0; k < vector.Length; k++)
            vector[k] = values[first + k].IsZero
                ? default
                : LongArithmetic.Multiply(
                    values[first + k].Numerator,
                    LongArithmetic.Divide(common, values[first + k].Denominator, out _)
                );
        common *= block.Solve(vector, transposed, deadline);
        for (var k = 0; k < vector.Length; k++)
            values[first + k] = new(vector[k], common);
    }
}
