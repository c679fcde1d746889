// Sets out a run: a key press each for the column, the ratios, the pivot and the new tableau.
// Each stage is a slide of its own under one number, so going back and printing need nothing more.

/** The width of the plot, which is 0 for none, and the size of the type. One layout serves a whole run. */
/** @typedef {{width: number, scale: number}} RunLayout */

/** @type {RunLayout[]} */
const LAYOUTS_WITH_PLOT = [[540, 1], [540, 0.92], [540, 0.84], [480, 0.92], [480, 0.84], [420, 0.84], [420, 0.76], [370, 0.76]]
  .map(([width, scale]) => ({ width, scale }));
const LAYOUTS_WITHOUT_PLOT = [1.25, 1.1, ...SCALES, 0.76].map(scale => ({ width: 0, scale }));

/** Whether a layout is large enough to be taken only so that the new tableau fits with the old. */
/** @param {RunLayout} layout */
function isGenerous(layout) {
  return layout.scale >= 0.84 && (layout.width == 0 || layout.width >= 480);
}

class RunSlides {
  /** @param {DeckPages} pages @param {RunStep[]} steps @param {Element | null} figure */
  constructor(pages, steps, figure) {
    this.pages = pages;
    this.steps = steps;
    this.figure = figure;

    /** The step whose bare tableau the slide before has shown. */
    /** @type {RunStep | undefined} */
    this.previewed = undefined;
    this.layout = this.chooseLayout();
  }

  /** The largest layout with room for the old and the new tableau together, or else for one. Null if there is none. */
  chooseLayout() {
    this.pages.close();
    const choices = this.figure ? [LAYOUTS_WITH_PLOT, LAYOUTS_WITHOUT_PLOT] : [LAYOUTS_WITHOUT_PLOT];
    for (const layouts of choices) {
      const forOne = layouts.filter(layout => this.steps.every(step => this.fits(this.stage(step, PIVOT), layout)));
      const forTwo = forOne.find(layout => isGenerous(layout) && this.steps.every(step => {
        const next = this.after(step);
        return !next || this.together(step, next).some(parts => this.fits(parts, layout));
      }));
      if (forOne.length > 0) return forTwo ?? forOne[0];
    }
    return null;
  }

  /** The step to which a pivot leads, if its tableau comes at once. */
  /** @param {RunStep} step */
  after(step) {
    if (step.stages.length == 1) return undefined;
    return this.steps.find(next => next.index == step.index + 1 && next.preface.length == 0);
  }

  /** @param {RunStep} step @param {number} stage */
  stage(step, stage) {
    return [copyOf(step.title), ...boardAt(step, stage), whyAt(step, stage)];
  }

  /** @param {RunStep} step */
  bare(step) {
    return [copyOf(step.title), ...boardAt(step, BARE).filter(part => !part.matches(".deck-later"))];
  }

  /** The old tableau, the row operations in words, and the new tableau: first one under the other, then side by side. */
  /** @param {RunStep} step @param {RunStep} next */
  together(step, next) {
    const old = () => [copyOf(step.title), ...boardAt(step, PIVOT).filter(part => !part.matches("p"))];
    const words = () => step.operations.filter(part => part.matches("p")).map(copyOf);
    const pair = deckDiv("deck-pair", deckDiv("", ...old()), deckDiv("", ...this.bare(next)));
    for (const cell of pair.querySelectorAll(".deck-ratio.deck-later")) cell.remove();
    return [[...old(), ...words(), ...this.bare(next)], [pair, ...words()]];
  }

  /** @param {Element[]} parts @param {RunLayout} layout @param {Element} figure */
  open(parts, layout, figure) {
    const block = deckDiv("deck-block simplex deck-step", ...parts);
    setScale(block, layout.scale);
    this.pages.open(layout.width > 0 ? { figure, width: layout.width } : null).append(block);
  }

  /** @param {Element[]} parts @param {RunLayout} layout */
  fits(parts, layout) {
    this.open(parts, layout, deckDiv(""));
    const fits = this.pages.fits;
    this.pages.discard();
    return fits;
  }

  /** The plot as far as a tableau, if it stands beside this run. */
  /** @param {number} index */
  plot(index) {
    return this.figure && this.layout?.width ? plotUpTo(this.figure, index) : null;
  }

  /** @param {RunStep} step */
  add(step) {
    const { pages, layout } = this;
    if (step.preface.length > 0) {
      pages.close();
      pour(pages, outputBlock([copyOf(step.title), ...step.preface]));
    }
    pages.close();

    // A tableau that fits no slide is spread over several, finished.
    if (!layout) return pour(pages, outputBlock([...this.stage(step, PIVOT), ...step.operations]));

    let isFurtherStage = false;
    /** @param {Element[]} parts @param {Element | null} plot */
    const show = (parts, plot) => {
      this.open(parts, layout, plot ?? deckDiv(""));
      pages.close(isFurtherStage);
      isFurtherStage = true;
    };

    const stages = this.previewed == step ? step.stages : [BARE, ...step.stages];
    for (const stage of stages.slice(0, -1)) show(this.stage(step, stage), this.plot(step.index));

    const operations = () => step.operations.map(copyOf);
    const hasRoomForOperations = this.fits([...this.stage(step, PIVOT), ...operations()], layout);
    const isLast = step == this.steps.at(-1);
    const plot = isLast && this.figure ? copyOf(this.figure) : this.plot(step.index);
    show([...this.stage(step, PIVOT), ...hasRoomForOperations ? operations() : []], plot);

    // The new tableau goes under as much as fits of what led to it.
    const next = this.after(step);
    const isAllSaid = hasRoomForOperations || step.operations.every(part => part.matches("p"));
    const candidates = next ? [
      [copyOf(step.title), ...boardAt(step, PIVOT), ...operations(), ...this.bare(next)],
      ...isAllSaid ? this.together(step, next) : [],
      ...step.operations.length > 0 ? [[...operations(), ...this.bare(next)]] : [],
    ] : [];
    const preview = candidates.find(parts => this.fits(parts, layout));
    this.previewed = preview && next;
    if (preview) show(preview, this.plot(step.index + 1));
    else if (!hasRoomForOperations) pour(pages, outputBlock(operations()), this.plot(step.index));
  }
}

/** Every run opens by saying how the tableau is set up. An audience needs the same words only once. */
/** @param {DeckPages} pages @param {Element[]} parts */
function withoutRepeats(pages, parts) {
  const news = parts.filter(part => !part.matches("p") || !pages.setUps.has(part.textContent));
  for (const part of news) pages.setUps.add(part.textContent);
  return news;
}

/** Sets out the sections of a player. What precedes its steps has the plot without a path. */
/** @param {DeckPages} pages @param {HTMLElement[]} before @param {Element[]} sections @param {Element | null} figure */
function layOutRun(pages, before, sections, figure) {
  const runAt = sections.findIndex(section => section.querySelector(".sx-step"));

  // The summary of a run's fold counts its steps, which tells how far off the end is.
  const parts = [...sections[runAt].children].flatMap(part => part.matches(".deck-fold") ? [...part.children].slice(1) : [part]);
  const firstAt = parts.findIndex(part => part.matches(".sx-step"));
  const news = withoutRepeats(pages, parts.slice(1, firstAt));
  const setUp = news.length > 0 ? [outputBlock([parts[0], ...news])] : [];
  const region = figure && plotUpTo(figure, -1);
  for (const block of [...before, ...blocksOf(sections.slice(0, runAt)), ...setUp]) pour(pages, block, region);

  const steps = new Map(parts.filter(part => part.matches(".sx-step")).map(part => [part, readStep(part)]));
  const run = new RunSlides(pages, [...steps.values()], figure);
  for (const part of parts.slice(firstAt)) {
    const step = steps.get(part);
    if (step) run.add(step);
    else pour(pages, outputBlock([part]));
  }

  pages.close();
  const after = blocksOf(sections.slice(runAt + 1));
  if (figure && (after.length > 0 || !run.layout?.width)) layOutIllustrated(pages, after, figure);
}
