using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Cells;
using Simplex.Cells.Magics;
using Simplex.Interactive.Editor;

namespace Simplex.Interactive.Magic;

/// <summary>The subkernel behind <c>#!simplex</c>.</summary>
internal sealed class SimplexKernel : MagicKernel
{
    public const string Magic = SolveMagic.Name;

    private readonly CellRunner runner;
    private readonly ResultSharing sharing;

    private SimplexKernel(CellRunner runner)
        : base(MagicTable.Solve)
    {
        this.runner = runner;
        KernelInfo.DisplayName = "simplex - Linear program";

        IgnoreDirective("#i");
        IgnoreDirective("#r");

        sharing = new ResultSharing(this, runner.Results);
        sharing.RegisterHandlers();
        EditorServices.AddForProblems(this);
    }

    public static string KernelName { get; } = NameFor(MagicTable.Solve);

    public static void AddTo(CompositeKernel root, CellRunner runner)
    {
        var kernel = new SimplexKernel(runner);
        root.Add(kernel);
        root.AddMiddleware(new CellRouter(root, runner, kernel.sharing).Route);
        root.AddMiddleware(CheckMagicLines);
    }

    public override Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        var part = CommandParts.Of(command, Magic);
        return KernelCellHost.Run(context, host => runner.RunPart(part, host), sharing);
    }

    // Our check comes ahead of the host's. The host would call a magic with nothing under it a success, and would
    // refuse an unknown option without naming the right ones.
    private static Task CheckMagicLines(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        var cell = CommandParts.CellOfMagicLine(command);
        if (cell is not null && CellRunner.CheckSolveParts(CommandParts.TextOf(cell)) is { } failure)
        {
            context.Fail(context.Command, message: failure.Message);
            return Task.CompletedTask;
        }

        return next(command, context);
    }

    // The host takes a comment such as "#i think" for a directive, and throws on it. But it skips a directive that
    // lacks a required parameter, so ours requires one that nobody gives.
    private void IgnoreDirective(string name)
    {
        var directive = new KernelActionDirective(name) { Hidden = true };
        directive.Parameters.Add(new KernelDirectiveParameter("--never-given") { Required = true });
        AddDirective(directive, (_, _) => Task.CompletedTask);
    }
}
