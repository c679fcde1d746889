// Sets out the outputs of a code cell.

/** The size of a chart, which fills a slide. */
const [CHART_WIDTH, CHART_HEIGHT] = [1160, 530];

const MIN_FOREIGN_TYPE = 24;

/** @param {Element[]} parts */
function outputBlock(parts) {
  return deckDiv("deck-block simplex", ...parts);
}

/** A block for each section, and one for each stretch of other parts. */
/** @param {Element[]} parts */
function blocksOf(parts) {
  /** @type {Element[][]} */
  const groups = [];
  for (const part of parts.filter(part => !part.matches("script"))) {
    const last = groups.at(-1);
    if (last && !part.matches(".sx-section") && !last[0].matches(".sx-section")) last.push(part);
    else groups.push([part]);
  }
  return groups.map(outputBlock);
}

/** The parts of some working, and the plot beside it. */
/** @param {Element} holder @returns {[Element[], Element | null]} */
function workingAndPlot(holder) {
  const pair = holder.matches(".sx-illustrated") ? holder : holder.querySelector(":scope > .sx-illustrated");
  if (!pair) return [[...holder.children], null];

  const figure = pair.querySelector(":scope > :last-child > figure");
  const parts = [...pair.children].flatMap(side => [...side.children]);
  return [parts.filter(part => part != figure), figure];
}

/** Blocks beside their plot. The plot has neither path nor answer until the verdict, or else the last block. */
/** @param {DeckPages} pages @param {HTMLElement[]} blocks @param {Element} figure */
function layOutIllustrated(pages, blocks, figure) {
  if (figure.querySelector("[data-answer]")) {
    const verdictAt = blocks.findIndex(block => block.querySelector(".sx-verdict"));
    const early = blocks.slice(0, verdictAt);
    for (const block of early) pour(pages, block, plotUpTo(figure, -1));
    if (early.length > 0) pages.close();
    blocks = blocks.slice(early.length);
  }

  let isShown = false;
  for (const block of blocks) {
    pour(pages, block, figure);
    isShown ||= pages.hasPlot;
  }
  if (!isShown) pages.open().append(deckDiv("deck-block simplex deck-picture", figure));
  pages.close();
}

/** The board and its plot are live, so they are moved to their slide and never copied. */
/** @param {DeckPages} pages @param {HTMLElement[]} before @param {Element} practice */
function layOutPractice(pages, before, practice) {
  const [parts, figure] = workingAndPlot(practice);
  const board = parts.filter(part => part.matches(".sx-board"));
  const introduction = blocksOf(withoutRepeats(pages, parts.filter(part => !board.includes(part))));
  for (const block of [...before, ...introduction]) pour(pages, block, figure);

  // A hint adds a column of ratios, and pivots make fractions, so the board is fitted with room to grow.
  const block = outputBlock(board);
  block.classList.add("deck-growing");
  const isPlaced = (figure ? LAYOUTS_WITH_PLOT : []).concat(LAYOUTS_WITHOUT_PLOT).some(({ width, scale }) => {
    pages.open(figure && width > 0 ? { figure, width } : null);
    return tryWhole(pages, block, [scale]);
  });
  block.classList.replace("deck-growing", "deck-live");
  if (!isPlaced) pages.open().append(block);
  pages.close();
}

/** This must come before plotly.js is unpacked, which draws the charts. */
/** @param {Element} source */
function enlargeCharts(source) {
  for (const data of source.querySelectorAll(".sx-chart > script[type='application/json']")) {
    const figure = JSON.parse(data.textContent ?? "");
    const font = { ...figure.layout?.font, size: 18 };
    figure.layout = { ...figure.layout, width: CHART_WIDTH, height: CHART_HEIGHT, font };

    // A slide is wide and low, so the sliders of our own charts go from under the picture to under the legend.
    const sliders = figure.layout.sliders ?? [];
    if (sliders.length > 0 && data.parentElement?.querySelector("figure")) {
      figure.layout.margin = { l: 70, r: 450, t: 10, b: figure.layout.scene ? 10 : 60, autoexpand: false };
      for (const [k, slider] of sliders.entries()) Object.assign(slider, { x: 1.05, len: 0.6, y: 0.42 - 0.22 * k, pad: { t: 0 } });
    }
    data.textContent = JSON.stringify(figure);
  }
}

/** An output that is not ours may fix the size of its type for a notebook, and is then magnified. */
/** @param {DeckPages} pages @param {Element} output */
function foreignBlock(pages, output) {
  const block = deckDiv("deck-block", output);
  const page = pages.bench.appendChild(deckDiv("deck-page", block));
  const text = output.querySelector("p, td, li");
  const size = text ? parseFloat(getComputedStyle(text).fontSize) : Infinity;
  if (size < MIN_FOREIGN_TYPE && output instanceof HTMLElement) output.style.zoom = `${MIN_FOREIGN_TYPE / size}`;
  page.remove();
  return block;
}

/** Sets out one of our own outputs, after any blocks that wait for its plot. Gives those that still wait. */
/** @param {DeckPages} pages @param {HTMLElement[]} waiting @param {Element} output */
function layOutOwnOutput(pages, waiting, output) {
  /** @type {Element[]} */
  let loose = [];
  const take = () => {
    const blocks = [...waiting, ...blocksOf(loose)];
    [waiting, loose] = [[], []];
    return blocks;
  };

  for (const part of [...output.children]) {
    const practice = part.querySelector(".sx-practice");
    if (part.matches(".sx-player, .sx-illustrated")) {
      const [sections, figure] = workingAndPlot(part);
      if (part.matches(".sx-player") && part.querySelector(".sx-step")) layOutRun(pages, take(), sections, figure);
      else if (figure) layOutIllustrated(pages, [...take(), ...blocksOf(sections)], figure);
      else loose.push(...sections);
    } else if (part.matches(".sx-section") && part.querySelector(":scope > .sx-illustrated > :last-child > figure")) {
      const [working, figure] = workingAndPlot(part);
      part.querySelector(":scope > .sx-illustrated")?.replaceWith(...working);
      for (const block of take()) pour(pages, block);
      if (figure) layOutIllustrated(pages, [outputBlock([part])], figure);
    } else if (part.matches("figure") && !part.querySelector(".sx-wide")) {
      layOutIllustrated(pages, take(), part);
    } else if (practice) {
      layOutPractice(pages, take(), practice);
    } else if (part.matches(".sx-chart")) {
      for (const block of take()) pour(pages, block);
      pages.open().append(deckDiv("deck-block simplex deck-picture", part));
      pages.close();
    } else {
      loose.push(part);
    }
  }
  return take();
}

/** @param {DeckPages} pages @param {Element} cell @param {(block: HTMLElement) => void} add */
function layOutOutputs(pages, cell, add) {
  /** @type {HTMLElement[]} */
  let waiting = [];
  for (const output of [...cell.children]) {
    const own = output.querySelector(":scope > .simplex:only-child");
    if (own) waiting = layOutOwnOutput(pages, waiting, own);
    else waiting.push(foreignBlock(pages, output));
  }
  waiting.forEach(add);
}
