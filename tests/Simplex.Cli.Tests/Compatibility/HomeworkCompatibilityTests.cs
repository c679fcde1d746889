using Simplex.Rendering.Notebooks;
using Simplex.Tests.Homework;

namespace Simplex.Tests.Compatibility;

/// <summary>
/// The files in homework-1 were made by the release that introduced format 1, and are never made again.
/// If a test here fails, a class that was assigned with that release could no longer be graded.
/// </summary>
public class HomeworkCompatibilityTests
{
    private static string Kept(string name) =>
        Path.Combine(Places.Root, "tests", "Simplex.Cli.Tests", "Compatibility", "homework-1", name);

    [Fact]
    public void Submissions_in_format_1_get_the_marks_that_they_got_then_in_the_same_columns()
    {
        using var scratch = new Scratch();

        string[] options = ["--roster", Kept("roster.csv"), "--out", scratch.Folder];
        Tool.Run(["grade", Kept("master.ipynb"), Kept("submissions"), .. options]).Succeeded();

        var now = Course.Gradebook(scratch["gradebook.csv"]);
        foreach (var (id, row) in Course.Gradebook(Kept("gradebook.csv")))
            Assert.All(row, cell => Assert.Equal((cell.Key, cell.Value), (cell.Key, now[id][cell.Key])));
        Assert.Equal(("14", ""), (now["s001"]["total"], now["s001"]["notes"]));
    }

    [Fact]
    public void A_master_in_format_1_gives_each_student_the_numbers_that_it_gave_then()
    {
        using var scratch = new Scratch();

        Tool.Run("assign", Kept("master.ipynb"), "--roster", Kept("roster.csv"), "--out", scratch.Folder).Succeeded();

        Assert.All(Directory.GetFiles(Kept("submissions")), then =>
            Assert.Equal(Stamps(then), Stamps(scratch[Path.GetFileName(then)]))
        );

        static IEnumerable<string> Stamps(string path) =>
            NotebookFile
                .Load(path)
                .Cells.Select(cell => cell.Source.Split('\n')[0])
                .Where(line => line.Contains("--stamp"));
    }

    [Fact]
    public async Task A_practice_notebook_in_format_1_still_marks_itself()
    {
        using var kernel = new TestKernel();
        var verdicts = new List<string>();
        var cells = NotebookFile.Load(Kept("practice.ipynb")).Cells;

        foreach (var cell in cells.Where(cell => cell.Source.StartsWith("#!", StringComparison.Ordinal)))
            verdicts.Add((await kernel.Run(cell.Source)).Text);

        Assert.Equal(7, verdicts.Count(verdict => verdict.Contains("2 of 2 marks")));
    }

    [Fact]
    public void A_master_in_a_newer_format_is_refused_by_both_commands()
    {
        using var scratch = new Scratch();
        var master = scratch.Write(
            "master.ipynb",
            File.ReadAllText(Kept("master.ipynb"))
                .Replace("format: 1", "format: 2")
                .Replace("exercise dual", "exercise network")
        );

        ToolResult[] results =
        [
            Tool.Run("assign", master, "--out", scratch["out"]),
            Tool.Run("grade", master, Kept("submissions"), "--out", scratch["out"]),
        ];

        foreach (var result in results)
        {
            Assert.Equal(2, result.Status);
            Assert.Contains("is in homework format 2, and this release reads formats up to 1", result.Error);
        }
    }

    [Theory]
    [InlineData("format: 1", "format: 2")]
    [InlineData("--stamp v1-", "--new --stamp v2-")]
    public void A_submission_in_a_newer_format_is_reported_and_not_guessed_at(string old, string newer)
    {
        using var scratch = new Scratch();
        scratch.Write("in/kept-s001.ipynb", File.ReadAllText(Kept("submissions/kept-s001.ipynb")).Replace(old, newer));

        Tool.Run("grade", Kept("master.ipynb"), scratch["in"], "--out", scratch["out"]).Succeeded();

        var row = Course.Gradebook(scratch["out/gradebook.csv"])["s001"];
        Assert.Equal("unreadable", row["status"]);
        Assert.Contains("Update Simplex Notebooks", row["notes"]);
    }
}
