using System.Globalization;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>Phrases that the reports of this folder share.</summary>
internal static class ReportPhrases
{
    private const int MaxNameLength = 40;

    // A number whose power of ten lies outside these is written in scientific notation.
    private const int MinPlainExponent = -4;
    private const int MaxPlainExponent = 8;

    /// <summary>A variable's name, cut short if a file has given it a very long one.</summary>
    public static Phrase ShortName(string name) => Var(Excerpt.Of(name, MaxNameLength));

    /// <summary>Whether no variable's name is so long that writing it in every term would swamp the output.</summary>
    public static bool HasShortNames(LinearProgram problem) =>
        problem.VariableNames.All(name => name.Length <= MaxNameLength);

    public static Phrase ObjectiveName(LinearProgram problem) => ShortName(problem.ObjectiveName);

    /// <summary>An upper limit, where null is none.</summary>
    public static Phrase OrInfinity(Fraction? limit) => limit is { } value ? Phrase.Of(value) : Phrase.Of("∞");

    /// <summary>A lower limit, where null is none.</summary>
    public static Phrase OrMinusInfinity(Fraction? limit) => limit is { } value ? Phrase.Of(value) : Phrase.Of("−∞");

    /// <summary>"between 2 and 4", "at least 2", "at most 4".</summary>
    public static Phrase RangeInWords((Fraction? Low, Fraction? High) range) =>
        range switch
        {
            ({ } low, { } high) when low == high => $"exactly {low}",
            ({ } low, { } high) => $"between {low} and {high}",
            ({ } low, null) => $"at least {low}",
            (null, { } high) => $"at most {high}",
            _ => $"anything at all",
        };

    /// <summary>A double to so many significant digits. .NET rounds it the same way on every platform.</summary>
    public static Phrase SignificantDigits(double value, int digits)
    {
        if (value == 0)
            return $"0";

        // The exponent is read after rounding, since 9.996 to three digits is 10.0. Infinity and NaN have none.
        var parts = Format(value, 'e', digits - 1).Split('e');
        var mantissa = parts[0];
        var exponent = parts.Length == 2 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        if (exponent is >= MinPlainExponent and <= MaxPlainExponent)
            return DecimalPlaces(value, Math.Max(0, digits - 1 - exponent));

        return WithMinusSigns(FormattableString.Invariant($"{mantissa}e{exponent}"));
    }

    /// <summary>A double to so many decimal places, with no sign on a zero.</summary>
    public static Phrase DecimalPlaces(double value, int places)
    {
        var text = Format(value, 'F', places);
        var roundsToZero = text.All(character => character is '-' or '0' or '.');
        return roundsToZero ? Phrase.Of(text.TrimStart('-')) : WithMinusSigns(text);
    }

    private static string Format(double value, char notation, int places)
    {
        var format = notation + places.ToString(CultureInfo.InvariantCulture);
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>Replaces each hyphen by a true minus sign.</summary>
    private static Phrase WithMinusSigns(string text) => Phrase.Of(text.Replace('-', '−'));
}
