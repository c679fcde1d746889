using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Rendering.Notebooks;

namespace Simplex.Interactive.Magic;

/// <summary>
/// Finds the part of a cell that a command was made from. The host splits a cell into one command for each magic, and
/// drops stray words, options without a value, and indentation on the way. So we go back to what the user typed.
/// </summary>
internal static class CommandParts
{
    // One cell may hold the same body twice with different options, so each search starts below the last part found.
    private static readonly ConditionalWeakTable<KernelCommand, StrongBox<int>> LineOfLastPart = [];

    private static readonly ConditionalWeakTable<SubmitCode, string> TypedTexts = [];

    /// <summary>Says what a cell's text was before its options were taken off for the host.</summary>
    public static void SetTypedText(SubmitCode cell, string text) => TypedTexts.Add(cell, text);

    /// <summary>A cell's text, with its options.</summary>
    public static string TextOf(SubmitCode cell) => TypedTexts.TryGetValue(cell, out var text) ? text : cell.Code;

    /// <summary>The part that a command is to run. Call this once for each command.</summary>
    public static MagicPart Of(SubmitCode command, string magic)
    {
        if (command.Parent is SubmitCode cell && NextPart(cell, TextOf(cell), command.Code, magic) is { } part)
            return part;

        // There is no magic line when the cell's language is the magic's, or when the command came from code.
        var options = command
            .Parameters.Where(parameter => parameter.Value is not null)
            .Select(parameter => $"{parameter.Key} {parameter.Value}");
        return new MagicPart(magic, string.Join(' ', options), command.Code);
    }

    /// <summary>The part that a request for diagnostics is about. Call this once for each request.</summary>
    public static MagicPart Of(RequestDiagnostics request, string magic)
    {
        if (request.Parent is not RequestDiagnostics cell || !IsUnderMagic(request.Code, cell.Code, magic))
            return new MagicPart(magic, Arguments: "", request.Code);

        // The host sends several requests for a body with a line such as "#i think". The first gets the whole part,
        // and the others get an empty one.
        return NextPart(cell, cell.Code, request.Code, magic) ?? new MagicPart(magic, Arguments: "", Body: "");
    }

    /// <summary>
    /// The cell whose magic line a command stands for, or null if it is no such command. For a magic with nothing
    /// under it, and for a line that the host refuses, this is the only command that the host sends.
    /// </summary>
    public static SubmitCode? CellOfMagicLine(KernelCommand command) =>
        command is SubmitCode ? null : command.Parent as SubmitCode;

    private static bool IsUnderMagic(string text, string cellText, string magic) =>
        MagicPart.AllIn(cellText, magic).Any(part => part.Body.Contains(text, StringComparison.Ordinal));

    private static MagicPart? NextPart(KernelCommand cell, string cellText, string commandText, string magic)
    {
        var lineOfLastPart = LineOfLastPart.GetOrCreateValue(cell);
        var firstLine = commandText.TrimStart().Split(['\r', '\n'], 2)[0].TrimEnd();

        foreach (var part in MagicPart.AllIn(cellText, magic))
        {
            var line = part.Place?.Line ?? 0;
            if (line > lineOfLastPart.Value && part.Body.Contains(firstLine, StringComparison.Ordinal))
            {
                lineOfLastPart.Value = line;
                return part;
            }
        }

        return null;
    }
}
