using Simplex.Cells.Hosting;

namespace Simplex.Cells.Tests;

public class SolveMagicTests
{
    private readonly CellRunner runner = new();

    [Fact]
    public void A_problem_is_solved_and_shown_as_HTML_and_as_text()
    {
        var host = runner.Succeeds($"#!simplex\n{Examples.Workshop}");

        var output = Assert.Single(host.Outputs);
        Assert.Equal(140, Assert.IsType<Solution>(output.Value).Objective);
        Assert.Equal([MimeTypes.Html, MimeTypes.PlainText], output.Forms.Select(form => form.MimeType));
        Assert.Contains("140", host.Text, StringComparison.Ordinal);
        Assert.Empty(host.Charts);
        Assert.Empty(host.Results);
    }

    [Theory]
    [InlineData("--rule bland --show steps, result")]
    [InlineData("--show \"steps, result\" --rule 'bland' # as in the book")]
    [InlineData("--show “steps,result” --rule bland // --rule dantzig")]
    public void Options_may_have_spaces_quotes_and_a_comment(string arguments)
    {
        var options = runner.Succeeds($"#!simplex {arguments}\n{Examples.Workshop}").Solutions.Single().Options;

        Assert.Equal(PivotRule.Bland, options.Rule);
        Assert.Equal(Sections.Steps | Sections.Result, options.Show);
    }

    [Theory]
    [InlineData("--method simple", "Line 1, column 20: --method does not take 'simple'.")]
    [InlineData("--method --relax", "Line 1, column 11: --method needs a value.")]
    [InlineData("--relax please", "Line 1, column 19: --relax takes no value, but 'please' follows it.")]
    [InlineData("--relax --methd dual", "Line 1, column 19: #!simplex does not take '--methd'.")]
    [InlineData("--name class", "Line 1, column 18: --name does not take 'class'.")]
    [InlineData("--name 1st", "Line 1, column 18: --name does not take '1st'.")]
    public void A_wrong_option_fails_with_its_place(string arguments, string message)
    {
        var failure = runner.Fails($"#!simplex {arguments}\n{Examples.Workshop}");

        Assert.StartsWith(message, failure, StringComparison.Ordinal);
    }

    [Fact]
    public void A_fault_in_a_later_problem_has_the_line_number_of_the_cell_and_keeps_what_was_shown()
    {
        var host = new FakeHost();

        var failure = runner.Fails("#!simplex\nmax x; x <= 1\n#!simplex\n\nmax x*y\n#!simplex\nmax x; x <= 2", host);

        Assert.StartsWith("Line 5, column ", failure, StringComparison.Ordinal);
        Assert.Equal(1, host.Solutions.Single().Objective);
    }

    [Theory]
    [InlineData("#!simplex", "There is no problem under #!simplex.")]
    [InlineData("#!simplex --rule blend\nmax x", "--rule does not take 'blend'.")]
    [InlineData("#!csharp\n1 + 1", "There is no magic '#!csharp' here.")]
    public void A_wrong_magic_line_fails_the_cell_before_any_of_it_runs(string secondPart, string message)
    {
        var host = new FakeHost();

        var failure = runner.Fails($"#!simplex\n{Examples.Workshop}\n{secondPart}", host);

        Assert.Contains(message, failure, StringComparison.Ordinal);
        Assert.Empty(host.Outputs);
    }

    [Theory]
    [InlineData("max x; x <= 1", "1")]
    [InlineData("max x; x <= 1\r\n#!simplex\r\nmax x; x <= 2", "1 2")]
    [InlineData("#!simplex-help\nmax x; x <= 3", "3")]
    [InlineData("// Only a comment\n#!simplex\nmax x; x <= 2", "2")]
    [InlineData("", "")]
    public void Text_under_no_magic_is_a_problem_unless_it_is_only_comments(string cell, string optima)
    {
        var solutions = runner.Succeeds(cell).Solutions;

        Assert.Equal(optima, string.Join(' ', solutions.Select(solution => solution.Objective)));
    }

    [Fact]
    public void A_file_is_loaded_from_the_folder_of_the_host()
    {
        using var scratch = new Scratch();
        scratch.Write("models/workshop.txt", Examples.Workshop);

        var host = runner.Succeeds("#!simplex\nload models/workshop.txt", new FakeHost { Folder = scratch.Folder });

        Assert.Equal(140, host.Solutions.Single().Objective);
    }

    [Theory]
    [InlineData("chart", Examples.Workshop, 0)]
    [InlineData("chart,result", Examples.Workshop, 1)]
    [InlineData("chart", "max x1 + x2\nx1 + x2 <= 4\nX1 + x2 <= 3", 1)]
    public void A_chart_stands_alone_unless_more_is_asked_for_or_there_is_a_warning(
        string sections,
        string problem,
        int otherOutputs
    )
    {
        var host = runner.Succeeds($"#!simplex --show {sections}\n{problem}");

        Assert.Single(host.Charts);
        Assert.Equal(otherOutputs, host.Outputs.Count);
    }

    [Fact]
    public void A_named_result_goes_to_the_host_and_replaces_the_last_of_that_name()
    {
        runner.Succeeds("#!simplex --name plan\nmax x; x <= 1\n#!simplex --name other\nmax x; x <= 2");

        var host = runner.Succeeds($"#!simplex --name plan\n{Examples.Workshop}");

        var solution = host.Solutions.Single();
        Assert.Equal([("plan", solution)], host.Results);
        Assert.Same(solution, runner.Results.Find("plan"));
        Assert.Equal(["other", "plan"], runner.Results.All.Select(result => result.Name));
        Assert.Null(new CellRunner().Results.Find("plan"));
    }

    [Fact]
    public void A_solve_that_reaches_its_time_limit_is_shown_and_named_but_fails_and_has_no_chart()
    {
        var host = new FakeHost();

        var failure = runner.Fails($"#!simplex --time-limit 0.2 --name slow --show chart\n{Examples.Endless}", host);

        Assert.Contains("time limit of 0.2 s", failure, StringComparison.Ordinal);
        Assert.Equal(Status.Limit, host.Solutions.Single().Status);
        Assert.Single(host.Results);
        Assert.Empty(host.Charts);
    }

    [Fact]
    public void A_long_solve_reports_progress_and_the_host_can_stop_it()
    {
        using var stop = new CancellationTokenSource();
        var host = new FakeHost { Cancellation = stop.Token, OnProgress = stop.Cancel };

        var failure = runner.Fails($"#!simplex\n{Examples.Endless}", host);

        Assert.Contains("stopped", failure, StringComparison.Ordinal);
        Assert.NotEmpty(host.Progress[0]);
        Assert.Empty(host.Progress[^1]);
        runner.Succeeds($"#!simplex\n{Examples.Workshop}");
    }
}
