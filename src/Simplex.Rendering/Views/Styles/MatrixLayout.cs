using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views.Styles;

/// <summary>A bracketed augmented matrix under its column names.</summary>
internal sealed class MatrixLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    protected override IEnumerable<List<Cell>> Lines()
    {
        yield return HeaderLine();
        foreach (var i in Rows)
            yield return ConstraintLine(i);
        yield return UnderRule(ObjectiveLine());
        if (HasColumnRatios)
            yield return [.. ColumnRatios(), .. InObjectiveColumn(Cell.Blank), Caption($"ratio")];
    }

    private List<Cell> HeaderLine() =>
        [
            .. ColumnHeaders(),
            .. InObjectiveColumn(Header(Var(Convention.RowObjectiveName))),
            Cell.Blank,
            Cell.Blank,
            .. RatioHeader(),
        ];

    private List<Cell> ConstraintLine(int i) =>
        [
            .. AfterBracket(Entries(i)),
            .. InObjectiveColumn(new Cell($"0", RowMarks(i))),
            RightHandSide(i).With(Marks.RuleLeft | Marks.Closes),
            BasicVariable(i).With(Marks.Aside),
            .. RowRatio(i),
        ];

    private List<Cell> ObjectiveLine() =>
        [
            .. AfterBracket(ObjectiveEntries()),
            .. InObjectiveColumn(new Cell($"1")),
            new Cell(Convention.RowObjectiveValue, Marks.RuleLeft | Marks.Closes),
        ];
}
