using System.Collections.Concurrent;

namespace Simplex.Rendering.Writers;

/// <summary>The style sheets and scripts embedded in this assembly.</summary>
internal static class Resources
{
    private static readonly ConcurrentDictionary<string, string> Cache = new();

    /// <summary>
    /// A file's text without its indentation and whole-line comments, since every output carries a copy.
    /// </summary>
    public static string Text(string file) => Cache.GetOrAdd(file, ReadCompacted);

    private static string ReadCompacted(string file)
    {
        var stream = typeof(Resources).Assembly.GetManifestResourceStream(file);
        if (stream is null)
            throw new FileNotFoundException(file);

        using var reader = new StreamReader(stream);
        var text = reader.ReadToEnd();
        var lines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        // In a script the end of a line can end a statement or a comment, so it must stay.
        var separator = file.EndsWith(".css", StringComparison.Ordinal) ? "" : "\n";
        return string.Join(separator, lines.Where(line => !IsComment(line)));
    }

    private static bool IsComment(string line)
    {
        if (line.StartsWith("//", StringComparison.Ordinal))
            return true;

        return line.StartsWith("/*", StringComparison.Ordinal)
            && line.IndexOf("*/", StringComparison.Ordinal) == line.Length - "*/".Length;
    }
}
