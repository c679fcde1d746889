using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views.Styles;

/// <summary>
/// The cells that every tableau style is made of, already marked for the step's pivot. A style puts them in order.
/// Here i numbers the constraint rows and j the columns.
/// </summary>
/// <remarks>
/// <see cref="RowOperationViews"/> calls the constraint rows R₁ to Rₘ and the objective row Rₘ₊₁. A style that
/// moves the objective row has to give it another name there, as row-zero does.
/// </remarks>
internal abstract class StyleLayout(Step step, SolveOptions options)
{
    private const int MaxLabelLength = 80;

    private readonly IReadOnlyList<Ratio> ratios = step.RatioTest;

    protected Step Step => step;

    protected Tableau Tableau => step.Tableau;

    protected SignConvention Convention { get; } = new(step.Tableau, options.Style);

    protected virtual GridKind Kind => GridKind.Tableau;

    protected IEnumerable<int> Columns => Enumerable.Range(0, Tableau.Width);

    protected IEnumerable<int> Rows => Enumerable.Range(0, Tableau.Rows.Count);

    /// <summary>The dual method has a ratio for each column, in a row under the tableau.</summary>
    protected bool HasColumnRatios => step.Phase == Phase.Dual && ratios.Count > 0;

    /// <summary>Any other pivot has a ratio for each row, in a column at the right.</summary>
    private bool HasRowRatios => step.Phase != Phase.Dual && (step.Kind is StepKind.Pivot or StepKind.ByHand);

    /// <summary>A row's working in the ratio test, such as "120/4 = 30", with an arrow if the row leaves.</summary>
    public static Cell RatioCell(Step step, IReadOnlyList<Ratio> ratios, int i)
    {
        var working = Dash;
        if (RatioAt(ratios, i) is { } ratio)
        {
            var row = step.Tableau.Rows[i];
            var entry = row[step.Column.GetValueOrDefault()];
            var division = new ByFormat(format => Division(row.RightHandSide, entry, format));
            working = $"{division}{WithDecimal(ratio)}";
        }

        if (i == step.Row)
            return new Cell(Bold($"{working} ←"), Marks.Left | Marks.Leaving);

        return new Cell(working, Marks.Left | Marks.Aside);
    }

    /// <summary>A remark that names a row.</summary>
    public static Cell Caption(Phrase text) => new(text, Marks.Header | Marks.Aside | Marks.Right);

    /// <summary>The cells with a matrix's opening bracket at their left.</summary>
    public static IEnumerable<Cell> AfterBracket(IEnumerable<Cell> cells) => MarkFirst(cells, Marks.Opens);

    public Grid ToGrid()
    {
        var lines = Lines().ToList();
        var width = lines.Max(line => line.Count);
        foreach (var line in lines)
            line.AddRange(Enumerable.Repeat(Cell.Blank, width - line.Count));

        var basis = Excerpt.Of(string.Join(", ", Tableau.Basis), MaxLabelLength);
        return new Grid(Kind, lines, $"Tableau with basis {basis}");
    }

    /// <summary>The cells with a vertical rule at their left.</summary>
    protected static IEnumerable<Cell> AfterRule(IEnumerable<Cell> cells) => MarkFirst(cells, Marks.RuleLeft);

    /// <summary>The cells with a horizontal rule above them.</summary>
    protected static List<Cell> UnderRule(List<Cell> cells) => cells.ConvertAll(cell => cell.With(Marks.RuleAbove));

    /// <summary>A rule parts the first constraint row from what is above it.</summary>
    protected static List<Cell> UnderRuleIfFirst(int i, List<Cell> cells) => i == 0 ? UnderRule(cells) : cells;

    protected static Cell Header(Phrase text, Marks marks = Marks.None) => new(text, Marks.Header | marks);

    /// <summary>An empty cell that carries a vertical rule on through its line.</summary>
    protected static Cell RuleOnly() => Cell.Blank.With(Marks.RuleLeft);

    /// <summary>The lines of the grid from top to bottom. A short line is filled out with blank cells.</summary>
    protected abstract IEnumerable<List<Cell>> Lines();

    protected Marks ColumnMarks(int j) => PivotMarks.OfColumn(step, j);

    protected Marks RowMarks(int i) => PivotMarks.OfRow(step, i);

    /// <summary>The names of the columns, with an arrow on the one that enters.</summary>
    protected IEnumerable<Cell> ColumnHeaders()
    {
        foreach (var j in Columns)
        {
            var name = ColumnName(Tableau, j);
            if (j == step.Column)
                name = $"{Bold(name)}↓";
            yield return Header(name, ColumnMarks(j));
        }
    }

    /// <summary>A row's basic variable. It carries the arrow of the leaving row where no ratio does.</summary>
    protected Cell BasicVariable(int i)
    {
        var name = Var(Tableau.Basis[i]);
        if (i == step.Row && step.IsPivot && !HasRowRatios)
            name = $"{name} ←";
        return Header(name, RowMarks(i));
    }

    protected IEnumerable<Cell> Entries(int i) =>
        Columns.Select(j => new Cell($"{Tableau.Rows[i][j]}", PivotMarks.OfEntry(step, i, j)));

    /// <summary>A negative value is marked as wrong in the main phase, whose pivots should never make one.</summary>
    protected Cell RightHandSide(int i)
    {
        var row = Tableau.Rows[i];
        var isWrong = row.RightHandSign < 0 && step.Phase == Phase.Main;
        return new Cell($"{row.RightHandSide}", isWrong ? Marks.Faulty : RowMarks(i));
    }

    /// <summary>The objective row in this style's signs, with the entering column's entry in bold.</summary>
    protected IEnumerable<Cell> ObjectiveEntries() =>
        Columns.Select(j => new Cell(BoldIfEntering(Convention.ObjectiveEntry(j), j), ColumnMarks(j)));

    /// <summary>A cell of the objective's own column, or nothing where the options leave that column out.</summary>
    protected Cell[] InObjectiveColumn(Cell cell) =>
        options.Layout.HasFlag(TableauLayout.NoObjectiveColumn) ? [] : [cell];

    /// <summary>A cell of the column of ratios, or nothing where the step has no such column.</summary>
    protected Cell[] InRatioColumn(Cell cell) => HasRowRatios ? [cell] : [];

    protected Cell[] RatioHeader() => InRatioColumn(Header($"ratio", Marks.Aside | Marks.Left));

    protected Cell[] RowRatio(int i) => HasRowRatios ? [RatioCell(step, ratios, i)] : [];

    protected Cell ColumnRatio(int j)
    {
        var text = Phrase.Empty;
        if (RatioAt(ratios, j) is { } ratio)
            text = BoldIfEntering(WithDecimal(ratio), j);
        return new Cell(text, Marks.Aside | ColumnMarks(j));
    }

    protected IEnumerable<Cell> ColumnRatios() => Columns.Select(ColumnRatio);

    /// <summary>"120/4 = ", or nothing where the ratio would only repeat it, as in "25/6 = 25/6".</summary>
    private static Phrase Division(Fraction top, Fraction bottom, NumberFormat format)
    {
        var ratio = top / bottom;
        var numeral = Numeral.Of(ratio, format);
        var isPlainFraction = numeral.HasFraction && numeral.Whole.Length == 0;
        if (isPlainFraction && top == ratio.Numerator && bottom == ratio.Denominator)
            return Phrase.Empty;

        return $"{Quotient(top, bottom)} = ";
    }

    /// <summary>The ratio of a row or a column; null where it takes no part in the ratio test.</summary>
    private static Fraction? RatioAt(IReadOnlyList<Ratio> ratios, int index)
    {
        foreach (var ratio in ratios)
        {
            if (ratio.Index == index)
                return ratio.Value;
        }

        return null;
    }

    private static IEnumerable<Cell> MarkFirst(IEnumerable<Cell> cells, Marks marks) =>
        cells.Select((cell, position) => position == 0 ? cell.With(marks) : cell);

    private Phrase BoldIfEntering(Phrase text, int j) => j == step.Column ? Bold(text) : text;
}
