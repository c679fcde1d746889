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
        var spec = JsonNode.Parse(Kernelspec.Text(@"C:\Users\José $HOME\host.dll", @"C:\Users\José $HOME\pin.targets"));

        Assert.Equal(@"C:\Users\José $HOME\host.dll", (string)spec["argv"][1]);
        Assert.Equal(@"C:\Users\José $$HOME\pin.targets", (string)spec["env"]["CustomAfterMicrosoftCommonTargets"]);
    }

    private void Register(string text, bool replace = false) =>
        Kernelspec.Register(scratch["jupyter"], text, scratch["home"], replace, log);
}
