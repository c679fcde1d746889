using System.CommandLine;
using System.CommandLine.Parsing;
using Simplex.Basics;

namespace Simplex.Cli;

/// <summary>Paths on the command line. A mistyped option, which the parser takes for a path, is refused.</summary>
internal static class PathArguments
{
    /// <summary>Exactly one path.</summary>
    public static Argument<string> One(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.Count == 1)
                Check(result, result.Tokens[0].Value, messageIfEmpty: $"{name} needs a path.");
        });
        return argument;
    }

    /// <summary>One or more paths, which may have wildcards.</summary>
    public static Argument<string[]> Several(string name, string description) =>
        new(name)
        {
            Description = description,
            Arity = ArgumentArity.OneOrMore,
            CustomParser = ReadSeveral,
        };

    /// <summary>A path after an option, which a script with an unset variable may leave empty.</summary>
    public static Option<string> Option(string name, string valueName, string description, bool isRequired = false)
    {
        var option = new Option<string>(name)
        {
            HelpName = valueName,
            Description = description,
            Required = isRequired,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                result.AddError($"{name} needs a path.");
        });
        return option;
    }

    private static string[] ReadSeveral(ArgumentResult result)
    {
        foreach (var token in result.Tokens)
            Check(result, token.Value, messageIfEmpty: "A path is empty.");
        return [.. result.Tokens.SelectMany(token => ExpandWildcards(token.Value))];
    }

    private static void Check(ArgumentResult result, string word, string messageIfEmpty)
    {
        // A hyphen alone stands for standard input.
        var looksLikeOption = word.Length > 1 && word[0] == '-';
        if (string.IsNullOrWhiteSpace(word))
            result.AddError(messageIfEmpty);
        else if (looksLikeOption && !Path.Exists(word))
            result.AddError($"There is no option '{Excerpt.Of(word)}'.");
    }

    // The Windows shells leave *.lp to the program.
    private static string[] ExpandWildcards(string path)
    {
        var folder = Path.GetDirectoryName(path) ?? "";
        var pattern = Path.GetFileName(path);
        var searchedFolder = folder.Length == 0 ? "." : folder;
        var hasWildcard = pattern.AsSpan().IndexOfAny('*', '?') >= 0;
        if (!hasWildcard || Path.Exists(path) || !Directory.Exists(searchedFolder))
            return [path];

        var matches = Directory
            .GetFiles(searchedFolder, pattern)
            .Select(match => Path.Combine(folder, Path.GetFileName(match)))
            .Order(StringComparer.Ordinal)
            .ToArray();
        return matches.Length > 0 ? matches : [path];
    }
}
