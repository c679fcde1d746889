using System.Numerics;

namespace Simplex.Formats;

/// <summary>A number, +∞ or −∞, as a file gives a bound or a right-hand side.</summary>
/// <param name="Value">The number, or ±1 for the sign of an infinity.</param>
/// <param name="IsInfinite">Whether it is an infinity.</param>
internal readonly record struct ExtendedNumber(Fraction Value, bool IsInfinite = false)
{
    /// <summary>From this power of ten, a bound stands for infinity in CPLEX LP and MPS files.</summary>
    public const int HugeBound = 20;

    /// <summary>From this power of ten, a right-hand side does, and in lp_solve's format a bound too.</summary>
    public const int HugeSide = 30;

    public static bool IsInfinity(ReadOnlySpan<char> word) =>
        word.Equals("inf", StringComparison.OrdinalIgnoreCase)
        || word.Equals("infinity", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Reads a number or an infinity. Floating-point solvers write infinity as 1e30 or the like. Written out in digits,
    /// such a number is itself, so that an exact model, such as a Klee–Minty cube, can still be put in a file.
    /// </summary>
    public static ExtendedNumber Read(FileText file, Place place, int huge)
    {
        var written = file[place];
        if (written[^1] > '9' && IsInfinity(written is ['+' or '-', ..] ? written[1..] : written))
            return new(written[0] == '-' ? -1 : 1, IsInfinite: true);

        var value = file.Number(place);
        if (
            !(written.ContainsAny('e', 'E') || written.ContainsAny('d', 'D'))
            || BigInteger.Abs(value.Numerator) < BigInteger.Pow(10, huge) * value.Denominator
        )
            return new(value);

        file.Note(
            "huge",
            Severity.Note,
            place,
            $"{file.Quote(place)} is read as infinity, as solvers read it.",
            "To mean the number, write out its digits."
        );
        return new(value.Sign, IsInfinite: true);
    }

    public ExtendedNumber Times(Fraction factor) => this with { Value = Value * (IsInfinite ? factor.Sign : factor) };

    public ExtendedNumber Plus(Fraction amount) => IsInfinite ? this : new(Value + amount);

    /// <summary>This as a lower limit, where null means none.</summary>
    public Fraction? AsLower(FileText file, Place place) =>
        !IsInfinite ? Value
        : Value.IsNegative ? null
        : throw file.Error(place, "Nothing can be as large as +infinity.", "Give a number here.");

    /// <summary>This as an upper limit, where null means none.</summary>
    public Fraction? AsUpper(FileText file, Place place) =>
        !IsInfinite ? Value
        : Value.IsPositive ? null
        : throw file.Error(place, "Nothing can be as small as -infinity.", "Give a number here.");
}
