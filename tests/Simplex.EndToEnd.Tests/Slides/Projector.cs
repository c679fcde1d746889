using Microsoft.Playwright;

namespace Simplex.EndToEnd.Tests.Slides;

/// <summary>A deck on a screen of 1920 by 1080, and what the audience sees of it.</summary>
internal sealed class Projector(Tab tab) : IAsyncDisposable
{
    /// <summary>The least height of type, in the screen's pixels. Subscripts and fractions are set from it.</summary>
    private const int MinTypeSize = 26;
    private const int MinPlotTypeSize = 19;

    // Every text, picture and cell is measured, so that a fault cannot hide behind a box that clips or scrolls.
    private const string FindFaults = """
        ([least, leastInPlot]) => {
          const faults = [];
          Reveal.slide(0, 0, -1);
          for (let isLast = false; !isLast; Reveal.next()) {
            const slide = Reveal.getCurrentSlide();
            const report = fault => faults.push(`${JSON.stringify(Reveal.getIndices())} ${fault}`);
            for (const area of slide.querySelectorAll(".deck-head, .deck-column, .deck-plot, .deck-foot")) {
              const room = area.getBoundingClientRect();
              if (room.left < 0 || room.top < 0 || room.right > innerWidth || room.bottom > innerHeight)
                report(`${area.className} is off the screen`);
              const parts = "p, li, td, th, pre, math, img, button, figcaption, h1, h2, h3, .sx-m, .sx-live > svg";
              for (const part of area.querySelectorAll(parts)) {
                const box = part.getBoundingClientRect();
                if (box.height == 0) continue;
                const over = Math.max(room.left - box.left, box.right - room.right, box.bottom - room.bottom);
                if (over > 2) report(`overflows by ${over}: ${part.textContent.slice(0, 60)}`);
                const isPlot = part instanceof SVGElement;
                const scale = isPlot ? part.getScreenCTM().a : part.currentCSSZoom * Reveal.getScale();
                const size = parseFloat(getComputedStyle(part).fontSize) * scale;
                if (size < (isPlot ? leastInPlot : least))
                  report(`has type of ${size}: ${part.textContent.slice(0, 60)}`);
              }
            }
            isLast = Reveal.isLastSlide() && !Reveal.availableFragments().next;
          }
          return faults;
        }
        """;

    public IPage Page => tab.Page;

    public ILocator Slide => Page.Locator("section.present > section.present");

    public static async Task<Projector> Open(string path)
    {
        var tab = await Browser.Open(path);
        await tab.Page.SetViewportSizeAsync(1920, 1080);
        Assert.Empty(tab.ScriptErrors);
        await tab.Page.WaitForFunctionAsync("() => Reveal.isReady() && Reveal.getScale() == 1.5");
        return new Projector(tab);
    }

    /// <summary>Goes through every step, and lists what overflows or is too small to read.</summary>
    public Task<string[]> Faults() => Page.EvaluateAsync<string[]>(FindFaults, new[] { MinTypeSize, MinPlotTypeSize });

    /// <summary>The visible text of the slide, without white space.</summary>
    public Task<string> Text() => Slide.EvaluateAsync<string>(@"slide => slide.innerText.replace(/\s/g, '')");

    /// <summary>The marks that can be seen, such as "1 tableau, column, path 0".</summary>
    public Task<string> Marks() =>
        Slide.EvaluateAsync<string>(
            """
            slide => {
              const seen = selector => [...slide.querySelectorAll(selector)]
                .filter(part => part.checkVisibility({ visibilityProperty: true }));
              const isRinged = mark => getComputedStyle(mark).borderColor != "rgba(0, 0, 0, 0)";
              const reached = seen("[data-step]").map(part => Number(part.dataset.step));
              return [
                `${seen(".sx-tableau").length} tableau`,
                seen(".entering").length && "column",
                seen(".leaving").length && "row",
                seen(".sx-tableau th").some(cell => cell.textContent == "ratio") && "ratios",
                seen("mark").some(isRinged) && "pivot",
                reached.length && `path ${Math.max(...reached)}`,
                seen("[data-answer]").length && "answer",
              ].filter(Boolean).join(", ");
            }
            """
        );

    /// <summary>Goes to the first slide that has some text.</summary>
    public Task GoTo(string text) =>
        Page.EvaluateAsync(
            """
            text => {
              const { h, v } = Reveal.getIndices(Reveal.getSlides().find(slide => slide.textContent.includes(text)));
              Reveal.slide(h, v, -1);
            }
            """,
            text
        );

    public Task Press(string key) => Page.Keyboard.PressAsync(key);

    public async ValueTask DisposeAsync()
    {
        await tab.DisposeAsync();
        Assert.Empty(tab.ScriptErrors);
        Assert.Empty(tab.Blocked);
    }
}
