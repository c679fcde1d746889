namespace Simplex.Basics;

/// <summary>Finds the option or the choice that a mistyped word was meant to be.</summary>
internal static class NearMatch
{
    private const int MaxWordLength = 40;
    private const int ShortestAbbreviation = 3;
    private const int LongName = 7;

    /// <summary>The question "Did you mean …?", or null unless one name is near and nearer than the rest.</summary>
    public static string? Hint(string typed, IEnumerable<string> names) =>
        Nearest(typed, [.. names]) is { } meant ? $"Did you mean '{meant}'?" : null;

    /// <summary>Whether a word starts with a hyphen, or with a dash that a word processor made of one.</summary>
    public static bool LooksLikeOption(string word) =>
        word is ['-' or (>= '‐' and <= '―') or '−', ..] && word.Any(char.IsLetter);

    private static string? Nearest(string typed, List<string> names)
    {
        var word = Letters(typed);
        if (word.Length is 0 or > MaxWordLength)
            return null;

        var near = names.FindAll(name => Distance(name) <= (Letters(name).Length >= LongName ? 2 : 1));
        if (near.Count > 0)
            return Only(near.GroupBy(Distance).MinBy(group => group.Key)!.ToList());

        var started = names.FindAll(name => Letters(name).StartsWith(word, StringComparison.Ordinal));
        return word.Length >= ShortestAbbreviation ? Only(started) : null;

        int Distance(string name) => EditDistance.Between(word, Letters(name));
    }

    private static string? Only(List<string> names) => names is [var name] ? name : null;

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
