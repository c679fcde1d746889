using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;
using Simplex.Interactive;

namespace Simplex.Cli.Running;

/// <summary>A kernel in this process, set up as the stock Jupyter kernel is once it has loaded our package.</summary>
internal static partial class EmbeddedKernel
{
    // The names of the packages that this program has loaded already, as a regular expression.
    private const string LoadedPackages =
        @"Simplex\.(Core|Rendering|Homework|Cells|Interactive)|Plotly\.NET(\.CSharp|\.Interactive)?";

    // What #r of our package brings into a C# cell besides our own assemblies.
    private static readonly string[] Dependencies =
    [
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "Plotly.NET.Interactive",
        "FSharp.Core",
        "DynamicObj",
        "Giraffe.ViewEngine",
        "Newtonsoft.Json",
    ];

    /// <summary>Formatters are process-wide and are reset here, so use one kernel at a time.</summary>
    public static CompositeKernel Create()
    {
        Formatter.ResetToDefault();
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);

        var csharp = new CSharpKernel().UseNugetDirective(AddReferences).UseKernelHelpers().UseWho().UseValueSharing();
        var assemblies = Dependencies.Select(name => Path.Combine(AppContext.BaseDirectory, name + ".dll"));
        csharp.AddAssemblyReferences(assemblies);

        var kernel = new CompositeKernel();
        kernel.Add(csharp, aliases: ["c#", "C#"]);
        kernel.Add(new HtmlKernel());
        kernel.Add(new KeyValueStoreKernel().UseWho());
        kernel.DefaultKernelName = csharp.Name;
        kernel.UseImportMagicCommand();
        SimplexExtension.Load(kernel);
        return kernel;
    }

    /// <summary>
    /// A cell without each <c>#r</c> of a package that is here already. Those lines are left blank, which keeps the
    /// line numbers.
    /// </summary>
    public static string WithoutSatisfiedReferences(string code)
    {
        var rest = SatisfiedReference().Replace(code, "");
        var hadSatisfiedReference = rest.Length < code.Length;

        // Where no package is left to fetch, the #i lines that say where to look go too.
        if (hadSatisfiedReference && !AnyReference().IsMatch(rest))
            return PackageSource().Replace(rest, "");
        return rest;
    }

    private static Task AddReferences(CSharpKernel kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }

    [GeneratedRegex(
        $"""^#r[ \t]+"nuget:[ \t]*({LoadedPackages})[ \t]*(,[^"\n]*)?".*""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SatisfiedReference();

    [GeneratedRegex("""^#r[ \t]+"nuget:""", RegexOptions.Multiline)]
    private static partial Regex AnyReference();

    [GeneratedRegex("""^#i[ \t]+"nuget:.*""", RegexOptions.Multiline)]
    private static partial Regex PackageSource();
}
