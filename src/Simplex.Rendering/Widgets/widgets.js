// The controls, and the marks on the plot, that the step player and the practice tableau share.

/** Keeps the notebook's own shortcuts from taking the keys that are pressed on some controls. */
/** @param {HTMLElement} controls */
function keepKeys(controls) {
  controls.dataset.lmSuppressShortcuts = "true";
  controls.addEventListener("keydown", event => event.ctrlKey || event.metaKey || event.stopPropagation());
}

/** @param {string} label */
function makeBar(label) {
  const bar = Object.assign(document.createElement("div"), { className: "sx-bar" });
  bar.setAttribute("role", "group");
  bar.setAttribute("aria-label", label);
  keepKeys(bar);
  return bar;
}

/** @param {Element} bar @param {string} text @param {() => void} onclick */
function addButton(bar, text, onclick) {
  return bar.appendChild(Object.assign(document.createElement("button"), { type: "button", textContent: text, onclick }));
}

/** The groups of words in one of the attributes that Cursor.cs writes. */
/** @param {Element | null} plot @param {string} name */
function plotData(plot, name) {
  return plot?.getAttribute("data-" + name)?.split(",").map(group => group.split(" ")) ?? [];
}

/** Highlights a pixel of the plot and draws the level line through it, over some further SVG. With no pixel, only that is drawn. */
/** @param {Element | null} plot @param {number[] | undefined} at */
function markPlot(plot, at, under = "") {
  plot?.querySelector(".sx-cursor")?.remove();
  let marks = "";
  if (at) {
    const [x, y] = at;
    for (const level of plotData(plot, "level")) {
      // The line is at + t·(dx, dy), and each pair of the frame's sides limits t.
      const [left, top, right, bottom, dx, dy] = level.map(Number);
      const limits = [[left - x, right - x, dx], [top - y, bottom - y, dy]].filter(side => side[2]).map(([a, b, d]) => [a / d, b / d].sort((s, t) => s - t));
      const ends = [Math.max(...limits.map(pair => pair[0])), Math.min(...limits.map(pair => pair[1]))];
      marks = `<path d="M${ends.map(t => [x + t * dx, y + t * dy])}" stroke-width="1.3" stroke-dasharray="2 4"/>`;
    }
    marks += `<circle cx="${x}" cy="${y}" r="17" stroke="none" fill="currentColor" fill-opacity=".33"/>`;
  }
  plot?.insertAdjacentHTML("beforeend", `<g class="sx-cursor k2" stroke="currentColor" fill="none">${under}${marks}</g>`);
}
