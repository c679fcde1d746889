using Microsoft.DotNet.Interactive;

namespace Simplex.Interactive.Charts;

/// <summary>Plotly charts in a notebook.</summary>
internal static class ChartSupport
{
    /// <summary>Called once for each kernel, when the extension loads.</summary>
    public static void Load(CompositeKernel kernel) => ArgumentNullException.ThrowIfNull(kernel);

    /// <summary>Called after a cell's other outputs, when --show has chart.</summary>
    public static void Show(Solution solution, KernelInvocationContext context) =>
        throw new SimplexException("Charts are not available.");
}
