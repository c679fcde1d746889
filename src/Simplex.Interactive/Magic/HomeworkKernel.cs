using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Cells;
using Simplex.Cells.Magics;
using Simplex.Interactive.Editor;

namespace Simplex.Interactive.Magic;

/// <summary>The subkernel behind one of the homework magics.</summary>
internal sealed class HomeworkKernel : MagicKernel
{
    private readonly MagicSpec magic;
    private readonly CellRunner runner;

    private HomeworkKernel(MagicSpec magic, CellRunner runner)
        : base(magic)
    {
        this.magic = magic;
        this.runner = runner;
        EditorServices.AddWithoutHelp(this);
    }

    public static void AddAllTo(CompositeKernel root, CellRunner runner)
    {
        foreach (var magic in MagicTable.Homework)
            root.Add(new HomeworkKernel(magic, runner));

        // A subkernel gets no command for a magic with nothing under it, and an assertion that is never made would
        // pass. So all such parts of a cell are run when the first of its magic lines goes by.
        var cellsSeen = new ConditionalWeakTable<SubmitCode, SubmitCode>();
        root.AddMiddleware(
            async (command, context, next) =>
            {
                if (CommandParts.CellOfMagicLine(command) is { } cell && cellsSeen.TryAdd(cell, cell))
                    await RunEmptyParts(CommandParts.TextOf(cell), runner, context);
                await next(command, context);
            }
        );
    }

    public override Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        var part = CommandParts.Of(command, magic.Name);
        return KernelCellHost.Run(context, host => runner.RunPart(part, host));
    }

    private static async Task RunEmptyParts(string cellText, CellRunner runner, KernelInvocationContext context)
    {
        foreach (var magic in MagicTable.Homework)
            await KernelCellHost.Run(context, host => runner.RunEmptyParts(magic, cellText, host));
    }
}
