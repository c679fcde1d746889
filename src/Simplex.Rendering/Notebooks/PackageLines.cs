using System.Text.RegularExpressions;

namespace Simplex.Rendering.Notebooks;

/// <summary>The <c>#r</c> and <c>#i</c> lines of a cell, for a host that has our packages loaded already.</summary>
internal static partial class PackageLines
{
    private const string LoadedPackages =
        @"Simplex\.(Core|Rendering|Homework|Cells|Interactive)|Plotly\.NET(\.CSharp|\.Interactive)?";

    /// <summary>
    /// A cell without each <c>#r</c> of a package that is here already, whichever version it names. Those lines are
    /// left blank, which keeps the line numbers.
    /// </summary>
    public static string WithoutSatisfied(string code)
    {
        var rest = SatisfiedReference().Replace(code, "");
        var hadSatisfiedReference = rest.Length < code.Length;

        // Where no package is left to fetch, the #i lines that say where to look go too.
        if (hadSatisfiedReference && !AnyReference().IsMatch(rest))
            return PackageSource().Replace(rest, "");
        return rest;
    }

    [GeneratedRegex(
        $"""^[ \t]*#r[ \t]*"nuget:[ \t]*({LoadedPackages})[ \t]*(,[^"\n]*)?".*""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SatisfiedReference();

    [GeneratedRegex("""^[ \t]*#r[ \t]*"nuget:""", RegexOptions.Multiline)]
    private static partial Regex AnyReference();

    [GeneratedRegex("""^#i[ \t]+"nuget:.*""", RegexOptions.Multiline)]
    private static partial Regex PackageSource();
}
