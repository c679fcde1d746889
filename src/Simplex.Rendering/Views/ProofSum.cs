using Simplex.Basics;
using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>A certificate as a sum that a student can check by hand: multiples of constraints and bounds that add up to target·x ≤ a number.</summary>
internal sealed class ProofSum
{
    private readonly List<(Fraction Factor, Phrase Source, Fraction[] Left, Fraction Right)> lines = [];
    private readonly LinearProgram problem;
    private readonly IReadOnlyList<Fraction> target;

    /// <param name="problem">A problem for which the multipliers have been checked.</param>
    /// <param name="multipliers">One for each constraint: positive on an upper limit, negative on a lower one.</param>
    /// <param name="target">The coefficients of the sum's left side. Bounds make up what the constraints leave over.</param>
    public ProofSum(LinearProgram problem, IReadOnlyList<Fraction> multipliers, IReadOnlyList<Fraction> target)
    {
        (this.problem, this.target) = (problem, target);
        foreach (var (i, row) in problem.Constraints.Index().Where(row => !multipliers[row.Index].IsZero))
        {
            var y = multipliers[i];
            lines.Add(
                (
                    y,
                    Label(row.Name),
                    [.. problem.DenseRow(i).Select(value => y * value)],
                    y * (y.IsPositive ? row.Upper : row.Lower).GetValueOrDefault()
                )
            );
        }

        var rest = target.Select((wanted, j) => wanted - lines.Select(line => line.Left[j]).Total()).ToList();
        foreach (var (j, variable) in problem.Variables.Index().Where(variable => !rest[variable.Index].IsZero))
        {
            var bound = (rest[j].IsPositive ? variable.Upper : variable.Lower).GetValueOrDefault();
            Bounds.Add(Whole($"{Var(variable.Name)} {(rest[j].IsPositive ? "≤" : "≥")} {bound}"));
            lines.Add((rest[j], Bounds[^1], [.. rest.Select((value, k) => k == j ? value : 0)], rest[j] * bound));
        }
    }

    /// <summary>The variables' bounds that take part.</summary>
    public List<Phrase> Bounds { get; } = [];

    /// <summary>The right side of the sum.</summary>
    public Fraction Total => lines.Select(line => line.Right).Total();

    /// <summary>The sum, with every line a ≤. A sign of −1 turns them all into ≥, as a minimum's proof reads best.</summary>
    public Grid ToGrid(int sign = 1) =>
        new(
            GridKind.Algebra,
            [
                .. lines.Select(line =>
                    Row($"{sign * line.Factor} × ({line.Source})", line.Left, line.Right, sign, Marks.None)
                ),
                Row($"sum", target, Total, sign, Marks.RuleAbove),
            ],
            "The sum that proves it"
        );

    private IReadOnlyList<Cell> Row(Phrase source, IReadOnlyList<Fraction> left, Fraction right, int sign, Marks marks)
    {
        left = [.. left.Select(value => sign * value)];
        var terms =
            problem.Variables.Count <= 10
                ? ModelViews.Terms(left, problem.VariableNames)
                : [new Cell(Of(problem.Combination(left)))];
        Cell[] cells = [.. terms, new(Phrase.Of(sign > 0 ? "≤" : "≥")), new($"{sign * right}")];
        return [.. cells.Select(cell => cell.With(marks)), new(source, Marks.Aside | Marks.Left)];
    }
}
