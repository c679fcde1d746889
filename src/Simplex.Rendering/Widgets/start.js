// WidgetViews puts this and a widget's own files into one function, so nothing in them is global.

/** Finds each widget that no copy of its script has started. There are no ids to look up, so identical widgets stay apart. */
/** @param {string} selector @param {(root: HTMLElement) => void} start */
function startEach(selector, start) {
  const started = Symbol.for("simplex.started");
  for (const root of document.querySelectorAll(selector)) {
    if (root instanceof HTMLElement && !(started in root)) {
      Reflect.set(root, started, true);
      start(root);
    }
  }
}
