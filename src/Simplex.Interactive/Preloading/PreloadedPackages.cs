namespace Simplex.Interactive.Preloading;

/// <summary>What a kernel has from its start, under <c>simplex run</c> and in Jupyter, with no need of #r.</summary>
internal static class PreloadedPackages
{
    /// <summary>The assemblies that #r of our package brings into a cell besides our own.</summary>
    public static IReadOnlyList<string> Dependencies { get; } =
    [
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "Plotly.NET.Interactive",
        "FSharp.Core",
        "DynamicObj",
        "Fable.Core",
        "Giraffe.ViewEngine",
        "Newtonsoft.Json",
    ];
}
