using Simplex.Browser.Notebooks;

namespace Simplex.Browser.Tests.Notebooks;

public sealed class CSharpCellTests
{
    private const string Named = "#!simplex --name best\nmax z = 3x + 2y\nx + y <= 4";

    private readonly TestNotebook notebook = TestNotebook.Whole();

    [Fact]
    public async Task Variables_functions_types_and_usings_last_from_cell_to_cell()
    {
        await notebook.Run("using System.Numerics;");
        await notebook.Run("record Pair(int A, int B); var pair = new Pair(2, 3); int Twice(int n) => 2 * n;");
        await notebook.Try("this does not compile");
        await notebook.Try("var early = 1; throw new Exception();");

        var run = await notebook.Run("await Task.Yield(); $\"{BigInteger.Pow(Twice(pair.A), pair.B) + early}\"");

        Assert.Equal("65", run.Shown());
    }

    [Fact]
    public async Task A_named_result_is_a_variable_and_the_latest_of_that_name_wins()
    {
        await notebook.Run(Named);
        Assert.Equal("12", (await notebook.Run("best.Objective")).Shown());

        await notebook.Run("var best = 1;");
        var run = await notebook.Run(Named.Replace("4", "5") + "\n#!csharp\n$\"[{best.Objective}]\"");

        Assert.EndsWith("[15]", run.Shown());
    }

    [Fact]
    public async Task A_result_from_the_lean_engine_is_restored_in_the_whole_one()
    {
        var kept = Assert.Single((await TestNotebook.Lean().Run(Named)).Of("keep"));

        await notebook.Try(Named, "restore", place: 0);

        Assert.Equal(["keep", "0", "best"], kept);
        Assert.Equal("12", (await notebook.Run("best.Objective")).Shown());
    }

    [Fact]
    public async Task A_result_named_like_a_contextual_keyword_does_not_break_later_cells()
    {
        await notebook.Run(Named.Replace("best", "await"));

        Assert.Equal("12", (await notebook.Run("@await.Objective")).Shown());
    }

    [Fact]
    public async Task Outputs_come_in_the_order_that_they_were_made()
    {
        var run = await notebook.Run("Console.WriteLine(\"1\"); display(\"b\"); Console.Error.Write('c'); \"d\"");

        string[][] expected =
        [
            ["stdout", "1\n"],
            ["display", "text/plain", "b"],
            ["stderr", "c"],
            ["result", "text/plain", "d"],
        ];
        Assert.Equal(expected, run.Messages);
    }

    [Theory]
    [InlineData("var n = 1;", 0)]
    [InlineData("Console.Write(\"\")", 0)]
    [InlineData("(string)null", 1)]
    public async Task Only_a_last_expression_with_a_value_is_a_result(string cell, int results)
    {
        Assert.Equal(results, (await notebook.Run(cell)).Of("result").Count());
    }

    [Theory]
    [InlineData("#!csharp\n#r \"nuget: Simplex.Interactive\"\n1 + q", "(3,5): error CS0103: The name 'q' does not")]
    [InlineData("new int[0][1]", "(1,12): error CS0178")]
    [InlineData("new List<int>().First()", "InvalidOperationException: Sequence contains no elements")]
    [InlineData("LinearProgram.Load(\"none.lp\")", "There is no file 'none.lp'.")]
    public async Task An_error_has_its_place_or_its_cause_and_no_stack(string cell, string start)
    {
        var error = (await notebook.Try(cell)).Error;

        Assert.StartsWith(start, error);
        Assert.DoesNotContain("   at ", error);
    }

    [Fact]
    public async Task Plotly_is_fetched_only_for_a_chart_and_the_page_gets_its_script_once()
    {
        await notebook.Run(Named);
        Assert.Empty(notebook.Fetched);
        await notebook.Run("best.Values");
        await notebook.Try("misspelt");
        Assert.DoesNotContain("Plotly.NET", notebook.Fetched);

        var first = await notebook.Run("using Plotly.NET.CSharp;\nbest.ToChart().WithSize(600, 600)");
        var second = await notebook.Run(Named.Replace("--name best", "--show chart"));

        Assert.Equal(["library", "result"], first.Messages.Select(message => message[0]));
        Assert.Equal(["display"], second.Messages.Select(message => message[0]));
        Assert.All([first, second], run => Assert.Contains("sx-chart", run.Shown("text/html")));
    }

    [Theory]
    [InlineData("using System.Text.Json;\nJsonSerializer.Serialize(new { A = 1 })", "{\"A\":1}")]
    [InlineData("System.Xml.Linq.XElement.Parse(\"<a/>\").Name.LocalName", "a")]
    [InlineData("dynamic d = 1; $\"{d + 1}\"", "2")]
    [InlineData("new Uri(\"file:///a\").Scheme", "file")]
    [InlineData("$\"{Parallel.For(0, 1, _ => { }).IsCompleted}\"", "True")]
    public async Task A_library_of_dotnet_is_referenced_when_a_cell_uses_it(string cell, string shown)
    {
        Assert.Equal(shown, (await notebook.Run(cell)).Shown());
    }

    [Fact]
    public async Task A_file_is_written_beside_the_notebook()
    {
        using var scratch = new Scratch();
        notebook.Folder = scratch.Folder;

        await notebook.Run("File.WriteAllText(\"out.txt\", \"é\");");

        Assert.Equal("é", scratch.Read("out.txt"));
    }

    [Fact]
    public async Task A_flood_of_output_is_cut_short_and_says_so()
    {
        var run = await notebook.Run("for (var i = 0; i < 50_000; i++) { Console.Write(\"12345\"); display(\"\"); }");

        Assert.Equal(OutputChannel.MaxPrintedCharacters, run.Printed().Length);
        Assert.Equal(OutputChannel.MaxDisplays, run.Of("display").Count());
        Assert.Equal(2, run.Of("stderr").Count(message => message[1].Contains("Only the first")));
    }

    [Theory]
    [InlineData("best.Obj", "Objective")]
    [InlineData("var p = LinearProgram.Maxi", "Maximize")]
    [InlineData("#!csharp\nnumbers.Aver", "Average")]
    [InlineData("1 + numb", "numbers")]
    public async Task Members_and_variables_are_completed(string cell, string name)
    {
        await notebook.Run("int[] numbers = [1];");
        await notebook.Run(Named);

        var items = (await notebook.Ask("complete", cell, cell.Length))["items"].AsArray();

        Assert.Contains(name, items.Select(item => (string)item["text"]));
    }
}
