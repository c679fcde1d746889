using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Charts;

/// <summary>Plotly charts in a notebook.</summary>
internal static class ChartSupport
{
    private static PlotlyLibrary library = new(canMove: false);

    /// <summary>Called once for each kernel, when the extension loads.</summary>
    public static void Load(CompositeKernel kernel)
    {
        AppDomain.CurrentDomain.AssemblyResolve -= AnyFSharpCore;
        AppDomain.CurrentDomain.AssemblyResolve += AnyFSharpCore;
        library = new PlotlyLibrary(canMove: Environment.GetCommandLineArgs().Contains("jupyter"));
        RegisterFormatters();

        // Plotly.NET.Interactive registers a formatter that needs the network, and may be loaded after us. The latest wins.
        kernel.RegisterForDisposal(
            kernel.KernelEvents.Subscribe(happened =>
            {
                if (happened is KernelExtensionLoaded)
                    RegisterFormatters();
            })
        );
    }

    /// <summary>Called after a cell's other outputs, when --show has chart.</summary>
    public static void Show(Solution solution, KernelInvocationContext context)
    {
        var (html, text) = ChartHtml.Of(solution);
        if (ChartHtml.HasChart(html))
            library.Supply(context);
        context.Show(solution, new(HtmlFormatter.MimeType, html), new(PlainTextFormatter.MimeType, text));
    }

    private static void RegisterFormatters()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(GenericChart), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
        Formatter.Register<GenericChart>(ChartHtml.Text, PlainTextFormatter.MimeType);
        Formatter.Register<GenericChart>(
            chart =>
            {
                if (KernelInvocationContext.Current is { } context)
                    library.Supply(context);
                return ChartHtml.Of(chart);
            },
            HtmlFormatter.MimeType
        );
    }

    // Plotly.NET asks for a newer FSharp.Core than the stock kernel has, and uses nothing that the older one lacks.
    private static Assembly? AnyFSharpCore(object? sender, ResolveEventArgs wanted) =>
        new AssemblyName(wanted.Name) is { Name: "FSharp.Core", Version: not null }
            ? Assembly.Load("FSharp.Core")
            : null;
}
