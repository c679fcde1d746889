using Microsoft.Playwright;
using Simplex.Rendering;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests.Pictures;

public class ExportedPageTests
{
    private static readonly Lazy<string> Exported = new(() =>
        Export(
            Student.PlayerCell,
            Student.PlayerCell,
            Student.PracticeCell,
            Student.PracticeCell,
            Student.ChartCell,
            Student.SolidCell,
            "#!simplex --pivot x/s1 --style matrix --show steps,plot\n" + Catalogue.Handout,
            "#!simplex --show steps,result,sensitivity --method two-phase --style cost-row\n" + Catalogue.MixedRows
        )
    );

    [SkippableFact]
    public async Task Every_widget_works_offline_and_leaves_its_twin_alone()
    {
        await using var tab = await Browser.Show(Exported.Value);
        var players = tab.Page.Locator(".sx-player");
        var practices = tab.Page.Locator(".sx-practice");
        var untouchedPlayer = await players.Nth(0).InnerHTMLAsync();
        var untouchedPractice = await practices.Nth(0).InnerHTMLAsync();

        await Student.StepThrough(players.Nth(1));
        await players.Nth(1).GetByText("Forward").ClickAsync();
        await Student.SolveByClicking(practices.Nth(1));
        await Student.HoverAVertex(tab.Page.Locator(".sx-chart").First);
        await Student.TurnTheSolid(tab.Page.Locator(".sx-chart").Last);

        Assert.Equal(untouchedPlayer, await players.Nth(0).InnerHTMLAsync());
        Assert.Equal(untouchedPractice, await practices.Nth(0).InnerHTMLAsync());
        await Expect(players.Nth(0).Locator(".sx-step:visible")).ToHaveCountAsync(3);
        await Expect(players.Nth(0).Locator("svg:visible, img:visible")).ToHaveCountAsync(1);
        await Expect(tab.Page.Locator(".sx-plotly")).ToHaveCountAsync(1);
        Assert.Empty(tab.Blocked);
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task A_chart_follows_a_change_of_theme_and_fits_a_phone()
    {
        await using var tab = await Browser.Show(Exported.Value);
        var chart = tab.Page.Locator(".sx-chart").First;
        await tab.Page.WaitForFunctionAsync("() => !document.querySelector('.sx-still')");

        await tab.Page.EvaluateAsync("document.body.style.color = 'rgb(200, 210, 220)'");
        await Expect(chart.Locator(".legendtext").First).ToHaveCSSAsync("fill", "rgb(200, 210, 220)");

        // The legend moves from beside the chart to above it, which leaves the axes most of the width.
        await tab.Page.SetViewportSizeAsync(375, 700);
        await tab.Page.WaitForFunctionAsync(
            """
            () => {
              const box = part => document.querySelector(".sx-chart " + part).getBoundingClientRect();
              const axes = box(".nsewdrag");
              return box(".main-svg").right <= 375 && axes.width > 230 && box(".legend").bottom <= axes.top;
            }
            """
        );
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Axe_finds_no_serious_violation(bool dark)
    {
        await using var tab = await Browser.Show(Exported.Value, dark);
        await tab.Page.Locator(".sx-player").First.GetByText("Forward").ClickAsync();
        await tab.Page.Locator(".sx-entry button").First.ClickAsync();
        await tab.Page.WaitForFunctionAsync("() => !document.querySelector('.sx-still')");

        var violations = await WebTools.Violations(tab.Page);
        Assert.True(violations.Length == 0, string.Join('\n', violations));
    }

    [SkippableFact]
    public async Task The_player_reaches_folded_steps_and_without_scripts_every_step_is_there()
    {
        var html = Catalogue
            .KleeMinty(4)
            .Solve(new SolveOptions { Layout = TableauLayout.Player, Show = Sections.Steps | Sections.Plot })
            .ToHtml();
        await using var tab = await Browser.Show(html);
        await Expect(tab.Page.Locator(".sx-step:visible")).ToContainTextAsync("Tableau 1");
        await tab.Page.GetByRole(AriaRole.Slider).FillAsync("7");
        await Expect(tab.Page.Locator(".sx-step:visible")).ToContainTextAsync("Tableau 8");
        await Expect(tab.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Step 8 of 16");

        await using var withoutScripts = await Browser.Show(html, scripts: false);
        await withoutScripts.Page.Locator("summary").ClickAsync();
        Assert.Equal(16, await withoutScripts.Page.Locator(".sx-step:visible").CountAsync());
        Assert.Equal(0, await withoutScripts.Page.Locator("button, input").CountAsync());
    }

    [SkippableFact]
    public async Task On_paper_every_step_shows_whole_and_the_plot_covers_none_even_after_scrolling()
    {
        var options = new SolveOptions { Show = Sections.Steps | Sections.Plot };
        var folded = Catalogue.KleeMinty(4).Solve(options);
        var played = Catalogue.KleeMinty(3).Solve(options with { Layout = TableauLayout.Player });
        await using var tab = await Browser.Show(folded.ToHtml() + played.ToHtml());
        await tab.Page.EvaluateAsync("scrollTo(0, 600)");

        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });

        var printable = await tab.Page.EvaluateAsync<int>(
            """
            () => [...document.querySelectorAll(".sx-step")].filter(step => {
              const plot = step.closest(".simplex").querySelector("figure")?.getBoundingClientRect();
              const isAbovePlot = !plot || step.getBoundingClientRect().bottom <= plot.top;
              return step.checkVisibility() && getComputedStyle(step).breakInside == "avoid" && isAbovePlot;
            }).length
            """
        );
        Assert.Equal(16 + 8, printable);
    }

    [SkippableFact]
    public async Task On_paper_a_folded_proof_is_open()
    {
        await using var tab = await Browser.Show(LinearProgram.Parse(Catalogue.TwoProducts).Solve().ToHtml());

        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.True(await tab.Page.EvaluateAsync<bool>("document.querySelector('.sx-fold table').checkVisibility()"));
    }

    [SkippableFact]
    public async Task After_the_sanitizer_the_pivot_the_fractions_and_one_plot_remain()
    {
        var clean = await WebTools.Sanitize(LinearProgram.Parse(Catalogue.TwoProducts).Solve().ToHtml());
        await using var tab = await Browser.Show(clean);
        var second = tab.Page.Locator(".sx-step").Nth(1);

        Assert.DoesNotMatch("<(script|style|svg)", clean);
        Assert.Equal(["[4]", "[1]"], await tab.Page.Locator("mark").AllInnerTextsAsync());
        Assert.Equal(
            ["1/2", "1", "1/4", "0"],
            (await second.Locator("tr").Nth(1).Locator("td").AllInnerTextsAsync()).Take(4)
        );
        Assert.Equal(420, await tab.Page.Locator("img:visible").EvaluateAsync<int>("image => image.naturalWidth"));

        // The text of the inline SVG survives the sanitizer, and must not spill onto the page.
        Assert.DoesNotContain(
            "2x1 + 4x2 ≤ 120",
            await tab.Page.Locator("figure").InnerTextAsync(),
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public async Task An_untrusted_output_keeps_its_plot_and_leaves_a_trusted_one_in_the_same_page_working()
    {
        // Notebooks saved by the first release have these rules, and may be open in the same window.
        const string ReleasedRules = """
            <style>
              .simplex .sx-figure > .sx-live { display: block !important; }
              .simplex .sx-figure > img { display: none !important; }
            </style>
            """;
        var options = new SolveOptions { Show = Sections.Practice };
        var trusted = LinearProgram.Parse(Catalogue.Handout).Solve(options).ToHtml();
        await using var tab = await Browser.Show(ReleasedRules + await WebTools.Sanitize(trusted));

        // As Notebook 6 does, this runs a copy of the output's script in the head.
        await tab.Page.EvaluateAsync(
            """
            html => {
              document.body.insertAdjacentHTML('beforeend', html);
              const { text } = document.body.querySelector('script');
              document.head.append(Object.assign(document.createElement('script'), { text }));
            }
            """,
            trusted
        );

        var practices = tab.Page.Locator(".sx-practice");
        await Expect(practices.First.Locator("img")).ToBeVisibleAsync();
        await Expect(practices.First.Locator(".sx-live")).ToBeHiddenAsync();
        await Expect(practices.Last.Locator(".sx-entry button")).ToHaveCountAsync(8);
        await Expect(practices.Last.Locator("svg:visible, img:visible")).ToHaveCountAsync(1);
        Assert.Empty(tab.ScriptErrors);
    }

    [SkippableFact]
    public async Task As_the_browser_sets_them_no_labels_collide_or_are_cut_off()
    {
        var plots = Enumerable.Range(0, 60).Select(RandomPlot);
        await using var tab = await Browser.Show(string.Concat(plots));

        // Points along the middle of each label must lie inside the picture and inside no other label.
        var faults = await tab.Page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll("svg")].flatMap((svg, seed) => {
              const labels = [...svg.querySelectorAll("text")]
                .map(text => ({ text: text.textContent, box: text.getBBox(), matrix: text.getCTM() }));
              const isOutside = ({ x, y }) => x < 0 || y < 4 || x > svg.clientWidth || y > svg.clientHeight - 4;
              const covers = ({ box, matrix }, point) => {
                const { x, y } = point.matrixTransform(matrix.inverse());
                return x > box.x && x < box.x + box.width && Math.abs(y - box.y - box.height / 2) < 9;
              };
              const isMisplaced = label => [0, .25, .5, .75, 1].some(share => {
                const { box, matrix } = label;
                const point = new DOMPoint(box.x + share * box.width, box.y + box.height / 2).matrixTransform(matrix);
                return isOutside(point) || labels.some(other => other !== label && covers(other, point));
              });
              return labels.filter(isMisplaced).map(label => `seed ${seed}: ${label.text}`);
            })
            """
        );
        Assert.Empty(faults);
    }

    private static string RandomPlot(int seed)
    {
        var variables = seed % 3 == 2 ? 3 : 2;
        var maxRows = seed % 6 == 0 ? 20 : 5;
        return RandomProblems.Create(seed, variables, maxRows).Solve().ToSvg();
    }

    private static string Export(params string[] cells)
    {
        using var scratch = new Scratch();
        var notebook = scratch.Write("widgets.dib", string.Join("\n\n", cells));
        Tool.Run("run", notebook, "--out", scratch["out"]).Succeeded();
        return scratch.Read("out/widgets.html");
    }
}
