using AngleSharp.Html.Parser;
using Simplex.Models;
using static Simplex.Rendering.Tests.Printed;

namespace Simplex.Rendering.Tests;

/// <summary>What a text said beside its mathematics, and what is said of how it was read.</summary>
public class ReadingTests
{
    private const string Doubt = "Itcouldmeananother";

    private static LinearProgram WithMeanings(string text, params (string Name, string Meaning)[] meanings) =>
        LinearProgram.Parse(text).WithAnnotations(new ModelAnnotations { Meanings = meanings.ToDictionary() });

    /// <summary>The problem with one doubt, which comes after more notes than are listed.</summary>
    private static LinearProgram Doubted(string text)
    {
        var notes = Enumerable.Range(1, 30).Select(line => new Diagnostic(Severity.Note, line, 1, 1, "A note."));
        var doubt = new Diagnostic(Severity.Warning, 31, 1, 1, "It could mean another.") { DoubtsReading = true };
        return LinearProgram.Parse(text).WithNotes([.. notes, doubt]);
    }

    [Fact]
    public void A_meaning_stands_with_the_model_and_beside_its_value()
    {
        var solution = WithMeanings("max x + y; x <= 4; y <= 2", ("x", "number of desks")).Solve();

        Assert.All(InEveryWriter(solution), output =>
        {
            Assert.Contains("x:numberofdesks", output);
            Assert.Contains("atx=4(numberofdesks),y=2.", output);
        });
    }

    [Fact]
    public void A_long_point_has_its_meanings_in_its_table()
    {
        var problem = WithMeanings("max a + b + c + d + f + g + h + i + 2j; a+b+c+d+f+g+h+i+j <= 3", ("j", "jam"));

        Assert.Contains("j(jam)3", Text(problem.Solve(new() { Show = Sections.Result })));
    }

    [Fact]
    public void The_dual_and_the_standard_form_do_not_repeat_the_meanings()
    {
        var problem = WithMeanings("max x; x <= 4", ("x", "desks"), ("y1", "stale"));
        var text = Text(problem.Solve(new() { Show = Sections.Dual | Sections.StandardForm }));

        Assert.DoesNotContain("desks", text);
        Assert.DoesNotContain("stale", text);
    }

    [Fact]
    public void A_meaning_stays_text()
    {
        const string Meaning = @"<img src=x> $5 & 10% \input{a} [b](c)";
        var solution = WithMeanings("max x; x <= 4", ("x", Meaning)).Solve();

        var page = new HtmlParser().ParseDocument(solution.ToHtml());
        Assert.Equal($"x: {Meaning}", page.QuerySelector("li").TextContent);
        Assert.Null(page.QuerySelector("img"));
        Assert.DoesNotContain(@"\input", solution.ToLatex());
        Assert.Contains(@"&lt;img src=x&gt; \$5 &amp; 10% \\input{a} \[b\](c)", solution.ToMarkdown());
    }

    [Theory]
    [InlineData("max x; x <= 4", "Optimal:")]
    [InlineData("max x; x >= 4", "Unbounded:")]
    [InlineData("max x; x <= 4; x >= 5", "Infeasible:")]
    [InlineData("max x; 2x <= 5; int x", "Optimal:")]
    [InlineData("max x; 2x = 5; int x", "Infeasible:")]
    [InlineData("max x; 2x >= 5; int x", "Unbounded:")]
    public void A_doubt_stands_once_between_the_answer_and_its_mark(string text, string verdict) =>
        Assert.All(InEveryWriter(Doubted(text).Solve()), output =>
        {
            var aroundDoubt = output.Split(Doubt);
            Assert.Equal(2, aroundDoubt.Length);
            Assert.Contains(verdict, aroundDoubt[0]);
            Assert.Contains("Verifiedfortheproblemasitwasread", aroundDoubt[1]);
        });

    [Fact]
    public void A_doubt_is_shown_once_whatever_is_asked_for()
    {
        var problem = Doubted("max x + y; x + 2y <= 4; x <= 2");
        var solution = problem.Solve();
        var pages = Enum.GetValues<Sections>().Select(show => solution.View(show));
        IDisplayable[] values = [.. pages, problem, solution.Sensitivity(), solution.AddConstraint("x <= 1")];

        Assert.All(values.SelectMany(InEveryWriter), output => Assert.Equal(2, output.Split(Doubt).Length));
    }

    [Fact]
    public void An_answer_with_no_doubt_is_plainly_verified() =>
        Assert.Contains("✓ Verified: a separate", LinearProgram.Parse("max x; x < 4").Solve().ToText());

    [Fact]
    public void A_miss_that_rounding_explains_is_remarked_on_beside_the_proof() =>
        Assert.All(InEveryWriter(LinearProgram.Parse("max x; 0.333x = 1; x = 3").Solve()), output =>
            Assert.Matches("Infeasible:.*Roundeddecimalsmay.*within0.00076,.*suchas0.333.*Verified", output)
        );

    [Theory]
    [InlineData("max x; x <= 1.5; x >= 1.6")]
    [InlineData("max x; 1000000000x >= 1; 2x <= 0")]
    public void Short_decimals_and_whole_numbers_are_not_called_rounded(string text) =>
        Assert.DoesNotContain("Round", LinearProgram.Parse(text).Solve().ToText());
}
