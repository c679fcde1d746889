using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>
/// The substitution that makes the first objective row of phase I, of the big-M method or of phase II. It is worked
/// from the costs and the constraint rows, as a student would work it, and never read from the row that it explains.
/// </summary>
internal sealed class ObjectiveRowViews
{
    /// <summary>With more terms than this to substitute, the working is too long to follow.</summary>
    private const int MaxTerms = 120;
    private const int MaxColumns = 30;

    /// <summary>With more terms than this after substituting, each bracket takes a line.</summary>
    private const int MaxTermsOnOneLine = 8;

    private readonly Tableau tableau;
    private readonly TableauStyle style;
    private readonly SignConvention convention;

    /// <summary>The rows whose basic variable is in the objective, in the order of the objective's terms.</summary>
    private readonly List<int> rows;

    private ObjectiveRowViews(Tableau tableau, TableauStyle style)
    {
        this.tableau = tableau;
        this.style = style;
        convention = new SignConvention(tableau, style);
        var inObjective = Enumerable.Range(0, tableau.Rows.Count).Where(i => BasicCost(i) != default);
        rows = [.. inObjective.OrderBy(i => tableau.BasicColumns[i])];
    }

    private Phrase Objective => Var(convention.ObjectiveName);

    private Fraction Constant => tableau.IsPhaseOne ? 0 : tableau.Form.ObjectiveOffset;

    private int TermCount => rows.Sum(i => 1 + tableau.NonBasicColumns.Count(j => tableau.Rows[i].Sign(j) != 0));

    public static Stack Of(Tableau tableau, TableauStyle style) =>
        new ObjectiveRowViews(tableau, style).Working() with
        {
            Role = "objective-row",
        };

    private static Cell[] Line(Phrase left, string relation, Phrase right) =>
        [new Cell(left), new Cell(Phrase.Of(relation)), new Cell(right, Marks.Left)];

    private (Fraction Plain, Fraction OfM) BasicCost(int i) => convention.Coefficient(tableau.BasicColumns[i]);

    private Phrase ValueOfBasic(int i) => ConstantFirst(tableau.Equations()[tableau.Basis[i]]);

    private Stack Working()
    {
        if (tableau.Width > MaxColumns || TermCount > MaxTerms)
        {
            Phrase inWords = $"Each basic variable in {Objective} is replaced by what its row says it equals.";
            return Stack.Of(new Paragraph(Phrase.Sentences(inWords, convention.NegatedObjectiveNote)));
        }

        if (rows.Count == 0)
        {
            Phrase nothing = $"No basic variable appears in {Objective}, so there is nothing to substitute.";
            return Stack.Of([new Paragraph(nothing), Lines([Line(Objective, "=", Collected(1))]), .. IntoRow()]);
        }

        var solved = rows.Select(i => Line(Var(tableau.Basis[i]), "=", ValueOfBasic(i)));
        return Stack.Of([
            new Paragraph(WhySubstitute()),
            new Grid(GridKind.Algebra, [.. solved], "The rows, solved for their basic variables"),
            new Paragraph($"Substitute, and collect the terms:"),
            Lines([Line(Objective, "=", AsStated()), .. Substituted(), Line(Phrase.Empty, "=", Collected(1))]),
            .. IntoRow(),
        ]);
    }

    private static Grid Lines(Cell[][] lines) => new(GridKind.Algebra, lines, "The substitution");

    private Phrase WhySubstitute()
    {
        var names = Vars(rows.Select(i => tableau.Basis[i]));
        var instruction = rows.Count == 1 ? "Solve its row for it" : "Solve their rows for them";
        return $"The objective must be written with non-basic variables only, but {Objective} has {names} in it, "
            + $"which {IsOrAre(rows.Count)} basic. {instruction}:";
    }

    private Phrase AsStated()
    {
        var terms = Enumerable.Range(0, tableau.Width).Select(j => TermOf(j, ColumnName(tableau, j)));
        return SumWithM([.. terms, (Constant, 0, Phrase.Empty)]);
    }

    private (Fraction Plain, Fraction OfM, Phrase Of) TermOf(int column, Phrase value)
    {
        var (plain, ofM) = convention.Coefficient(column);
        return (plain, ofM, value);
    }

    /// <summary>The objective with a bracket in place of each basic variable.</summary>
    private List<Cell[]> Substituted()
    {
        var kept = tableau.NonBasicColumns.Select(j => TermOf(j, ColumnName(tableau, j)));
        var unchanged = kept.Append((Constant, 0, Phrase.Empty)).Where(term => (term.Plain, term.OfM) != default);
        var brackets = rows.ConvertAll(i => TermOf(tableau.BasicColumns[i], $"({ValueOfBasic(i)})"));
        var onFirstLine = TermCount + unchanged.Count() <= MaxTermsOnOneLine ? brackets.Count : 1;

        List<Cell[]> lines = [Line(Phrase.Empty, "=", SumWithM([.. unchanged, .. brackets.Take(onFirstLine)]))];
        foreach (var bracket in brackets.Skip(onFirstLine))
            lines.Add(Line(Phrase.Empty, "", LaterTermsWithM([bracket])));

        return lines;
    }

    /// <summary>A multiple of the objective, in terms of the non-basic variables.</summary>
    private Phrase Collected(int sign)
    {
        var (plain, ofM) = CollectedConstant(sign);
        var terms = tableau.NonBasicColumns.Select(j => CollectedTerm(j, sign)).ToList();
        if (plain.IsZero && ofM.IsZero)
            return SumWithM(terms);

        return Phrase.Join(" ", [WithM(plain, ofM), LaterTermsWithM(terms)]);
    }

    private (Fraction Plain, Fraction OfM) CollectedConstant(int sign)
    {
        var (plain, ofM) = CostsTimes(row => row.RightHandSide);
        return (sign * (Constant + plain), sign * ofM);
    }

    private (Fraction Plain, Fraction OfM, Phrase Of) CollectedTerm(int column, int sign)
    {
        var own = convention.Coefficient(column);
        var (plain, ofM) = CostsTimes(row => row[column]);
        return (sign * (own.Plain - plain), sign * (own.OfM - ofM), ColumnName(tableau, column));
    }

    /// <summary>The sum, over the rows, of the basic variable's cost times one of the row's numbers.</summary>
    private (Fraction Plain, Fraction OfM) CostsTimes(Func<TableauRow, Fraction> entry)
    {
        Fraction plain = 0;
        Fraction ofM = 0;
        foreach (var i in rows)
        {
            plain += BasicCost(i).Plain * entry(tableau.Rows[i]);
            ofM += BasicCost(i).OfM * entry(tableau.Rows[i]);
        }

        return (plain, ofM);
    }

    /// <summary>How the collected objective becomes the numbers that this style prints.</summary>
    private Block[] IntoRow() =>
        style switch
        {
            TableauStyle.Dictionary => [new Paragraph($"That is the top line of the dictionary.")],
            TableauStyle.CjZj => [new Paragraph(IntoLastRows())],
            TableauStyle.CostRow => IntoReducedCosts(),
            TableauStyle.Classic or TableauStyle.Matrix => IntoEquation("the objective row"),
            TableauStyle.RowZero => IntoEquation("row 0"),
        };

    private Phrase IntoLastRows()
    {
        var (plain, ofM) = CollectedConstant(1);
        var lastRow = Unbroken($"{Var("c_j")} − {Var("z_j")}");
        return $"These coefficients are the row {lastRow}, "
            + $"and the constant, {Unbroken(WithM(plain, ofM))}, ends the row {Var("z_j")}.";
    }

    private Block[] IntoReducedCosts()
    {
        var (plain, ofM) = CollectedConstant(convention.Direction);
        var reading = new Paragraph(
            $"These coefficients are the reduced costs. "
                + $"The corner holds the constant with its sign changed, {Unbroken(WithM(plain, ofM))}."
        );
        if (convention.Direction < 0)
            return [reading];

        var negated = Line($"−{Objective}", "=", Collected(-1));
        return
        [
            new Paragraph($"{convention.NegatedObjectiveNote} So change every sign:"),
            new Grid(GridKind.Algebra, [negated], "The cost to minimise"),
            reading,
        ];
    }

    private Block[] IntoEquation(string rowName)
    {
        var sign = convention.RowDirection;
        Phrase instruction = $"Move the variables to the left, which changes their signs. That gives {rowName}:";
        if (sign < 0)
        {
            instruction =
                $"{convention.NegatedObjectiveNote} So change every sign, "
                + $"and then move the variables to the left, which changes theirs back. That gives {rowName}:";
        }

        var (plain, ofM) = CollectedConstant(sign);
        var terms = tableau.NonBasicColumns.Select(j => CollectedTerm(j, -sign));
        var left = SumWithM([(1, 0, Var(convention.RowObjectiveName)), .. terms]);
        var equation = new Grid(GridKind.Algebra, [Line(left, "=", WithM(plain, ofM))], "The objective row");
        return [new Paragraph(instruction), equation];
    }
}
