using System.Text.Json;
using Simplex.Rendering;
using Simplex.Tableaux;

namespace Simplex.EndToEnd.Tests.Pictures;

public class PracticeTests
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

        await using var tab = await Browser.Show(string.Concat(pages));
        var seen = await tab.Page.EvaluateAsync<string[]>(
            """
            moves => [...document.querySelectorAll(".sx-practice")].flatMap((widget, k) =>
              JSON.parse(moves)[k].map(position => {
                widget.querySelectorAll(".sx-entry button")[position].click();
                const buttons = [...widget.querySelectorAll(".sx-bar button")];
                buttons.find(button => button.textContent.includes("anyway") && !button.style.display)?.click();
                return [...widget.querySelectorAll("td")].map(cell => cell.textContent.replace("−", "-")).join(" ");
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
            .Range(0, 80)
            .Select(seed => RandomProblems.Create(seed, 4 + seed % 2, maxRows: 6))
            .Concat([LinearProgram.Parse(Catalogue.Beale), LinearProgram.Parse(Catalogue.Kuhn)])
            .Select(problem => problem.Solve(Options))
            .ToList();
        await using var tab = await Browser.Show(string.Concat(solutions.Select(solution => solution.ToHtml())));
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
