using System.Text.RegularExpressions;
using Simplex.Formats.Words;

namespace Simplex.Rendering.Notebooks;

/// <summary>
/// VS Code keeps a cell's kernel apart from its text: in the metadata of an .ipynb, or in the header of a .dib section.
/// This gives the text that means the same with no such help, which is how Jupyter, grading and a handout need it.
/// </summary>
internal static partial class PickedKernel
{
    private const string TimeMagic = "#!time";

    /// <param name="source">The cell's text.</param>
    /// <param name="kernel">The kernel that the file gives the cell.</param>
    /// <param name="notebookKernel">The notebook's default kernel.</param>
    public static string Code(string source, string kernel, string? notebookKernel)
    {
        if (KernelNames.IsCSharp(kernel) || string.IsNullOrWhiteSpace(source) || NamesItsOwnKernel(source))
            return source;
        if (KernelNames.IsSimplex(kernel) && IsCSharp(source, mayBeUnchosen: kernel == notebookKernel))
            return source;

        // Under one of our magics, a line #!time would cut off the body.
        var timeLine = LeadingTimeLine().Match(source).Value;
        return $"{timeLine}#!{kernel}\n{source[timeLine.Length..]}";
    }

    /// <summary>Whether every line is blank, a comment or <c>#!time</c>.</summary>
    public static bool HasNoCode(ReadOnlySpan<char> text) => !CodeLine().IsMatch(text);

    private static bool NamesItsOwnKernel(string source)
    {
        var magic = MagicLine().Matches(source).FirstOrDefault(line => line.Value.Trim() != TimeMagic);
        if (magic is null || !HasNoCode(source.AsSpan(0, magic.Index)))
            return false;

        // A mistyped magic of ours counts too, so that it is reported as it would be anywhere else.
        var name = magic.Groups["name"].Value;
        return KernelNames.Stock.Contains(name)
            || name.StartsWith(KernelNames.Simplex, StringComparison.OrdinalIgnoreCase);
    }

    // In a notebook that does not name its default kernel, VS Code takes "simplex" from the name of our kernelspec and
    // gives it to every cell, C# and all. There only the text can tell.
    private static bool IsCSharp(string source, bool mayBeUnchosen)
    {
        if (PackageLine().IsMatch(source))
            return true;
        if (!mayBeUnchosen)
            return false;

        // C# can hold a model only in a string.
        var code = string.Join('\n', CodeLine().Matches(source).Select(line => line.Value.Split("//")[0]));
        var beforeAnyString = code.Split('"')[0];
        var hasObjective = LoneWord().Matches(beforeAnyString).Any(word => WordTable.IsSenseWord(word.Value));
        return !hasObjective && !LoadOrTableau().IsMatch(code);
    }

    [GeneratedRegex(@"^[ \t]*#!(?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex MagicLine();

    [GeneratedRegex(@"\A\s*#!time[ \t]*\n")]
    private static partial Regex LeadingTimeLine();

    [GeneratedRegex("""^[ \t]*(?!//|#!time\b|#(?!!|[ri][ \t]+"))\S.*""", RegexOptions.Multiline)]
    private static partial Regex CodeLine();

    [GeneratedRegex("""^#[ri][ \t]+"[^"\n]+"[ \t;]*$""", RegexOptions.Multiline)]
    private static partial Regex PackageLine();

    // A word that is not used as a variable or a member of C# would be.
    [GeneratedRegex(@"(?<![\w.])\p{L}+(?!\w|[ \t]*[=.,;)])")]
    private static partial Regex LoneWord();

    [GeneratedRegex(@"\A\s*(load[ \t]+[^=\s]|tableau:?[ \t]*\n)", RegexOptions.IgnoreCase)]
    private static partial Regex LoadOrTableau();
}
