using Microsoft.DotNet.Interactive;

namespace Simplex.Interactive.Homework;

/// <summary>The magics for exercises and answers.</summary>
internal static class HomeworkKernels
{
    /// <summary>Called once for each kernel, when the extension loads.</summary>
    public static void Load(CompositeKernel kernel) => ArgumentNullException.ThrowIfNull(kernel);
}
