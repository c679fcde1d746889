using System.Text.RegularExpressions;

namespace Simplex.Cli.Site;

/// <summary>Paths among a site's files. They have / between folders, and the top folder is the empty path.</summary>
internal static partial class SitePath
{
    private const int NumberWidth = 12;

    public static string FolderOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    /// <summary>
    /// Where a relative path leads from a folder. It cannot climb above the top, and the characters that JupyterLite
    /// misreads in a path become hyphens.
    /// </summary>
    public static string Join(string folder, string relativePath)
    {
        var steps = new List<string>();
        foreach (var step in $"{folder}/{relativePath}".Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
            else if (step is not ("." or ".."))
                steps.Add(Misread().Replace(step, "-"));
        }

        return string.Join('/', steps);
    }

    /// <summary>The shortest way from a folder to a file.</summary>
    public static string Relative(string folder, string path)
    {
        var from = folder.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var to = path.Split('/');
        var shared = from.AsSpan().CommonPrefixLength(to.AsSpan()[..^1]);
        return string.Join('/', Enumerable.Repeat("..", from.Length - shared).Concat(to[shared..]));
    }

    /// <summary>A key by which lecture-2 comes before Lecture-10.</summary>
    public static string SortKey(string path) =>
        Number().Replace(path.ToUpperInvariant(), number => number.Value.PadLeft(NumberWidth, '0'));

    [GeneratedRegex(@"[%#?:]|^\.")]
    private static partial Regex Misread();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
