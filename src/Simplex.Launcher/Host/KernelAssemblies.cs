using System.Reflection;
using System.Runtime.Loader;

namespace Simplex.Launcher.Host;

/// <summary>The assemblies that <c>simplex lab</c> has put beside this program. The tool lacks them.</summary>
internal static class KernelAssemblies
{
    public const string FSharpCore = "FSharp.Core";

    private static readonly string Folder = Path.GetDirectoryName(typeof(KernelAssemblies).Assembly.Location)!;

    public static string PathOf(string name) => Path.Combine(Folder, name + ".dll");

    public static void Register() => AssemblyLoadContext.Default.Resolving += Resolve;

    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName wanted)
    {
        // We and Plotly.NET are compiled against newer versions than the tool has, and use nothing that those lack.
        if (wanted.Name is FSharpCore or "NetMQ" or "System.CommandLine")
            return wanted.Version is null ? null : Assembly.Load(wanted.Name);

        var path = PathOf(wanted.Name ?? "");
        return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    }
}
