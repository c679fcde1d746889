using System.Xml.Linq;

namespace Simplex.Architecture.Tests;

/// <summary>The compiler lets a project use only what it references, so the project files settle the layers.</summary>
public class ProjectTests
{
    private static readonly string[] Projects =
    [
        "Simplex.Core",
        "Simplex.Rendering",
        "Simplex.Homework",
        "Simplex.Cells",
        "Simplex.Browser",
        "Simplex.Interactive",
        "Simplex.Launcher",
        "Simplex.Scripting",
        "Simplex.WebAssembly",
        "Simplex.Cli",
    ];

    public static TheoryData<string> EachProject => [.. Projects];

    [Fact]
    public void Every_project_has_a_place_in_the_order()
    {
        var folders = Directory.GetDirectories(Path.Combine(Places.Root, "src"));
        var found = folders.Where(folder => Directory.GetFiles(folder, "*.csproj").Length > 0).Select(Path.GetFileName);

        Assert.Equal(Projects.Order(), found.Order());
    }

    [Theory]
    [MemberData(nameof(EachProject))]
    public void A_project_uses_only_those_before_it(string project)
    {
        var earlier = Projects.TakeWhile(other => other != project);
        var referenced = Items(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension);

        Assert.Empty(referenced.Except(earlier));

        // These would be ways round the rule.
        Assert.Empty(Items(project, "Reference"));
        Assert.Empty(Items(project, "Compile"));
    }

    [Theory]
    [InlineData("Simplex.Core")]
    [InlineData("Simplex.Rendering")]
    [InlineData("Simplex.Homework")]
    [InlineData("Simplex.Cells")]
    [InlineData("Simplex.Browser")]
    public void Only_a_host_needs_a_kernel_a_compiler_or_a_chart_library(string project)
    {
        string[] forHosts =
        [
            "Microsoft.DotNet.Interactive",
            "Microsoft.CodeAnalysis.CSharp",
            "Plotly",
            "System.CommandLine",
        ];

        Assert.DoesNotContain(Items(project, "PackageReference"), package =>
            forHosts.Any(name => package.StartsWith(name, StringComparison.Ordinal))
        );
    }

    [Theory]
    [MemberData(nameof(EachProject))]
    public void A_project_opens_its_internals_only_to_later_projects_and_to_tests(string project)
    {
        var later = Projects.SkipWhile(other => other != project).Skip(1).Select(AssemblyName);
        var trusted = Items(project, "InternalsVisibleTo");
        var shipped = trusted.Where(name =>
            !name.EndsWith(".Tests", StringComparison.Ordinal) && name != "Simplex.Benchmarks"
        );

        Assert.Empty(shipped.Except(later));
    }

    // Otherwise the README's commands would fetch the browser's runtime, and build for it.
    [Fact]
    public void No_ordinary_build_includes_the_WebAssembly_project()
    {
        var solution = File.ReadAllText(Path.Combine(Places.Root, "Simplex.Notebooks.sln"));
        var referenced = Projects.SelectMany(project => Items(project, "ProjectReference"));

        Assert.DoesNotContain("Simplex.WebAssembly", solution, StringComparison.Ordinal);
        Assert.DoesNotContain("Simplex.WebAssembly", referenced.Select(Path.GetFileNameWithoutExtension));
    }

    private static string AssemblyName(string project) => project == "Simplex.Cli" ? "simplex" : project;

    /// <summary>The items of one kind in a project's file and in the files that every project imports.</summary>
    private static IEnumerable<string> Items(string project, string kind)
    {
        string[] files = [$"src/{project}/{project}.csproj", "src/Directory.Build.props", "Directory.Build.props"];
        return files
            .SelectMany(file => XDocument.Load(Path.Combine(Places.Root, file)).Descendants(kind))
            .SelectMany(item => item.Attributes("Include"))
            .SelectMany(include => include.Value.Split(';', StringSplitOptions.TrimEntries));
    }
}
