using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Cli.Running;
using Simplex.Rendering.Notebooks;

// Formatters and the current directory are process-wide.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Simplex.Tests.Support;

/// <summary>
/// A kernel in this process with the extension loaded. Magic cells are quick; a kernel's first C# cell costs about a
/// second.
/// </summary>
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
    public Task<CellResult> Try(string code) => Send(new SubmitCode(PackageLines.WithoutSatisfied(code)));

    public async Task<CellResult> Send(KernelCommand command, CancellationToken cancellation = default)
    {
        var result = await Task.Run(() => Root.SendAsync(command, cancellation), CancellationToken.None);
        return new CellResult([.. result.Events]);
    }

    public void Dispose() => Root.Dispose();
}
