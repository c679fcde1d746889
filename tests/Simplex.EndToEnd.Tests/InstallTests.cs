using System.IO.Compression;
using System.Reflection.PortableExecutable;
using Simplex.Cli.Lab;
using Simplex.Rendering.Notebooks;

namespace Simplex.EndToEnd.Tests;

public sealed class InstallTests
{
    [SkippableTheory]
    [InlineData("Simplex.Core", "lib/net10.0/Simplex.Core")]
    [InlineData("Simplex.Rendering", "lib/net10.0/Simplex.Rendering")]
    [InlineData("Simplex.Homework", "lib/net10.0/Simplex.Homework")]
    [InlineData("Simplex.Cells", "lib/net10.0/Simplex.Cells")]
    [InlineData("Simplex.Interactive", "lib/net10.0/Simplex.Interactive")]
    [InlineData("Simplex.Cli", "tools/net10.0/any/simplex")]
    public async Task A_package_has_its_XML_docs_its_README_and_its_symbols(string id, string assembly)
    {
        var installation = await Installation.Get();
        var path = Path.Combine(installation.Packages, $"{id}.{Release.Version}.nupkg");
        using var package = await ZipFile.OpenReadAsync(path);

        Assert.NotNull(package.GetEntry("README.md"));
        Assert.NotNull(package.GetEntry(assembly + ".xml"));

        using var bytes = new MemoryStream();
        await using var dll = await package.GetEntry(assembly + ".dll").OpenAsync();
        await dll.CopyToAsync(bytes);
        using var image = new PEReader([.. bytes.ToArray()]);
        Assert.Contains(image.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    }

    [SkippableFact]
    public async Task Setting_up_again_without_Jupyter_says_how_to_get_it_replaces_another_build_and_keeps_user_files()
    {
        var installation = await Installation.Get();
        using var course = new Scratch();
        var mine = course.Write("getting-started.ipynb", "my work");
        var cached = Path.Combine(
            installation.NuGetCache,
            "simplex.core",
            Release.Version,
            "lib",
            "net10.0",
            "Simplex.Core.dll"
        );
        var build = await File.ReadAllBytesAsync(cached);
        var settings = NuGetSettings(installation);
        var kernelspec = await File.ReadAllTextAsync(installation.Kernelspec);
        await File.WriteAllTextAsync(cached, "another build with the same version");

        var start = installation.Simplex("lab", course.Folder);
        start.Environment["PATH"] = Path.GetDirectoryName(Dotnet.Executable);
        var result = await start.Run();

        Assert.Equal(1, result.Status);
        Assert.Matches("Jupyter was not found.*\n.*(install|-S) ", result.Error);
        Assert.Equal(build, await File.ReadAllBytesAsync(cached));
        Assert.Equal("my work", await File.ReadAllTextAsync(mine));
        Assert.Equal(kernelspec, await File.ReadAllTextAsync(installation.Kernelspec));
        Assert.Equal(settings, NuGetSettings(installation));
    }

    [SkippableFact]
    public async Task An_FSharp_cell_that_asks_for_any_version_gets_our_package_and_not_a_newer_one_of_a_stranger()
    {
        var installation = await Installation.Get();
        var folder = Directory.CreateDirectory(Path.Combine(installation.Course, "stranger", "feed")).Parent.FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "nuget.config"), ConfigWithOnlyLocalFeed("stranger"));
        WritePackage(Path.Combine(folder, "feed"), "Simplex.Interactive", "9.9.9");
        string[] cells =
        [
            "#!fsharp\n#r \"nuget: Simplex.Interactive, *-*\"",
            $"#!simplex --name workshop --show result\n{Examples.Workshop}",
            "#!fsharp\nopen Simplex\nLinearProgram.Parse(\"max x; 2x <= 3\").Solve().Objective",
            "#!fsharp\n#!set --value @simplex:workshop --name shared --byref\nshared.Objective",
            Notebook.LoadLine,
            "workshop.Objective + new Fraction(1, 2)",
        ];
        NotebookFile.Save(
            new Notebook { Cells = [.. cells.Select(code => new NotebookCell(CellKind.Code, code))] },
            Path.Combine(folder, "a.ipynb")
        );

        // With our packages gone from NuGet's cache, as after `dotnet nuget locals all --clear`.
        var cached = Path.Combine(installation.NuGetCache, "simplex.interactive");
        Directory.Move(cached, cached + "-aside");
        try
        {
            var executed = (await installation.Execute(Path.Combine("stranger", "a.ipynb"))).Single();

            var returned = executed
                .Cells.SelectMany(cell => cell.Outputs)
                .Where(output => output.TextAt("output_type") == "execute_result");
            Assert.Equal(["3/2", "140", "281/2"], returned.Select(output => output["data"]["text/plain"].Joined()));
            Assert.False(Directory.Exists(cached));
        }
        finally
        {
            if (Directory.Exists(cached))
                Directory.Delete(cached, recursive: true);
            Directory.Move(cached + "-aside", cached);
        }
    }

    [Fact]
    public async Task Run_restores_a_package_that_is_not_ours()
    {
        using var scratch = new Scratch();
        var feed = Directory.CreateDirectory(scratch["feed"]).FullName;
        WritePackage(feed, "Course.Data", "1.0.0", typeof(CsCheck.Gen).Assembly.Location);
        scratch.Write("nuget.config", ConfigWithOnlyLocalFeed("course"));
        scratch.Write(
            "a.dib",
            $"#!csharp\n{Notebook.LoadLine}\n#r \"nuget: Course.Data, 1.0.0\"\n"
                + "#!csharp\ntypeof(CsCheck.Gen).FullName + new Fraction(1, 2)"
        );
        var start = Child.Simplex("run", scratch["a.dib"], "--out", scratch["out"]);
        var home = Directory.CreateDirectory(scratch["home"]).FullName;
        foreach (var name in new[] { "HOME", "USERPROFILE", "DOTNET_CLI_HOME" })
            start.Environment[name] = home;
        start.Environment["NUGET_PACKAGES"] = scratch["packages"];

        (await start.Run()).Succeeded();

        Assert.Contains("CsCheck.Gen1/2", scratch.Read("out/a.html"), StringComparison.Ordinal);
    }

    private static string ConfigWithOnlyLocalFeed(string key) =>
        "<configuration><packageSources><clear />"
        + $"<add key=\"{key}\" value=\"feed\" />"
        + "</packageSources></configuration>";

    private static string[] NuGetSettings(Installation installation)
    {
        var everywhere = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
            AttributesToSkip = FileAttributes.None,
        };
        return [.. Directory.GetFiles(installation.Home, "nuget.config", everywhere).Select(File.ReadAllText)];
    }

    private static void WritePackage(string feed, string id, string version, string assembly = null)
    {
        using var package = ZipFile.Open(Path.Combine(feed, $"{id}.{version}.nupkg"), ZipArchiveMode.Create);
        if (assembly is not null)
            package.CreateEntryFromFile(assembly, "lib/net10.0/" + Path.GetFileName(assembly));
        using var nuspec = new StreamWriter(package.CreateEntry(id + ".nuspec").Open());
        nuspec.Write(
            $"<package><metadata><id>{id}</id><version>{version}</version>"
                + "<authors>test</authors><description>test</description></metadata></package>"
        );
    }
}
