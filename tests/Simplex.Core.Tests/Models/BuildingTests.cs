namespace Simplex.Core.Tests;

public class BuildingTests
{
    private readonly Variable x = new("x1");
    private readonly Variable y = new("x2");

    [Fact]
    public void Operators_arrays_and_text_build_the_same_model()
    {
        var text = Described.Model(LinearProgram.Parse(Catalogue.TwoProducts));

        Assert.Equal(
            text,
            Described.Model(LinearProgram.Maximize(3 * x + 4 * y).SubjectTo(2 * x + 4 * y <= 120, 80 >= 2 * (x + y)))
        );
        Assert.Equal(
            text,
            Described.Model(
                LinearProgram.FromArrays(
                    Sense.Maximize,
                    [3, 4],
                    [
                        [2, 4],
                        [2, 2],
                    ],
                    [120, 80]
                )
            )
        );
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
        Assert.Contains(
            "'x1'",
            Assert.Throws<SimplexException>(() => LinearProgram.Maximize(x).SubjectTo(Variable.Free("x1") <= 1)).Message
        );
        Assert.Contains(
            "'cap'",
            Assert
                .Throws<SimplexException>(() =>
                    LinearProgram.Maximize(x).SubjectTo((x <= 1).Named("cap"), (x <= 2).Named("cap"))
                )
                .Message
        );
        Assert.Contains(
            "Row 2",
            Assert
                .Throws<SimplexException>(() =>
                    LinearProgram.FromArrays(
                        Sense.Maximize,
                        [1, 1],
                        [
                            [1, 1],
                            [1],
                        ],
                        [1, 1]
                    )
                )
                .Message
        );
        Assert.Contains(
            "infeasible",
            Assert
                .Throws<SimplexException>(() => LinearProgram.Maximize(x).SubjectTo(x <= -1).Solve().Objective)
                .Message
        );
    }
}
