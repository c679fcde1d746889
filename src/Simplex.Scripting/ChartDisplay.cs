using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Simplex.Browser.Notebooks;
using Simplex.Cells.Hosting;
using Simplex.Interactive.Charts;

namespace Simplex.Scripting;

/// <summary>Shows charts, and gives the page plotly.js before the first.</summary>
/// <remarks>A method that uses Plotly is never inlined, so that its caller can run without fetching Plotly.</remarks>
internal sealed class ChartDisplay
{
    private static bool isRegistered;
    private bool hasSuppliedLibrary;

    /// <summary>Tells the formatters about charts, once there can be any.</summary>
    public static void RegisterIfLoaded()
    {
        if (!isRegistered && AppDomain.CurrentDomain.GetAssemblies().Any(one => one.GetName().Name == "Plotly.NET"))
            Register();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Show(Solution solution, OutputChannel outputs)
    {
        var (html, text) = ChartHtml.Of(solution);
        SupplyLibraryFor(html, outputs);
        outputs.Display([(MimeTypes.Html, html), (MimeTypes.PlainText, text)]);
    }

    public void SupplyLibraryFor(string output, OutputChannel outputs)
    {
        if (!hasSuppliedLibrary && PlotlyScript.IsNeededBy(output))
        {
            outputs.SupplyLibrary(Library());
            hasSuppliedLibrary = true;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Library() => PlotlyScript.Html;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Register()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(GenericChart), MimeTypes.Html, MimeTypes.PlainText);
        Formatter.Register<GenericChart>(ChartHtml.Text, MimeTypes.PlainText);
        Formatter.Register<GenericChart>(ChartHtml.Of, MimeTypes.Html);
        isRegistered = true;
    }
}
