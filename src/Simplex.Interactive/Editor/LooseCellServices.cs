using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Cells;
using Simplex.Cells.Editor;
using Simplex.Interactive.Magic;
using Simplex.Rendering.Notebooks;

namespace Simplex.Interactive.Editor;

/// <summary>
/// Answers an editor about a cell of ours whose magic is missing, mistyped or under a comment. The host would ask C#,
/// which underlines all of it.
/// </summary>
internal static class LooseCellServices
{
    public static void AddTo(CompositeKernel root) =>
        root.AddMiddleware(
            (command, context, next) => TryAnswer(command, context, root) ? Task.CompletedTask : next(command, context)
        );

    private static bool TryAnswer(KernelCommand command, KernelInvocationContext context, Kernel root) =>
        command switch
        {
            RequestDiagnostics part => TryDiagnose(part.Parent as RequestDiagnostics ?? part, context, root),
            LanguageServiceCommand part => TryHelp(part.Parent as LanguageServiceCommand ?? part, context, root),
            _ => false,
        };

    private static bool TryDiagnose(RequestDiagnostics request, KernelInvocationContext context, Kernel root)
    {
        if (MeantText(request.Code, request, root) is not { } text)
            return false;

        // Completing the request keeps its other parts from being answered again.
        context.Publish(EditorEvents.Of(CellEditor.Diagnose(text), request));
        context.Complete(request);
        return true;
    }

    private static bool TryHelp(LanguageServiceCommand request, KernelInvocationContext context, Kernel root)
    {
        if (MeantText(request.Code, request, root) is not { } text)
            return false;

        // A magic's name that is half typed is the host's to complete.
        var position = new CellPosition(request.LinePosition.Line, request.LinePosition.Character);
        if (new Caret(text, position).Line != new Caret(request.Code, position).Line)
            return false;

        if (request is RequestCompletions completionRequest)
            context.Publish(EditorEvents.Of(CellEditor.Complete(text, position), completionRequest));
        else if (request is RequestHoverText hoverRequest && CellEditor.Hover(text, position) is { } hover)
            context.Publish(EditorEvents.Of(hover, hoverRequest));
        return true;
    }

    /// <summary>The cell as it was meant. Null if it is not ours, or if the host reads it rightly.</summary>
    private static string? MeantText(string typed, KernelCommand request, Kernel root)
    {
        var intent = CellIntent.Of(typed, CellRouter.IsForCSharp(request, root));
        var isLoose = intent.Text != typed || !string.IsNullOrWhiteSpace(MagicPart.TextAboveFirstMagic(typed));
        return isLoose && intent.IsOurs ? intent.Text : null;
    }
}
