using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Cells;
using Simplex.Cells.Magics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Interactive.Magic;

/// <summary><c>#!simplex-help</c> reads no text under it, so it is a directive and needs no subkernel.</summary>
internal static class HelpDirective
{
    public static void AddTo(CompositeKernel root, CellRunner runner)
    {
        var magic = MagicTable.Help;
        var directive = new KernelActionDirective(magic.Name) { Description = magic.Description };
        root.AddDirective(directive, ShowGuide);

        Task ShowGuide(KernelCommand command, KernelInvocationContext context)
        {
            var cellText = command.Parent is SubmitCode cell ? CommandParts.TextOf(cell) : magic.Name;
            var part = MagicPart.AllIn(cellText, magic.Name).FirstOrDefault() ?? new MagicPart(magic.Name, "", "");
            return KernelCellHost.Run(context, host => runner.RunPart(part, host));
        }
    }
}
