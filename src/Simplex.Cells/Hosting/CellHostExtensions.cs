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
}
