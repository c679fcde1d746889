using Simplex.Rendering;

namespace Simplex.Cli.Tests;

public class OptionCompatibilityTests
{
    [Fact]
    public void A_number_that_names_no_rule_or_style_gives_the_default_output()
    {
        var problem = LinearProgram.Parse("max x + 2y; x + y <= 5");
        var unnamed = new SolveOptions { Rule = (PivotRule)99, Style = (TableauStyle)99 };

        Assert.Equal(problem.Solve().ToText(), problem.Solve(unnamed).ToText());
    }
}
