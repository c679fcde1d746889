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
        var (random, pages, moves, expected) = (
            new Random(4),
            new List<string>(),
            new List<List<int>>(),
            new List<string>()
        );
        for (var seed = 0; seed < 80; seed++)
        {
            // A large factor takes the entries beyond what a double holds exactly.
            var small = RandomProblems.Create(seed, 4);
            var problem = small.With(objective: (seed % 4 == 0 ? 9_007_199_254_740_993 : 1) * small.Objective);
            var tableau = problem.ToTableau();
            moves.Add([]);
            pages.Add(problem.Solve(Options).ToHtml());
            while (moves[^1].Count < 5 && !EndsPhaseOne(tableau))
            {
                var places = (
                    from i in Enumerable.Range(0, tableau.Rows.Count)
                    from j in tableau.NonBasicColumns
                    where tableau.Rows[i].Sign(j) != 0
                    select (i, j)
                ).ToList();
                if (
                    places.Count == 0
                    || places[random.Next(places.Count)] is var (row, column)
                        && EndsPhaseOne(tableau = tableau.Pivot(row, column))
                )
                    break;

                moves[^1].Add(row * tableau.Width + column);
                expected.Add(
                    string.Join(
                        ' ',
                        tableau
                            .Rows.Append(tableau.ShownObjective)
                            .SelectMany(line =>
                                Enumerable.Range(0, tableau.Width).Select(j => line[j]).Append(line.RightHandSide)
                            )
                    )
                );
            }
        }

        await using var tab = await Browser.Show(string.Concat(pages));
        var seen = await tab.Page.EvaluateAsync<string[]>(
            """
            moves => [...document.querySelectorAll(".sx-practice")].flatMap((widget, k) => JSON.parse(moves)[k].map(position => {
              widget.querySelectorAll(".sx-entry button")[position].click();
              [...widget.querySelectorAll(".sx-bar button")].find(button => button.textContent.includes("anyway") && !button.style.display)?.click();
              return [...widget.querySelectorAll("td")].map(cell => cell.textContent.replace("−", "-")).join(" ");
            }))
            """,
            JsonSerializer.Serialize(moves)
        );

        Assert.InRange(expected.Count, 200, 400);
        Assert.Equal(expected, seen);

        // The widget then drops the artificial variables, which the next test covers.
        static bool EndsPhaseOne(Tableau tableau) =>
            tableau is { ObjectiveKind: ObjectiveKind.Feasibility, IsFeasible: true };
    }

    [SkippableFact]
    public async Task Following_the_hints_ends_in_the_one_claim_that_Core_proves()
    {
        var solutions = Enumerable
            .Range(0, 80)
            .Select(seed => RandomProblems.Create(seed, 4 + seed % 2, mostRows: 6))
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
}
