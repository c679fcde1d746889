using Microsoft.DotNet.Interactive.Events;
using Simplex.Cells;
using Simplex.Cells.Tests;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Tests;

public class HostAgreementTests
{
    // The order matters: the homework cells use what earlier ones have left.
    private static readonly string[] Cells =
    [
        "#!simplex-help",
        "#!simplex-help rule",
        $"#!simplex\n{Examples.Workshop}",
        $"#!simplex --name workshop --style dictionary --show steps, result // a comment\n{Examples.Workshop}",
        "#!simplex --rule bland\r\nmax x; x <= 1\r\n#!simplex --method dual\r\nmin x; x >= 1",
        "// a comment\n#!simplex\nmax x\nx <= 4\n#i think this binds\nx <= 3",
        "#!simplex\nmax x; x <= 1\n#!simplex-help",
        "#!simplex\nmax x; x <= -1",
        "#!simplex\nmax x; x <= 1\n#!simplex\n\n  max x*y\n#!simplex\nmax x; x <= 2",
        "#!simplex\nmax x; x <= 1\n#!simplex --rule blend\nmax x; x <= 1",
        "#!simplex --methd dual\nmax x",
        "#!simplex --name class\nmax x",
        "#!simplex --method dual\n \n",
        "#!simplex\nload no-such-file.mps",
        "#!simplex-assert",
        "#!simplex-homework week-3",
        "#!simplex-homework\nformat: 99",
        "#!simplex-homework\nname: week-3\nseed: 7",
        "#!simplex-exercise solve --name drawn\nlet a = 2..90\n> There are {{a}} hours.\nmax x\nx <= {{a}}",
        $"#!simplex-exercise solve --name shop\n{Examples.Workshop}",
        "#!simplex-assert --name shop",
        "#!simplex-answer\nx1 = 0\nx2 = 30\nz = 120",
        "#!simplex-assert",
        "#!simplex-answer --name shop\nx1 = 20\nx2 = 20\nz = 140\n#!simplex-assert",
        "#!simplex-answer --name shop\nx1 = 20\nx2 = 20\nz = 140",
        "#!simplex-assert",
        "#!simplex-assert solve --name shop\nmax x1 + x2\nx1 + x2 <= 1",
        "#!simplex-answer solve --name unknown\nx = 1",
        "#!simplex-answer",
        "Maximise 3x + 2y\nx + y <= 4",
        "\n# A comment\nmax x*y",
        "# A comment\n#!simplex\nmax x; x <= 1",
        "#simplex --rule bland\nmax x; x <= 1",
        "#!Simplex --rule bland --rule dantzig --method=big-m\nmax x; x <= 1",
        "#! simplex\nmax x; x <= 1\n%%simplex --name two\nmax x; x <= 2",
        "#!simplex --rule bland --rule dantzig\nmax x; x <= 1",
        "#!simplex --method=big-m --time-limit 1e99\nmax x; x <= 1",
        "#!simplex --help",
        "Question 3\n#!simplex\nmax x; x <= 1",
        "```simplex\n#!simplex\nmax x; x <= 1\n```",
        "max 3x\nx <= 1\n#!simplex --rule bland",
        "#!simplex\n# Q1\n#!simplex --rule bland\nmax x; x <= 1",
        "#!simplex-quiz\nmax x",
        "// mine\n#simplex-anwser --name shop --name=shop\nx1 = 20\nx2 = 20\nz = 140",
    ];

    [Fact]
    public async Task The_same_cells_give_the_same_outputs_and_failures_in_a_fake_host_and_in_the_kernel()
    {
        using var kernel = new TestKernel();
        var runner = new CellRunner();

        foreach (var cell in Cells)
        {
            var inKernel = await kernel.Try(cell);
            var host = new FakeHost();
            var failure = runner.Run(cell, host);

            Assert.Equal((cell, inKernel.Error), (cell, failure?.Message));
            Assert.Equal(OutputsOf(inKernel), host.Outputs.Select(output => output.Forms.ToList()));
        }
    }

    // Whether a line of progress appears depends on the speed of the machine.
    private static IEnumerable<List<(string MimeType, string Content)>> OutputsOf(CellResult cell)
    {
        foreach (var shown in cell.Events.OfType<DisplayEvent>().Where(shown => shown.Value is not ProgressLine))
            yield return [.. shown.FormattedValues.Select(form => (form.MimeType, form.Value))];
    }
}
