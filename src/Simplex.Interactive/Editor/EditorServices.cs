using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Interactive.Magic;
using HostDiagnostic = Microsoft.DotNet.Interactive.Diagnostic;

namespace Simplex.Interactive.Editor;

/// <summary>
/// Answers an editor's requests about a <c>#!simplex</c> cell. The host hands a subkernel only its own part of the cell, trimmed, and maps the
/// answer back by line alone. So each answer is worked out on the whole cell and published for the request that the editor made.
/// </summary>
internal static class EditorServices
{
    public static void AddTo(Kernel kernel)
    {
        kernel.RegisterCommandHandler<RequestDiagnostics>(Diagnose);

        // As middleware, so that a line of another magic, such as #!set, still reaches the host's own handler.
        kernel.KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestCompletions)));
        kernel.KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestHoverText)));
        kernel.AddMiddleware(
            (command, context, next) =>
            {
                if (command is not LanguageServiceCommand part)
                    return next(command, context);

                var request = part.Parent as LanguageServiceCommand ?? part;
                var caret = new Caret(request.Code, request.LinePosition);
                if (caret.IsOnAnotherMagic)
                    return next(command, context);

                if (request is RequestCompletions completions)
                    context.Publish(new CompletionsProduced(Completions.At(caret), completions, caret.WordSpan));
                else if (request is RequestHoverText hover && HoverHelp.At(caret) is { } help)
                    context.Publish(
                        new HoverTextProduced(hover, [new FormattedValue("text/markdown", help)], caret.WordSpan)
                    );
                return Task.CompletedTask;
            }
        );
    }

    private static Task Diagnose(RequestDiagnostics command, KernelInvocationContext context)
    {
        var cell = MagicCell.Of(command, SimplexKernel.Magic);
        var remarks = ParsedBody.Read(cell.Body).Remarks.ToList();
        try
        {
            MagicOptions.Read(cell);
        }
        catch (SimplexException fault) when (fault.Diagnostic is { } misuse)
        {
            remarks.Insert(0, misuse);
        }

        FormattedValue[] texts =
        [
            .. remarks.Select(remark => new FormattedValue(PlainTextFormatter.MimeType, remark.ToString())),
        ];
        context.Publish(
            new DiagnosticsProduced([.. remarks.Select(ForHost)], texts, cell.Place is null ? command : command.Parent)
        );
        return Task.CompletedTask;
    }

    private static HostDiagnostic ForHost(Diagnostic remark)
    {
        var start = new LinePosition(Math.Max(remark.Line - 1, 0), Math.Max(remark.Column - 1, 0));
        var severity = remark.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        };
        return new HostDiagnostic(
            new LinePositionSpan(start, start with { Character = start.Character + remark.Length }),
            severity,
            "simplex",
            $"{remark.Message} {remark.Suggestion}".TrimEnd()
        );
    }
}
