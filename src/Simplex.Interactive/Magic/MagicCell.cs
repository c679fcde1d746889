using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Commands;

namespace Simplex.Interactive.Magic;

/// <summary>A magic's part of a cell, as the user typed it. The host's own reading drops stray words, options without a value, and indentation.</summary>
/// <param name="Arguments">What follows the magic's name on its line.</param>
/// <param name="Body">The text under the magic, after enough blank lines that its line numbers are the cell's.</param>
internal sealed partial record MagicCell(string Arguments, string Body)
{
    // How far each cell has been read, since one cell may hold the same body twice with different options.
    private static readonly ConditionalWeakTable<KernelCommand, StrongBox<int>> ReadSoFar = [];

    /// <summary>The line and column at which the arguments start, counted from 1. Null where the cell has no magic line.</summary>
    public (int Line, int Column)? Place { get; private init; }

    /// <summary>Finds a command's place in the cell that it was split from. Call it once for each command.</summary>
    public static MagicCell Of(SubmitCode command, string magic)
    {
        var given = command
            .Parameters.Where(parameter => parameter.Value is not null)
            .Select(parameter => $"{parameter.Key} {parameter.Value}");
        return (command.Parent is SubmitCode cell ? Next(cell, cell.Code, command.Code, magic) : null)
            ?? new MagicCell(string.Join(' ', given), command.Code);
    }

    /// <summary>The same for a request for diagnostics. The host sends several for a body with a line such as "#i think"; those after the first get an empty one.</summary>
    public static MagicCell Of(RequestDiagnostics command, string magic)
    {
        if (
            command.Parent is not RequestDiagnostics cell
            || !All(cell.Code, magic).Any(use => use.Body.Contains(command.Code, StringComparison.Ordinal))
        )
            return new MagicCell("", command.Code);
        return Next(cell, cell.Code, command.Code, magic) ?? new MagicCell("", "");
    }

    /// <summary>Each use of the magic in a cell.</summary>
    public static IEnumerable<MagicCell> All(string code, string magic)
    {
        var lines = MagicLine().Matches(code);
        for (var i = 0; i < lines.Count; i++)
        {
            var (line, arguments) = (lines[i], lines[i].Groups["arguments"]);
            if (line.Groups["name"].Value != magic)
                continue;

            var above = code.AsSpan(0, line.Index).Count('\n');
            var body = code[(line.Index + line.Length)..(i + 1 < lines.Count ? lines[i + 1].Index : code.Length)];
            yield return new MagicCell(arguments.Value.TrimEnd(), new string('\n', above) + body)
            {
                Place = (above + 1, arguments.Index - line.Index + 1),
            };
        }
    }

    // Null when the cell's language is the magic's, or the command came from code.
    private static MagicCell? Next(KernelCommand cell, string code, string part, string magic)
    {
        var lastLine = ReadSoFar.GetOrCreateValue(cell);
        var start = part.TrimStart().Split(['\r', '\n'], 2)[0].TrimEnd();
        var found = All(code, magic)
            .FirstOrDefault(use =>
                use.Place?.Line > lastLine.Value && use.Body.Contains(start, StringComparison.Ordinal)
            );
        lastLine.Value = found?.Place?.Line ?? lastLine.Value;
        return found;
    }

    [GeneratedRegex(@"^(?<name>#!\S*)[ \t]*(?<arguments>[^\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex MagicLine();
}
