using System.Globalization;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Models;

namespace Simplex.Homework.Setting;

/// <summary>A line of options: perhaps a word, and then options whose values run to the next option.</summary>
internal sealed record MagicWords(string Lead, IReadOnlyList<(string Name, string Value)> Options)
{
    public static MagicWords Read(string line)
    {
        var groups = new List<List<string>> { new() };
        foreach (
            var word in AnswerText.WithoutComment(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (word.StartsWith("--", StringComparison.Ordinal))
                groups.Add([.. word.Split('=', 2)]);
            else
                groups[^1].Add(word);
        }

        return new(
            string.Join(' ', groups[0]),
            [.. groups.Skip(1).Select(group => (group[0], string.Join(' ', group.Skip(1)).Trim('"', '\'')))]
        );
    }

    public static int Whole(string option, string text, int least, int most) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && number >= least
        && number <= most
            ? number
            : throw new SimplexException(
                $"{option} does not take '{Excerpt.Of(text)}'. Give a whole number from {least} to {most}."
            );

    /// <summary>One or more choices, separated by commas.</summary>
    public static T[] Choices<T>(string option, string text)
        where T : struct, Enum =>
        [
            .. text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
                .DefaultIfEmpty("")
                .Select(word => OptionCatalog.Read<T>(option, word)),
        ];
}
