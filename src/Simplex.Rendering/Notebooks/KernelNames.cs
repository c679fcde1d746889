namespace Simplex.Rendering.Notebooks;

/// <summary>The names of subkernels, which are their magics without the <c>#!</c>.</summary>
internal static class KernelNames
{
    public const string CSharp = "csharp";
    public const string Simplex = "simplex";

    /// <summary>The languages that .NET Interactive and VS Code come with, and their aliases.</summary>
    public static IReadOnlyList<string> Stock { get; } =
    [
        "markdown",
        "md",
        "csharp",
        "c#",
        "C#",
        "fsharp",
        "f#",
        "F#",
        "pwsh",
        "powershell",
        "html",
        "javascript",
        "js",
        "sql",
        "kql",
        "mermaid",
        "http",
        "value",
    ];

    public static bool IsCSharp(string name) => name.ToUpperInvariant() is "CSHARP" or "C#";

    public static bool IsMarkdown(string? name) => name is "markdown" or "md";

    /// <summary>Whether a name is that of #!simplex or of another of our magics.</summary>
    public static bool IsSimplex(string name) =>
        name == Simplex || name.StartsWith(Simplex + "-", StringComparison.Ordinal);
}
