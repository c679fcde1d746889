using System.Globalization;
using System.Numerics;
using Simplex.Basics;

namespace Simplex;

public readonly partial struct Fraction
{
    /// <summary>The whole number as a fraction.</summary>
    public static implicit operator Fraction(int value) => new(value, 1, null);

    /// <summary>The whole number as a fraction.</summary>
    public static implicit operator Fraction(long value) =>
        value == long.MinValue ? (BigInteger)value : new Fraction(value, 1, null);

    /// <summary>The whole number as a fraction.</summary>
    public static implicit operator Fraction(BigInteger value) => FromLowestTerms(value, BigInteger.One);

    /// <summary>The decimal, exactly.</summary>
    public static implicit operator Fraction(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The number that the programmer wrote: <c>0.1</c> is 1/10 and <c>1.0 / 3</c> is 1/3.</summary>
    /// <remarks>
    /// A double that prints in 15 digits is that decimal. Otherwise it is the fraction with a denominator
    /// of at most 10,000 that rounds to it, or failing that its shortest decimal.
    /// </remarks>
    public static implicit operator Fraction(double value)
    {
        if (!double.IsFinite(value))
            throw new SimplexException($"{value.ToString(CultureInfo.InvariantCulture)} is not a fraction.");

        var fifteenDigits = value.ToString("G15", CultureInfo.InvariantCulture);
        var printsShort = double.Parse(fifteenDigits, CultureInfo.InvariantCulture) == value;
        if (!printsShort && FindSimpleFraction(value) is { } simple)
            return simple;

        return Parse(value.ToString("R", CultureInfo.InvariantCulture));
    }

    /// <summary>A double within one part in 2⁵¹ of the fraction, for drawing.</summary>
    public static explicit operator double(Fraction value) =>
        value.big is null
            ? (double)value.numerator / value.SmallDenominator
            : LongArithmetic.Quotient(value.Numerator, value.Denominator);

    /// <summary>Reads <c>-3</c>, <c>68/3</c>, <c>0.1</c> or <c>1.5e3</c> exactly, in every culture alike.</summary>
    /// <exception cref="SimplexException">
    /// The text is not such a number, or is past the limits on digits and exponents.
    /// </exception>
    public static Fraction Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (NumberText.Read(text, out var value) is { } fault)
            throw new SimplexException(fault);

        return value;
    }

    /// <summary>Like <see cref="Parse"/>, but returns false where that throws.</summary>
    public static bool TryParse(string? text, out Fraction value) => NumberText.Read(text, out value) is null;

    /// <summary>The number in lowest terms, such as <c>68/3</c> or <c>-11</c>.</summary>
    public override string ToString()
    {
        var top = big is null ? Digits(numerator) : LongArithmetic.Digits(big.Numerator);
        if (IsInteger)
            return top;

        var bottom = big is null ? Digits(SmallDenominator) : LongArithmetic.Digits(big.Denominator);
        return top + "/" + bottom;
    }

    /// <summary>The parts, where they fit machine words.</summary>
    internal bool TryGetWords(out long top, out long bottom)
    {
        top = numerator;
        bottom = SmallDenominator;
        return big is null;
    }

    private static string Digits(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The fraction with the least denominator that rounds to a double, if a small one does.</summary>
    private static Fraction? FindSimpleFraction(double value)
    {
        const int MaxDenominator = 10_000;

        // A larger double has so few places after the point that some such fraction might match it by chance.
        const double MaxSize = 1e7;
        if (Math.Abs(value) >= MaxSize)
            return null;

        for (var denominator = 2; denominator <= MaxDenominator; denominator++)
        {
            var numerator = Math.Round(value * denominator);
            if (numerator / denominator == value)
                return Reduce((long)numerator, denominator);
        }

        return null;
    }
}
