using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views.Styles;

/// <summary>
/// The objective and each basic variable written in terms of the non-basic variables. A line has three cells for
/// "name = value", and then two for each non-basic variable: its sign and its term.
/// </summary>
internal sealed class DictionaryLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    protected override GridKind Kind => GridKind.Algebra;

    protected override IEnumerable<List<Cell>> Lines()
    {
        if (Step.Column is not null)
            yield return LineOfRemarks(Cell.Blank, EnteringArrow);
        yield return ObjectiveLine();
        foreach (var i in Rows)
            yield return ConstraintLine(i);
        if (HasColumnRatios)
            yield return LineOfRemarks(Caption($"ratio"), ColumnRatio);
    }

    /// <summary>A line with one cell in the column of each term.</summary>
    private List<Cell> LineOfRemarks(Cell caption, Func<int, Cell> remarkOn)
    {
        List<Cell> cells = [caption, Cell.Blank, Cell.Blank];
        foreach (var j in Tableau.NonBasicColumns)
            cells.AddRange([Cell.Blank, remarkOn(j)]);
        return cells;
    }

    private Cell EnteringArrow(int j) => j == Step.Column ? new Cell($"↓") : Cell.Blank;

    private List<Cell> ObjectiveLine()
    {
        List<Cell> cells = [new(Var(Convention.ObjectiveName)), new($"="), new(Convention.ObjectiveValue)];
        foreach (var j in Tableau.NonBasicColumns)
            cells.AddRange(ObjectiveTerm(j).Select(cell => cell.With(ColumnMarks(j))));
        return cells;
    }

    private Cell[] ObjectiveTerm(int j)
    {
        var name = ColumnName(Tableau, j);
        if (Tableau.ObjectiveKind != ObjectiveKind.BigM)
            return TermCells.OfLaterTerm(Convention.Sign * Tableau.ShownObjective[j], name);
        if (Tableau.Penalty?.Sign(j) == 0)
            return TermCells.OfLaterTerm(Convention.Sign * Tableau.CostRow[j], name);

        var (plain, ofM) = Convention.ObjectiveParts(j);
        var (coefficient, of) = AsOneTerm((plain, ofM, name));
        return TermCells.OfLaterTerm(coefficient, of);
    }

    private List<Cell> ConstraintLine(int i)
    {
        var basicVariable = new Cell(BasicVariable(i).Content, RowMarks(i));
        List<Cell> cells = [basicVariable, new Cell($"=", RowMarks(i)), RightHandSide(i)];
        foreach (var j in Tableau.NonBasicColumns)
            cells.AddRange(ConstraintTerm(i, j));

        var ratio = RowRatio(i).Select(cell => cell.With(Marks.Aside));
        return [.. UnderRuleIfFirst(i, cells), .. ratio];
    }

    /// <summary>An entry changes sign as it moves to the right. The pivot's ring goes round the term alone.</summary>
    private Cell[] ConstraintTerm(int i, int j)
    {
        var cells = TermCells.OfLaterTerm(-Tableau.Rows[i][j], ColumnName(Tableau, j));
        var sign = cells[0].With(RowMarks(i) | ColumnMarks(j));
        var term = cells[1].With(PivotMarks.OfEntry(Step, i, j));
        return [sign, term];
    }
}
