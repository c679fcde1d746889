using System.Text.Json.Nodes;
using Simplex.Rendering.Notebooks;
using Simplex.Tests.Homework;

namespace Simplex.Cli.Tests;

public sealed class VsCodeTests
{
    private const string Model = "max 3x + 4y\nx + y <= 4";
    private const string Unchanged = "";

    [Fact]
    public void Every_shipped_notebook_and_every_new_one_names_CSharp_as_its_default_kernel()
    {
        var files = Directory.GetFiles(Path.Combine(Places.Root, "notebooks"), "*.ipynb", SearchOption.AllDirectories);
        var asDib = NotebookFile.Read(DibFormat.Write(new Notebook()), "a.dib");
        Notebook[] notebooks = [new Notebook(), asDib, .. files.Select(file => NotebookFile.Load(file))];

        Assert.NotEmpty(files);
        Assert.All(notebooks, notebook => Assert.Equal("csharp", VsCodeMetadata.DefaultKernel(notebook.Metadata)));
    }

    [Theory]
    [InlineData("csharp", "simplex", "max x", "#!simplex\nmax x")]
    [InlineData("csharp", "simplex", "mxa x", "#!simplex\nmxa x")]
    [InlineData("csharp", "simplex", "#!time\nmax x", "#!time\n#!simplex\nmax x")]
    [InlineData("csharp", "simplex", "# note\n#!simplex-exercise solve\nmax x", Unchanged)]
    [InlineData("csharp", "simplex", "#r \"nuget: Simplex.Interactive\"", Unchanged)]
    [InlineData("csharp", "simplex", " ", Unchanged)]
    [InlineData("csharp", "C#", "1 + 1", Unchanged)]
    [InlineData("csharp", "fsharp", "#!set --name a --value 1\na", "#!fsharp\n#!set --name a --value 1\na")]
    [InlineData("simplex", "simplex", "r.Objective / 3 // the max", Unchanged)]
    [InlineData("simplex", "simplex", "var max = v.Max();\ndisplay(max);", Unchanged)]
    [InlineData("simplex", "simplex", "LinearProgram.Parse(\"\"\"\nmax x\n\"\"\")", Unchanged)]
    [InlineData("simplex", "simplex", "# \"Toys\"\nMaximizar x", "#!simplex\n# \"Toys\"\nMaximizar x")]
    [InlineData("simplex", "simplex", "load a.lp", "#!simplex\nload a.lp")]
    public void A_picked_kernel_becomes_a_magic_where_the_cell_needs_one(
        string notebookKernel,
        string kernel,
        string source,
        string expected
    )
    {
        var notebook = new Notebook { Cells = [new NotebookCell(CellKind.Code, source)] };

        var saved = NotebookFile.Read(IpynbFormat.Write(AsSaved(notebook, notebookKernel, kernel)), "a.ipynb");
        var mended = NotebookFile.Read(IpynbFormat.Write(VsCodeMetadata.Mended(saved)), "a.ipynb");

        Assert.Equal(expected == Unchanged ? source : expected, saved.Cells[0].Code);
        Assert.Equal(expected == Unchanged ? source : expected, mended.Cells[0].Code);
        Assert.Equal("csharp", VsCodeMetadata.DefaultKernel(mended.Metadata));
    }

    [Fact]
    public void A_dib_has_the_cells_that_VS_Code_shows()
    {
        string[] sections =
        [
            "#!meta",
            """{"kernelInfo": {"items": [{"name": "simplex"}, {"name": "sql-db", "aliases": ["db"]}]}}""",
            "#!db",
            "select 1",
            "#!csharp",
            "var a = 1; // lecturer only\n#!simplex --show result\nmax x",
            "#!simplex",
            "# lecturer only\n#!simplex --show result\nmin x",
            "#!simplex-homework",
            "#!simplex-homework\nname: a",
            "#!simplex",
            "max y",
        ];

        var notebook = NotebookFile.Read(string.Join("\n\n", sections), "a.dib");

        Assert.Equal(
            ["#!db\nselect 1", sections[5], sections[7], sections[9], "#!simplex\nmax y"],
            notebook.Cells.Select(cell => cell.Code)
        );
    }

    [Theory]
    [InlineData("csharp", "csharp")]
    [InlineData("simplex", "simplex")]
    public void A_master_and_an_answer_saved_there_give_the_same_handout_and_full_marks(string top, string kernel)
    {
        using var course = new Course(students: 1, $"#!csharp\n{Notebook.LoadLine}\n#!csharp\n1 + 1\n{Course.Text}");
        course.Assign().Succeeded();
        var handout = course.Scratch.Read("out/week-3-s001.ipynb");
        var master = NotebookFile.Load(course.Scratch["master.dib"]);
        course.Scratch.Write("master.dib", IpynbFormat.Write(AsSaved(master, top, kernel)));

        course.Assign("--force").Succeeded();

        Assert.Equal(handout, course.Scratch.Read("out/week-3-s001.ipynb"));
        Assert.Contains(Notebook.KernelspecName, handout, StringComparison.Ordinal);
        Assert.DoesNotContain("SECRET", handout, StringComparison.Ordinal);

        // A student who picks the kernel simplex may well delete the magic line.
        var answered = course.Answered(1);
        var first = answered.Cells.FindIndex(cell => cell.Id == "answer-1");
        answered.Cells[first] = answered.Cells[first] with { Source = answered.Cells[first].Source.Split('\n', 2)[1] };
        course.HandIn(1, answered);
        var marks = course.Grade()["s001"];
        course.HandIn(1, AsSaved(answered, top, "simplex"));

        Assert.Equal(marks, course.Grade()["s001"]);
        Assert.Equal("10", marks["total"]);
    }

    [Fact]
    public void A_solution_with_no_magic_line_is_not_handed_out()
    {
        string[] sources = [$"#!simplex-exercise solve\n{Model}", Model];
        var master = new Notebook { Cells = [.. sources.Select(source => new NotebookCell(CellKind.Code, source))] };
        using var course = new Course(students: 1, IpynbFormat.Write(AsSaved(master, "simplex", "simplex")));

        Assert.Contains("cell 2: This cell solves exercise 1", course.Assign().Error, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("vscode-saved.ipynb", "")]
    [InlineData("vscode-master.ipynb", "")]
    [InlineData("vscode-picker.ipynb", "cell 5: simplex run has no #!fsharp kernel.")]
    [InlineData("host.dib", "cell 2: simplex run has no #!sql-db kernel.")]
    public void The_shared_samples_run_but_for_the_kernels_that_are_missing(string name, string failure)
    {
        using var scratch = new Scratch();

        var result = Tool.Run("run", Places.Shared("faults", name), "--out", scratch.Folder);

        var failures = result.Error.Trim().Split('\n')[1..];
        Assert.Equal(failure.Length == 0 ? 0 : 1, failures.Length);
        Assert.All(failures, line => Assert.Contains(failure, line, StringComparison.Ordinal));
    }

    /// <summary>The notebook as VS Code saves it, with one kernel on every code cell.</summary>
    private static Notebook AsSaved(Notebook notebook, string notebookKernel, string kernel)
    {
        var metadata = JsonNode.Parse(
            $$"""
            {"kernelspec": {"display_name": ".NET (C#)", "language": "C#", "name": ".net-csharp"},
             "language_info": {"name": "polyglot-notebook"},
             "polyglot_notebook": {"kernelInfo": {"defaultKernelName": "{{notebookKernel}}", "items": []} } }
            """
        );
        var picked = new JsonObject { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = kernel } };
        var cells = notebook.Cells.ConvertAll(cell =>
            cell.Kind == CellKind.Code ? cell with { Metadata = picked } : cell
        );
        return new Notebook { Cells = cells, Metadata = metadata.AsObject() };
    }
}
