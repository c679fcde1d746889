namespace Simplex.Rendering.Tests.Views;

public class PracticeViewTests
{
    private static readonly SolveOptions Practice = new() { Show = Sections.Practice };

    public static TheoryData<SolveOptions, string> Unfollowed() =>
        new()
        {
            { Practice with { Method = Method.Revised }, "cannot follow --method revised" },
            { Practice with { Rule = PivotRule.Bland }, "whatever --rule says" },
            { Practice with { Layout = TableauLayout.Groups }, "does not show --layout groups" },
            { Practice with { Pivots = [("x", "s1")] }, "starts before those pivots" },
        };

    [Theory]
    [MemberData(nameof(Unfollowed))]
    public void Practice_says_what_it_does_not_follow(SolveOptions options, string expected)
    {
        var problem = LinearProgram.Parse(Catalogue.Handout);

        Assert.Contains(expected, problem.Solve(options).ToText());
        Assert.DoesNotContain(expected, problem.Solve(Practice).ToText());
    }

    [Fact]
    public void Asking_to_type_the_rows_shows_practice_and_not_the_answer()
    {
        var solution = LinearProgram.Parse(Catalogue.Handout).Solve(new() { Layout = TableauLayout.TypedRows });

        Assert.Contains("sx-practice", solution.ToHtml());
        Assert.DoesNotContain("68/3", solution.ToText());
    }
}
