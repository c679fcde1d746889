using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using Simplex.Browser.Notebooks;
using Simplex.Browser.Playground;
using Simplex.Scripting;

namespace Simplex.WebAssembly;

/// <summary>The calls between the engine and its worker: Page/worker.js or Kernel/kernel-worker.js.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Exports
{
    private static PageProtocol? playground;
    private static NotebookProtocol? notebook;

    /// <summary>The trimmer makes this false, so the lean engine has no trace of Roslyn or Plotly.</summary>
    [FeatureSwitchDefinition("Simplex.IsWholeEngine")]
    internal static bool IsWholeEngine => true;

    [JSExport]
    public static string[] Playground(string request)
    {
        playground ??= new PageProtocol(ReportProgress);
        return playground.Reply(request);
    }

    [JSExport]
    public static Task<string> Notebook(string kind, string cellText, int place, string folder)
    {
        notebook ??= CreateNotebook();
        return notebook.Reply(kind, cellText, place, folder);
    }

    private static NotebookProtocol CreateNotebook()
    {
        if (!IsWholeEngine)
            return new NotebookProtocol(scripting: null, Publish);

        var shelf = new AssemblyShelf(FetchedAssemblies.Names().ToHashSet(), FetchedAssemblies.Read);
        return new NotebookProtocol(new ScriptingHost(shelf), Publish);
    }

    [JSImport("reportProgress", "worker")]
    private static partial void ReportProgress(string line);

    [JSImport("publish", "worker")]
    private static partial void Publish(string[] message);
}
