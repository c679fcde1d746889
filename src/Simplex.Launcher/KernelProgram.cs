using System.Runtime.CompilerServices;
using Simplex.Launcher.Host;

namespace Simplex.Launcher;

/// <summary>
/// Our Jupyter kernel: the dotnet-interactive tool with the extension loaded and no web server. It takes the tool's
/// own arguments.
/// </summary>
internal static class KernelProgram
{
    private static Task<int> Main(string[] args)
    {
        // No type of our other assemblies may be touched before this.
        KernelAssemblies.Register();
        return Run(args);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Task<int> Run(string[] args)
    {
        CellWarmUp.Start();
        return InteractiveTool.Run(args);
    }
}
