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

        var csharp = new CSharpKernel().UseNugetDirective(Reference).UseKernelHelpers().UseWho().UseValueSharing();
        csharp.AddAssemblyReferences(
            Dependencies.Select(name => Path.Combine(AppContext.BaseDirectory, name + ".dll"))
        );
        var kernel = new CompositeKernel
        {
            { csharp, ["c#", "C#"] },
            new HtmlKernel(),
            new KeyValueStoreKernel().UseWho(),
        };
        kernel.DefaultKernelName = csharp.Name;
        SimplexExtension.Load(kernel.UseImportMagicCommand());
        return kernel;
    }

    /// <summary>A cell with each <c>#r</c> of a package that is already here blanked, which keeps the line numbers.</summary>
    public static string WithoutSatisfiedReferences(string code)
    {
        var rest = SatisfiedReference().Replace(code, "");
        return rest.Length == code.Length || AnyReference().IsMatch(rest) ? rest : PackageSource().Replace(rest, "");
    }

    private static Task Reference(CSharpKernel kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }

    [GeneratedRegex(
        """^#r[ \t]+"nuget:[ \t]*(Simplex\.(Core|Rendering|Interactive)|Plotly\.NET(\.CSharp|\.Interactive)?)[ \t]*(,[^"\n]*)?".*""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SatisfiedReference();

    [GeneratedRegex("""^#r[ \t]+"nuget:""", RegexOptions.Multiline)]
    private static partial Regex AnyReference();

    [GeneratedRegex("""^#i[ \t]+"nuget:.*""", RegexOptions.Multiline)]
    private static partial Regex PackageSource();
}
