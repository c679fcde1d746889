using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views.Styles;

/// <summary>The basis on the left, and the objective's equation z − c·x = 0 on top as row 0.</summary>
internal sealed class RowZeroLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    private Phrase Objective => Var(Convention.RowObjectiveName);

    protected override IEnumerable<List<Cell>> Lines()
    {
        yield return HeaderLine();
        yield return UnderRule(ObjectiveLine());
        foreach (var i in Rows)
            yield return ConstraintLine(i);

        if (HasColumnRatios)
            yield return [Cell.Blank, Caption($"ratio"), .. InObjectiveColumn(Cell.Blank), .. ColumnRatios()];
    }

    private static Cell RowNumber(int number) => new($"{number}", Marks.Aside);

    private List<Cell> HeaderLine() =>
        [
            Header($"row", Marks.Aside),
            Header($"basis", Marks.Aside),
            .. AfterRule([.. InObjectiveColumn(Header(Objective)), .. ColumnHeaders()]),
            Header($"RHS", Marks.RuleLeft),
            .. RatioHeader(),
        ];

    private List<Cell> ObjectiveLine() =>
        [
            RowNumber(0),
            Header(Objective),
            .. AfterRule([.. InObjectiveColumn(new Cell($"1")), .. ObjectiveEntries()]),
            new Cell(Convention.RowObjectiveValue, Marks.RuleLeft),
        ];

    private List<Cell> ConstraintLine(int i)
    {
        List<Cell> cells =
        [
            RowNumber(i + 1),
            BasicVariable(i),
            .. AfterRule([.. InObjectiveColumn(new Cell($"0", RowMarks(i))), .. Entries(i)]),
            RightHandSide(i).With(Marks.RuleLeft),
        ];
        return [.. UnderRuleIfFirst(i, cells), .. RowRatio(i)];
    }
}
