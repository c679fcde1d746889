using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;
using Simplex.Interactive;
using Simplex.Interactive.Preloading;

namespace Simplex.Cli.Running;

/// <summary>A kernel in this process, set up as the stock Jupyter kernel is once it has loaded our package.</summary>
internal static class EmbeddedKernel
{
    /// <summary>Formatters are process-wide and are reset here, so use one kernel at a time.</summary>
    public static CompositeKernel Create()
    {
        Formatter.ResetToDefault();
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);

        var csharp = new CSharpKernel().UseNugetDirective(AddReferences).UseKernelHelpers().UseWho().UseValueSharing();
        var assemblies = PreloadedPackages.Dependencies.Select(name =>
            Path.Combine(AppContext.BaseDirectory, name + ".dll")
        );
        csharp.AddAssemblyReferences(assemblies);

        var kernel = new CompositeKernel();
        kernel.Add(csharp, aliases: ["c#", "C#"]);
        kernel.Add(new HtmlKernel());
        kernel.Add(new KeyValueStoreKernel().UseWho());
        kernel.DefaultKernelName = csharp.Name;
        kernel.UseImportMagicCommand();
        HostCommands.AddTo(kernel);
        SimplexExtension.Load(kernel);
        return kernel;
    }

    private static Task AddReferences(CSharpKernel kernel, IReadOnlyList<ResolvedPackageReference> packages)
    {
        kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }
}
