using System.CommandLine;
using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli;

/// <summary>Says what may have been meant by a first word that is no command.</summary>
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
