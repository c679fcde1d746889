using System.Diagnostics;
using System.Text.Json.Nodes;
using Simplex.Cli.Lab;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests;

public sealed class LabTests : IDisposable
{
    private const string Registered = $"jupyter/kernels/{Notebook.KernelspecName}/kernel.json";

    private readonly Scratch scratch = new();
    private readonly StringWriter log = new();

    public LabTests()
    {
        scratch.Write("ours/a.ipynb", "a");
        scratch.Write("ours/lectures/b.ipynb", "b");
    }

    public void Dispose()
    {
        scratch.Dispose();
        log.Dispose();
    }

    [Fact]
    public void A_course_folder_gets_what_it_lacks_and_keeps_what_the_student_changed()
    {
        scratch.Write("course/.DS_Store", "");
        CourseFolder.Fill(scratch["course"], scratch["ours"], log);
        scratch.Write("course/a.ipynb", "my work");
        File.Delete(scratch["course/lectures/b.ipynb"]);

        var untouched = CourseFolder.Fill(scratch["course"], scratch["ours"], log);

        Assert.Equal([scratch["course/lectures/b.ipynb"]], untouched);
        Assert.Equal(("my work", "b"), (scratch.Read("course/a.ipynb"), scratch.Read("course/lectures/b.ipynb")));
        Assert.Contains("Kept your version of 1", log.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_of_other_things_is_left_as_it_is()
    {
        var thesis = scratch.Write("documents/thesis.tex", "");

        CourseFolder.Fill(scratch["documents"], scratch["ours"], log);

        Assert.Equal([thesis], Directory.GetFileSystemEntries(scratch["documents"]));
        Assert.Contains("name an empty folder", log.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Our_own_kernelspec_is_brought_up_to_date()
    {
        Register("old");
        Register("new");

        Assert.Equal("new", scratch.Read(Registered));
    }

    [Fact]
    public void An_edited_kernelspec_is_kept_and_when_replaced_on_request_is_copied_first()
    {
        Register("ours");
        scratch.Write(Registered, "edited");

        Register("ours");
        Assert.Equal("edited", scratch.Read(Registered));
        Assert.Contains("--replace-kernel", log.ToString(), StringComparison.Ordinal);

        Register("ours", replace: true);
        Assert.Equal(("ours", "edited"), (scratch.Read(Registered), scratch.Read(Registered + ".1.bak")));
    }

    [Fact]
    public void Paths_reach_the_kernel_as_they_are()
    {
        const string Home = @"C:\Users\José $HOME\";
        var spec = JsonNode.Parse(Kernelspec.Text(Home + "launcher.dll", Home + "host.dll", Home + "pin.targets"));

        var arguments = spec["argv"].AsArray().Select(argument => (string)argument).ToList();
        Assert.Contains(Home + "launcher.dll", arguments);
        Assert.Contains(Home + "host.deps.json", arguments);
        Assert.Equal(@"C:\Users\José $$HOME\pin.targets", (string)spec["env"]["CustomAfterMicrosoftCommonTargets"]);
    }

    [Fact]
    public void A_kernelspec_left_from_a_deleted_installation_is_replaced_and_copied_first()
    {
        var left = new JsonObject { ["argv"] = new JsonArray("dotnet", scratch["gone/host.dll"]) }.ToJsonString();
        scratch.Write(Registered, left);

        Register("ours");

        Assert.Equal(("ours", left), (scratch.Read(Registered), scratch.Read(Registered + ".1.bak")));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("70000")]
    public void A_wrong_port_is_refused_in_plain_words(string port)
    {
        var result = Tool.Run("lab", scratch["course"], "--port", port);

        Assert.Equal(2, result.Status);
        Assert.Contains($"--port does not take '{port}'", result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("System.", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_program_of_conda_gets_its_environment_and_any_other_gets_none()
    {
        scratch.Write("conda/conda-meta/history", "");
        var ofConda = new ProcessStartInfo(scratch["conda/bin/jupyter-lab"]);
        var other = new ProcessStartInfo(scratch["pip/bin/jupyter-lab"]);
        var searchPath = other.Environment["PATH"];

        CondaEnvironment.Activate(ofConda);
        CondaEnvironment.Activate(other);

        Assert.Equal(scratch["conda"], ofConda.Environment["CONDA_PREFIX"]);
        Assert.StartsWith(scratch["conda"], ofConda.Environment["PATH"], StringComparison.Ordinal);
        Assert.EndsWith(searchPath.TrimEnd(Path.PathSeparator), ofConda.Environment["PATH"], StringComparison.Ordinal);
        Assert.Equal(searchPath, other.Environment["PATH"]);
    }

    [Fact]
    public void A_long_step_says_how_it_ended_and_passes_on_its_fault()
    {
        LongStep.Run("Packing", log, () => { });
        Assert.Throws<SimplexException>(() => LongStep.Run("Fetching", log, () => throw new SimplexException("No.")));

        Assert.Matches(@"^Packing \.{3,} \d+ s\s+Fetching \.{3,} failed\s+$", log.ToString());
    }

    private void Register(string text, bool replace = false) =>
        Kernelspec.Register(scratch["jupyter"], text, scratch["home"], replace, log);
}
