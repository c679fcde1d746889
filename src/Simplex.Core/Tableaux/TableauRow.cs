using System.Numerics;

namespace Simplex.Tableaux;

/// <summary>
/// A row of a tableau, ending in its right-hand side, as whole numbers over one positive denominator.
/// A row operation then costs a few gcds in all, where separate fractions would cost several for each entry.
/// </summary>
internal sealed class TableauRow
{
    private readonly BigInteger[] numerators;
    private readonly BigInteger denominator;

    public TableauRow(IReadOnlyList<Fraction> values)
    {
        denominator = values.Aggregate(BigInteger.One, (multiple, value) =>
            value.IsInteger
                ? multiple
                : multiple / BigInteger.GreatestCommonDivisor(multiple, value.Denominator) * value.Denominator
        );
        numerators = [.. values.Select(value => value.Numerator * (denominator / value.Denominator))];
    }

    private TableauRow(BigInteger[] numerators, BigInteger denominator) =>
        (this.numerators, this.denominator) = (numerators, denominator);

    public Fraction this[int column] => new(numerators[column], denominator);

    public Fraction RightHandSide => this[numerators.Length - 1];

    public int RightHandSign => numerators[^1].Sign;

    /// <summary>About how many bytes the row holds.</summary>
    public long Bytes =>
        numerators.Length * (16 + (denominator.GetBitLength() is > 31 and var bits ? 32 + bits / 8 : 0));

    public int Sign(int column) => numerators[column].Sign;

    public int Compare(int column, int other) => numerators[column].CompareTo(numerators[other]);

    /// <summary>The right-hand side over the entry in a column.</summary>
    public Fraction Ratio(int column) => new(numerators[^1], numerators[column]);

    /// <summary>This row divided by its entry in a column.</summary>
    public TableauRow Normalised(int column) =>
        Sign(column) > 0
            ? InLowestTerms([.. numerators], numerators[column])
            : InLowestTerms([.. numerators.Select(value => -value)], -numerators[column]);

    /// <summary>This row less the multiple of <paramref name="unit"/>, which has 1 in the column, that leaves 0 there.</summary>
    public TableauRow Cleared(int column, TableauRow unit)
    {
        if (Sign(column) == 0)
            return this;

        var shared = BigInteger.GreatestCommonDivisor(numerators[column], unit.denominator);
        var (factor, scale) = (numerators[column] / shared, unit.denominator / shared);
        var result = new BigInteger[numerators.Length];
        for (var j = 0; j < result.Length; j++)
        {
            if (!unit.numerators[j].IsZero)
                result[j] = numerators[j] * scale - unit.numerators[j] * factor;
            else if (!numerators[j].IsZero)
                result[j] = numerators[j] * scale;
        }

        return InLowestTerms(result, denominator * scale);
    }

    // The first entry or two nearly always reveal the common divisor, so each entry is simply divided by the
    // best guess so far. When a division leaves a remainder the guess shrinks, and the earlier quotients are made good.
    private static TableauRow InLowestTerms(BigInteger[] values, BigInteger denominator)
    {
        var divisor = denominator;
        for (var j = 0; j < values.Length && !divisor.IsOne; j++)
        {
            if (values[j].IsZero)
                continue;

            var (quotient, remainder) = BigInteger.DivRem(values[j], divisor);
            if (!remainder.IsZero)
            {
                var smaller = BigInteger.GreatestCommonDivisor(divisor, remainder);
                var excess = divisor / smaller;
                for (var k = 0; k < j; k++)
                    values[k] *= excess;
                (divisor, quotient) = (smaller, values[j] / smaller);
            }

            values[j] = quotient;
        }

        return new TableauRow(values, denominator / divisor);
    }
}
