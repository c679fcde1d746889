using System.Text.RegularExpressions;

namespace Simplex.Homework.Assigning;

/// <summary>One use of a magic in the text of a cell. It runs from its own line to the next magic.</summary>
/// <param name="Arguments">What follows the magic's name on its line.</param>
/// <param name="Body">The text under it, after enough blank lines that its line numbers are the cell's.</param>
internal sealed partial record MagicUse(string Arguments, string Body)
{
    /// <summary>Each use of the magic in a cell, in order.</summary>
    public static IEnumerable<MagicUse> All(string code, string magic)
    {
        for (var line = MagicLine().Match(code); line.Success; line = line.NextMatch())
        {
            if (line.Groups["name"].Value != magic)
                continue;

            var next = line.NextMatch();
            var start = line.Index + line.Length;
            var end = next.Success ? next.Index : code.Length;
            var linesAbove = code.AsSpan(0, line.Index).Count('\n');
            var body = new string('\n', linesAbove) + code[start..end];
            yield return new MagicUse(line.Groups["arguments"].Value.TrimEnd(), body);
        }
    }

    [GeneratedRegex(@"^(?<name>#!\S*)[ \t]*(?<arguments>[^\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex MagicLine();
}
