using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cells;
using Simplex.Cells.Hosting;

namespace Simplex.Interactive.Magic;

/// <summary>
/// Runs a cell as <see cref="CellIntent"/> reads it. The host has by then split the cell into commands by its own
/// strict rules. So the first of those commands stands for the whole cell, and the others are dropped.
/// </summary>
internal sealed partial class CellRouter(CompositeKernel root, CellRunner runner, ResultSharing sharing)
{
    // The command that the host sends in place of a magic line that it cannot read.
    private const string RefusalType = "AnonymousKernelCommand";

    private readonly ConditionalWeakTable<SubmitCode, StrongBox<bool>> wasTakenOver = [];

    /// <summary>Whether C# would get the text of a cell that is under no magic.</summary>
    public static bool IsForCSharp(KernelCommand cell, Kernel root) =>
        cell.TargetKernelName == SimplexExtension.CSharpKernelName || cell.TargetKernelName == root.Name;

    public async Task Route(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
    {
        var cell = command.Parent as SubmitCode ?? command as SubmitCode;
        if (cell is null)
        {
            await next(command, context);
            return;
        }

        if (!wasTakenOver.TryGetValue(cell, out var isTakenOver))
        {
            isTakenOver = wasTakenOver.GetOrCreateValue(cell);
            isTakenOver.Value = await TakeOver(cell, command, context);
        }

        if (!isTakenOver.Value)
            await next(command, context);
    }

    private async Task<bool> TakeOver(SubmitCode cell, KernelCommand first, KernelInvocationContext context)
    {
        var intent = CellIntent.Of(cell.Code, IsForCSharp(cell, root));
        if (intent.IsOurs)
        {
            await KernelCellHost.Run(context, host => runner.Run(cell.Code, host), sharing);
            return true;
        }

        var isRefused = first.GetType().Name == RefusalType;
        if (await CheckRequest(cell, intent, isRefused) is { } failure)
        {
            context.Fail(context.Command, message: failure.Message);
            return true;
        }

        var mayBeOurLine = isRefused && OurMagicLine().IsMatch(intent.Text);
        if (!mayBeOurLine && intent.Text == cell.Code)
            return false;

        await SendAgain(cell, intent, context);
        return true;
    }

    private async Task<CellFailure?> CheckRequest(SubmitCode cell, CellIntent intent, bool isRefused)
    {
        if (isRefused)
            return CellRunner.CheckMagicOverProblem(cell.Code) ?? UnknownMagics.Check(intent.Text, root);
        return IsForCSharp(cell, root) ? await UnknownMagics.CheckCallForHelp(cell.Code, root) : null;
    }

    // A cell that also has code needs the host. It gets the cell again, with no options of ours to find fault with.
    private async Task SendAgain(SubmitCode cell, CellIntent intent, KernelInvocationContext context)
    {
        await KernelCellHost.Run(context, host => ShowNotesAndCheck(intent, host));
        if (context.IsComplete)
            return;

        var again = new SubmitCode(OurMagicLine().Replace(intent.Text, "${name}"), cell.TargetKernelName);
        again.SetParent(cell, bubbleEvents: true);
        wasTakenOver.Add(again, new StrongBox<bool>(false));
        CommandParts.SetTypedText(again, intent.Text);

        var result = await root.SendAsync(again);
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
            context.Fail(context.Command, failure.Exception, failure.Message);
    }

    private static CellFailure? ShowNotesAndCheck(CellIntent intent, ICellHost host)
    {
        host.ShowNotes(intent.Notes);
        var names = OurMagicLine().Matches(intent.Text).Select(line => line.Groups["name"].Value);
        return CellRunner.CheckNames(names);
    }

    [GeneratedRegex(@"^(?<name>#!simplex\S*)[^\r\n]*", RegexOptions.Multiline)]
    private static partial Regex OurMagicLine();
}
