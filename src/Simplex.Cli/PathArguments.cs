using System.CommandLine;
using System.CommandLine.Parsing;
using Simplex.Basics;

namespace Simplex.Cli;

/// <summary>Paths on the command line.</summary>
internal static class PathArguments
{
    /// <summary>One or more paths. A mistyped option is refused, where the parser would take it for one more path.</summary>
    public static Argument<string[]> Several(string name, string description) =>
        new(name)
        {
            Description = description,
            Arity = ArgumentArity.OneOrMore,
            CustomParser = Read,
        };

    /// <summary>A path after an option, which a script with an unset variable may leave empty.</summary>
    public static Option<string> Option(string name, string valueName, string description)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                result.AddError($"{name} needs a path.");
        });
        return option;
    }

    private static string[] Read(ArgumentResult result)
    {
        foreach (var word in result.Tokens.Select(token => token.Value))
        {
            if (string.IsNullOrWhiteSpace(word))
                result.AddError("A path is empty.");
            else if (word is ['-', _, ..] && !Path.Exists(word))
                result.AddError($"There is no option '{Excerpt.Of(word)}'.");
        }

        return [.. result.Tokens.SelectMany(token => Expand(token.Value))];
    }

    // The Windows shells leave *.lp to the program.
    private static string[] Expand(string path)
    {
        var (folder, pattern) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
        var searched = folder.Length == 0 ? "." : folder;
        if (pattern.AsSpan().IndexOfAny('*', '?') < 0 || Path.Exists(path) || !Directory.Exists(searched))
            return [path];

        string[] matches =
        [
            .. Directory
                .GetFiles(searched, pattern)
                .Select(match => Path.Combine(folder, Path.GetFileName(match)))
                .Order(StringComparer.Ordinal),
        ];
        return matches.Length > 0 ? matches : [path];
    }
}
