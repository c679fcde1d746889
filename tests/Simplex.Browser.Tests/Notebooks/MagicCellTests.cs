using System.Text.Json.Nodes;

namespace Simplex.Browser.Tests.Notebooks;

/// <summary>All of these run on the lean engine, which throws if a cell asks for C# or a chart.</summary>
public sealed class MagicCellTests
{
    private const string Problem = "max z = 3x + 2y\nx + y <= 4";
    private const string OurPackage = "#r \"nuget: Simplex.Interactive, 1.0.0-beta.1\"";

    private readonly TestNotebook notebook = TestNotebook.Lean();

    [Theory]
    [InlineData("")]
    [InlineData(OurPackage)]
    [InlineData($"// Load it.\n#i \"nuget: /a/feed\"\n{OurPackage} // ours\n/* and\nno more */")]
    [InlineData($"#!csharp\n{OurPackage}")]
    public async Task Our_own_package_and_comments_need_no_compiler(string cell)
    {
        Assert.False((bool)(await notebook.Ask("plan", cell))["hasCSharp"]);
        Assert.Empty((await notebook.Run(cell)).Messages);
    }

    [Theory]
    [InlineData(Problem)]
    [InlineData($"// A workshop\n#!simplex\n{Problem}")]
    [InlineData($"#simplex\n{Problem}")]
    [InlineData($"Question 3\n#!simplex\n{Problem}")]
    [InlineData($"{Problem}\n#!simplex")]
    [InlineData($"#!time\n{Problem}")]
    [InlineData($"#!Simplex\n{Problem}")]
    [InlineData($"{OurPackage}\n#!simplex\n{Problem}")]
    public async Task A_problem_is_solved_though_its_magic_is_missing_or_mistyped(string cell)
    {
        Assert.Contains("z = 12", (await notebook.Run(cell)).Shown());
    }

    [Theory]
    [InlineData("1 + 1\n#r \"nuget: MathNet.Numerics\"", "Line 2: #r \"nuget: MathNet.Numerics\" cannot be loaded")]
    [InlineData("#load \"more.csx\"", "Line 1: #load \"more.csx\" cannot be loaded in the browser")]
    [InlineData($"#!simplex\n{Problem}\n#!fsharp\n1", "Line 4: F# does not run in the browser.")]
    [InlineData("#!time\n1", "Line 1: #!time does not work in the browser.")]
    [InlineData("#!frobnicate", "Line 1: There is no magic '#!frobnicate' in the browser.")]
    [InlineData("#!simplex", "There is no problem under #!simplex.")]
    public async Task What_cannot_work_here_is_refused_before_any_of_the_cell_runs(string cell, string start)
    {
        var run = await notebook.Try(cell);

        Assert.True((bool)(await notebook.Ask("plan", cell))["isRefused"]);
        Assert.StartsWith(start, run.Error);
        Assert.Empty(run.Messages);
    }

    [Theory]
    [InlineData($"#!simplex\n{Problem}", "")]
    [InlineData($"#!simplex --show steps,chart\n{Problem}", "hasChart")]
    [InlineData("#!simplex-answer\nx = 1", "hasHomework")]
    [InlineData("var max = 3;", "hasCSharp")]
    [InlineData("#!simplex-help\n#!csharp\nFile.Exists(name)", "hasCSharp mayReadFiles")]
    public async Task The_plan_says_what_a_cell_needs(string cell, string needs)
    {
        var plan = (await notebook.Ask("plan", cell)).AsObject();

        var flags = plan.Where(member => member.Value is JsonValue value && (bool)value).Select(member => member.Key);
        Assert.Equal(needs, string.Join(' ', flags));
    }

    [Fact]
    public async Task A_file_is_named_in_the_plan_and_read_beside_the_notebook()
    {
        const string Cell = "#!simplex\nload \"data/my model.lp\" # this week's";
        using var scratch = new Scratch();
        scratch.Write("data/my model.lp", Problem);
        notebook.Folder = scratch.Folder;

        Assert.Equal(["data/my model.lp"], (await notebook.Ask("plan", Cell))["paths"].AsArray().GetValues<string>());
        Assert.Contains("z = 12", (await notebook.Run(Cell)).Shown());
    }

    [Fact]
    public async Task A_new_engine_gets_homework_back_from_the_parts_that_were_kept()
    {
        const string Cell = $"#!simplex-help\n#!simplex-exercise solve --name q\n{Problem}";
        const string Answer = "#!simplex-answer --name q\nx = 4\ny = 0\nz = 12";
        var kept = Assert.Single((await notebook.Run(Cell)).Of("keep"));
        var marked = (await notebook.Run(Answer)).Shown();

        var next = TestNotebook.Lean();
        var unmarked = (await next.Run(Answer)).Shown();
        var restored = await next.Try(Cell, "restore", place: 1);

        Assert.Equal(["keep", "1", ""], kept);
        Assert.Empty(restored.Messages);
        Assert.NotEqual(marked, unmarked);
        Assert.Equal(marked, (await next.Run(Answer)).Shown());
    }

    [Fact]
    public async Task A_remark_is_placed_in_UTF_16_units_from_the_start_of_the_cell()
    {
        const string Cell = "// 😀\n#!simplex --rule blnd\nmax x\nx <= 1";

        var remark = Assert.Single((await notebook.Ask("diagnose", Cell))["remarks"].AsArray());

        Assert.Equal("blnd", Cell[(int)remark["from"]..(int)remark["to"]]);
        Assert.Equal("error", (string)remark["severity"]);
    }

    [Fact]
    public async Task CSharp_is_not_underlined_or_explained_as_a_problem()
    {
        const string Cell = "var max = new[] { 1, 2 };";

        Assert.Empty((await notebook.Ask("diagnose", Cell))["remarks"].AsArray());
        Assert.Null((await notebook.Ask("explain", Cell, place: 5))["markdown"]);
        Assert.Empty((await notebook.Ask("complete", Cell, place: 6))["items"].AsArray());
    }

    [Fact]
    public async Task A_completion_replaces_the_word_at_the_caret()
    {
        const string Cell = "#!simplex\nmax 3stools\nsto <= 4";

        var reply = await notebook.Ask("complete", Cell, Cell.IndexOf(" <=", StringComparison.Ordinal));

        Assert.Equal("sto", Cell[(int)reply["from"]..(int)reply["to"]]);
        Assert.Equal("stools", (string)reply["items"][0]["text"]);
    }

    [Fact]
    public async Task Any_caret_in_any_half_typed_cell_is_answered()
    {
        const string Cell = $"// é😀\r\n#!simplex --rule bland\r\n{Problem}\n#!csharp\na.\n#!simplex-answer\n";
        for (var length = 0; length <= Cell.Length; length++)
        {
            var typed = Cell[..length];
            var reply = await notebook.Ask("complete", typed, length);
            var remarks = (await notebook.Ask("diagnose", typed))["remarks"].AsArray();

            Assert.All([reply, .. remarks], span => Assert.InRange((int)span["to"], (int)span["from"], length));
        }
    }
}
