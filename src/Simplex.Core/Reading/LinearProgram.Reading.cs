using Simplex.Reading;

namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>Reads a problem as a textbook prints it, or the text of an LP or MPS file.</summary>
    /// <exception cref="SimplexException">The text is refused; the message gives the line, the column and the cause.</exception>
    public static LinearProgram Parse(string text) => ModelReader.Read(text);

    /// <summary>Reads a file in any format that <see cref="Parse"/> reads, gzipped or not.</summary>
    /// <exception cref="SimplexException">The file cannot be read or is refused.</exception>
    public static LinearProgram Load(string path) => ModelReader.Load(path);

    /// <summary>This problem with more notes, put before its own.</summary>
    internal LinearProgram WithNotes(params Diagnostic[] notes) =>
        notes.Length == 0 ? this : new(Sense, Objective, Constraints, Variables, ObjectiveName) { Notes = [.. notes, .. Notes], TypedBasis = TypedBasis };
}
