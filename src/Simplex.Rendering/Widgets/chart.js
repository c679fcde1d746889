// Draws a Plotly chart in place of its still picture, once the page has plotly.js. That may come before the chart or after it.

/** @typedef {{data: object[], layout: Record<string, any>, config: object}} PlotlyFigure */
/** @typedef {{newPlot(element: Element, figure: PlotlyFigure): Promise<unknown>, relayout(element: Element, changes: object): Promise<unknown>}} PlotlyModule */

/** In fewer pixels than this, a legend at the side would leave the chart no room. */
const NARROW = 520;

/** The layout that suits a chart's place: no wider than it, and with its text colour if the chart has no paper of its own. */
/** @param {HTMLElement} root @param {Record<string, any>} asked */
function layoutFor(root, asked) {
  /** @type {Record<string, unknown>} */
  const layout = { width: Math.min(asked.width ?? Infinity, root.clientWidth) };
  if (asked.paper_bgcolor != "rgba(0,0,0,0)") return layout;

  layout["font.color"] = asked.font?.color ?? getComputedStyle(root).color;
  const above = { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", font: { size: 12 } };
  const isNarrow = root.clientWidth < NARROW;
  layout.legend = { ...asked.legend, ...(isNarrow ? above : {}) };

  // A solid takes its size from the height alone, so on a phone its sides would be cut off.
  if (asked.scene?.aspectmode == "cube") {
    const side = isNarrow ? 0.75 : 1;
    layout["scene.aspectmode"] = "manual";
    layout["scene.aspectratio"] = { x: side, y: side, z: side };
  }
  return layout;
}

/** A solid is drawn by WebGL, which can print blank. So its still picture comes back while the page is printed. */
/** @param {HTMLElement} root */
function printStillOfSolid(root) {
  const still = root.querySelector(".sx-still");
  addEventListener("beforeprint", () => {
    const chart = root.querySelector(".gl-container canvas")?.closest(".js-plotly-plot");
    if (!still || !chart) return;
    chart.replaceWith(still);
    addEventListener("afterprint", () => still.replaceWith(chart), { once: true });
  });
}

startEach(".sx-chart", async root => {
  printStillOfSolid(root);
  if (!("simplexPlotly" in window)) await new Promise(arrived => addEventListener("simplex-plotly", arrived, { once: true }));
  /** @type {PlotlyModule} */
  const plotly = await Reflect.get(window, "simplexPlotly");
  /** @type {PlotlyFigure} */
  const figure = JSON.parse(root.querySelector("script[type='application/json']")?.textContent ?? "");
  const asked = structuredClone(figure.layout);
  figure.config = { typesetMath: false, ...figure.config };

  // Out of the flow of widths, the chart cannot hold its place open when that narrows.
  const canvas = root.appendChild(document.createElement("div"));
  canvas.style.contain = "inline-size";
  await plotly.newPlot(canvas, figure);
  if (canvas.querySelector(".no-webgl")) return canvas.remove();

  let applied = "";
  async function fit() {
    const layout = layoutFor(root, asked);
    if (root.clientWidth == 0 || JSON.stringify(layout) == applied) return;
    applied = JSON.stringify(layout);
    await plotly.relayout(canvas, layout);
  }

  await fit();
  root.querySelector(".sx-still")?.remove();

  // Each host changes its theme in its own way, but all of them change the text colour, and that starts a transition.
  // A chart that is hidden or out of view may have none, and catches up when it is back.
  root.style.setProperty("transition", "color 1ms", "important");
  root.addEventListener("transitionend", fit);

  // JupyterLab hides the whole page for less than a frame as it changes the theme. That ends the transition, and
  // neither observer of the chart's box sees it. But once the page is back, it names the theme on the body.
  new MutationObserver(fit).observe(document.body, { attributes: true });
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(root);
  new IntersectionObserver(fit).observe(root);
});
