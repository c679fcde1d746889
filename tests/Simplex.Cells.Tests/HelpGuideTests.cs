using AngleSharp.Html.Parser;
using Simplex.Cells.Hosting;
using Simplex.Cells.Magics;

namespace Simplex.Cells.Tests;

public class HelpGuideTests
{
    private readonly CellRunner runner = new();

    [Fact]
    public void The_guide_explains_every_option_in_both_its_forms()
    {
        var guide = runner.Succeeds("#!simplex-help");
        var page = new HtmlParser().ParseDocument(guide.Shown(MimeTypes.Html));

        foreach (var option in MagicTable.Solve.Options)
        {
            Assert.Contains(option.Name + option.Help, page.Body.TextContent, StringComparison.Ordinal);
            Assert.Contains(option.Help, guide.Text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void The_example_of_the_guide_runs()
    {
        var example = (string)runner.Succeeds("#!simplex-help").Outputs.Single().Value;

        runner.Succeeds(example);

        Assert.Equal(140, runner.Results.Find("result").Objective);
    }
}
