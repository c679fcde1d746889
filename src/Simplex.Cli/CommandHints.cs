using System.CommandLine;
using System.CommandLine.Parsing;
using Simplex.Basics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli;

/// <summary>Says what may have been meant by a word that is no command or option.</summary>
internal static class CommandHints
{
    private const int MaxWordLength = 30;
    private const int LongName = 5;

    public static string For(string word, Command root)
    {
        var refusal = $"There is no command '{Excerpt.Of(word)}'.";
        if (File.Exists(word) || Path.HasExtension(word))
        {
            var command = NotebookFile.HasNotebookName(word) ? "run" : "solve";
            return $"{refusal} Did you mean 'simplex {command} {Excerpt.Of(word)}'?";
        }

        var names = root.Subcommands.Select(command => command.Name).ToList();
        if (Nearest(word.ToLowerInvariant(), [.. names, "--help", "--version"]) is { } meant)
            return $"{refusal} Did you mean 'simplex {meant}'?";
        return $"{refusal} The commands are {string.Join(", ", names)}.";
    }

    /// <summary>A sentence for each word that is nearly an option of the command.</summary>
    public static IEnumerable<string> ForOptions(ParseResult parsed)
    {
        var names = parsed.CommandResult.Command.Options.Select(option => option.Name).ToList();
        var words = parsed.Tokens.Where(token => token.Type != TokenType.Option).Select(token => token.Value);
        foreach (var name in words.Where(NearMatch.LooksLikeOption).Select(word => word.Split('=')[0]))
        {
            if (!names.Contains(name) && NearMatch.Hint(name, names) is { } hint)
                yield return $"There is no option '{Excerpt.Of(name)}'. {hint}";
        }
    }

    private static string? Nearest(string word, List<string> names)
    {
        if (word.Length is 0 or > MaxWordLength)
            return null;

        var started = names.FindAll(name => name.StartsWith(word, StringComparison.Ordinal));
        if (started.Count == 1)
            return started[0];

        var nearest = names.MinBy(Distance)!;
        var allowed = nearest.TrimStart('-').Length >= LongName ? 2 : 1;
        return Distance(nearest) <= allowed ? nearest : null;

        int Distance(string name) => EditDistance.Between(word, name.TrimStart('-'));
    }
}
