using Microsoft.DotNet.Interactive;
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
        var part = new MagicPart(magic.Name, Arguments: "", Body: "");
        root.AddDirective(directive, (_, context) => KernelCellHost.Run(context, host => runner.RunPart(part, host)));
    }
}
