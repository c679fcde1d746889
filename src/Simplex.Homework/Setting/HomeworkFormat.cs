using System.Globalization;
using Simplex.Basics;

namespace Simplex.Homework.Setting;

/// <summary>
/// The names and the version that masters, students' notebooks, answers and gradebooks are stored with.
/// </summary>
internal static class HomeworkFormat
{
    public const int Version = 1;

    public const string HeaderMagic = "#!simplex-homework";
    public const string ExerciseMagic = "#!simplex-exercise";
    public const string AnswerMagic = "#!simplex-answer";
    public const string AssertMagic = "#!simplex-assert";

    private const int MaxNameLength = 40;

    /// <summary>Refuses a version that this release cannot read. <paramref name="what"/> starts the message.</summary>
    public static void Require(string version, string what)
    {
        var isPositiveNumber = version.All(char.IsAsciiDigit) && version.Any(digit => digit != '0');
        if (!isPositiveNumber)
        {
            throw new SimplexException(
                $"{what} gives its format as '{Excerpt.Of(version)}', which is no version. "
                    + $"This release writes format {Version}."
            );
        }

        if (!int.TryParse(version, CultureInfo.InvariantCulture, out var number) || number > Version)
        {
            throw new NewerFormatException(
                $"{what} is in homework format {Excerpt.Of(version)}, and this release reads formats up to {Version}. "
                    + "Update Simplex Notebooks."
            );
        }
    }

    /// <summary>
    /// The name of a homework or an exercise, which goes into magic lines, file names and column headings.
    /// <paramref name="what"/> starts the message if it is not fit for that.
    /// </summary>
    public static string ReadName(string text, string what)
    {
        var isName =
            text.Length is > 0 and <= MaxNameLength
            && char.IsLetterOrDigit(text[0])
            && text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');
        if (!isName)
        {
            throw new SimplexException(
                $"{what} does not take '{Excerpt.Of(text)}'. "
                    + $"Use up to {MaxNameLength} letters, digits and hyphens, as in week-3."
            );
        }

        return text;
    }
}
