using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;
using System.Runtime.Versioning;

namespace Simplex.WebAssembly;

/// <summary>The assemblies that the worker can fetch. Each is fetched when the runtime first needs it.</summary>
[SupportedOSPlatform("browser")]
internal static partial class FetchedAssemblies
{
    public static void LoadOnDemand() => AssemblyLoadContext.Default.Resolving += Resolve;

    [JSImport("assemblyNames", "worker")]
    public static partial string[] Names();

    /// <summary>The runtime cannot wait for a promise, so this blocks, and unpacks the file by itself.</summary>
    public static byte[] Read(string name)
    {
        var bytes = Fetch(name);

        // Some servers have the browser unpack a .gz file on the way.
        if (bytes is not [0x1F, 0x8B, ..])
            return bytes;

        using var gzip = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        gzip.CopyTo(unpacked);
        return unpacked.ToArray();
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "An engine's files were trimmed together.")]
    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName wanted)
    {
        if (wanted.Name is not { } name || Array.IndexOf(Names(), name) < 0)
            return null;

        return context.LoadFromStream(new MemoryStream(Read(name)));
    }

    [JSImport("fetchAssembly", "worker")]
    private static partial byte[] Fetch(string name);
}
