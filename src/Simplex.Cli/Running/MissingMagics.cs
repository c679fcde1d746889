using Microsoft.DotNet.Interactive;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Running;

/// <summary>The kernels and magics that Jupyter or VS Code has, and <c>simplex run</c> has not.</summary>
internal sealed class MissingMagics(Notebook notebook, Kernel kernel)
{
    private const string Advice = "Run this notebook in Jupyter, which simplex lab sets up, or in VS Code.";

    private static readonly string[] HostMagics = ["#!about", "#!connect", "#!lsmagic"];

    private readonly HashSet<string> kernelNames = [.. KernelNames.Stock, .. notebook.ListedKernels];

    /// <summary>Why a cell cannot be run, or null if it names nothing that is missing.</summary>
    public string? WhyNotRunnable(NotebookCell cell, string code)
    {
        foreach (var (magic, arguments, _) in MagicPart.AllIn(code))
        {
            var name = magic["#!".Length..];
            var isKernel = kernelNames.Contains(name) || name == cell.KernelName;
            if (isKernel && !KernelNames.IsSimplex(name) && kernel.FindKernelByName(name) is null)
                return $"simplex run has no {magic} kernel. {Advice}";
            if (HostMagics.Contains(magic))
                return $"simplex run has no {magic} command. {Advice}";
            if (arguments.Split(' ').Any(word => word.Split(':')[0] is "@input" or "@password"))
                return HostCommands.NoInput;
        }

        return null;
    }
}
