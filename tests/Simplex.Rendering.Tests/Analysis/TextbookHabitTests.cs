namespace Simplex.Rendering.Tests.Analysis;

/// <summary>What a reader who comes from a textbook would assume of ranges and changes.</summary>
public class TextbookHabitTests
{
    private const string Degenerate = "max z = -x + 2y; x + y >= -3; -x + y <= 5; y <= 1; x free; y free";
    private const string Toys = "max 3x1 + 2x2 + 5x3; x1 + 2x2 + x3 <= 430; 3x1 + 2x3 <= 460; x1 + 4x2 <= 420";
    private const string Loose = "max 5x1 + x2 + x3; a: x1 + x2 + x3 <= 4; d: x1 <= 9; e: x1 + x2 <= 8";

    [Fact]
    public void Degenerate_ranges_say_so_and_give_the_true_rate_beyond_them()
    {
        var text = Text(Degenerate, new() { Method = Method.BigM, Show = Sections.Ranges });

        Says("This tableau is degenerate", text);
        Says("raising the right-hand side a little raises z by 1 per unit", text);
        Assert.DoesNotContain("degenerate", Text(Toys, new() { Show = Sections.Ranges }));
    }

    [Theory]
    [InlineData("min x + y; -x - 2y <= -2", "is -Δ. Its surplus is s1, so each basic variable gains")]
    [InlineData("max x; -x - y >= -4", "is -Δ. Its slack is s1, so each basic variable loses")]
    [InlineData("max x; -x - y = -4", "would end up. Each basic variable loses")]
    public void The_range_of_a_negated_row_says_that_it_was_negated(string problem, string effect)
    {
        var text = Text(problem, new() { Show = Sections.Ranges });

        Says("This row was multiplied by -1", text);
        Says(effect, text);
    }

    [Fact]
    public void A_change_to_c1_says_that_it_is_a_right_hand_side()
    {
        var text = Text(Toys, new() { Change = "c1=4, c2=3" });

        Says("c1 and c2 are constraints, so their right-hand sides change", text);
        Says("--change \"x1 = 4\"", text);
        Assert.DoesNotContain("--change", Text(Toys, new() { Change = "x1=4" }));
    }

    [Theory]
    [InlineData(Toys, "b1=450", "write c1 in place of b1")]
    [InlineData(Loose, "b2+1", "write d in place of b2")]
    [InlineData(Loose, "c3=2", "write x3 in place of c3")]
    public void A_textbook_s_symbol_is_refused_with_what_to_type(string problem, string change, string advice)
    {
        var refusal = Assert.Throws<SimplexException>(() => Text(problem, new() { Change = change }));

        Assert.Contains(advice, refusal.Message);
    }

    [Theory]
    [InlineData("x2+3, x3+3", "Each change is within its range, so the same point stays optimal")]
    [InlineData("d-4, e-3", "Each change is within its range, so the shadow prices still hold")]
    [InlineData("x2+3, x3+3, a+1", "No share or total is over 100%, so the same variables stay basic")]
    [InlineData("x2+5, x3+1", "A change is outside its range, so the basis must change")]
    [InlineData("x1-3, x3+3", "the rule promises nothing")]
    [InlineData("a+3, d-4", "the rule promises nothing")]
    public void Changes_that_cannot_affect_one_another_are_judged_one_at_a_time(string change, string verdict) =>
        Says(verdict, Text(Loose, new() { Change = change }));

    private static string Text(string problem, SolveOptions options) =>
        Printed.Text(LinearProgram.Parse(problem).Solve(options));

    private static void Says(string words, string text) => Assert.Contains(Printed.Squeeze(words), text);
}
