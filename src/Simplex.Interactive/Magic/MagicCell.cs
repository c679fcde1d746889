using Simplex.Cells.Magics;

namespace Simplex.Interactive.Magic;

/// <summary>The words and the text of a <see cref="MagicPart"/>, for the commands that read stored notebooks.</summary>
internal sealed record MagicCell(string Arguments, string Body)
{
    /// <summary>Each use of a magic in a cell.</summary>
    public static IEnumerable<MagicCell> All(string code, string magic) =>
        MagicPart.AllIn(code, magic).Select(part => new MagicCell(part.Arguments, part.Body));
}
