using Simplex.Cli.Running;
using Simplex.Models;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests;

/// <summary>
/// What the first release accepted must go on working. Add to these; never regenerate or shorten them.
/// </summary>
public class NotebookCompatibilityTests
{
    [Fact]
    public async Task A_notebook_of_the_first_release_runs_and_gives_its_stored_answers()
    {
        var path = Path.Combine(
            Places.Root,
            "tests",
            "Simplex.Cli.Tests",
            "Compatibility",
            "notebook-1",
            "notebook.ipynb"
        );
        var stored = Answers(NotebookFile.Load(path));

        var run = await NotebookRunner.Run(path);

        Assert.Empty(run.Failures);
        Assert.Equal(3, stored.Count);
        Assert.Equal(stored, Answers(run.Notebook));
    }

    [Theory]
    [InlineData(
        "--method",
        "auto primal two-phase big-m preliminary revised graphical dual "
            + "interior-point branch-and-bound cutting-plane sparse"
    )]
    [InlineData("--rule", "dantzig bland lexicographic largest-increase steepest-edge")]
    [InlineData("--style", "classic cost-row matrix dictionary cj-zj")]
    [InlineData("--layout", "no-objective-column groups separate-steps player")]
    [InlineData("--numbers", "fraction mixed decimal")]
    [InlineData(
        "--show",
        "model standard-form steps plot chart vertices result sensitivity dual practice check "
            + "matrix-form equations read-back basis adjacent directions reduced-costs bases moves normals redundant"
    )]
    [InlineData("--basis", "")]
    [InlineData("--add", "")]
    [InlineData("--vary", "")]
    public void Every_option_of_the_first_release_still_takes_its_words(string option, string words)
    {
        var spec = Assert.Single(OptionCatalog.All, spec => spec.Name == option);

        Assert.Empty(words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(spec.Values));
    }

    // How a solution is typeset may improve, so only the strings that C# returns are compared.
    private static List<string> Answers(Notebook notebook) =>
        [
            .. notebook
                .Cells.Where(cell => !cell.Code.StartsWith("#!simplex", StringComparison.Ordinal))
                .SelectMany(cell => cell.Outputs)
                .Select(output => output["data"]!["text/plain"]!.ToJsonString()),
        ];
}
