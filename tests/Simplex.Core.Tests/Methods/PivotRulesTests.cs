using Simplex.Tableaux.Methods;

namespace Simplex.Core.Tests.Methods;

public class PivotRulesTests
{
    // A rule that is left out of PivotRules.For would quietly pivot as Dantzig's does.
    [Fact]
    public void Each_rule_has_a_class_of_its_own()
    {
        var classes = Enum.GetValues<PivotRule>().Select(rule => PivotRules.For(rule).GetType());

        Assert.Distinct(classes);
    }
}
