using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simplex.Cells.Magics;
using Simplex.Rendering;

namespace Simplex.Interactive.Tests;

public sealed class MagicTests : IDisposable
{
    private readonly TestKernel kernel = new();

    public void Dispose() => kernel.Dispose();

    [Fact]
    public async Task A_cell_shows_what_the_same_options_give_in_CSharp()
    {
        const string Options = "--rule bland --style dictionary --slack u,v' --show steps, result // as in the book";

        var shown = Solutions(await kernel.Run($"#!simplex {Options}\n{Examples.Workshop}")).Single();

        Assert.Equal(140, shown.Objective);
        Assert.Equal(
            (PivotRule.Bland, TableauStyle.Dictionary, Sections.Steps | Sections.Result),
            (shown.Options.Rule, shown.Options.Style, shown.Options.Show)
        );
        Assert.Equal(["u", "v′"], shown.Options.Slack);
    }

    [Fact]
    public async Task Every_output_has_a_plain_form()
    {
        var cell = await kernel.Run($"#!simplex\n{Examples.Workshop}");

        Assert.Contains("140", cell.Text, StringComparison.Ordinal);
        Assert.NotEmpty(cell.Document.QuerySelectorAll("table"));
        Assert.All(cell.Events.OfType<DisplayEvent>(), shown =>
            Assert.Contains(shown.FormattedValues, form => form.MimeType == "text/plain")
        );
    }

    [Fact]
    public async Task A_wrong_cell_fails_with_its_place_and_no_stack_and_the_next_cell_works()
    {
        var wrong = await kernel.Try("#!simplex\n\n  max x*y\nx <= 4");

        Assert.StartsWith("Line 3, column ", wrong.Error, StringComparison.Ordinal);
        Assert.Null(wrong.Events.OfType<CommandFailed>().Single().Exception);
        Assert.Contains("140", (await kernel.Run($"#!simplex\n{Examples.Workshop}")).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--method simple", "column 20: --method does not take 'simple'. Choose from auto, primal")]
    [InlineData("--method", "column 11: --method needs a value")]
    [InlineData("--method --relax", "--method needs a value")]
    [InlineData("--relax please", "--relax takes no value")]
    [InlineData("bland", "does not take 'bland'")]
    [InlineData("–rule bland", "does not take '–rule'")]
    [InlineData("--rule bland dantzig", "does not take 'bland dantzig'")]
    [InlineData("--name class", "--name does not take 'class'")]
    [InlineData("--name a;b", "--name does not take 'a;b'")]
    [InlineData("--time-limit 0,5", "--time-limit does not take '0,5'")]
    [InlineData("--methd dual", "column 11: #!simplex does not take '--methd'")]
    public async Task A_slip_on_the_magic_line_is_refused_and_never_ignored(string arguments, string message) =>
        Assert.Contains(
            message,
            (await kernel.Try($"#!simplex {arguments}\n{Examples.Workshop}")).Error,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("#!simplex")]
    [InlineData("#!simplex --method dual\n \n")]
    [InlineData("#!simplex max x; x <= 4")]
    public async Task A_magic_with_nothing_under_it_says_so(string cell) =>
        Assert.Contains("no problem under #!simplex", (await kernel.Try(cell)).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task One_cell_can_solve_the_same_problem_twice_with_different_options(string newline)
    {
        var code = $"#!simplex --rule bland\n{Examples.Workshop}\n#!simplex --rule steepest-edge\n{Examples.Workshop}";

        var cell = await kernel.Run(code.ReplaceLineEndings(newline));

        Assert.Equal(
            [PivotRule.Bland, PivotRule.SteepestEdge],
            Solutions(cell).Select(solution => solution.Options.Rule)
        );
    }

    [Theory]
    [InlineData("#i think this binds\n")]
    [InlineData("#r is the rate\n")]
    [InlineData("#row two\n")]
    public async Task A_comment_that_the_host_takes_for_a_directive_loses_no_constraint(string comment) =>
        Assert.Equal(3, Solutions(await kernel.Run($"#!simplex\nmax x\nx <= 4\n{comment}x <= 3")).Single().Objective);

    [Fact]
    public async Task A_cell_whose_language_is_simplex_needs_no_magic()
    {
        var bare = await kernel.Send(new SubmitCode(Examples.Workshop, "simplex"));
        var withMagic = await kernel.Send(new SubmitCode($"#!simplex --rule bland\n{Examples.Workshop}", "simplex"));

        Assert.Equal(140, Solutions(bare).Single().Objective);
        Assert.Equal(PivotRule.Bland, Solutions(withMagic).Single().Options.Rule);
    }

    [Fact]
    public async Task A_named_result_reaches_CSharp_the_variable_list_and_set()
    {
        await kernel.Run($"#!simplex --name workshop\n{Examples.Workshop}");

        Assert.Equal("140", (await kernel.Run("workshop.Objective")).Text);

        var list = await kernel.Send(new RequestValueInfos("simplex"));
        var listed = list.Events.OfType<ValueInfosProduced>().Single().ValueInfos.Single();
        Assert.Equal(("workshop", "optimal: z = 140"), (listed.Name, listed.FormattedValue.Value));

        var byReference = await kernel.Run(
            "#!set --value @simplex:workshop --name same --byref\nobject.ReferenceEquals(same, workshop).ToString()"
        );
        Assert.Equal("True", byReference.Text);

        var asJson = await kernel.Run(
            "#!set --value @simplex:workshop --name json\njson.RootElement.GetProperty(\"objective\").GetString()"
        );
        Assert.Equal("140", asJson.Text);

        var unknown = await kernel.Send(new RequestValue("other", targetKernelName: "simplex"));
        Assert.Contains("No result is named 'other'", unknown.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Values_from_CSharp_are_typeset_as_under_the_magic()
    {
        var solution = LinearProgram.Parse(Examples.Workshop).Solve();
        IDisplayable[] values =
        [
            solution,
            solution.Problem,
            solution.Outcome,
            solution.Values,
            new Fraction(1, 2),
            solution.Steps[0],
        ];

        foreach (var value in values)
        {
            var forms = FormattedValue.CreateManyFromObject(value).Select(form => form.Value);
            Assert.Equal([value.ToHtml(), value.ToText().TrimEnd()], forms);
        }

        var stepTexts = solution.Steps.Select(step => step.ToText().TrimEnd());
        Assert.Equal(string.Join('\n', stepTexts), solution.Steps.ToDisplayString());
    }

    [Fact]
    public void A_list_without_end_shows_its_first_items() =>
        Assert.Contains(
            "Only the first 50",
            Enumerable.Repeat(LinearProgram.Parse(Examples.Workshop), int.MaxValue).ToDisplayString("text/html"),
            StringComparison.Ordinal
        );

    [Fact]
    public async Task Loading_twice_is_harmless()
    {
        SimplexExtension.Load(kernel.Root.FindKernelByName("csharp"));

        Assert.Single(Solutions(await kernel.Run($"#!simplex\n{Examples.Workshop}")));
    }

    [Fact]
    public async Task Loading_leaves_the_default_kernel_as_it_was()
    {
        using var bare = new CompositeKernel { new HtmlKernel() };

        SimplexExtension.Load(bare);

        Assert.Equal("html", bare.DefaultKernelName);
        Assert.IsType<CommandSucceeded>(
            (await bare.SubmitCodeAsync($"#!simplex --name lonely\n{Examples.Workshop}")).Events[^1]
        );
    }

    [Fact]
    public async Task The_guide_names_every_option_and_its_example_runs()
    {
        var guide = await kernel.Run("#!simplex-help");

        Assert.All(MagicOptions.Specs, spec =>
            Assert.Contains(spec.Name, guide.Document.Body.TextContent, StringComparison.Ordinal)
        );
        Assert.InRange(guide.Text.Split('\n').Length, 10, 30);

        var example = guide.Document.QuerySelector("pre").TextContent;
        Assert.Equal(140, Solutions(await kernel.Run(example)).Single().Objective);
    }

    internal static IEnumerable<Solution> Solutions(CellResult cell) =>
        cell.Events.OfType<DisplayEvent>().Select(shown => shown.Value).OfType<Solution>().Distinct();
}
