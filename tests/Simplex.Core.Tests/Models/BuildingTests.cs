namespace Simplex.Core.Tests;

public class BuildingTests
{
    private readonly Variable x = new("x1");
    private readonly Variable y = new("x2");

    [Fact]
    public void A_missing_text_is_refused_by_name()
    {
        Assert.Throws<ArgumentNullException>("text", () => LinearProgram.Parse(null));
        Assert.Throws<ArgumentNullException>("path", () => LinearProgram.Load(null));
        Assert.Throws<ArgumentNullException>("text", () => Tableau.Parse(null));
        Assert.Throws<ArgumentNullException>("text", () => Fraction.Parse(null));
    }

    [Fact]
    public void Operators_arrays_and_text_build_the_same_model()
    {
        Fraction[] firstRow = [2, 4];
        Fraction[] secondRow = [2, 2];

        var fromText = LinearProgram.Parse(Catalogue.TwoProducts);
        var fromOperators = LinearProgram.Maximize(3 * x + 4 * y).SubjectTo(2 * x + 4 * y <= 120, 80 >= 2 * (x + y));
        var fromArrays = LinearProgram.FromArrays(Sense.Maximize, [3, 4], [firstRow, secondRow], [120, 80]);

        Assert.Equal(Described.Model(fromText), Described.Model(fromOperators));
        Assert.Equal(Described.Model(fromText), Described.Model(fromArrays));
    }

    [Fact]
    public void Both_sides_may_hold_variables_and_constants()
    {
        var z = Variable.Free("z");
        var problem = LinearProgram
            .Minimize(y / 2 - x + 10, "cost")
            .SubjectTo((x + 1 == 0.25 * z).Named("link"), (x - y + 1).Between(2, 5));

        Assert.Equal(
            "min cost = -x1 + 1/2 x2 + 10 | link: x1 - 1/4 z = -1 | c2: 1 <= x1 - x2 <= 4 | z in [,]",
            Described.Model(problem)
        );
    }

    [Fact]
    public void Misuse_names_what_is_at_fault()
    {
        var problem = LinearProgram.Maximize(x);
        Fraction[][] raggedRows =
        [
            [1, 1],
            [1],
        ];

        Assert.Contains("'x1'", ErrorOf(() => problem.SubjectTo(Variable.Free("x1") <= 1)));
        Assert.Contains("'cap'", ErrorOf(() => problem.SubjectTo((x <= 1).Named("cap"), (x <= 2).Named("cap"))));
        Assert.Contains("Row 2", ErrorOf(() => LinearProgram.FromArrays(Sense.Maximize, [1, 1], raggedRows, [1, 1])));
        Assert.Contains("infeasible", ErrorOf(() => problem.SubjectTo(x <= -1).Solve().Objective));
    }

    private static string ErrorOf(Func<object> misuse) => Assert.Throws<SimplexException>(misuse).Message;
}
