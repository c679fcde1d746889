using System.Globalization;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Models;

namespace Simplex.Homework.Setting;

/// <summary>A line of options, such as <c>pivot --rule bland --marks=2</c>.</summary>
/// <param name="LeadingWords">The words before the first option, if any.</param>
/// <param name="Options">The options. Each value runs to the next option.</param>
internal sealed record OptionLine(string LeadingWords, IReadOnlyList<(string Name, string Value)> Options)
{
    public static OptionLine Read(string line)
    {
        // An empty list of separators stands for all white space.
        var words = AnswerText.WithoutComment(line).Split(Array.Empty<char>(), StringSplitOptions.RemoveEmptyEntries);

        // The first group holds the leading words, and each other an option's name and the words of its value.
        List<List<string>> groups =
        [
            [],
        ];
        foreach (var word in words)
        {
            if (word.StartsWith("--", StringComparison.Ordinal))
                groups.Add([.. word.Split('=', 2)]);
            else
                groups[^1].Add(word);
        }

        var options = new List<(string Name, string Value)>();
        foreach (var group in groups.Skip(1))
        {
            var value = string.Join(' ', group.Skip(1)).Trim('"', '\'');
            options.Add((group[0], value));
        }

        return new OptionLine(string.Join(' ', groups[0]), options);
    }

    /// <summary>An option's value as a whole number within limits.</summary>
    public static int ReadWholeNumber(string option, string text, int min, int max)
    {
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || number < min || number > max)
        {
            throw new SimplexException(
                $"{option} does not take '{Excerpt.Of(text)}'. Give a whole number from {min} to {max}."
            );
        }

        return number;
    }

    /// <summary>An option's value as one or more choices, separated by commas.</summary>
    public static T[] ReadChoices<T>(string option, string text)
        where T : struct, Enum
    {
        // An empty list is read as one empty word, which is refused with the list of choices.
        var words = text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("");
        return [.. words.Select(word => OptionCatalog.Read<T>(option, word))];
    }

    /// <summary>The last value given for an option, or null where it is not given.</summary>
    public string? ValueOf(string name) => Options.LastOrDefault(option => option.Name == name).Value;
}
