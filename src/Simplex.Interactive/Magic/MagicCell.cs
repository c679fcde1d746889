using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Commands;

namespace Simplex.Interactive;

/// <summary>A magic's part of a cell, as the user typed it. The host's own reading drops stray words and options without a value.</summary>
/// <param name="Arguments">What follows the magic's name on its line.</param>
/// <param name="Body">The text under the magic, after enough blank lines that its line numbers are the cell's.</param>
internal sealed partial record MagicCell(string Arguments, string Body)
{
    // How far each cell has been read, since one cell may hold the same body twice with different options.
    private static readonly ConditionalWeakTable<SubmitCode, StrongBox<int>> ReadSoFar = [];

    /// <summary>Finds a command's place in the cell that it was split from. Call it once for each command.</summary>
    public static MagicCell Of(SubmitCode command, string magic)
    {
        if (command.Parent is SubmitCode cell)
        {
            var position = ReadSoFar.GetOrCreateValue(cell);
            var firstLine = command.Code.TrimStart().Split('\r', '\n')[0];
            foreach (var (start, section) in Sections(cell.Code, magic))
            {
                if (start >= position.Value && section.Body.Trim().Length > 0 && section.Body.Contains(firstLine, StringComparison.Ordinal))
                {
                    position.Value = start + 1;
                    return section;
                }
            }
        }

        // The cell's language is the magic's, or the command came from code.
        var given = command.Parameters.Where(parameter => parameter.Value is not null).Select(parameter => $"{parameter.Key} {parameter.Value}");
        return new MagicCell(string.Join(' ', given), command.Code);
    }

    /// <summary>Each use of the magic in a cell, with where it starts.</summary>
    public static IEnumerable<(int Start, MagicCell Section)> Sections(string code, string magic)
    {
        var lines = MagicLine().Matches(code);
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (line.Groups["name"].Value != magic)
                continue;

            var body = code[(line.Index + line.Length)..(i + 1 < lines.Count ? lines[i + 1].Index : code.Length)];
            yield return (line.Index, new MagicCell(line.Groups["arguments"].Value.Trim(), new string('\n', code.AsSpan(0, line.Index).Count('\n')) + body));
        }
    }

    [GeneratedRegex(@"^(?<name>#!\S*)(?<arguments>[^\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex MagicLine();
}
