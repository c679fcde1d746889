// The slides as they are filled. Only the browser knows its fonts, so a slide is measured there and not when it is written.

/** A plot for the right of a slide, and the pixels that it takes of the slide's 1280. */
/** @typedef {{figure: Element, width: number}} SidePlot */

/** @param {string} className @param {Node[]} children */
function deckDiv(className, ...children) {
  const div = document.createElement("div");
  div.className = className;
  div.append(...children);
  return div;
}

/** A copy without ids, so that a link leads to the original. */
/** @template {Element} T @param {T} element */
function copyOf(element) {
  const copy = /** @type {T} */ (element.cloneNode(true));
  for (const part of [copy, ...copy.querySelectorAll("[id]:not(svg *)")]) part.removeAttribute("id");
  return copy;
}

class DeckPages {
  /** @param {Element} slides where reveal.js looks for slides */
  constructor(slides) {
    this.slides = slides;

    /** reveal.js hides and scales its slides, so the open one is measured here. */
    this.bench = document.body.appendChild(deckDiv("deck-bench"));

    /** The headings that the slides are under, the highest first. */
    /** @type {Element[]} */
    this.headings = [];

    /** The cell's problem in one line, for the foot of its slides. */
    /** @type {Element | null} */
    this.reminder = null;

    /** The paragraphs so far that say how a problem becomes a tableau. */
    /** @type {Set<string | null>} */
    this.setUps = new Set();

    /** Where the blocks of the open slide go. */
    /** @type {HTMLElement | null} */
    this.column = null;

    /** @type {Element | null} */
    this.stack = null;
    this.hasPlot = false;
    this.isHeadingNew = false;
    this.count = 0;
  }

  get isEmpty() {
    return !this.column?.firstChild;
  }

  /** Starts one of Jupyter's slides, under which its subslides stand. */
  startStack() {
    this.close();
    this.stack = null;
  }

  /** @param {Element} heading */
  enter(heading) {
    const outer = this.headings.filter(other => other.tagName < heading.tagName);
    const staysInView = outer.length == this.headings.length && outer.at(-1)?.tagName != "H1";
    if (!staysInView) this.showHeadingAlone();
    this.headings = [...outer, heading];
    this.isHeadingNew = this.isEmpty;
  }

  /** A heading with nothing under it still gets its slide. */
  showHeadingAlone() {
    if (!this.isHeadingNew || !this.isEmpty) return;
    this.open().append(deckDiv("deck-block"));
    this.close();
  }

  /** Closes the open slide, and opens another. */
  /** @param {SidePlot | null} [plot] */
  open(plot = null) {
    this.close();
    const column = deckDiv("deck-column");
    const body = deckDiv("deck-body", column);
    if (plot) body.appendChild(deckDiv("deck-plot simplex", plot.figure)).style.width = `${plot.width}px`;

    const reminder = deckDiv("deck-reminder", ...this.reminder ? [copyOf(this.reminder)] : []);
    const page = deckDiv("deck-page", this.header(), body, deckDiv("deck-foot", reminder, deckDiv("deck-number")));
    page.classList.toggle("deck-cover", this.isHeadingNew && this.headings.at(-1)?.tagName == "H1");
    this.bench.append(page);
    if (reminder.scrollWidth > reminder.clientWidth) reminder.replaceChildren();

    this.hasPlot = plot != null;
    return this.column = column;
  }

  /** The nearest heading, under the one above it unless that is the deck's title. */
  header() {
    const outer = this.headings.slice(-2, -1).filter(heading => heading.tagName != "H1");
    const above = outer.map(heading => deckDiv("deck-above", ...copyOf(heading).childNodes));
    return deckDiv("deck-head", ...above, ...this.headings.slice(-1).map(copyOf));
  }

  /** Hands the open slide to reveal.js. A further stage of a slide keeps its number, and an empty slide is dropped. */
  close(isFurtherStage = false) {
    const page = this.column?.closest(".deck-page");
    if (page && !this.isEmpty) {
      enlargeOutputs(this);
      if (!isFurtherStage) this.count++;
      page.querySelector(".deck-number")?.append(`${this.count}`);
      this.stack ??= this.slides.appendChild(document.createElement("section"));
      const section = this.stack.appendChild(document.createElement("section"));
      section.append(page);
      if (this.isHeadingNew) this.anchor(section);
      this.isHeadingNew = false;
    }
    this.discard();
  }

  /** Links to a heading lead to the first slide under it. */
  /** @param {Element} section */
  anchor(section) {
    for (const named of this.headings.flatMap(heading => [heading, ...heading.querySelectorAll("[id]")])) {
      if (named.id) section.appendChild(document.createElement("span")).id = named.id;
      named.removeAttribute("id");
    }
  }

  discard() {
    this.bench.replaceChildren();
    this.column = null;
    this.hasPlot = false;
  }

  get isTooTall() {
    return this.column != null && this.column.scrollHeight > this.column.clientHeight;
  }

  get isTooWide() {
    return this.column != null && this.column.scrollWidth > this.column.clientWidth;
  }

  get fits() {
    return !this.isTooTall && !this.isTooWide;
  }
}
