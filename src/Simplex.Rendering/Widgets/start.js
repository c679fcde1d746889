// WidgetViews puts this and a widget's own files into one function, so nothing in them is global.

// Starts the widget beside this script. There are no ids to look up, so identical widgets stay apart.
// Notebook 6 runs a copy of the script in the page's head, and then the whole page is searched. A widget with no script
// beside it is in an untrusted output, which has lost its data too, and is left as it is.
/** @param {string} selector @param {(root: HTMLElement) => void} start */
function startEach(selector, start) {
  const started = Symbol.for("simplex.started"), output = document.currentScript?.parentElement;
  for (const root of (output?.querySelector(selector) ? output : document).querySelectorAll(selector)) {
    if (!(root instanceof HTMLElement) || started in root || !root.parentElement?.querySelector(":scope > script")) continue;
    Reflect.set(root, started, true);
    try {
      start(root);
    } catch (fault) {
      reportError(fault);
    }
  }
}
