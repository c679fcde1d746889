using Simplex.Formats.Files;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// Reads and writes notebooks, with no kernel. A damaged one gives a <see cref="SimplexException"/> and nothing else.
/// </summary>
internal static class NotebookFile
{
    /// <summary>The limit on the size of a notebook, outputs included.</summary>
    public const int MaxBytes = 64 * 1024 * 1024;

    /// <summary>The limit on the number of cells in a notebook.</summary>
    public const int MaxCells = 10_000;

    public static bool HasNotebookName(string path) =>
        IsDib(path) || path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    public static bool IsDib(string path) => path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Reads a file. <paramref name="source"/> is what messages call it, where that is not its path.
    /// </summary>
    public static Notebook Load(string path, int maxBytes = MaxBytes, string? source = null)
    {
        var text = TextFile.Read(path, maxBytes, source: source);
        return Read(text, source ?? path);
    }

    /// <summary>Reads a text, telling the format from the content, so that a renamed file is still read.</summary>
    public static Notebook Read(string text, string source)
    {
        var start = text.AsSpan().TrimStart();
        if (start.IsEmpty)
            throw new SimplexException($"{source}: The file is empty.");
        if (start.StartsWith('{'))
            return IpynbFormat.Read(text, source);
        if (start.StartsWith("#!", StringComparison.Ordinal) || IsDib(source))
            return DibFormat.Read(text, source);

        throw new SimplexException(
            $"{source}: This is not a notebook. An .ipynb file starts with {{, and a .dib file with #!."
        );
    }

    /// <summary>Writes the file whole or not at all, as .dib if it is named so and otherwise as .ipynb.</summary>
    public static void Save(Notebook notebook, string path)
    {
        var text = IsDib(path) ? DibFormat.Write(notebook) : IpynbFormat.Write(notebook);
        SafeFile.Write(path, text);
    }

    public static SimplexException TooManyCells(string source) =>
        new($"{source}: The notebook has more than the limit of {MaxCells} cells. Split it into several.");
}
