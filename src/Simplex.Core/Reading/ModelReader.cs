using Simplex.Files;
using Simplex.Reading.Mps;

namespace Simplex.Reading;

/// <summary>Reads a model in any format, telling the format from the content.</summary>
internal static class ModelReader
{
    /// <summary>Reads a text. <paramref name="source"/> is the file name for messages.</summary>
    public static LinearProgram Read(string text, string? source = null)
    {
        text = TextDecoding.Tidy(text);
        return MpsReader.Recognises(text) ? MpsReader.Read(new FileText(text, source)) : NotationReader.Read(text, source);
    }

    /// <summary>Reads the bytes of a file or of standard input.</summary>
    public static LinearProgram Read(Stream stream, string source) => Read(TextFile.Read(stream, source, Limits.InputBytes), source);

    /// <summary>Reads a file.</summary>
    public static LinearProgram Load(string path) => Read(TextFile.Read(path, Limits.InputBytes), path);

    /// <summary>Reads a cell's body: a model, or <c>load path</c> with the path relative to <paramref name="directory"/>.</summary>
    public static LinearProgram ReadCell(string body, string directory) =>
        body.Trim().StartsWith("load ", StringComparison.OrdinalIgnoreCase) ? Load(Path.Combine(directory, body.Trim()[5..].Trim())) : Read(body);
}
