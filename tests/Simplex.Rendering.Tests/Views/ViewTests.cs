using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;
using Simplex.Solving;
using Simplex.Tableaux;

namespace Simplex.Rendering.Tests;

public partial class ViewTests
{
    private const Sections Algebraic =
        Sections.Model
        | Sections.StandardForm
        | Sections.Steps
        | Sections.Vertices
        | Sections.Result
        | Sections.Check
        | Sections.MatrixForm
        | Sections.Equations
        | Sections.ReadBack
        | Sections.Moves
        | Sections.Redundant;

    [Theory]
    [InlineData(TableauStyle.Classic, "-1 0 1 0 1 | 120 | z")]
    [InlineData(TableauStyle.CostRow, "reduced cost | -1 0 1 0 | 120 = -cost")]
    [InlineData(TableauStyle.Matrix, "[ -1 0 1 0 1 | 120 ]")]
    [InlineData(TableauStyle.Dictionary, "z = 120 + x1 - s1")]
    [InlineData(TableauStyle.CjZj, "z_j | 2 4 1 0 | 120 c_j - z_j | 1 0 -1 0 |")]
    public void Each_style_lays_out_the_same_tableau_and_marks_its_pivot_by_more_than_colour(
        TableauStyle style,
        string objectiveRow
    )
    {
        var step = LinearProgram.Parse(Catalogue.TwoProducts).Solve(new() { Style = style }).Steps[1];

        Assert.Contains(objectiveRow, Flat(step.ToText()));
        var pivot = Assert.Single(Parse(step.ToHtml()).QuerySelectorAll("td.pivot > mark"));
        Assert.Equal(style == TableauStyle.Dictionary ? "[x1]" : "[1]", pivot.TextContent);
        Assert.Contains("↓", step.ToText());
        Assert.Contains("20/1 = 20 ←", step.ToText());
    }

    [Theory]
    [InlineData(TableauStyle.Dictionary, "z = 0 - 3x + y")]
    [InlineData(TableauStyle.CjZj, "c_j - z_j | -3 1 0 |")]
    [InlineData(TableauStyle.Classic, "-3 1 0 1 | 0 | z′")]
    public void A_minimum_keeps_its_own_sense_where_the_style_does(TableauStyle style, string objectiveRow)
    {
        var tableau = LinearProgram.Parse("min -3x + y; x + y <= 1").ToTableau();

        Assert.Contains(objectiveRow, Flat(tableau.View(style: style).ToText()));
    }

    [Theory]
    [InlineData("-68/3", NumberFormat.Fraction, "−68/3")]
    [InlineData("-68/3", NumberFormat.Mixed, "−22\u202F2/3")]
    [InlineData("2/3", NumberFormat.Mixed, "2/3")]
    [InlineData("-68/3", NumberFormat.Decimal, "≈−22.667")]
    [InlineData("3/64", NumberFormat.Decimal, "0.046875")]
    [InlineData("1/3000000", NumberFormat.Decimal, "≈0.00000033333")]
    [InlineData("1e-400", NumberFormat.Fraction, "1e-400")]
    [InlineData(
        "100000000000000000000/300000000000000000001",
        NumberFormat.Fraction,
        "≈0.3333333333 = 100000000000000000000/300000000000000000001"
    )]
    public void A_number_reads_correctly_without_the_style_sheet_and_is_marked_when_rounded(
        string number,
        NumberFormat format,
        string expected
    )
    {
        var html = Fraction.Parse(number).View(numbers: format).ToHtml();

        Assert.Equal(expected, Parse(html).QuerySelector("p")!.TextContent);
    }

    [Fact]
    public void A_rounded_value_is_never_said_to_be_equal()
    {
        var solution = LinearProgram.Parse(Catalogue.Handout).Solve(new() { Numbers = NumberFormat.Decimal });

        Assert.Contains("p ≈22.667, at x ≈1.3333, y = 0", solution.ToText());
    }

    [Fact]
    public void Every_method_style_and_section_is_written_in_every_format()
    {
        Method[] methods =
        [
            Method.Auto,
            Method.BigM,
            Method.Preliminary,
            Method.Revised,
            Method.Dual,
            Method.Graphical,
        ];
        var kinds = new HashSet<StepKind>();
        for (var seed = 0; seed < 600; seed++)
        {
            var method = methods[seed % methods.Length];
            var problem = RandomProblems.Create(seed, variables: method == Method.Graphical ? 2 : null);
            var hasFeasibleBasis = problem.Solve().Status != Status.Infeasible;
            var options = new SolveOptions
            {
                Method = method,
                Style = (TableauStyle)(seed % Enum.GetValues<TableauStyle>().Length),
                Numbers = (NumberFormat)(seed / 6 % 3),
                Rule = (PivotRule)(seed / 30 % Enum.GetValues<PivotRule>().Length),
                Layout = (TableauLayout)(seed / 7 % 8),
                Show = hasFeasibleBasis ? Algebraic | Solver.BasisSections : Algebraic,
            };
            if (options.Method == Method.Dual && problem.ToTableau(options).ImprovingColumns.Count > 0)
                continue;

            var solution = problem.Solve(options);
            foreach (var text in InEveryFormat(solution))
            {
                Assert.Contains(solution.Status.ToString(), text);
                Assert.DoesNotContain("Simplex.", text);
                Assert.DoesNotContain("[U+", text);
            }

            kinds.UnionWith(solution.Steps.Select(step => step.Kind));
        }

        Assert.Equal(Enum.GetValues<StepKind>().Except([StepKind.ByHand, StepKind.Reached]), kinds.Order());
    }

    [Fact]
    public void A_pivot_by_hand_is_called_legal_just_when_it_is_one_of_the_legal_moves()
    {
        var verdicts = new HashSet<bool>();
        for (var seed = 0; seed < 150; seed++)
        {
            var method = seed % 2 == 0 ? Method.Auto : Method.BigM;
            var tableau = RandomProblems.Create(seed).ToTableau(new() { Method = method });
            var legal = tableau.Moves().Select(move => (move.Entering, move.Leaving)).ToList();
            foreach (var (entering, leaving) in PossiblePivots(tableau))
            {
                var text = tableau.Explain(entering, leaving).ToText();
                Assert.Equal(legal.Contains((entering, leaving)), text.Contains("The pivot is legal"));
                Assert.Equal(tableau.Pivot(entering, leaving).NegativeRows.Any(), text.Contains("wrong row"));
                verdicts.Add(text.Contains("The pivot is legal"));
            }
        }

        Assert.Equal(2, verdicts.Count);
    }

    [Fact]
    public void A_long_run_folds_its_middle_and_stays_small()
    {
        var medium = Parse(Catalogue.KleeMinty(4).Solve().ToHtml());
        var vast = Catalogue.KleeMinty(20).Solve(new() { Method = Method.Primal }).ToHtml();

        Assert.Equal(16, medium.QuerySelectorAll(".sx-step").Length);
        Assert.Equal(11, medium.QuerySelectorAll("details .sx-step").Length);
        Assert.InRange(vast.Length, 1000, 200_000);
        Assert.Contains("Stopped at a limit", vast);
    }

    [Fact]
    public void A_large_model_is_summarised()
    {
        var x = Enumerable.Range(1, 3000).Select(j => new Variable($"x{j}")).ToList();
        var html = LinearProgram
            .Maximize(LinearExpression.Sum(x))
            .SubjectTo(x.Select((variable, j) => (j + 3) * variable <= 1))
            .Solve()
            .ToHtml();

        Assert.Contains("3000 of 3000 constraints are binding", html);
        Assert.InRange(html.Length, 1000, 200_000);
    }

    [Fact]
    public void A_cycle_is_pointed_out_even_where_its_step_is_folded_away()
    {
        var fold = Parse(LinearProgram.Parse(Catalogue.Beale).Solve().ToHtml()).QuerySelector("details")!;

        Assert.Contains("A cycle: step 7", fold.QuerySelector("summary")!.TextContent);
        Assert.Contains("This is the basis of step 1 again", fold.TextContent);
    }

    [Fact]
    public void The_proof_of_an_optimum_accounts_for_the_objectives_constant()
    {
        var text = Flat(LinearProgram.Parse("min 2x + 5; x >= 3").Solve().ToText());

        Assert.Contains("With the objective's constant, 5, the sum says that z ≥ 11", text);
        Assert.Contains("2x ≥ 6 sum", text);
    }

    [Fact]
    public void A_contradiction_as_small_as_a_rounding_error_is_called_one()
    {
        Assert.Contains("Rounded decimals", LinearProgram.Parse("max x; 3x >= 1; x <= 0.3333333333").Solve().ToText());
        Assert.DoesNotContain("Rounded decimals", LinearProgram.Parse("max x; 3x >= 1; x <= 0.3").Solve().ToText());
    }

    [Fact]
    public void Names_stay_text_in_HTML_Markdown_and_a_terminal()
    {
        const string Hostile = "<script>alert(1)</script>|*a*\u001b[2J";
        var x = new Variable(Hostile);
        var y = new Variable("y\"><img src=x>");
        var solution = LinearProgram
            .Maximize(x + y, "<b>z")
            .SubjectTo((x + 2 * y <= 4).Named(Hostile))
            .Solve(new() { Show = Algebraic | Solver.BasisSections, Slack = ["</td><iframe>"] });
        var page = Parse(solution.ToHtml());

        Assert.DoesNotContain(page.QuerySelectorAll("script"), script => script.TextContent.Contains("alert(1)"));
        Assert.Empty(page.QuerySelectorAll("iframe, img[src=x]"));
        Assert.Contains("<script>alert(1)</script>", page.Body!.TextContent);
        Assert.DoesNotContain("<", CodeBlock().Replace(solution.ToMarkdown(), ""));
        Assert.Contains(@"\|\*a\*", solution.ToMarkdown());
        Assert.DoesNotContain('\u001b', solution.ToText());
    }

    private static string[] InEveryFormat(Solution solution)
    {
        var block = ViewCatalog.Of(solution);
        return
        [
            HtmlWriter.Write(block),
            PlainWriter.Write(block),
            LatexWriter.Write(block),
            MarkdownWriter.Write(block),
        ];
    }

    /// <summary>Every non-zero entry of a non-basic column, whether or not it is a legal pivot.</summary>
    private static IEnumerable<(string Entering, string Leaving)> PossiblePivots(Tableau tableau)
    {
        foreach (var entering in tableau.Columns.Except(tableau.Basis))
        {
            foreach (var leaving in tableau.Basis)
            {
                if (!tableau[leaving, entering].IsZero)
                    yield return (entering, leaving);
            }
        }
    }

    private static IHtmlDocument Parse(string html) => new HtmlParser().ParseDocument(html);

    private static string Flat(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("```text\n.*?\n```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
