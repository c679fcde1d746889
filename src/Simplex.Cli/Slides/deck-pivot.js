// A step of a run, and a plot, as they look before all of them is shown. The page's HTML has the finished step.

/** The stages of a pivot. The first choice is the column, or in the dual method the row. */
const [BARE, FIRST_CHOICE, RATIOS, PIVOT] = [0, 1, 2, 3];

/**
 * @typedef {object} RunStep
 * @property {number} index
 * @property {Element} title
 * @property {Element[]} preface what comes before the tableau, such as the objective row of phase II
 * @property {Element[]} board the tableau, or the revised method's arrays
 * @property {Element} why
 * @property {Element[]} operations
 * @property {number[]} stages those after BARE
 */

/** @param {Element} step @returns {RunStep} */
function readStep(step) {
  const parts = [...step.children];
  const boardAt = parts.findIndex(part => part.matches(".sx-scroll, .sx-arrays"));
  const whyAt = parts.findIndex((part, k) => k > boardAt && part.matches("p:not(.sx-quiet)"));
  const board = parts.slice(boardAt, whyAt);
  const hasRatios = board.some(part => ratioCells(part).length > 0);
  const pivotStages = hasRatios ? [FIRST_CHOICE, RATIOS, PIVOT] : [FIRST_CHOICE, PIVOT];
  return {
    index: Number(step.getAttribute("data-index")),
    title: parts[0],
    preface: parts.slice(1, boardAt),
    board,
    why: parts[whyAt],
    operations: parts.slice(whyAt + 1),
    stages: step.querySelector(".pivot") ? pivotStages : [PIVOT],
  };
}

/** The dual method's ratios are a last row, which has a caption. */
/** @param {Element} board */
function ratioRow(board) {
  const captions = [...board.querySelectorAll("tr:last-child > th.aside")];
  return captions.find(cell => cell.innerHTML == "ratio")?.parentElement;
}

/** @param {Element} board */
function ratioCells(board) {
  if (board.matches(".sx-arrays")) return [];
  const row = ratioRow(board);
  if (row) return [...row.children];

  // Ratios are the only cells that are aligned left, but for the remark "= −cost" in the same column.
  const cells = [...board.querySelectorAll("tr > :last-child")].filter(cell => !cell.textContent?.startsWith("="));
  return cells.some(cell => cell.matches(".l")) ? cells.filter(cell => cell.matches(".l, :empty")) : [];
}

/** Hidden things keep their room, so that nothing moves from one key press to the next. */
/** @param {Node[]} nodes */
function hideNodes(nodes) {
  const span = Object.assign(document.createElement("span"), { className: "deck-later" });
  nodes[0].parentNode?.insertBefore(span, nodes[0]);
  span.append(...nodes);
}

/** Takes the shading, the bold type and the arrow from the entering column or the leaving row. */
/** @param {Element} board @param {string} mark @param {string} arrow */
function unmark(board, mark, arrow) {
  for (const cell of board.querySelectorAll(`.${mark}`)) cell.classList.replace(mark, "deck-unmarked");
  for (const holder of board.querySelectorAll("td, th, b")) {
    const text = holder.lastChild;
    if (text instanceof Text && text.data.endsWith(arrow)) hideNodes([text.splitText(text.length - 1)]);
  }
}

/** @param {RunStep} step @param {number} stage */
function boardAt(step, stage) {
  return step.board.map(original => {
    const part = copyOf(original);
    const isDual = ratioRow(part) != null;
    for (const cell of ratioCells(part)) {
      cell.classList.add("deck-ratio");
      cell.classList.toggle("deck-later", stage < RATIOS);
    }

    // The revised method works out the entering column in a table of its own.
    const isEnteringColumn = step.board[0].matches(".sx-arrays") && part.querySelector("th.l");
    if (isEnteringColumn && stage < FIRST_CHOICE) part.classList.add("deck-later");

    if (stage < (isDual ? PIVOT : FIRST_CHOICE)) unmark(part, "entering", "↓");
    if (stage < (isDual ? FIRST_CHOICE : PIVOT)) unmark(part, "leaving", "←");
    if (stage < PIVOT) part.querySelector(".pivot")?.classList.add("deck-unringed");
    return part;
  });
}

/** The nodes of each sentence of a paragraph. */
/** @param {Element} paragraph */
function sentencesOf(paragraph) {
  /** @type {Node[][]} */
  const sentences = [[]];
  for (let node = paragraph.firstChild; node; node = node.nextSibling) {
    sentences[sentences.length - 1].push(node);
    const end = node instanceof Text ? node.data.indexOf(". ") : -1;
    if (!(node instanceof Text) || end < 0) continue;
    node.splitText(end + 2);
    sentences.push([]);
  }
  return sentences;
}

/** The reasons so far. They end with the least ratio, and a verdict on a pivot by hand is held back whole. */
/** @param {RunStep} step @param {number} stage */
function whyAt(step, stage) {
  const why = copyOf(step.why);
  if (stage == PIVOT) return why;

  const sentences = sentencesOf(why);
  const texts = sentences.map(nodes => nodes.map(node => node.textContent).join(""));
  const leastAt = texts.findIndex(text => text.includes("least ratio"));
  if (stage == BARE || leastAt < 1 || texts[0].includes(" enters and ")) {
    why.classList.add("deck-later");
    return why;
  }

  const divisionAt = texts.findIndex(text => text.includes(" divide "));
  hideNodes(sentences.slice(stage < RATIOS && divisionAt > 0 ? divisionAt : leastAt).flat());
  return why;
}

/** The plot with its path as far as one tableau, and without the answer. At -1 it has no path. */
/** @param {Element} figure @param {number} index */
function plotUpTo(figure, index) {
  const copy = copyOf(figure);
  for (const part of copy.querySelectorAll("[data-step], [data-answer]")) {
    const isReached = !part.hasAttribute("data-answer") && Number(part.getAttribute("data-step")) <= index;
    if (!isReached) part.classList.add("deck-later");
  }

  // The hidden sentences go last, where they leave no gap. A caption about the path waits for the path.
  const caption = copy.querySelector("figcaption");
  caption?.append(" ", ...caption.querySelectorAll(":scope > [data-answer]"));
  caption?.classList.toggle("deck-later", index < 0 && copy.querySelector("[data-step]") != null);
  for (const label of copy.querySelectorAll("[data-best-vertex]")) label.classList.add("deck-unmarked");

  const picture = copy.querySelector("svg");
  picture?.setAttribute("aria-label", "The plot so far");
  picture?.querySelector(":scope > title")?.remove();
  markPlot(picture, plotData(picture, "stops").find(stop => Number(stop[0]) == index)?.slice(1).map(Number));
  return copy;
}
