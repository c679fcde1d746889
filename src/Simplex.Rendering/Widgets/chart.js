// Draws a Plotly chart in place of its still picture, once the page has plotly.js. That may come before the chart or after it.

/** @typedef {{data: object[], layout: Record<string, any>, config: object}} PlotlyFigure */
/** @typedef {{newPlot(element: Element, figure: PlotlyFigure): Promise<unknown>}} PlotlyModule */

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

  // A chart with no paper of its own takes the page's text colour, and so suits a light or a dark theme.
  if (figure.layout.paper_bgcolor == "rgba(0,0,0,0)") figure.layout.font = { color: getComputedStyle(root).color, ...figure.layout.font };
  figure.config = { typesetMath: false, ...figure.config };
  const canvas = root.appendChild(document.createElement("div"));
  await plotly.newPlot(canvas, figure);
  (canvas.querySelector(".no-webgl") ? canvas : root.querySelector(".sx-still"))?.remove();
});
