// Makes slides of the cells that DeckPage.cs wrote, and starts reveal.js on them.

/** Nothing is left for a click to open: a fold becomes a heading and what was under it. */
/** @param {Element} source */
function unfold(source) {
  for (const fold of source.querySelectorAll("details")) {
    const summary = fold.querySelector(":scope > summary");
    summary?.remove();
    const heading = deckDiv("deck-summary", ...summary?.childNodes ?? []);

    // What an author folded, such as an answer, waits for a key press.
    const isHeldBack = !fold.open && !fold.closest(".simplex, [data-slide=notes]");
    const content = isHeldBack ? [deckDiv("fragment", ...fold.childNodes)] : fold.childNodes;
    fold.replaceWith(deckDiv("deck-fold", heading, ...content));
  }
}

/** Sets out a Markdown cell. A heading that opens a slide becomes its title. */
/** @param {DeckPages} pages @param {Element} prose @param {boolean} cutsAtHeadings @param {(block: HTMLElement) => void} add */
function layOutProse(pages, prose, cutsAtHeadings, add) {
  let block = deckDiv("deck-block nb-prose");
  const finish = () => {
    if (block.children.length > 0 || block.textContent?.trim()) add(block);
    block = deckDiv("deck-block nb-prose");
  };

  for (const node of [...prose.childNodes]) {
    if (node instanceof HTMLHRElement && cutsAtHeadings) {
      finish();
      pages.close();
    } else if (node instanceof HTMLHeadingElement && node.tagName <= "H3") {
      finish();
      if (cutsAtHeadings && node.tagName <= "H2") pages.startStack();
      if (cutsAtHeadings) pages.close();
      if (!pages.isEmpty) block.append(copyOf(node));
      pages.enter(node);
    } else {
      block.append(node);
    }
  }
  finish();
}

/** @param {DeckPages} pages @param {Element} cell @param {number} position */
function layOutCell(pages, cell, position) {
  /** @param {HTMLElement} block */
  const add = block => {
    if (cell.getAttribute("data-slide") == "fragment") {
      block.classList.add("fragment");
      block.dataset.fragmentIndex = `${position}`;
    }
    pour(pages, block);
  };

  pages.reminder = cell.querySelector(":scope > .deck-problem");
  pages.reminder?.remove();
  const prose = cell.querySelector(":scope > .nb-prose");
  if (prose) layOutProse(pages, prose, cell.closest("[data-cut-at-headings]") != null, add);
  else layOutOutputs(pages, cell, add);
}

/** @param {Element} source @param {Element} slides */
function makeSlides(source, slides) {
  const pages = new DeckPages(slides);
  /** @type {Element[]} */
  let notes = [];
  let noted = 0;

  // Notes go with every slide that has been made since the last cut.
  const endSlide = () => {
    pages.close();
    const made = [...slides.querySelectorAll(".deck-page")].slice(noted);
    if (made.length == 0) return;
    for (const page of notes.length > 0 ? made : []) {
      const aside = Object.assign(document.createElement("aside"), { className: "notes" });
      aside.append(...notes.map(copyOf));
      page.after(aside);
    }
    noted += made.length;
    notes = [];
  };

  unfold(source);
  for (const [position, cell] of [...source.children].entries()) {
    const role = cell.getAttribute("data-slide");
    if (role == "slide" || role == "subslide") endSlide();
    if (role == "slide") pages.startStack();
    if (role == "notes") notes.push(cell);
    else layOutCell(pages, cell, position);
  }

  pages.showHeadingAlone();
  if (pages.count == 0 && pages.isEmpty) pour(pages, deckDiv("deck-block nb-prose", new Text("This notebook has nothing to show on slides.")));
  endSlide();
  pages.bench.remove();
}

function startDeck() {
  const source = document.querySelector(".deck-source");
  const slides = document.querySelector(".slides");
  if (!source || !slides) return;

  enlargeCharts(source);

  // Images have no size until they have loaded.
  addEventListener("load", async () => {
    makeSlides(source, slides);
    source.setAttribute("hidden", "");
    slides.querySelector(".deck-reminder:empty")?.append(...document.querySelectorAll(".deck-keys"));

    const reveal = Reflect.get(window, "Reveal");
    const notes = Reflect.get(window, "RevealNotes");
    await reveal.initialize({
      width: 1280,
      height: 720,
      margin: 0,
      minScale: 0.1,
      maxScale: 8,
      center: false,
      hash: true,
      navigationMode: "linear",
      transition: "none",
      backgroundTransition: "none",
      controlsTutorial: false,
      scrollActivationWidth: null,
      pdfSeparateFragments: false,
      plugins: notes ? [notes] : [],
    });

    // A practice tableau keeps the keys while it has the focus, but a presenter's clicker must still turn the page.
    addEventListener("keydown", event => {
      const focused = document.activeElement;
      if (!(focused instanceof HTMLElement) || !focused.closest(".sx-board") || !/^(Page(Up|Down)|Escape)$/.test(event.key)) return;
      focused.blur();
      event.stopPropagation();
      if (event.key == "PageDown") reveal.next();
      if (event.key == "PageUp") reveal.prev();
    }, true);
  });
}

startDeck();
