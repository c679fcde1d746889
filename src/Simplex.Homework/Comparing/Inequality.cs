using Simplex.Basics;

namespace Simplex.Homework.Comparing;

/// <summary>One side of a constraint or of a variable's domain, turned to read a·x ≤ b.</summary>
/// <param name="Entries">The non-zero entries of a.</param>
/// <param name="Limit">The number b.</param>
/// <param name="Row">The position of the constraint; null for a domain.</param>
/// <param name="Sign">1 for an upper limit, and −1 for a lower one, which was multiplied by −1.</param>
internal sealed record Inequality(Entry[] Entries, Fraction Limit, int? Row, int Sign)
{
    /// <summary>The same text for all positive multiples of a, in whatever order the terms were written.</summary>
    public string Facing =>
        string.Join(
            ' ',
            Entries.OrderBy(entry => entry.Column).Select(entry => $"{entry.Column}:{entry.Value / Scale}")
        );

    /// <summary>The same text for all ways of writing this half-space.</summary>
    public string Key => $"{Facing} <= {Limit / Scale}";

    public Inequality Reversed =>
        new([.. Entries.Select(entry => entry with { Value = -entry.Value })], -Limit, Row, -Sign);

    private Fraction Scale { get; } = Entries.Length == 0 ? 1 : Entries.Max(entry => entry.Value.Abs());

    /// <summary>The sides of the constraints, then those of the domains.</summary>
    public static List<Inequality> AllOf(LinearProgram problem) =>
        [
            .. problem.Constraints.SelectMany((row, i) => Sides(problem.Rows[i], row.Lower, row.Upper, i)),
            .. problem.Variables.SelectMany(
                (variable, j) => Sides([new Entry(j, 1)], variable.Lower, variable.Upper, null)
            ),
        ];

    public Fraction[] Dense(int width)
    {
        var values = new Fraction[width];
        foreach (var entry in Entries)
            values[entry.Column] = entry.Value;
        return values;
    }

    /// <summary>The first side of the problem that a point is beyond by more than an allowance for each coordinate explains.</summary>
    public static Inequality? BrokenAt(
        LinearProgram problem,
        IReadOnlyList<Fraction> point,
        Func<int, Fraction> allowance
    ) =>
        AllOf(problem)
            .Find(side =>
                side.Entries.Select(entry =>
                        entry.Value * point[entry.Column] - entry.Value.Abs() * allowance(entry.Column)
                    )
                    .Total() > side.Limit
            );

    private static IEnumerable<Inequality> Sides(Entry[] entries, Fraction? lower, Fraction? upper, int? row)
    {
        if (upper is { } most)
            yield return new(entries, most, row, 1);
        if (lower is { } least)
            yield return new Inequality(entries, least, row, 1).Reversed;
    }
}
