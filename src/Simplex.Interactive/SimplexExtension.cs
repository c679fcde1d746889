using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simplex.Cells;
using Simplex.Interactive.Charts;
using Simplex.Interactive.Display;
using Simplex.Interactive.Editor;
using Simplex.Interactive.Magic;
using Simplex.Rendering;

namespace Simplex.Interactive;

/// <summary>Adds Simplex to a .NET Interactive kernel. <c>#r "nuget:…"</c> does this for a notebook.</summary>
public static class SimplexExtension
{
    internal const string CSharpKernelName = "csharp";

    /// <summary>Adds the magics, the formatters and the editor services. A second call does nothing.</summary>
    /// <param name="kernel">A composite kernel, or any kernel inside one.</param>
    /// <exception cref="ArgumentException">The kernel is not part of a composite kernel.</exception>
    public static void Load(Kernel kernel) => Load(kernel, otherReferences: []);

    /// <summary>The same, and C# cells can also use the assemblies at these paths.</summary>
    internal static void Load(Kernel kernel, IEnumerable<string> otherReferences)
    {
        ArgumentNullException.ThrowIfNull(kernel);
        if (kernel.RootKernel is not CompositeKernel root)
            throw new ArgumentException("Simplex adds a subkernel, so it needs a CompositeKernel.", nameof(kernel));
        if (root.FindKernelByName(SimplexKernel.KernelName) is not null)
            return;

        // A composite kernel that names no default has one only while it has a single child.
        var defaultKernel = root.DefaultKernelName;
        root.DefaultKernelName = defaultKernel ?? SimplexKernel.KernelName;

        var runner = new CellRunner();
        Formatters.Register();
        SimplexKernel.AddTo(root, runner);
        LooseCellServices.AddTo(root);
        HelpDirective.AddTo(root, runner);
        StopButton.AddTo(root);
        ChartSupport.Load(root);
        HomeworkKernel.AddAllTo(root, runner);
        root.FindKernelByName(CSharpKernelName)?.DeferCommand(new SubmitCode(CSharpPreamble(otherReferences)));
    }

    private static string CSharpPreamble(IEnumerable<string> otherReferences) =>
        $"""
            #r "{typeof(LinearProgram).Assembly.Location}"
            #r "{typeof(Typeset).Assembly.Location}"
            #r "{typeof(SimplexExtension).Assembly.Location}"
            {string.Concat(otherReferences.Select(path => $"#r \"{path}\"\n"))}
            using Simplex;
            using Simplex.Rendering;
            using Simplex.Interactive;
            """;
}
