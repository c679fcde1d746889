using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Cells.Editor;
using Simplex.Cells.Hosting;
using HostDiagnostic = Microsoft.DotNet.Interactive.Diagnostic;

namespace Simplex.Interactive.Editor;

/// <summary>Turns our answers to an editor into the host's events.</summary>
internal static class EditorEvents
{
    public static CompletionsProduced Of(CompletionList completions, RequestCompletions request) =>
        new([.. completions.Items.Select(ToHostItem)], request, ToHostSpan(completions.Replaced));

    public static HoverTextProduced Of(HoverText hover, RequestHoverText request) =>
        new(request, [new FormattedValue(MimeTypes.Markdown, hover.Markdown)], ToHostSpan(hover.Span));

    public static DiagnosticsProduced Of(List<CellDiagnostic> remarks, KernelCommand request)
    {
        var texts = remarks.ConvertAll(remark => new FormattedValue(MimeTypes.PlainText, remark.MessageWithPlace));
        return new DiagnosticsProduced(remarks.ConvertAll(ToHostDiagnostic), texts, request);
    }

    // The kinds are the host's names for icons. An editor that sorts the list must put variables before keywords.
    private static CompletionItem ToHostItem(Completion completion)
    {
        var (text, kind, help) = completion;
        return kind switch
        {
            CompletionKind.Variable => new CompletionItem(text, "Local", sortText: "0" + text),
            CompletionKind.Keyword => new CompletionItem(text, "Keyword", sortText: "1" + text, documentation: help),
            CompletionKind.OptionValue => new CompletionItem(text, "EnumMember", documentation: help),
            _ => new CompletionItem(text, "Property", documentation: help),
        };
    }

    private static HostDiagnostic ToHostDiagnostic(CellDiagnostic remark)
    {
        var severity = remark.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        };
        return new HostDiagnostic(ToHostSpan(remark.Span), severity, code: "simplex", remark.Message);
    }

    private static LinePositionSpan ToHostSpan(CellSpan span) =>
        new(new LinePosition(span.Start.Line, span.Start.Column), new LinePosition(span.End.Line, span.End.Column));
}
