using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Basics;
using Simplex.Cells.Hosting;
using Simplex.Cells.Magics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Interactive.Magic;

/// <summary>Answers in one sentence a cell that asks for something that the host does not have.</summary>
internal static class UnknownMagics
{
    private const string Pointer = $"{HelpGuide.Name} for a short guide.";

    /// <summary>For a cell that the host has refused: checks that some kernel has each of its magics.</summary>
    public static CellFailure? Check(string cellText, CompositeKernel root)
    {
        var directives = root.ChildKernels.Append(root).SelectMany(kernel => kernel.KernelInfo.SupportedDirectives);
        var known = directives.Select(directive => directive.Name).ToHashSet();
        var unknown = MagicPart.NamesIn(cellText).Find(name => !known.Contains(name) && !IsKernel(name));
        return unknown switch
        {
            null => null,
            "#!meta" => new CellFailure("#!meta is the header of a .dib file, so you can delete this cell."),
            _ => new CellFailure($"There is no magic '{Excerpt.Of(unknown)}' here; run {Pointer}"),
        };

        bool IsKernel(string magic) => root.FindKernelByName(magic["#!".Length..]) is not null;
    }

    /// <summary>Checks that a C# cell is not just the word help, unless that names a variable.</summary>
    public static async Task<CellFailure?> CheckCallForHelp(string cellText, CompositeKernel root)
    {
        var word = cellText.Trim();
        if (!word.Equals("help", StringComparison.OrdinalIgnoreCase))
            return null;
        if (root.FindKernelByName(SimplexExtension.CSharpKernelName) is not { } csharp)
            return null;
        if (!csharp.SupportsCommandType(typeof(RequestValueInfos)))
            return null;

        var result = await root.SendAsync(new RequestValueInfos(csharp.Name));
        var variables = result.Events.OfType<ValueInfosProduced>().SelectMany(found => found.ValueInfos);
        return variables.Any(variable => variable.Name == word) ? null : new CellFailure($"Run {Pointer}");
    }
}
