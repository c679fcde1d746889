using System.Globalization;
using System.Text;
using System.Text.Json;
using AngleSharp.Html.Parser;
using Simplex.Models;
using Simplex.Proofs;
using Simplex.Rendering.Json;

namespace Simplex.Rendering.Tests.Analysis;

public class AnalysisViewTests
{
    private const string Products = "max 3x1 + 4x2; 2x1 + 4x2 <= 120; 2x1 + 2x2 <= 80";
    private const string Lindo =
        "max 2x1 + 5x2 + 3x3; 3x1 + 5x2 + 2x3 <= 650; 7x1 + 4x2 + 3x3 <= 420; x1 + x2 + x3 >= 130";
    private const string Tables = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; int x1, x2";
    private const string TwoCuts = "max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; int x1, x2";
    private const int MaxBytes = 200_000;

    private static readonly SolveOptions Everything = new()
    {
        Show = Sections.Model | Sections.Steps | Sections.Plot | Sections.Result | Sections.Dual | Sections.Sensitivity,
    };

    [Theory]
    [InlineData(
        Lindo,
        "--show sensitivity",
        "Each unit added to the right-hand side of c3 lowers z by 3, "
            + "as long as the right-hand side is between 105 and 140."
    )]
    [InlineData(Lindo, "--show sensitivity", "c1 has 300 to spare, so its shadow price is 0")]
    [InlineData(
        "min 2x + 3y; x + y >= 4",
        "--show sensitivity",
        "y stays at 0, because forcing it up raises z by 1 per unit. "
            + "The same point stays optimal as long as its coefficient is at least 2."
    )]
    [InlineData(
        "max 3x + 9y; x + 4y <= 8; x + 2y <= 4",
        "--show sensitivity",
        "The shadow price of c1 is one-sided. Raising its right-hand side a little leaves z as it is, "
            + "but lowering it a little lowers z by 3/2 per unit."
    )]
    [InlineData("max x; x <= 1; x >= 2", "--show sensitivity", "infeasible, so it has no prices")]
    [InlineData("max x + y; x <= 1", "--show sensitivity", "unbounded, so it has no prices")]
    [InlineData(Tables, "--show sensitivity", "Add --relax")]
    [InlineData(
        "max 8x + 5y; x + y <= 6; 9x + 5y <= 45; int x",
        "--show sensitivity",
        "holds the integer variables at their optimal values"
    )]
    [InlineData(Lindo, "--show dual", "both optima are z = w = 450. The dual reaches it at y1 = 0, y2 = 2, y3 = -3.")]
    [InlineData(Tables, "--show dual", "z = w = 165/4")]
    [InlineData("max x + y; x <= 1", "--show dual", "so the dual is infeasible")]
    [InlineData("max x; x <= 1; x >= 2", "--show dual", "the dual is unbounded")]
    [InlineData("max 2x - y; x - y <= 1; -x + y <= -2", "--show dual", "and so is the dual")]
    [InlineData(Products, "--add x2<=15", "s3 = 15 - x2 = -5 + 1/2 s1 - 1/2 s2")]
    [InlineData(Products, "--add x2<=25", "The old optimum meets it")]
    [InlineData(Products, "--add x2>=35", "Infeasible")]
    [InlineData(Tables, "--add x2<=1", "Write the constraint into the problem")]
    [InlineData(Products, "--vary c1", "Below 0 the problem is infeasible.")]
    [InlineData("max x; a: x <= 1; b: x >= 2", "--vary rhs:a", "Below 2 the problem is infeasible.")]
    [InlineData("max x + y; x <= 1", "--vary y", "Above 0 the problem is unbounded.")]
    [InlineData(
        Tables,
        "",
        "Node 6, node 4 with x1 ≤ 4, gives z = 37 at (4, 1). "
            + "This branch cannot beat 39, the best whole-number solution so far, so it is closed."
    )]
    [InlineData(
        "max x; 2x - 2y = 1; int x, y",
        "",
        "the left side of c1 is a multiple of 2, so it cannot be exactly 1"
    )]
    [InlineData("max x; 2x - 3y = 1; int x, y", "", "t(3, 2) is an integer point for t = 0, 1, 2")]
    [InlineData(Tables, "--method cutting-plane", "it is at most 0: 3/4 s1 + 1/4 s2 ≥ 3/4")]
    [InlineData(
        "max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35; int x1",
        "--method cutting-plane",
        "In both cases the row gives 1/22 s1 + 3/22 s2 ≥ 1/2"
    )]
    [InlineData(Products, "--method interior-point", "that basis is optimal, with z = 140 at (20, 20)")]
    [InlineData("max x + y; x - y <= 1", "--method interior-point", "proves that the problem is unbounded")]
    public void The_text_says_what_a_student_needs(string problem, string options, string expected) =>
        Assert.Contains(expected, Solve(problem, options).ToText());

    [Theory]
    [InlineData("--vary x9", "no variable or constraint named 'x9'")]
    [InlineData("--vary x", "cost:x")]
    [InlineData("--add q<=1", "no variable named 'q'")]
    public void A_wrong_name_in_an_option_is_refused(string options, string message)
    {
        var refusal = Assert.Throws<SimplexException>(() => Solve("max x; x: x <= 1", options).ToText());

        Assert.Contains(message, refusal.Message);
    }

    [Fact]
    public void The_JSON_has_each_range_with_null_for_no_limit()
    {
        var sensitivity = Json(Solve(Lindo, "--show sensitivity")).GetProperty("sensitivity");

        Assert.Equal(
            """{"x1":[null,"11"],"x2":["4",null],"x3":[null,"15/4"]}""",
            sensitivity.GetProperty("costs").GetRawText()
        );
        Assert.Equal(
            """{"c1":["350",null],"c2":["390","520"],"c3":["105","140"]}""",
            sensitivity.GetProperty("rhs").GetRawText()
        );
    }

    [Fact]
    public void The_JSON_has_a_key_for_each_part_asked_for_or_a_note_instead()
    {
        var note = Json(Solve(Tables, "--show sensitivity")).GetProperty("sensitivityNote");
        var added = Json(Solve(Products, "--add x2<=15")).GetProperty("added");
        var pieces = Json(Solve(Products, "--vary c1")).GetProperty("curve").EnumerateArray();

        Assert.Contains("--relax", note.GetString());
        Assert.Equal("135", added.GetProperty("objective").GetString());
        Assert.Equal(["0", "80", "160"], pieces.Select(piece => piece.GetProperty("from").GetString()));
        Assert.Equal(7, Json(Solve(Tables, "")).GetProperty("nodes").GetInt32());
    }

    [Fact]
    public void The_tree_shows_each_node_s_bound_and_why_it_closed()
    {
        var tree = Pictures(Solve(Tables, "--show steps")).Single();

        Assert.All(["z = 165/4", "x1 ≥ 4", "old incumbent", "infeasible", "cannot beat 39", "z = 40"], text =>
            Assert.Contains(text, tree)
        );
    }

    [Fact]
    public void Each_cut_has_a_picture_of_its_own_and_the_interior_path_is_drawn()
    {
        var pictures = Pictures(Solve(TwoCuts, "--method cutting-plane"));

        Assert.Equal(
            [(true, false), (true, true), (true, true)],
            pictures.Select(text => (text.Contains("x2 ≤ 3"), text.Contains("x1 + x2 ≤ 7"))).Order()
        );
        Assert.Contains("interior path", Pictures(Solve(Products, "--method interior-point")).Single());
    }

    [Fact]
    public void A_limit_shows_the_gap_and_never_says_optimal()
    {
        var problem = LinearProgram.Parse(Tables);
        var stopped = new Solution(
            problem,
            new() { Show = Sections.Result },
            Method.BranchAndBound,
            new MethodResult(new LimitReached("Time is up.", problem.ByVariable([3, 3]), 39, 41)),
            verified: false
        );

        Assert.Contains(
            "has z = 39, at x1 = 3, x2 = 3. No integer point has z above 41. The gap is 2, or 5.13% of the best value.",
            stopped.ToText()
        );
        Assert.DoesNotContain("optimal", stopped.ToText(), StringComparison.OrdinalIgnoreCase);
        Assert.Equal("2", Json(stopped).GetProperty("gap").GetString());
    }

    [Fact]
    public void Names_stay_text_and_the_output_is_the_same_in_every_culture()
    {
        var x = Variable.Integer("<b>x</b>");
        var y = new Variable("<script>y");
        var problem = LinearProgram
            .Maximize(8 * x + 5 * y)
            .SubjectTo((x + y <= 6).Named("<i>row"), 9 * x + 5 * y <= 45);
        var options = Everything with { Vary = "<i>row" };

        var before = Pages();
        var culture = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new("sv-SE");
            Assert.Equal(before, Pages());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        foreach (var html in before)
            Assert.All(["<b>x", "<script>y", "<i>row"], raw => Assert.DoesNotContain(raw, html));

        string[] Pages() =>
            [Page(Method.Auto), Page(Method.Sparse), Page(Method.CuttingPlane), Page(Method.InteriorPoint)];

        string Page(Method method) =>
            problem.Solve(options with { Method = method, Relax = method == Method.InteriorPoint }).ToHtml();
    }

    [Theory]
    [InlineData(Method.BranchAndBound)]
    [InlineData(Method.CuttingPlane)]
    [InlineData(Method.InteriorPoint)]
    public void Every_kind_of_problem_is_written_within_the_size_limit(Method method)
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var plain = RandomProblems.Create(seed);
            var variables = plain.Variables.Select(
                (variable, j) =>
                {
                    var isInteger = method != Method.InteriorPoint && (seed + j) % 5 > 0;
                    return new Variable(variable.Name, variable.Lower, variable.Upper, isInteger);
                }
            );
            var options = Everything with
            {
                Method = method,
                Vary = seed % 2 == 0 ? "x1" : "c1",
                Add = "x1 = 1",
                Style = (TableauStyle)(seed % Enum.GetValues<TableauStyle>().Length),
            };
            var solution = plain.With(variables: variables).Solve(options);

            AssertWithinSizeLimit(solution);
            Assert.True(Json(solution).GetProperty("verified").GetBoolean());
        }
    }

    [Theory]
    [InlineData(
        "max 97x + 89y; 1013x + 907y <= 20011; 311x - 701y <= 1999; -523x + 409y <= 1777; int x, y",
        "--method cutting-plane"
    )]
    [InlineData("max x; 2x + 2y + 2u + 2v + 2w + 2p + 2q + 2r + 2s + t = 9; t <= 0; bin x, y, u, v, w, p, q, r, s", "")]
    [InlineData(
        "max 41a + 43b + 47c + 53d + 59e + 61f; 42a + 44b + 48c + 54d + 60e + 62f <= 379; int a, b, c, d, e, f",
        ""
    )]
    [InlineData(
        "max 41a + 43b + 47c + 53d + 59e + 61f; 42a + 44b + 48c + 54d + 60e + 62f <= 379; "
            + "7a + 5b + 9c + d + 3e + 11f >= 31; int a, b, c, d, e, f",
        "--method cutting-plane"
    )]
    public void Long_workings_are_cut_to_the_size_limit(string problem, string options) =>
        AssertWithinSizeLimit(Solve(problem, options));

    [Fact]
    public void Very_long_names_keep_to_the_size_limit()
    {
        var random = new Random(3);
        var variables = Enumerable
            .Range(1, 10)
            .Select(j => new Variable(new string('ж', 240) + j, 0, null, isInteger: j % 2 == 0))
            .ToList();
        var problem = LinearProgram.Maximize(Sum()).SubjectTo(variables.Select(_ => Sum() <= random.Next(900, 2000)));

        AssertWithinSizeLimit(problem.Solve(Everything with { Method = Method.CuttingPlane }));

        LinearExpression Sum() => LinearExpression.Sum(variables.Select(variable => random.Next(1, 99) * variable));
    }

    [SkippableTheory]
    [InlineData("formats", "miplib-flugpl.mps", Method.Auto)]
    [InlineData("formats", "pulp-plant.lp", Method.CuttingPlane)]
    [InlineData("formats", "gurobi-carrental.lp", Method.InteriorPoint)]
    [InlineData("netlib/feasible", "bandm.mps.gz", Method.Auto)]
    public void A_real_model_s_reports_are_within_the_size_limit(string folder, string file, Method method)
    {
        var problem = LinearProgram.Load(Places.Shared(folder, file));

        AssertWithinSizeLimit(problem.Solve(Everything with { Method = method }));
    }

    [Fact]
    public void Each_value_is_shown_from_C_sharp_too()
    {
        var solution = LinearProgram.Parse(Products).Solve();

        Assert.Contains("Allowable increase", solution.Sensitivity().ToMarkdown());
        Assert.Contains("between 80 and 160", solution.Sensitivity().Constraint("c1").ToText());
        Assert.Contains("between 2 and 4", solution.Sensitivity().Variable("x1").ToText());
        Assert.Contains("Strong duality", solution.ComplementarySlackness().ToLatex());
        Assert.Contains("z = 135", solution.AddConstraint("x2 <= 15").ToText());
        Assert.Contains("<svg", solution.Problem.VaryCost("x1").ToSvg());
        Assert.Contains("40 at x1 = 5", LinearProgram.Parse(Tables).Solve().Outcome.ToText());
    }

    /// <summary>Solves with options as they are typed, each a name and a value.</summary>
    private static Solution Solve(string problem, string typedOptions)
    {
        var options = SolveOptions.Default;
        foreach (var pair in typedOptions.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(2))
        {
            var option = OptionCatalog.All.Single(spec => spec.Name == pair[0]);
            options = option.Apply(options, pair[1]);
        }

        return LinearProgram.Parse(problem).Solve(options);
    }

    private static void AssertWithinSizeLimit(Solution solution) =>
        Assert.InRange(Encoding.UTF8.GetByteCount(solution.ToHtml()), 1, MaxBytes);

    /// <summary>The text in each of a solution's pictures.</summary>
    private static List<string> Pictures(Solution solution)
    {
        var page = new HtmlParser().ParseDocument(solution.ToHtml());
        return [.. page.QuerySelectorAll("figure svg").Select(svg => svg.TextContent)];
    }

    private static JsonElement Json(Solution solution)
    {
        using var stream = new MemoryStream();
        SolutionJson.Write(stream, solution, "-");
        return JsonDocument.Parse(stream.ToArray()).RootElement;
    }
}
