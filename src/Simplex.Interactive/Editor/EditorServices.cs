using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Cells.Editor;
using Simplex.Cells.Magics;
using Simplex.Interactive.Magic;

namespace Simplex.Interactive.Editor;

/// <summary>
/// Takes an editor's requests to our subkernels. The host hands a subkernel only its own part of the cell, trimmed,
/// and maps the answer back by line alone. So each answer is worked out on the whole cell, and is published for the
/// request that the editor made.
/// </summary>
internal static class EditorServices
{
    /// <summary>Gives a subkernel diagnostics, completions and hover help for the problems in its cells.</summary>
    public static void AddForProblems(Kernel kernel)
    {
        kernel.RegisterCommandHandler<RequestDiagnostics>(PublishDiagnostics);
        TakeRequestsAtCaret(kernel, PublishHelp);
    }

    /// <summary>Makes a subkernel take requests and say nothing. A request that no kernel takes is an error.</summary>
    public static void AddWithoutHelp(Kernel kernel)
    {
        kernel.RegisterCommandHandler<RequestDiagnostics>((_, _) => Task.CompletedTask);
        TakeRequestsAtCaret(kernel, (_, _, _) => { });
    }

    // This is middleware and no handler, so that the line of another magic, such as #!set or a homework magic, still
    // reaches the host's own handler, which completes it.
    private static void TakeRequestsAtCaret(
        Kernel kernel,
        Action<LanguageServiceCommand, Caret, KernelInvocationContext> answer
    )
    {
        kernel.KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestCompletions)));
        kernel.KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestHoverText)));
        kernel.AddMiddleware(Intercept);

        Task Intercept(KernelCommand command, KernelInvocationContext context, KernelPipelineContinuation next)
        {
            if (command is not LanguageServiceCommand requestForPart)
                return next(command, context);

            var request = requestForPart.Parent as LanguageServiceCommand ?? requestForPart;
            var position = new CellPosition(request.LinePosition.Line, request.LinePosition.Character);
            var caret = new Caret(request.Code, position);
            if (caret.IsOnOtherMagicText)
                return next(command, context);

            answer(request, caret, context);
            return Task.CompletedTask;
        }
    }

    private static void PublishHelp(LanguageServiceCommand request, Caret caret, KernelInvocationContext context)
    {
        if (request is RequestCompletions completionRequest)
            context.Publish(EditorEvents.Of(Completions.At(caret), completionRequest));
        else if (request is RequestHoverText hoverRequest && HoverHelp.At(caret) is { } hover)
            context.Publish(EditorEvents.Of(hover, hoverRequest));
    }

    private static Task PublishDiagnostics(RequestDiagnostics request, KernelInvocationContext context)
    {
        var part = CommandParts.Of(request, SolveMagic.Name);

        // A part that was found in its cell has the cell's line numbers, so the answer is to the request for the cell.
        var answered = part.Place is null ? request : request.Parent;
        context.Publish(EditorEvents.Of(CellDiagnostic.AllIn(part), answered));
        return Task.CompletedTask;
    }
}
