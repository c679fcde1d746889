using System.Collections.Concurrent;

namespace Simplex.Rendering.Writers;

/// <summary>The style sheets and scripts embedded in this assembly.</summary>
internal static class Resources
{
    private static readonly ConcurrentDictionary<string, string> Cache = new();

    /// <summary>A file's text without its indentation and whole-line comments, since every output carries a copy.</summary>
    public static string Text(string file) => Cache.GetOrAdd(file, name =>
        {
            using var reader = new StreamReader(
                typeof(Resources).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
            );
            var lines = reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(line =>
                    !(
                        line.StartsWith("//", StringComparison.Ordinal)
                        || (
                            line.StartsWith("/*", StringComparison.Ordinal)
                            && line.IndexOf("*/", StringComparison.Ordinal) == line.Length - 2
                        )
                    )
                );
            return string.Join(name.EndsWith(".css", StringComparison.Ordinal) ? "" : "\n", lines);
        });
}
