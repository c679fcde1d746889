using Simplex.Files;
using Simplex.Writing;

namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>The problem in the textbook notation, as it would be typed in a cell.</summary>
    public override string ToString() => NotationWriter.Write(this).TrimEnd('\n');

    /// <summary>The text of a file that <see cref="Parse"/> reads back as this problem.</summary>
    /// <remarks>
    /// No number is rounded. Where the format has no way to say something, such as 1/3 or a name with a space,
    /// a row is multiplied or a name replaced, and comments at the top of the text say so.
    /// </remarks>
    /// <exception cref="SimplexException">The text would be past a limit on what can be read back.</exception>
    public string Export(ModelFormat format) => ModelWriter.Write(this, format).Text;

    /// <summary>Writes <see cref="Export"/>'s text to a file, whole or not at all.</summary>
    /// <param name="path">The file, which is replaced if it exists, and gzipped if its name ends in .gz.</param>
    /// <param name="format">The format. By default .lp is CPLEX LP, .mps is MPS, and anything else is the notation.</param>
    /// <returns>A sentence for each change that the format made necessary.</returns>
    /// <exception cref="SimplexException">The file cannot be written.</exception>
    public IReadOnlyList<string> Save(string path, ModelFormat? format = null)
    {
        var (text, changes) = ModelWriter.Write(this, format ?? ModelWriter.FormatFor(path));
        SafeFile.Write(path, ModelWriter.Encode(text, path));
        return changes;
    }
}
