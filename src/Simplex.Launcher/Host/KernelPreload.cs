using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Interactive;
using Simplex.Interactive.Preloading;

namespace Simplex.Launcher.Host;

/// <summary>Gives the tool's kernels all that a <c>#r</c> of our package would.</summary>
internal static class KernelPreload
{
    /// <summary>What runs in place of a cell that only loads our package.</summary>
    public const string ReadyMagic = "#!ready";

    private static readonly string[] OurLibraries = ["Simplex.Core", "Simplex.Rendering", "Simplex.Interactive"];

    public static void AddTo(CompositeKernel root)
    {
        SimplexExtension.Load(root, PreloadedPackages.Dependencies.Select(KernelAssemblies.PathOf));
        root.AddDirective(new KernelActionDirective(ReadyMagic) { Hidden = true }, SayReady);

        // A deferred command costs nothing until its language is first used. F# brings its own FSharp.Core.
        var forFSharp = OurLibraries.Concat(PreloadedPackages.Dependencies).Except([KernelAssemblies.FSharpCore]);
        var references = forFSharp.Select(name => $"#r @\"{KernelAssemblies.PathOf(name)}\"");
        root.FindKernelByName("fsharp").DeferCommand(new SubmitCode(string.Join('\n', references)));

        root.FindKernelByName("javascript").RegisterCommandHandler<SubmitCode>(RefuseScript);
    }

    private static Task SayReady(KernelCommand command, KernelInvocationContext context)
    {
        context.DisplayAs("Simplex is ready. Start a cell with #!simplex, or run #!simplex-help.", "text/plain");
        return Task.CompletedTask;
    }

    // The tool would wait half a minute for the page to call its web server.
    private static Task RefuseScript(SubmitCode command, KernelInvocationContext context)
    {
        context.Fail(context.Command, message: "This kernel does not run #!js cells. Put a <script> under #!html.");
        return Task.CompletedTask;
    }
}
