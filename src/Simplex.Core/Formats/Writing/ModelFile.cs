using Simplex.Formats.Files;

namespace Simplex.Formats.Writing;

/// <summary>Puts a model on disk.</summary>
internal static class ModelFile
{
    /// <summary>
    /// Writes the file whole or not at all, and returns a sentence for each change that the format needed.
    /// </summary>
    /// <param name="problem">The model.</param>
    /// <param name="path">The file.</param>
    /// <param name="format">The format, or null for the one that the file's ending stands for.</param>
    public static IReadOnlyList<string> Save(LinearProgram problem, string path, ModelFormat? format)
    {
        var (text, changes) = ModelWriter.Write(problem, format ?? ModelWriter.FormatFor(path));
        SafeFile.Write(path, ModelWriter.Encode(text, path));
        return changes;
    }
}
