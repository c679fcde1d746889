using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Simplex.Cli.Running;

// Formatters and the current directory are process-wide.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Simplex.Tests.Support;

/// <summary>A kernel in this process with the extension loaded. Magic cells are quick; a kernel's first C# cell costs about a second.</summary>
internal sealed class TestKernel : IDisposable
{
    public CompositeKernel Root { get; } = EmbeddedKernel.Create();

    /// <summary>Runs a cell that must succeed.</summary>
    public async Task<CellResult> Run(string code)
    {
        var result = await Try(code);
        Assert.True(result.Error is null, $"{code}\nfailed with: {result.Error}");
        return result;
    }

    /// <summary>Runs a cell that may fail.</summary>
    public Task<CellResult> Try(string code) => Send(new SubmitCode(EmbeddedKernel.WithoutSatisfiedReferences(code)));

    public async Task<CellResult> Send(KernelCommand command, CancellationToken cancellation = default) =>
        new([.. (await Task.Run(() => Root.SendAsync(command, cancellation), CancellationToken.None)).Events]);

    public void Dispose() => Root.Dispose();
}

/// <summary>What a cell produced.</summary>
internal sealed record CellResult(IReadOnlyList<KernelEvent> Events)
{
    /// <summary>The message that the cell failed with, or null.</summary>
    public string Error => Events.OfType<CommandFailed>().FirstOrDefault()?.Message;

    public string Html => Shown("text/html");

    public string Text => Shown("text/plain");

    public IHtmlDocument Document => new HtmlParser().ParseDocument(Html);

    /// <summary>Every output of one MIME type, joined.</summary>
    public string Shown(string mimeType) =>
        string.Join(
            '\n',
            Events
                .OfType<DisplayEvent>()
                .SelectMany(shown => shown.FormattedValues)
                .Where(form => form.MimeType == mimeType)
                .Select(form => form.Value)
        );
}
