using System.Text.RegularExpressions;

namespace Simplex.Interactive.Preloading;

/// <summary>What a kernel has from its start, under <c>simplex run</c> and in Jupyter, with no need of #r.</summary>
internal static partial class PreloadedPackages
{
    private const string NamePattern =
        @"Simplex\.(Core|Rendering|Homework|Cells|Interactive)|Plotly\.NET(\.CSharp|\.Interactive)?";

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

    /// <summary>
    /// A cell without each <c>#r</c> of a package that is here already, whichever version it names. Those lines are
    /// left blank, which keeps the line numbers.
    /// </summary>
    public static string WithoutReferences(string code)
    {
        var rest = SatisfiedReference().Replace(code, "");
        var hadSatisfiedReference = rest.Length < code.Length;

        // Where no package is left to fetch, the #i lines that say where to look go too.
        if (hadSatisfiedReference && !AnyReference().IsMatch(rest))
            return PackageSource().Replace(rest, "");
        return rest;
    }

    [GeneratedRegex(
        $"""^[ \t]*#r[ \t]*"nuget:[ \t]*({NamePattern})[ \t]*(,[^"\n]*)?".*""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SatisfiedReference();

    [GeneratedRegex("""^#r[ \t]+"nuget:""", RegexOptions.Multiline)]
    private static partial Regex AnyReference();

    [GeneratedRegex("""^#i[ \t]+"nuget:.*""", RegexOptions.Multiline)]
    private static partial Regex PackageSource();
}
