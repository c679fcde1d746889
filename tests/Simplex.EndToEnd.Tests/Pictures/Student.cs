using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Simplex.EndToEnd.Tests.Pictures;

/// <summary>
/// What a student does with each widget, and must then see. The same is done in an exported page and in Jupyter's
/// own.
/// </summary>
internal static class Student
{
    public const string PlayerCell = "#!simplex\n" + Catalogue.TwoProducts;
    public const string PracticeCell = "#!simplex --show practice --slack u,v\n" + Catalogue.Handout;
    public const string ChartCell = "#!simplex --show chart\n" + Catalogue.Handout;
    public const string SolidCell = "#!simplex --show chart\nmax x + 2y + 3w; x + y + w <= 4; 3w <= 5";

    static Student() => SetDefaultExpectTimeout(60_000);

    public static async Task StepThrough(ILocator player)
    {
        var shown = player.Locator(".sx-step:visible");
        await Expect(shown).ToHaveCountAsync(3);

        await Press(player, "Forward");
        await ExpectStep(1, "x2 enters");
        await Press(player, "Forward");
        await ExpectStep(2, "x1 enters");
        await player.Page.Keyboard.PressAsync("Enter");
        await ExpectStep(3, "is optimal");
        await player.GetByRole(AriaRole.Slider).PressAsync("ArrowLeft");
        await ExpectStep(2, "x1 enters");
        await Press(player, "Back");
        await ExpectStep(1, "x2 enters");

        await Press(player, "All steps");
        await Expect(shown).ToHaveCountAsync(3);
        await Expect(player.Locator(".sx-cursor circle")).ToHaveCountAsync(0);

        async Task ExpectStep(int step, string sentence)
        {
            await Expect(shown).ToHaveCountAsync(1);
            await Expect(shown).ToContainTextAsync($"Tableau {step}");
            await Expect(shown).ToContainTextAsync(sentence);
            await AssertCentred(
                player.Locator(".sx-cursor circle"),
                player.Locator($"svg text[fill='#fff']:has(:text-is('{step}'))")
            );
        }
    }

    public static async Task SolveByClicking(ILocator practice)
    {
        var status = practice.GetByRole(AriaRole.Status);
        var point = practice.Locator(".sx-cursor circle").Last;
        await Press(practice, "It is optimal");
        await Expect(status).ToContainTextAsync("Not yet: x still has −17");

        await Press(practice, "row 1, column x");
        await Expect(status).ToContainTextAsync("row 1 has ratio 3/2, but row 2 has 4/3: v would become negative");
        await Press(practice, "Pivot there anyway");
        await Expect(practice.Locator(".damage")).ToHaveTextAsync("−1/2");
        var outside = (await point.BoundingBoxAsync()).X;
        await Press(practice, "Undo");

        await Press(practice, "Hint");
        await Press(practice, "Hint");
        await Expect(practice.Locator(".sx-hinted")).ToHaveTextAsync("3");
        await practice.Locator(".sx-entry button[tabindex='0']").PressAsync("ArrowDown");
        await practice.Page.Keyboard.PressAsync("Enter");
        await Expect(status).ToContainTextAsync("x entered and v left");

        // The plot's second dot is the vertex (4/3, 0), and the wrong pivot went beyond it.
        await AssertCentred(point, practice.Locator("svg > circle").Nth(1));
        Assert.True((await point.BoundingBoxAsync()).X < outside - 10);

        await Press(practice, "row 2, column y");
        await Expect(status).ToContainTextAsync("Wrong column: y has 2/3");
        await Press(practice, "It is unbounded");
        await Expect(status).ToContainTextAsync("No:");
        await Press(practice, "It is optimal");
        await Expect(status)
            .ToContainTextAsync(
                "Right. No entry in the objective row is negative, so the tableau is optimal: "
                    + "p = 68/3 at (x, y) = (4/3, 0)."
            );
    }

    public static async Task HoverAVertex(ILocator chart)
    {
        await Expect(chart.Locator(".sx-still")).ToHaveCountAsync(0);
        await chart.Locator(".scatterlayer .trace").Last.Locator(".point").Nth(1).HoverAsync(new() { Force = true });
        await Expect(chart.Locator(".hovertext")).ToContainTextAsync("(x, y) = (4/3, 0)basis s");
        await Expect(chart.Locator(".hovertext")).ToContainTextAsync("p = 68/3");

        var sliderStart = new Position { X = 3, Y = 5 };
        await chart.Locator(".slider-rail-touch-rect").First.ClickAsync(new() { Position = sliderStart });
        await Expect(chart.Locator(".slider-label").First).ToHaveTextAsync("Tableau 1");
        var plot = chart.Locator(".js-plotly-plot");
        var markerX = await plot.EvaluateAsync<double>("plot => plot.data.find(trace => trace.name == 'tableau').x[0]");
        Assert.Equal(0, markerX);
    }

    public static async Task TurnTheSolid(ILocator chart)
    {
        const string CameraX = "plot => plot._fullLayout.scene._scene.getCamera().eye.x";
        await Expect(chart.Locator(".sx-still")).ToHaveCountAsync(0);
        var plot = chart.Locator(".js-plotly-plot");
        var canvas = chart.Locator(".gl-container canvas");
        await canvas.ScrollIntoViewIfNeededAsync();

        // The scene's own matrices take the vertex (7/3, 0, 5/3) to its place on the screen.
        var vertex = await plot.EvaluateAsync<float[]>(
            """
            plot => {
              const scene = plot._fullLayout.scene._scene;
              const { model, view, projection } = scene.glplot.cameraParams;
              const box = scene.glplot.canvas.getBoundingClientRect();
              const start = new DOMPoint(...[7 / 3, 0, 5 / 3].map((value, axis) => value * scene.dataScale[axis]));
              const { x, y, w } = [model, view, projection]
                .reduce((point, matrix) => point.matrixTransform(new DOMMatrix([...matrix])), start);
              return [box.x + (1 + x / w) * box.width / 2, box.y + (1 - y / w) * box.height / 2];
            }
            """
        );
        await chart.Page.Mouse.MoveAsync(vertex[0], vertex[1], new() { Steps = 2 });
        await Expect(chart.Locator(".hovertext")).ToContainTextAsync("(x, y, w) = (7/3, 0, 5/3)basis x and wz = 22/3");

        var before = await plot.EvaluateAsync<double>(CameraX);
        await canvas.HoverAsync(new() { Force = true });
        var box = await canvas.BoundingBoxAsync();
        await chart.Page.Mouse.DownAsync();
        await chart.Page.Mouse.MoveAsync(box.X + 0.8f * box.Width, box.Y + box.Height / 2, new() { Steps = 3 });
        await chart.Page.Mouse.UpAsync();
        await chart.Page.WaitForFunctionAsync(
            $"([plot, before]) => Math.abs(({CameraX})(plot) - before) > 0.05",
            new object[] { await plot.ElementHandleAsync(), before }
        );
    }

    private static Task Press(ILocator widget, string name) =>
        widget.GetByRole(AriaRole.Button, new() { Name = name }).ClickAsync();

    private static async Task AssertCentred(ILocator mark, ILocator target)
    {
        var actual = await mark.BoundingBoxAsync();
        var expected = await target.BoundingBoxAsync();
        Assert.Equal(expected.X + expected.Width / 2, actual.X + actual.Width / 2, tolerance: 3.0);
        Assert.Equal(expected.Y + expected.Height / 2, actual.Y + actual.Height / 2, tolerance: 3.0);
    }
}
