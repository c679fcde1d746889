using System.Numerics;

namespace Simplex.Tableaux;

/// <summary>
/// A row of a tableau, ending in its right-hand side, as whole numbers over one positive denominator.
/// A row operation then costs a few gcds in all, where separate fractions would cost several for each entry.
/// </summary>
internal sealed class TableauRow
{
    // A BigInteger keeps a number of up to 31 bits in its own 16 bytes, and a longer one in a separate array.
    private const int BigIntegerBytes = 16;
    private const int MaxInlineBits = 31;
    private const int ArrayOverheadBytes = 32;

    private readonly BigInteger[] numerators;
    private readonly BigInteger denominator;

    /// <summary>The row with these entries, of which the last is the right-hand side.</summary>
    public TableauRow(IReadOnlyList<Fraction> values)
    {
        denominator = LeastCommonDenominator(values);
        numerators = [.. values.Select(value => value.Numerator * (denominator / value.Denominator))];
    }

    private TableauRow(BigInteger[] numerators, BigInteger denominator)
    {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    public Fraction RightHandSide => new(numerators[^1], denominator);

    public int RightHandSign => numerators[^1].Sign;

    /// <summary>About how many bytes the row holds, taking each numerator to be as long as the denominator.</summary>
    public long Bytes
    {
        get
        {
            var bits = denominator.GetBitLength();
            var arrayBytes = bits > MaxInlineBits ? ArrayOverheadBytes + bits / 8 : 0;
            return numerators.Length * (BigIntegerBytes + arrayBytes);
        }
    }

    public Fraction this[int column] => new(numerators[column], denominator);

    public static TableauRow Of(int columnCount, Func<int, Fraction> coefficient, Fraction rightHandSide) =>
        new([.. Enumerable.Range(0, columnCount).Select(coefficient), rightHandSide]);

    /// <summary>The sign of the entry in a column: −1, 0 or 1.</summary>
    public int Sign(int column) => numerators[column].Sign;

    /// <summary>Negative, zero or positive as the first column's entry is below, at or above the other's.</summary>
    public int Compare(int column, int other) => numerators[column].CompareTo(numerators[other]);

    /// <summary>The right-hand side over the entry in a column.</summary>
    public Fraction Ratio(int column) => new(numerators[^1], numerators[column]);

    /// <summary>This row divided by its entry in a column.</summary>
    public TableauRow DividedByEntry(int column)
    {
        // The common denominator cancels, and the entry's numerator takes its place, made positive.
        var divisor = numerators[column];
        if (divisor.Sign > 0)
            return InLowestTerms([.. numerators], divisor);

        return InLowestTerms([.. numerators.Select(value => -value)], -divisor);
    }

    /// <summary>
    /// The row R − a·P, where R is this row, a is its entry in the column, and the pivot row P has 1 there.
    /// The result has 0 in the column.
    /// </summary>
    public TableauRow Eliminate(int column, TableauRow pivotRow)
    {
        if (Sign(column) == 0)
            return this;

        // With Rⱼ = nⱼ/d, a = n/d and Pⱼ = pⱼ/q, the new entry is (nⱼ·q − pⱼ·n) / (d·q).
        // Cancelling the common factor of n and q first keeps the products short.
        var commonFactor = BigInteger.GreatestCommonDivisor(numerators[column], pivotRow.denominator);
        var n = numerators[column] / commonFactor;
        var q = pivotRow.denominator / commonFactor;

        var result = new BigInteger[numerators.Length];
        for (var j = 0; j < result.Length; j++)
        {
            if (!pivotRow.numerators[j].IsZero)
                result[j] = numerators[j] * q - pivotRow.numerators[j] * n;
            else if (!numerators[j].IsZero)
                result[j] = numerators[j] * q;
        }

        return InLowestTerms(result, denominator * q);
    }

    private static BigInteger LeastCommonDenominator(IReadOnlyList<Fraction> values)
    {
        var multiple = BigInteger.One;
        foreach (var value in values)
        {
            if (!value.IsInteger)
                multiple = multiple / BigInteger.GreatestCommonDivisor(multiple, value.Denominator) * value.Denominator;
        }

        return multiple;
    }

    /// <summary>Divides the values, in place, and their denominator by the greatest divisor of them all.</summary>
    private static TableauRow InLowestTerms(BigInteger[] values, BigInteger denominator)
    {
        // The first entry or two nearly always reveal that divisor, so each entry is simply divided by the best guess
        // so far.
        var divisor = denominator;
        for (var j = 0; j < values.Length && !divisor.IsOne; j++)
        {
            if (values[j].IsZero)
                continue;

            var (quotient, remainder) = BigInteger.DivRem(values[j], divisor);
            if (!remainder.IsZero)
            {
                // The guess is too large, so the earlier entries have been divided by too much.
                var smallerDivisor = BigInteger.GreatestCommonDivisor(divisor, remainder);
                var correction = divisor / smallerDivisor;
                for (var k = 0; k < j; k++)
                    values[k] *= correction;

                divisor = smallerDivisor;
                quotient = values[j] / divisor;
            }

            values[j] = quotient;
        }

        return new TableauRow(values, denominator / divisor);
    }
}
