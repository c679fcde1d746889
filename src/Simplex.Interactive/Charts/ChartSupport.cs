using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Simplex.Cells.Hosting;

namespace Simplex.Interactive.Charts;

/// <summary>Plotly charts in a notebook.</summary>
internal static class ChartSupport
{
    private const string FSharpCore = "FSharp.Core";

    private static PlotlyLibrary library = new(canMove: false);

    /// <summary>Called once for each kernel, when the extension loads.</summary>
    public static void Load(CompositeKernel kernel)
    {
        // The handler is process-wide, and removing it first keeps a second kernel from adding it twice.
        AppDomain.CurrentDomain.AssemblyResolve -= ResolveFSharpCore;
        AppDomain.CurrentDomain.AssemblyResolve += ResolveFSharpCore;

        var isJupyter = Environment.GetCommandLineArgs().Contains("jupyter");
        library = new PlotlyLibrary(canMove: isJupyter);

        RegisterFormatters();
        kernel.RegisterForDisposal(kernel.KernelEvents.Subscribe(RegisterAgainAfterExtension));
    }

    /// <summary>The output that <c>--show chart</c> adds. For a chart, plotly.js is published first.</summary>
    public static CellOutput Prepare(Solution solution, KernelInvocationContext context)
    {
        var (html, text) = ChartHtml.Of(solution);
        if (PlotlyScript.IsNeededBy(html))
            library.Supply(context);
        return new CellOutput(solution, [(MimeTypes.Html, html), (MimeTypes.PlainText, text)]);
    }

    private static void RegisterFormatters()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(GenericChart), MimeTypes.Html, MimeTypes.PlainText);
        Formatter.Register<GenericChart>(ChartHtml.Text, MimeTypes.PlainText);
        Formatter.Register<GenericChart>(SupplyLibraryAndWrite, MimeTypes.Html);
    }

    // Plotly.NET.Interactive registers a formatter that needs the network, and may be loaded after us. The formatter
    // that was registered last is the one that is used.
    private static void RegisterAgainAfterExtension(KernelEvent kernelEvent)
    {
        if (kernelEvent is KernelExtensionLoaded)
            RegisterFormatters();
    }

    private static string SupplyLibraryAndWrite(GenericChart chart)
    {
        if (KernelInvocationContext.Current is { } context)
            library.Supply(context);
        return ChartHtml.Of(chart);
    }

    // Plotly.NET asks for a newer FSharp.Core than the stock kernel has, and uses nothing that the older one lacks.
    // So a request for some version is answered with whichever version there is.
    private static Assembly? ResolveFSharpCore(object? sender, ResolveEventArgs request)
    {
        var wanted = new AssemblyName(request.Name);
        var wantsVersionOfFSharpCore = wanted.Name == FSharpCore && wanted.Version is not null;
        return wantsVersionOfFSharpCore ? Assembly.Load(FSharpCore) : null;
    }
}
