// Cuts what is too tall for a slide between its paragraphs, rows or lines, and a table that is too wide between its columns.

/** What is never cut. */
const WHOLE = "math, svg, img, figure, tr, .sx-m, .sx-f, .sx-model, .sx-board";

/** What belongs with the thing after it. */
const LEADING = "h1, h2, h3, h4, h5, h6, thead, .sx-title, .sx-minor, .deck-summary";

/** A paragraph, a list or a table that is lower than this share of a slide moves to the next slide whole. */
const MAX_SHARE_KEPT_WHOLE = 0.7;

/** @param {Node} node */
function boxOf(node) {
  if (node instanceof Element) return node.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

/** @param {Element} row */
function isHeadingRow(row) {
  return row instanceof HTMLTableRowElement && row.rowIndex == 0 && row.querySelectorAll("th").length > 1;
}

/** @param {Node} node */
function leadsOn(node) {
  if (!(node instanceof Element)) return false;
  const introduces = node.matches("p:has(+ .sx-scroll, + .sx-model)") || node.matches("p") && /:\s*$/.test(node.textContent ?? "");
  return node.matches(LEADING) || isHeadingRow(node) || introduces;
}

/** The place before a line of a text that crosses the limit, or null if that is its first. */
/** @param {Text} text @param {number} limit @returns {[Node, number] | null} */
function breakInText(text, limit) {
  const range = new Range();
  range.setStart(text, 0);
  let [fitting, crossing] = [0, text.length];
  while (crossing - fitting > 1) {
    const middle = Math.floor((fitting + crossing) / 2);
    range.setEnd(text, middle);
    if (range.getBoundingClientRect().bottom <= limit) fitting = middle;
    else crossing = middle;
  }
  return fitting > 0 ? [text, fitting] : null;
}

/** The last good place to cut above the limit, or null if there is none. With no height kept whole, any place is good. */
/** @param {Element} parent @param {number} limit @param {number} heightKeptWhole @returns {[Node, number] | null} */
function findBreak(parent, limit, heightKeptWhole) {
  /** @type {ChildNode[]} */
  const above = [];
  for (const child of parent.childNodes) {
    const box = boxOf(child);
    if (box.height == 0) continue;
    if (box.bottom <= limit) {
      above.push(child);
      continue;
    }

    let inside = null;
    if (child instanceof Text) inside = breakInText(child, limit);
    if (child instanceof Element && !child.matches(heightKeptWhole ? WHOLE : "math, svg, tr")) {
      const isGroup = child.matches("div:not(.sx-scroll, .sx-rule, .sx-step), tbody");
      if (isGroup || box.height > heightKeptWhole) inside = findBreak(child, limit, heightKeptWhole);
    }
    if (inside) return inside;

    let first = child;
    while (above.length > 0 && leadsOn(above[above.length - 1])) first = above.pop() ?? first;
    return above.length > 0 ? [parent, [...parent.childNodes].indexOf(first)] : null;
  }
  return null;
}

/** Takes the end off a block that runs out of its column, and gives that as a block. Null if it has no place to be cut. */
/** @param {HTMLElement} block @param {HTMLElement} column @param {boolean} isForced */
function cutBlock(block, column, isForced) {
  const room = column.getBoundingClientRect();
  const place = findBreak(block, room.bottom - 12, isForced ? 0 : MAX_SHARE_KEPT_WHOLE * room.height);
  if (!place) return null;

  const range = new Range();
  range.selectNodeContents(block);
  range.setStart(...place);
  const holder = place[0] instanceof Element ? place[0] : place[0].parentElement;
  const rest = /** @type {HTMLElement} */ (block.cloneNode(false));
  rest.append(range.extractContents());

  // A table repeats its headings, and a list goes on counting.
  const headings = holder?.closest("table")?.rows[0];
  if (headings && isHeadingRow(headings)) rest.querySelector("tr")?.before(copyOf(headings));
  const list = holder?.closest("ol");
  const isInsideItem = holder != list;
  if (list) rest.querySelector("ol")?.setAttribute("start", `${list.start + list.children.length - Number(isInsideItem)}`);
  return rest;
}

/** Moves the columns that do not fit into further tables beneath. A first column that names the rows is in each. */
/** @param {HTMLTableElement} table @param {number} width */
function bandColumns(table, width) {
  const rows = [...table.rows];
  const widths = [...rows[0].cells].map(cell => cell.getBoundingClientRect().width);
  if (rows.some(row => row.cells.length != widths.length)) return;

  const repeated = table.matches(".sx-table") || rows.at(-1)?.cells[0].matches("th") ? 1 : 0;
  /** @type {number[][]} */
  const bands = [];
  let used = Infinity;
  for (let j = repeated; j < widths.length; j++) {
    if (used + widths[j] > width - 8) {
      bands.push(repeated ? [0] : []);
      used = repeated * widths[0];
    }
    bands[bands.length - 1].push(j);
    used += widths[j];
  }

  table.replaceWith(...bands.map(band => {
    const part = /** @type {HTMLTableElement} */ (table.cloneNode(false));
    part.classList.add("deck-band");
    for (const row of rows) part.insertRow().append(...band.map(j => copyOf(row.cells[j])));
    return part;
  }));
}
