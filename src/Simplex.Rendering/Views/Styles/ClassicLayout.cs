using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views.Styles;

/// <summary>The objective row last, and the basic variables and the ratios at the right.</summary>
internal sealed class ClassicLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    protected override IEnumerable<List<Cell>> Lines()
    {
        yield return HeaderLine();
        foreach (var i in Rows)
            yield return UnderRuleIfFirst(i, ConstraintLine(i));
        yield return UnderRule(ObjectiveLine());
        if (HasColumnRatios)
            yield return [.. ColumnRatios(), .. InObjectiveColumn(Cell.Blank), Cell.Blank, Caption($"ratio")];
    }

    private List<Cell> HeaderLine() =>
        [
            .. ColumnHeaders(),
            .. InObjectiveColumn(Header(Var(Convention.RowObjectiveName))),
            Header(Var("b"), Marks.RuleLeft),
            Header($"basis", Marks.RuleLeft | Marks.Aside),
            .. RatioHeader(),
        ];

    private List<Cell> ConstraintLine(int i) =>
        [
            .. Entries(i),
            .. InObjectiveColumn(new Cell($"0", RowMarks(i))),
            RightHandSide(i).With(Marks.RuleLeft),
            BasicVariable(i).With(Marks.RuleLeft),
            .. RowRatio(i),
        ];

    private List<Cell> ObjectiveLine() =>
        [
            .. ObjectiveEntries(),
            .. InObjectiveColumn(new Cell($"1")),
            new Cell(Convention.RowObjectiveValue, Marks.RuleLeft),
            Header(Var(Convention.RowObjectiveName), Marks.RuleLeft),
            .. InRatioColumn(Cell.Blank),
        ];
}
