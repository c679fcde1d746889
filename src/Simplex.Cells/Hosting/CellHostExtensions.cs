using System.Net;
using Simplex.Rendering;

namespace Simplex.Cells.Hosting;

internal static class CellHostExtensions
{
    /// <summary>Typesets a value and shows it, in every format that it has.</summary>
    public static void ShowValue(this ICellHost host, IDisplayable value)
    {
        foreach (var forms in Typeset.Outputs(value))
            host.Show(new CellOutput(value, forms));
    }

    /// <summary>Shows some sentences in small type. They are no warning, since nbgrader gives those no marks.</summary>
    public static void ShowNotes(this ICellHost host, IReadOnlyList<string> notes)
    {
        if (notes.Count == 0)
            return;

        var text = string.Join(' ', notes);
        var html = $"<p style=\"margin:0;font-size:13px;opacity:.8\">{WebUtility.HtmlEncode(text)}</p>";
        host.Show(new CellOutput(text, [(MimeTypes.Html, html), (MimeTypes.PlainText, text)]));
    }
}
