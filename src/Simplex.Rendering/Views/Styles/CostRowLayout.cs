using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views.Styles;

/// <summary>A minimum, with the costs on top and the reduced costs beneath.</summary>
internal sealed class CostRowLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    protected override IEnumerable<List<Cell>> Lines()
    {
        yield return [Cell.Blank, .. ColumnHeaders(), Header(Var("b")), .. RatioHeader()];
        yield return CostLine();
        foreach (var i in Rows)
            yield return ConstraintLine(i);
        yield return ReducedCostLine();
        if (HasColumnRatios)
            yield return [Caption($"ratio"), .. ColumnRatios()];
    }

    private List<Cell> CostLine()
    {
        var costs = Columns.Select(j => new Cell(Convention.CostToMinimise(j), ColumnMarks(j)));
        return UnderRule([Caption($"cost"), .. AfterRule(costs), RuleOnly()]);
    }

    private List<Cell> ConstraintLine(int i)
    {
        List<Cell> cells = [BasicVariable(i), .. AfterRule(Entries(i)), RightHandSide(i).With(Marks.RuleLeft)];
        return [.. UnderRuleIfFirst(i, cells), .. RowRatio(i)];
    }

    private List<Cell> ReducedCostLine()
    {
        // The corner holds minus the cost, as eliminating the cost row leaves it.
        var corner = new Cell(Convention.RowObjectiveValue, Marks.RuleLeft);
        List<Cell> cells = [Caption($"reduced cost"), .. AfterRule(ObjectiveEntries()), corner];
        return [.. UnderRule(cells), new Cell($"= −cost", Marks.Aside | Marks.Left)];
    }
}
