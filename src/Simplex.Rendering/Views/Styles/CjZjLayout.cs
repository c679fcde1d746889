using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views.Styles;

/// <summary>The costs along the top and the side, with rows for zⱼ and cⱼ − zⱼ, in the problem's own sense.</summary>
internal sealed class CjZjLayout(Step step, SolveOptions options) : StyleLayout(step, options)
{
    private static Phrase Cj => Var("c_j");

    private static Phrase Zj => Var("z_j");

    protected override IEnumerable<List<Cell>> Lines()
    {
        yield return CostLine();
        yield return HeaderLine();
        foreach (var i in Rows)
            yield return ConstraintLine(i);
        yield return ZjLine();
        yield return [Cell.Blank, Header($"{Cj} − {Zj}"), .. AfterRule(ObjectiveEntries()), RuleOnly()];
        if (HasColumnRatios)
            yield return [Cell.Blank, Caption($"ratio"), .. ColumnRatios()];
    }

    private List<Cell> CostLine()
    {
        var costs = Columns.Select(j => new Cell(Cost(j), ColumnMarks(j)));
        return [Cell.Blank, Header(Cj), .. AfterRule(costs), RuleOnly()];
    }

    private List<Cell> HeaderLine() =>
        [
            Header(Var("c_B")),
            Header($"basis", Marks.Aside),
            .. AfterRule(ColumnHeaders()),
            Header(Var("b"), Marks.RuleLeft),
            .. RatioHeader(),
        ];

    private List<Cell> ConstraintLine(int i)
    {
        List<Cell> cells =
        [
            new Cell(Cost(Tableau.BasicColumns[i])),
            BasicVariable(i),
            .. AfterRule(Entries(i)),
            RightHandSide(i).With(Marks.RuleLeft),
        ];
        return [.. UnderRuleIfFirst(i, cells), .. RowRatio(i)];
    }

    private List<Cell> ZjLine()
    {
        var values = Columns.Select(j => new Cell(ZjOf(j), ColumnMarks(j)));
        var objective = new Cell(Convention.ObjectiveValue, Marks.RuleLeft);
        return UnderRule([Cell.Blank, Header(Zj), .. AfterRule(values), objective]);
    }

    private Phrase Cost(int j)
    {
        var (plain, ofM) = Convention.Coefficient(j);
        return WithM(plain, ofM);
    }

    /// <summary>zⱼ is the sum, over the rows, of the basic variable's cost times the entry in column j.</summary>
    private Phrase ZjOf(int j)
    {
        Fraction plain = 0;
        Fraction ofM = 0;
        foreach (var i in Rows)
        {
            var basicCost = Convention.Coefficient(Tableau.BasicColumns[i]);
            var entry = Tableau.Rows[i][j];
            plain += basicCost.Plain * entry;
            ofM += basicCost.OfM * entry;
        }

        return WithM(plain, ofM);
    }
}
