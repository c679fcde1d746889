// Notebook 6 runs this, as kernel.js, in every notebook on our kernel. It puts an output of over 100 lines into a
// small scroll box, where the result of a two-phase solve is out of sight. So ours stay whole, unless the reader asks
// for the box.
(() => {
  /** @typedef {{ scroll_state: boolean | "auto", element: HTMLElement[], unscroll_area(): void }} OutputArea */

  /** @param {OutputArea} area */
  function staysWhole(area) {
    return area.scroll_state === "auto" && area.element[0].querySelector(".simplex") !== null;
  }

  /**
   * @param {{ notebook: { get_cells(): { output_area?: OutputArea }[] } }} jupyter
   * @param {{ OutputArea: { prototype: OutputArea & { _should_scroll(): boolean } } }} outputs
   */
  function keepOutputsWhole(jupyter, outputs) {
    const shouldScroll = outputs.OutputArea.prototype._should_scroll;
    outputs.OutputArea.prototype._should_scroll = function () {
      return !staysWhole(this) && shouldScroll.call(this);
    };

    // Saved outputs may be on the page already.
    for (const { output_area: area } of jupyter.notebook.get_cells()) {
      if (area && staysWhole(area)) area.unscroll_area();
    }
  }

  const define = Reflect.get(window, "define");
  define(
    ["base/js/namespace", "notebook/js/outputarea"],
    /** @param {Parameters<typeof keepOutputsWhole>} modules */
    (...modules) => ({ onload: () => keepOutputsWhole(...modules) }),
  );
})();
