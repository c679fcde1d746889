// Unpacks the page's copy of plotly.js, once, and tells the charts that are waiting for it.
startEach(".sx-plotly", root => {
  if ("simplexPlotly" in window) return;
  const packed = Uint8Array.from(atob(root.querySelector("script")?.textContent ?? ""), letter => letter.charCodeAt(0));
  Reflect.set(window, "simplexPlotly", new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).text().then(source => {
    // With a module to fill, the bundle leaves the page's RequireJS alone. "local" keeps it from reconfiguring the page's MathJax.
    const module = { exports: {} };
    Reflect.set(window, "PlotlyConfig", { MathJaxConfig: "local" });
    new Function("module", "exports", "define", source)(module, module.exports);
    return module.exports;
  }));
  dispatchEvent(new Event("simplex-plotly"));
});
