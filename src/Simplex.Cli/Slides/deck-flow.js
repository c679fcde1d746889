// Pours blocks onto slides: a block stays whole if slightly smaller type allows that, and is otherwise cut.

/** The sizes of type that a block may take to stay whole, and the least that a wide table or formula may take. */
const SCALES = [1, 0.92, 0.84];
const MIN_SCALE = 0.8;

/** The widths that a plot may take beside a block. */
const PLOT_WIDTHS = [540, 450];

/** Nobody projects more of one block, and the rest would keep the deck from opening. */
const MAX_SLIDES_OF_BLOCK = 40;

/** @param {HTMLElement} block @param {number} scale */
function setScale(block, scale) {
  block.style.setProperty("--deck-scale", `${scale}`);
}

/** Adds a block to the open slide, if it fits there whole at one of the scales. */
/** @param {DeckPages} pages @param {HTMLElement} block @param {number[]} scales */
function tryWhole(pages, block, scales) {
  pages.column?.append(block);
  for (const scale of scales) {
    setScale(block, scale);
    if (pages.fits) return true;
  }
  block.remove();
  return false;
}

/** Makes each table and formula of a block as narrow as the column: by smaller type, by wrapping, and then in bands. */
/** @param {HTMLElement} block */
function narrow(block) {
  const right = block.getBoundingClientRect().right;
  for (const wide of block.querySelectorAll("table, math[display=block], .sx-m")) {
    if (!(wide instanceof HTMLElement || wide instanceof MathMLElement)) continue;
    const room = () => right - wide.getBoundingClientRect().left;
    const share = () => room() / Math.max(wide.scrollWidth, wide.getBoundingClientRect().width);
    if (share() >= 0.999) continue;

    if (wide.matches(".sx-m")) wide.classList.add("deck-wrapped");
    const longCells = [...wide.querySelectorAll("td, th")].filter(cell => cell.clientWidth > room() / 3);
    for (const cell of share() < MIN_SCALE ? longCells : []) cell.classList.add("deck-wrapped");
    if (share() >= 0.999) continue;

    // A formula cannot be cut, so it alone may go below the least size.
    const least = wide instanceof MathMLElement ? 0 : MIN_SCALE;
    wide.style.zoom = `${Math.max(least, share() - 0.02)}`;
    if (wide instanceof HTMLTableElement && wide.getBoundingClientRect().width > room()) bandColumns(wide, room());
  }
}

/** Outputs that leave much of their slide empty are set larger. */
/** @param {DeckPages} pages */
function enlargeOutputs(pages) {
  const blocks = [...pages.column?.children ?? []].filter(block => block instanceof HTMLElement);
  const isPlain = blocks.every(block => block.className == "deck-block simplex" && block.style.getPropertyValue("--deck-scale") == "1");
  if (!isPlain || pages.hasPlot) return;

  for (const scale of [1.3, 1.15, 1]) {
    for (const block of blocks) setScale(block, scale);
    if (pages.fits) return;
  }
}

/** The last resort, for a picture or the like that cannot be cut. */
/** @param {DeckPages} pages @param {HTMLElement} block */
function shrinkToFit(pages, block) {
  for (let zoom = 0.95; !pages.fits && zoom > 0.05; zoom *= 0.93) block.style.zoom = `${zoom}`;
}

/** Opens a slide for a block, with the widest plot that leaves it room. Says whether the block went in whole. */
/** @param {DeckPages} pages @param {HTMLElement} block @param {Element | null} figure */
function openFor(pages, block, figure) {
  const plots = figure ? PLOT_WIDTHS.map(width => ({ figure, width })) : [];
  for (const plot of plots) {
    pages.open(plot);
    if (tryWhole(pages, block, SCALES)) return true;
  }

  // A long block keeps its plot too, unless it has a table that needs the whole width.
  for (const plot of plots) {
    pages.open(plot).append(block);
    setScale(block, SCALES[SCALES.length - 1]);
    const isNarrowEnough = !pages.isTooWide;
    block.remove();
    if (isNarrowEnough) return false;
  }

  pages.open();
  return tryWhole(pages, block, SCALES);
}

/** Adds a block after what is on the open slide, or on further slides, with a copy of the plot beside it if there is room. */
/** @param {DeckPages} pages @param {HTMLElement} block @param {Element | null} [figure] */
function pour(pages, block, figure = null) {
  const canJoin = !pages.isEmpty && pages.hasPlot == (figure != null);
  if (canJoin && tryWhole(pages, block, SCALES.slice(0, 2))) return;

  // What opens a slide needs no key press of its own.
  block.classList.remove("fragment");
  if (openFor(pages, block, figure && copyOf(figure))) return;

  const width = pages.column?.nextElementSibling?.clientWidth ?? 0;
  setScale(block, SCALES[1]);
  pages.column?.append(block);
  if (pages.isTooWide && pages.hasPlot) setScale(block, SCALES[2]);
  narrow(block);

  for (let count = 1; pages.column; count++) {
    const rest = pages.isTooTall ? cutBlock(block, pages.column, false) ?? cutBlock(block, pages.column, true) : null;
    shrinkToFit(pages, block);
    if (!rest) return;

    block = rest;
    if (count == MAX_SLIDES_OF_BLOCK) block.replaceChildren("The rest is too long for slides. It is in the notebook.");
    pages.open(figure && pages.hasPlot ? { figure: copyOf(figure), width } : null).append(block);
  }
}
