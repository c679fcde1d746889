using System.Text.Json.Nodes;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using Simplex.Formats.Files;

namespace Simplex.Cli.Tests;

public sealed class SolveCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("HTML")]
    [InlineData("latex")]
    [InlineData("markdown")]
    [InlineData("svg")]
    public void Every_format_gives_the_answer_on_standard_output_or_in_a_file(string format)
    {
        var printed = Tool.Pipe(Examples.Workshop, "solve", "-", "--format", format).Succeeded();
        var saved = Tool.Pipe(Examples.Workshop, "solve", "-", "--format", format, "--out", scratch["new/result"])
            .Succeeded();

        Assert.Contains("140", printed.Output, StringComparison.Ordinal);
        Assert.Equal(("", printed.Output), (saved.Output, scratch.Read("new/result")));
    }

    [Fact]
    public void A_plot_is_a_well_formed_SVG_file() =>
        Assert.Equal(
            "{http://www.w3.org/2000/svg}svg",
            XDocument.Parse(Tool.Pipe(Examples.Workshop, "solve", "-", "--format", "svg").Output).Root.Name.ToString()
        );

    [SkippableFact]
    public async Task LaTeX_for_several_files_is_one_document_that_compiles_whatever_their_names()
    {
        var compiler = Lab.Programs.Find("pdflatex");
        Places.Require(compiler is not null, "pdflatex is not on the PATH.");
        string[] files = [scratch.Write("a_b%&{#.txt", Examples.Workshop), scratch.Write("c.txt", "max x\nx <= -1")];
        Tool.Run(["solve", .. files, "--format", "latex", "--out", scratch["handout.tex"]]).Succeeded();
        var start = Child.Of(compiler, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex");
        start.WorkingDirectory = scratch.Folder;

        (await start.Run()).Succeeded();

        Assert.True(File.Exists(scratch["handout.pdf"]));
    }

    [Fact]
    public void Json_has_a_line_for_each_file_in_order_and_a_bad_file_stops_no_other()
    {
        string[] files =
        [
            scratch.Write("a", "max x\nx <= -1"),
            scratch.Write("b", "max x*y"),
            scratch["missing"],
            scratch.Folder,
            scratch.Write("c", "max x\nx >= 1"),
        ];

        var result = Tool.Run(["solve", .. files, "--format", "json"]);

        var lines = result.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)).ToList();
        Assert.Equal(files, lines.Select(line => (string)line["file"]));
        Assert.Equal(
            ["infeasible", "error", "error", "error", "unbounded"],
            lines.Select(line => (string)line["status"])
        );
        Assert.Equal(2, result.Status);
        Assert.Contains($"{files[1]}, line 1, column", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("text", true, false)]
    [InlineData("markdown", true, true)]
    [InlineData("json", true, true)]
    public void A_doubt_on_the_reading_is_in_the_result_or_the_log_and_not_twice_on_one_screen(
        string format,
        bool isInResult,
        bool isInLog
    )
    {
        const string Text = "/* A file */ min: x;\nx >= 1;\nbin x;";
        const string Cause = "replaces the earlier bounds";

        var result = Tool.Pipe(Text, "solve", "-", "--format", format, "--show", "result").Succeeded();

        Assert.StartsWith("warning: standard input, line 3", result.Error, StringComparison.Ordinal);
        Assert.Equal((isInResult, isInLog), (result.Output.Contains(Cause), result.Error.Contains(Cause)));
    }

    [Fact]
    public void A_doubt_is_logged_in_full_where_no_result_is_printed()
    {
        var result = Tool.Pipe("/* A file */ min: x;\nx >= 1;\nbin x;", "solve", "-", "--method", "primal");

        Assert.Empty(result.Output);
        Assert.Contains("replaces the earlier bounds", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Notes_go_to_standard_error()
    {
        var result = Tool.Pipe("max x\nx < 4", "solve", "-", "--format", "json").Succeeded();

        Assert.Equal("4", (string)JsonNode.Parse(result.Output)["objective"]);
        Assert.StartsWith("note: standard input, line 2", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("max x\nx < 4")]
    [InlineData("max x\nx < 4\nx integer")]
    public void A_note_in_the_printed_text_is_not_logged_as_well(string model)
    {
        var result = Tool.Pipe(model, "solve", "-", "--show", "result").Succeeded();

        Assert.Contains("Note. standard input, line 2", result.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("line 2", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("o.HTML", "html")]
    [InlineData("o.tex", "latex")]
    [InlineData("o.md", "markdown")]
    [InlineData("o.json", "json")]
    [InlineData("o.svg", "svg")]
    public void Text_written_under_the_ending_of_another_format_is_pointed_out(string name, string format)
    {
        using var folder = new Scratch();

        var unasked = Tool.Pipe(Examples.Workshop, "solve", "-", "--out", folder[name]).Succeeded();
        Assert.Equal(Tool.Pipe(Examples.Workshop, "solve", "-").Output, folder.Read(name));
        Assert.Contains($"add --format {format}.", unasked.Error, StringComparison.Ordinal);

        var asked = Tool.Pipe(Examples.Workshop, "solve", "-", "--out", folder[name], "--format", "text").Succeeded();
        Assert.Empty(asked.Error);
    }

    [Theory]
    [InlineData("slove a.txt", "Did you mean 'simplex solve'?")]
    [InlineData("Grade", "Did you mean 'simplex grade'?")]
    [InlineData("play", "Did you mean 'simplex playground'?")]
    [InlineData("help", "Did you mean 'simplex --help'?")]
    [InlineData("diet.txt", "Did you mean 'simplex solve diet.txt'?")]
    [InlineData("a.ipynb", "Did you mean 'simplex run a.ipynb'?")]
    [InlineData("xyzzy", "The commands are solve, ")]
    public void A_mistyped_command_gets_a_suggestion(string line, string suggestion)
    {
        var result = Tool.Run(line.Split(' '));

        Assert.Equal(2, result.Status);
        Assert.Contains(suggestion, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_limit_gives_status_1_after_progress_on_standard_error()
    {
        var result = Tool.Pipe(Examples.Endless, "solve", "-", "--format", "json", "--time-limit", "1.5");

        Assert.Equal((1, "limit"), (result.Status, (string)JsonNode.Parse(result.Output)["status"]));
        Assert.InRange(result.Error.TrimEnd().Split('\n').Length, 2, 5);
    }

    [Fact]
    public void A_flag_may_stand_before_the_file_and_a_list_may_be_given_in_parts()
    {
        var file = scratch.Write("a", "max x\n2x <= 3\nint x");

        var result = Tool.Run("solve", "--show", "vertices", "--show=sensitivity", "--relax", file, "--format", "json");
        var answer = JsonNode.Parse(result.Succeeded().Output);

        Assert.Equal("3/2", (string)answer["objective"]);
        Assert.True(answer["vertices"] is not null && answer["sensitivity"] is not null);
    }

    [Fact]
    public void A_wildcard_that_the_shell_left_is_expanded()
    {
        string[] files = [scratch.Write("a.txt", Examples.Workshop), scratch.Write("b.txt", Examples.Workshop)];

        Assert.Equal(
            Tool.Run(["solve", .. files]).Succeeded().Output,
            Tool.Run("solve", Path.Combine(scratch.Folder, "*.txt")).Output
        );
    }

    [Theory]
    [InlineData("solve", "Required argument")]
    [InlineData("solve - --methd dual", "no option '--methd'. Did you mean '--method'?")]
    [InlineData("solve - -rule bland", "no option '-rule'. Did you mean '--rule'?")]
    [InlineData("solve - --method bigm", "Did you mean 'big-m'?")]
    [InlineData("solve - --method simple", "Choose from auto, primal")]
    [InlineData("solve - --method", "--method")]
    [InlineData("solve - --format pdf", "Choose from text, json, html, latex, markdown, svg")]
    [InlineData("solve - - --format svg", "one file at a time")]
    [InlineData("solve - --out ", "needs a path")]
    [InlineData("slove -", "slove")]
    [InlineData("lab --no-lanch", "--no-lanch")]
    public void Bad_usage_gives_status_2_and_says_why(string line, string message)
    {
        var result = Tool.Pipe(Examples.Workshop, line.Split(' '));

        Assert.Equal((2, ""), (result.Status, result.Output));
        Assert.Contains(message, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_result_never_replaces_the_model()
    {
        var model = scratch.Write("a", Examples.Workshop);

        Assert.Equal(2, Tool.Run("solve", model, "--out", Path.Combine(scratch.Folder, ".", "a")).Status);
        Assert.Equal(Examples.Workshop, scratch.Read("a"));
    }

    [Theory]
    [InlineData("a.lp", "Maximize")]
    [InlineData("a.mps.gz", "ROWS")]
    [InlineData("a.txt", "max")]
    public void A_converted_model_has_the_same_answer_and_replaces_no_file_unasked(string name, string keyword)
    {
        Tool.Pipe("max x\n1/3x <= 1/7", "convert", "-", "--out", scratch[name]).Succeeded();

        Assert.Contains(keyword, TextFile.Read(scratch[name], 10_000), StringComparison.Ordinal);
        Assert.Contains(
            "--force",
            Tool.Pipe(Examples.Workshop, "convert", "-", "--out", scratch[name]).Error,
            StringComparison.Ordinal
        );
        Assert.Equal(
            new Fraction(3, 7),
            LinearProgram.Parse(Tool.Run("convert", scratch[name], "--to", "MPS").Succeeded().Output).Solve().Objective
        );
    }

    [Fact]
    public void Markup_in_a_file_name_or_a_label_stays_text()
    {
        const string Model =
            "NAME t\nROWS\n N z\n L <script>alert(1)</script>\n"
            + "COLUMNS\n <img/src=x> z -1 <script>alert(1)</script> 1\n"
            + "RHS\n r <script>alert(1)</script> 4\nENDATA\n";
        var name = OperatingSystem.IsWindows() ? "&lt;b&gt;" : "<script>alert(2)";
        string[] oneFile = [scratch.Write(name, Model)];
        string[] twoFiles = [scratch[name], scratch.Write("b", Examples.Workshop)];

        foreach (var files in new[] { oneFile, twoFiles })
        {
            var html = Tool.Run(["solve", .. files, "--format", "html"]).Succeeded().Output;
            var page = new HtmlParser().ParseDocument(html);

            Assert.DoesNotContain(page.Scripts, script => script.Text.Contains("alert(", StringComparison.Ordinal));
            Assert.Empty(page.QuerySelectorAll("img[src=x]"));
            Assert.Contains(name, page.DocumentElement.TextContent, StringComparison.Ordinal);
            Assert.Contains("<script>alert(1)</script>", page.Body.TextContent, StringComparison.Ordinal);
        }
    }

    // Only the files that solving needs are copied, so loading any other assembly would end the process.
    [Fact]
    public async Task Solving_needs_neither_the_kernel_nor_Roslyn_nor_Plotly_and_prints_the_same_in_any_locale()
    {
        string[] needed =
        [
            "simplex.dll",
            "simplex.runtimeconfig.json",
            "Simplex.Core.dll",
            "Simplex.Rendering.dll",
            "System.CommandLine.dll",
        ];
        foreach (var file in needed)
            File.Copy(Path.Combine(AppContext.BaseDirectory, file), scratch[file]);
        string[] arguments =
        [
            "solve",
            scratch.Write("é.txt", "MIN i + 0.5é\ni + é >= 1.25"),
            "--numbers",
            "DECIMAL",
            "--format",
            "html",
        ];
        var start = Child.Of(Lab.Dotnet.Executable, [scratch["simplex.dll"], .. arguments]);
        start.Environment["LC_ALL"] = "tr_TR.ISO-8859-9";

        Assert.Equal(Tool.Run(arguments).Succeeded().Output, (await start.Run()).Succeeded().Output);
    }
}
