using System.Globalization;
using Simplex.Basics;

namespace Simplex.Homework.Setting;

/// <summary>The names and the version that masters, students' notebooks, answers and gradebooks are stored with.</summary>
internal static class HomeworkFormat
{
    public const int Version = 1;

    public const string HeaderMagic = "#!simplex-homework";
    public const string ExerciseMagic = "#!simplex-exercise";
    public const string AnswerMagic = "#!simplex-answer";
    public const string AssertMagic = "#!simplex-assert";

    /// <summary>Refuses a version that this release cannot read. <paramref name="what"/> starts the message.</summary>
    public static void Require(string version, string what)
    {
        if (version.Length == 0 || !version.All(char.IsAsciiDigit) || version.All(digit => digit == '0'))
            throw new SimplexException(
                $"{what} gives its format as '{Excerpt.Of(version)}', which is no version. This release writes format {Version}."
            );
        if (!int.TryParse(version, CultureInfo.InvariantCulture, out var number) || number > Version)
            throw new NewerFormatException(
                $"{what} is in homework format {Excerpt.Of(version)}, and this release reads formats up to {Version}. Update Simplex Notebooks."
            );
    }

    /// <summary>The name of a homework or an exercise, which goes into magic lines, file names and column headings.</summary>
    public static string Name(string text, string what) =>
        text.Length is > 0 and <= 40
        && char.IsLetterOrDigit(text[0])
        && text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
            ? text
            : throw new SimplexException(
                $"{what} does not take '{Excerpt.Of(text)}'. Use up to 40 letters, digits and hyphens, as in week-3."
            );
}

/// <summary>Something was written by a later release. Unlike other faults, it is never passed over, since the rest may mean something else too.</summary>
internal sealed class NewerFormatException(string message) : Exception(message);
