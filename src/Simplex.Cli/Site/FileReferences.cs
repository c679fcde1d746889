using System.Text.RegularExpressions;
using Simplex.Cli.Export;
using Simplex.Formats;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Site;

/// <summary>A path as a cell gives it.</summary>
/// <param name="Path">The path, from the notebook's folder.</param>
/// <param name="IsCertain">Whether it must be a file's. Most strings in C# are not.</param>
internal sealed record FileReference(string Path, bool IsCertain)
{
    public bool IsRooted => System.IO.Path.IsPathRooted(Path) || Path.StartsWith('~');

    public string Resolve(string folder) => System.IO.Path.GetFullPath(ModelReader.ResolvePath(Path, folder));
}

/// <summary>Finds the files that a cell names: after <c>load</c>, in C# strings, and in Markdown's links.</summary>
internal static partial class FileReferences
{
    private const int MaxPathLength = 1000;
    private const string SolveMagic = "#!simplex";

    /// <summary>
    /// The cell's source, with each path as <paramref name="pathOnSite"/> gives it. Null leaves a path as it is.
    /// </summary>
    public static string Rewrite(NotebookCell cell, Func<FileReference, string?> pathOnSite)
    {
        if (cell.Kind == CellKind.Markdown)
            return Link().Replace(cell.Source, link => RewriteLink(link, pathOnSite));
        if (cell.Kind != CellKind.Code)
            return cell.Source;

        return MagicStart()
            .Split(cell.Source)
            .Select(part => IsNotation(part) ? RewriteLoad(part, pathOnSite) : RewriteStrings(part, pathOnSite))
            .Aggregate(string.Concat);
    }

    private static bool IsNotation(string part) => part.StartsWith(SolveMagic, StringComparison.Ordinal);

    private static string RewriteLoad(string part, Func<FileReference, string?> pathOnSite)
    {
        // The magic's own line reads as a comment.
        Place? place;
        try
        {
            place = LoadLine.FindPath(new FileText(part, source: null));
        }
        catch (SimplexException)
        {
            return part;
        }

        if (place is not { } found)
            return part;

        var moved = Moved(part[found.Start..found.End], isCertain: true, pathOnSite);
        return moved is null ? part : part[..found.Start] + moved + part[found.End..];
    }

    private static string RewriteStrings(string code, Func<FileReference, string?> pathOnSite) =>
        CSharpString()
            .Replace(code, literal =>
            {
                var path = literal.Groups["path"];
                if (!path.Success)
                    return literal.Value;

                var typed = path.Value.Replace(@"\\", @"\", StringComparison.Ordinal);
                return With(literal, path, Moved(typed, literal.Groups["load"].Success, pathOnSite));
            });

    private static string RewriteLink(Match link, Func<FileReference, string?> pathOnSite)
    {
        var address = link.Groups["path"];
        var leadsElsewhere = address.Value.Contains(':') || address.Value.StartsWith('/');
        if (!address.Success || leadsElsewhere)
            return link.Value;

        var moved = Moved(Uri.UnescapeDataString(address.Value), isCertain: true, pathOnSite);
        return With(link, address, moved is null ? null : PageLinks.Escape(moved));
    }

    /// <summary>The path that a file has on the site, or null where the typed one will do.</summary>
    private static string? Moved(string typed, bool isCertain, Func<FileReference, string?> pathOnSite)
    {
        if (typed.Length > MaxPathLength || string.IsNullOrWhiteSpace(typed) || typed.Contains('\0'))
            return null;

        var path = pathOnSite(new FileReference(typed, isCertain));
        return path == typed || $"./{path}" == typed ? null : path;
    }

    private static string With(Match match, Group group, string? replacement)
    {
        var start = group.Index - match.Index;
        return match.Value[..start] + (replacement ?? group.Value) + match.Value[(start + group.Length)..];
    }

    [GeneratedRegex("^(?=#!)", RegexOptions.Multiline)]
    private static partial Regex MagicStart();

    // A comment is matched first, so that a file that only a comment names is passed over.
    [GeneratedRegex("""//.*|/\*(?s:.*?)(\*/|\z)|'\\?"'|(?<load>\bLoad\(\s*@?)?"(?<path>(\\.|[^"\\\n])*)["]""")]
    private static partial Regex CSharpString();

    // Code is matched first, and then an inline link, a link's definition, and an attribute of HTML.
    [GeneratedRegex(
        """
            ```(?s:.*?)``` | `[^`\n]*` | \$\$[^$]*\$\$
            | \]\(\s*<(?<path>[^>\#?\n]+)
            | \]\(\s*(?<path>([^()\s\#?] | \([^()\s]*\))+)
            | ^\[[^\]\n]+\]:[ \t]*(?<path>[^\s\#?]+)
            | \b(src|href)\s*=\s*["'](?<path>[^"'\#?\n]+)
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Link();
}
