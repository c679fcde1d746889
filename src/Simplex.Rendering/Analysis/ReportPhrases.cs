using System.Globalization;
using Simplex.Basics;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Analysis;

/// <summary>Phrases that the reports of this folder share.</summary>
internal static class ReportPhrases
{
    private const int LongestName = 40;

    /// <summary>A variable's name, cut short if a file has given it a very long one.</summary>
    public static Phrase Short(string name) => Algebra.Var(Excerpt.Of(name, LongestName));

    /// <summary>Whether no variable's name is so long that writing it in every term would swamp the output.</summary>
    public static bool HasShortNames(LinearProgram problem) =>
        problem.VariableNames.All(name => name.Length <= LongestName);

    public static Phrase Objective(LinearProgram problem) => Short(problem.ObjectiveName);

    /// <summary>A number, where null is no limit in the direction of <paramref name="side"/>.</summary>
    public static Phrase OrInfinity(Fraction? value, int side = 1) =>
        value is { } number ? Phrase.Of(number) : Phrase.Of(side > 0 ? "∞" : "−∞");

    /// <summary>"between 2 and 4", "at least 2", "at most 4".</summary>
    public static Phrase Within((Fraction? Low, Fraction? High) range) =>
        range switch
        {
            ({ } low, { } high) when low == high => $"exactly {low}",
            ({ } low, { } high) => $"between {low} and {high}",
            ({ } low, null) => $"at least {low}",
            (null, { } high) => $"at most {high}",
            _ => $"anything at all",
        };

    /// <summary>"raises z by 2", "lowers z by 3", "leaves z as it is".</summary>
    public static Phrase Effect(LinearProgram problem, Fraction change) =>
        change.IsZero
            ? $"leaves {Objective(problem)} as it is"
            : (Phrase)$"{(change.IsPositive ? "raises" : "lowers")} {Objective(problem)} by {change.Abs()}";

    /// <summary>A double to so many significant digits. .NET rounds it the same way on every platform.</summary>
    public static Phrase Rounded(double value, int digits)
    {
        var parts = (value + 0.0)
            .ToString("e" + (digits - 1).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .Split('e');
        var exponent = parts.Length == 2 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return value == 0 ? $"0"
            : exponent is >= -4 and < 9 ? Places(value, Math.Max(0, digits - 1 - exponent))
            : Signed(FormattableString.Invariant($"{parts[0]}e{exponent}"));
    }

    /// <summary>A double to so many decimal places, with no sign on a zero.</summary>
    public static Phrase Places(double value, int places) =>
        value.ToString("F" + places.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) is var text
        && text.All(c => c is '-' or '0' or '.')
            ? Phrase.Of(text.TrimStart('-'))
            : Signed(text);

    private static Phrase Signed(string text) => Phrase.Of(text.Replace('-', '−'));
}
