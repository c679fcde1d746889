using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Browser.Notebooks;
using Simplex.Cells.Hosting;
using Simplex.Interactive.Display;

namespace Simplex.Scripting;

/// <summary>Shows the values of a C# cell, with the formatters that Jupyter's kernel uses.</summary>
internal sealed class ValueDisplay(OutputChannel outputs, ChartDisplay charts)
{
    static ValueDisplay()
    {
        Formatter.SetPreferredMimeTypesFor(typeof(string), MimeTypes.PlainText);
        Formatters.Register();
    }

    public void Show(object? value, string[] mimeTypes)
    {
        if (!outputs.IsFull)
            outputs.Display(FormsOf(value, mimeTypes));
    }

    public void ShowAs(string text, string mimeType) => outputs.Display([(mimeType, text)]);

    public void Return(object? value) => outputs.Return(FormsOf(value, mimeTypes: []));

    private List<(string MimeType, string Content)> FormsOf(object? value, string[] mimeTypes)
    {
        ChartDisplay.RegisterIfLoaded();
        var wanted = mimeTypes.Length > 0 ? mimeTypes : Formatter.GetPreferredMimeTypesFor(value?.GetType());
        var forms = wanted.Select(mimeType => (mimeType, Content: value.ToDisplayString(mimeType))).ToList();
        foreach (var form in forms)
            charts.SupplyLibraryFor(form.Content, outputs);
        return forms;
    }
}
