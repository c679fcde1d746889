using System.Text.Json;
using System.Text.RegularExpressions;
using Simplex.Rendering;
using Simplex.Tableaux;

namespace Simplex.EndToEnd.Tests.Pictures;

public partial class PracticeTests
{
    private static readonly SolveOptions Options = new()
    {
        Show = Sections.Practice,
        Layout = TableauLayout.NoObjectiveColumn,
    };

    [SkippableFact]
    public async Task Pivots_in_the_browser_equal_those_of_Core_on_random_tableaux()
    {
        var random = new Random(4);
        var pages = new List<string>();
        var moves = new List<List<int>>();
        var expected = new List<string>();
        for (var seed = 0; seed < 80; seed++)
        {
            // A large factor takes the entries beyond what a double holds exactly.
            var factor = seed % 4 == 0 ? 9_007_199_254_740_993 : 1;
            var small = RandomProblems.Create(seed, variables: 4);
            var problem = small.With(objective: factor * small.Objective);
            var pivots = RandomPivots(problem.ToTableau(), random);

            pages.Add(problem.Solve(Options).ToHtml());
            moves.Add(pivots.ConvertAll(pivot => pivot.ButtonIndex));
            expected.AddRange(pivots.Select(pivot => Entries(pivot.Result)));
        }

        await using var tab = await Browser.Show(WithoutStyles(pages));
        var seen = await tab.Page.EvaluateAsync<string[]>(
            """
            moves => [...document.querySelectorAll(".sx-practice")].flatMap((widget, k) =>
              JSON.parse(moves)[k].map(position => {
                widget.querySelectorAll(".sx-entry button")[position].click();
                const buttons = [...widget.querySelectorAll(".sx-bar button")];
                buttons.find(button => button.textContent.includes("anyway") && !button.style.display)?.click();
                const cells = [...widget.querySelectorAll(".sx-current td")];
                return cells.map(cell => cell.textContent.replace("−", "-")).join(" ");
              }))
            """,
            JsonSerializer.Serialize(moves)
        );

        Assert.InRange(expected.Count, 200, 400);
        Assert.Equal(expected, seen);
    }

    [SkippableFact]
    public async Task Following_the_hints_ends_in_the_one_claim_that_Core_proves()
    {
        var solutions = Enumerable
            .Range(0, 144)
            .Select(seed => InEachMethodAndStyle(seed, TableauLayout.Default))
            .Concat(new[] { Catalogue.Beale, Catalogue.Kuhn }.Select(text => LinearProgram.Parse(text).Solve(Options)))
            .ToList();
        await using var tab = await Browser.Show(WithoutStyles(solutions.Select(solution => solution.ToHtml())));
        var accepted = await tab.Page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll(".sx-practice")].map(widget => {
              const [hint, ...others] = widget.querySelectorAll(".sx-bar button");
              for (let pivots = 0; pivots < 100; pivots++) {
                hint.click();
                hint.click();
                widget.querySelector(".sx-hinted button")?.click();
                if (!widget.querySelector("[role=status]").textContent.includes("entered")) break;
              }
              return others.filter(button => button.textContent.startsWith("It is")).flatMap(button => {
                button.click();
                const verdict = widget.querySelector(".sx-verdict")?.textContent.replace("−", "-");
                return verdict ? [button.textContent.slice(6) + (verdict.match(/optimal(: z = \S+)/)?.[1] ?? "")] : [];
              }).join();
            })
            """
        );

        Assert.Equal(solutions.Select(solution => solution.ToString()), accepted);
        Assert.Equal(3, solutions.DistinctBy(solution => solution.Status).Count());
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task Each_style_is_drawn_as_in_the_steps_and_accepts_the_engine_s_rows_typed_in()
    {
        var solutions = Enumerable
            .Range(0, 288)
            .Select(seed => InEachMethodAndStyle(seed, TableauLayout.TypedRows))
            .Where(solution => solution.Steps is [{ Kind: StepKind.Pivot, Next: { } next }, ..] && !EndsPhaseOne(next))
            .Where(solution => !EndsPhaseOne(solution.Steps[0].Tableau))
            .GroupBy(solution => (solution.Method, solution.Options.Style))
            .SelectMany(alike => alike.Take(3))
            .ToList();
        var pages = solutions.Select(solution =>
        {
            var step = solution.Steps[0];
            var next = new Step(step.Next, Phase.Preliminary, StepKind.Reached);
            return $"<div class='trial' data-row='{step.Row}' data-column='{step.Column}'>{solution.ToHtml()}"
                + $"<div class='next'>{next.ToHtml()}</div><div class='step'>{step.ToHtml()}</div></div>";
        });
        await using var tab = await Browser.Show(WithoutStyles(pages));

        var faults = await tab.Page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll(".trial")].flatMap((trial, k) => {
              const find = selector => trial.querySelector(selector);
              const squeeze = element => element.textContent.replace(/\s/g, "");
              const { row, column } = trial.dataset;
              find(`button[data-row="${row}"][data-column="${column}"]`).click();

              // Each box is given the engine's entry in the same place, or in a dictionary the same variable's term.
              const expected = find(".next table");
              const isDictionary = expected.className == "sx-algebra";
              for (const box of trial.querySelectorAll("input")) {
                const cell = box.closest("td");
                const cells = [...expected.rows[cell.parentElement.rowIndex].cells].map(squeeze);
                let text = cells[cell.cellIndex];
                if (isDictionary && cell.cellIndex > 2) {
                  const [sign, term] = cells.slice(2 * cell.cellIndex - 3);
                  const coefficient = term.slice(0, 1 - squeeze(cell).length);
                  text = term ? sign + (coefficient || "1") : "0";
                }
                box.value = text;
                box.dispatchEvent(new Event("change"));
              }

              const status = find("[role=status]").textContent;
              if (!status.startsWith("Every entry is right.")) return [`${k}: ${status}`];
              const drawn = squeeze(find(".sx-current table")).replace(/\+0[a-z]\d[′⁺⁻]*/g, "");
              if (drawn != squeeze(expected)) return [`${k}: ${drawn} for ${squeeze(expected)}`];

              // The cost-row style's steps part the operations in two.
              const operations = squeeze(find(".sx-earlier .sx-quiet"));
              const shown = [...trial.querySelectorAll(".step .sx-quiet")].map(squeeze);
              const wanted = shown.filter(text => !text.endsWith("already.")).map(text => text.split(":").pop());
              return operations.endsWith(wanted.join(",")) ? [] : [`${k}: ${operations} for ${wanted}`];
            })
            """
        );

        Assert.True(faults.Length == 0, string.Join('\n', faults));
        Assert.Equal(24, solutions.DistinctBy(solution => (solution.Method, solution.Options.Style)).Count());
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task Beside_the_plot_no_column_of_the_typed_rows_is_hidden()
    {
        var options = Options with { Layout = TableauLayout.TypedRows, Method = Method.BigM };
        var problem = LinearProgram.Parse("min z = 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4");
        var html = problem.Solve(options with { Style = TableauStyle.RowZero }).ToHtml();
        await using var tab = await Browser.Show(Typeset.Page("Practice", html));
        await tab.Page.Locator("button[data-row='0'][data-column='0']").ClickAsync();

        const string Hidden = "box => box.scrollWidth - box.clientWidth";
        foreach (var width in new[] { 1400, 1100, 900 })
        {
            await tab.Page.SetViewportSizeAsync(width, 900);
            Assert.Equal(0, await tab.Page.Locator(".sx-scroll:has(input)").EvaluateAsync<int>(Hidden));
        }
    }

    [SkippableFact]
    public async Task On_a_phone_a_student_types_numbers_in_any_form_and_then_the_objective_of_phase_two()
    {
        var options = Options with { Layout = TableauLayout.TypedRows, Style = TableauStyle.RowZero };
        var html = LinearProgram.Parse("min z = 4x + 5y; 3x + 2y >= 8").Solve(options).ToHtml();
        await using var tab = await Browser.Show(Typeset.Page("Practice", html));
        var page = tab.Page;
        await page.SetViewportSizeAsync(360, 740);

        await page.GetByLabel("3, row 1, column x").PressAsync("Enter");
        await Type("1", "Right.");
        await Type("two thirds", "cannot be read");
        await Type("2/0", "cannot be read");
        await Type("0.7", "too rough");
        await Type("0.66", "That is not it");
        await Type("0,67", "exactly, it is 2/3");
        await Type("1/3", "Check the sign");
        Assert.Empty(await WebTools.Violations(page));
        Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Type("−1/3", "Right.");
        await Type("⅓", "Right.");
        await Type("22/3", "That is not it");
        await Type("2 2/3", "Right.");
        foreach (var entry in new[] { "0", "0", "0", "-1" })
            await Type(entry, "Right.");

        await Type("0", "Phase I is over");
        Assert.DoesNotContain("32/3", await page.Locator(".sx-board").TextContentAsync());
        await Type("0", "Right.");
        await Type("-2⅓", "Right.");
        await Type("-1.333", "exactly, it is −4/3");
        await Type("32/3", "Every entry is right");
        Assert.Equal(2, await page.Locator(".sx-earlier").CountAsync());
        Assert.Empty(tab.ScriptErrors);

        async Task Type(string text, string reply)
        {
            await page.Keyboard.PressAsync("Control+A");
            await page.Keyboard.InsertTextAsync(text);
            await page.Keyboard.PressAsync("Enter");
            Assert.Contains(reply, await page.Locator("[role=status]").TextContentAsync());
        }
    }

    /// <summary>Hundreds of copies of the style sheets would make the page slow, and the scripts need none.</summary>
    private static string WithoutStyles(IEnumerable<string> pages) => StyleSheet().Replace(string.Concat(pages), "");

    [GeneratedRegex("<style>.*?</style>")]
    private static partial Regex StyleSheet();

    /// <summary>Any 24 seeds in a row have every pair of a method and a style.</summary>
    private static Solution InEachMethodAndStyle(int seed, TableauLayout layout)
    {
        Method[] methods = [Method.TwoPhase, Method.BigM, Method.Preliminary, Method.Dual];
        var styles = Enum.GetValues<TableauStyle>();
        var method = methods[seed % methods.Length];
        var problem = RandomProblems.Create(seed, 4 + seed % 5 % 2, maxRows: 6);
        if (method == Method.Dual)
        {
            // Positive costs on non-negative variables give the dual method its start.
            var variables = problem.VariableNames.Select(name => new Variable(name)).ToList();
            var cost = LinearExpression.Sum(variables.Select((variable, j) => (1 + (seed + j) % 4) * variable));
            var rows = string.Join('\n', problem.Constraints.Select((row, i) => $"c{i + 1}: {row}"));
            problem = LinearProgram.Parse(seed % 5 < 3 ? $"min {cost}\n{rows}" : $"max {-cost}\n{rows}");
        }

        var style = styles[seed / methods.Length % styles.Length];
        return problem.Solve(Options with { Method = method, Style = style, Layout = layout });
    }

    /// <summary>
    /// Up to five pivots in turn, each on any entry that is not zero, stopping before phase one ends.
    /// </summary>
    private static List<(int ButtonIndex, Tableau Result)> RandomPivots(Tableau tableau, Random random)
    {
        var pivots = new List<(int, Tableau)>();
        while (pivots.Count < 5 && !EndsPhaseOne(tableau))
        {
            var candidates = NonZeroEntries(tableau).ToList();
            if (candidates.Count == 0)
                break;

            var (row, column) = candidates[random.Next(candidates.Count)];
            tableau = tableau.Pivot(row, column);
            if (!EndsPhaseOne(tableau))
                pivots.Add((row * tableau.Width + column, tableau));
        }

        return pivots;
    }

    private static IEnumerable<(int Row, int Column)> NonZeroEntries(Tableau tableau) =>
        from row in Enumerable.Range(0, tableau.Rows.Count)
        from column in tableau.NonBasicColumns
        where tableau.Rows[row].Sign(column) != 0
        select (row, column);

    // The widget then drops the artificial variables, which the test of the hints covers.
    private static bool EndsPhaseOne(Tableau tableau) =>
        tableau is { ObjectiveKind: ObjectiveKind.PhaseOne, IsFeasible: true };

    private static string Entries(Tableau tableau)
    {
        var entries = new List<Fraction>();
        foreach (var row in tableau.Rows.Append(tableau.ShownObjective))
        {
            entries.AddRange(Enumerable.Range(0, tableau.Width).Select(column => row[column]));
            entries.Add(row.RightHandSide);
        }

        return string.Join(' ', entries);
    }
}
