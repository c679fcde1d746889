// The practice tableau: it pivots where the student clicks, the earlier tableaux stay above it, and the plot follows.

/** An earlier tableau and its pivot. The last tableau of phase I has no pivot. */
/** @typedef {{tableau: Tableau, row?: number, column?: number}} Earlier */

startEach(".sx-practice", root => {
  /** @type {Setup} */
  const setup = JSON.parse(root.dataset.setup ?? "");
  const plot = root.querySelector("svg[data-map]");
  const board = makeBoard(setup);
  const coach = makeCoach(setup, board);

  /** @type {Earlier[]} */
  const earlier = [];
  /** @type {Tableau} */
  let current = {
    rows: setup.rows.map(row => row.map(parseExact)),
    basis: setup.basis,
    profit: setup.profit.map(parseExact),
    penalty: setup.penalty && setup.penalty.map(parseExact),
    isBigM: setup.isBigM,
    stage: setup.stage,
  };
  /** @type {Remark} */
  let remark = { html: "" };
  /** The boxes of the current tableau, while it is being typed. */
  /** @type {ReturnType<typeof startTyping> | null} */
  let typing = null;
  let isTyped = setup.isTyped;
  let focus = [0, 0];
  let hints = 0;

  /** @param {string} className */
  const part = className => Object.assign(document.createElement("div"), { className });
  const [log, grid, status] = [part("sx-log"), part("sx-scroll sx-current"), part("")];
  const bar = makeBar("Practice");
  status.setAttribute("role", "status");
  keepKeys(grid);
  root.querySelector(".sx-board")?.replaceChildren(log, grid, bar, status);

  addButton(bar, "Hint", () => {
    if (typing) typing.hint();
    else say(coach.damage(current) ?? coach.hint(current, hints++ > 0));
  });
  const undo = addButton(bar, "Undo", () => {
    const last = earlier.map(step => step.row !== undefined).lastIndexOf(true);
    if (last < 0) return;
    stopTyping();
    current = earlier.splice(last)[0].tableau;
    arrive();
  });
  for (const claim of ["optimal", "unbounded", "infeasible"]) {
    addButton(bar, `It is ${claim}`, () => {
      if (typing) say({ html: "Finish typing the rows first." });
      else say(coach.damage(current) ?? coach.judge(current, claim));
    });
  }
  const mode = addButton(bar, "Type the rows myself", () => {
    isTyped = !isTyped;
    mode.setAttribute("aria-pressed", `${isTyped}`);
    if (typing) settle();
    else arrive();
  });
  mode.setAttribute("aria-pressed", `${isTyped}`);
  const insist = addButton(bar, "Pivot there anyway", () => {
    undo.focus();
    move(remark.row ?? 0, remark.column ?? 0);
  });

  /** @param {number} row @param {number} column */
  function move(row, column) {
    const step = { tableau: current, row, column };
    earlier.push(step);
    current = pivot(current, row, column);
    if (!isTyped) return settle();

    const rows = board.isDictionary ? "Type the new dictionary, with a minus sign in the box for a negative term."
      : "Type the new rows, starting with the pivot row.";
    ask({ target: current, move: step }, `${setup.names[column]} enters. ${rows} Enter checks an entry.`);
  }

  /** Goes on from a finished tableau, into phase II if it ends phase I. */
  function settle() {
    const hadFocus = grid.contains(document.activeElement);
    const opening = typing && isTyped ? "<b>Every entry is right.</b> " : "";
    stopTyping();
    if (endsPhaseOne(current)) {
      earlier.push({ tableau: current });
      current = startPhaseTwo(current, setup.width);
      if (isTyped) {
        return ask({ target: current }, `${opening}Phase I is over. Type the problem's own objective into `
          + `${coach.costRow}, written with non-basic variables only.`);
      }
    }

    const { tableau, row, column = 0 } = earlier.filter(step => step.row !== undefined).at(-1) ?? {};
    const news = tableau && row !== undefined ? coach.report(tableau, current, row, column) : undefined;
    arrive(news && { ...news, html: opening + news.html });
    if (hadFocus) visit(focus[0], focus[1], true);
  }

  /** @param {Exercise} exercise @param {string} html */
  function ask(exercise, html) {
    typing = startTyping(setup, exercise, { grid, say, finish: settle });
    drawLog();
    say({ html });

    // A page must not take the focus as it loads.
    if (earlier.some(step => step.row !== undefined)) typing.focus();
  }

  function stopTyping() {
    typing?.stop();
    typing = null;
  }

  /** @param {Remark} [news] */
  function arrive(news) {
    const click = isTyped ? "Click the entry to pivot on, and then type the new rows." : "Click the entry to pivot on.";
    hints = 0;
    drawLog();
    say(news ?? coach.damage(current) ?? { html: `${coach.task(current)}${click} Now ${coach.standing(current)}.` });
    if (plot) drawPath();
  }

  function drawPath() {
    const places = [...earlier.map(step => step.tableau), current].map(tableau => pixel(coach.point(tableau)));
    const last = places[places.length - 1];
    const fill = negativeRows(current).length || needsArtificials(current) ? "none" : "currentColor";
    const path = `<path d="M${places.join(" ")}" stroke-width="2.4"/>`;
    markPlot(plot, last, `${path}<circle cx="${last[0]}" cy="${last[1]}" r="4.5" fill="${fill}"/>`);
  }

  /** @param {Exact[]} point */
  function pixel(point) {
    const [corner = [], ...axes] = plotData(plot, "map");
    return axes.reduce((at, [low, size, ...step], axis) => {
      const { n, d } = over(minus(point[axis], parseExact(low)), parseExact(size));
      const share = Math.max(-1e3, Math.min(1e3, Number(n * 100000n / d) / 1e5));
      return at.map((value, k) => Math.round(10 * value + 10 * Number(step[k]) * share) / 10);
    }, corner.map(Number));
  }

  /** @param {Tableau} tableau @param {number} position */
  function title(tableau, position) {
    let stage = { dual: " · dual simplex", preliminary: " · preliminary" }[tableau.stage] ?? "";
    if (setup.penalty && !setup.isBigM) stage = isPhaseOne(tableau) ? " · phase I" : " · phase II";
    return `<p class="sx-minor"><b>${board.isDictionary ? "Dictionary" : "Tableau"} ${position + 1}${stage}</b></p>`;
  }

  /** What was done with an earlier tableau. The working is held back while the student is doing it. */
  /** @param {Earlier} step @param {boolean} isHeldBack */
  function explain({ tableau, row, column = 0 }, isHeldBack) {
    if (row !== undefined) {
      const exchange = `${setup.names[column]} enters and ${setup.names[tableau.basis[row]]} leaves.`;
      return isHeldBack ? exchange : `${exchange} ${board.operations(tableau, row, column)}`;
    }
    const next = startPhaseTwo(tableau, setup.width);
    const isStillBasic = tableau.basis.some(j => j >= setup.width);
    const removal = isStillBasic ? " Any that is still basic is pivoted out, or its row of zeros dropped." : "";
    const ending = `The artificial variables are 0, so their columns are dropped.${removal}`;
    if (isHeldBack) return ending;
    return `${ending} ${board.substitution(next)} So ${board.solved(next, next.rows.length)}.`;
  }

  function drawLog() {
    const steps = earlier.map((step, k) => {
      const { tableau, row, column } = step;
      const table = board.table(tableau, { row, column, hasRatios: row !== undefined, ring: "pivot" });
      const words = explain(step, typing != null && k == earlier.length - 1);
      const scroller = `<div class="sx-scroll" tabindex="0" role="group" aria-label="Step ${k + 1}">${table}</div>`;
      return `<div class="sx-earlier">${title(tableau, k)}${scroller}<p class="sx-quiet">${words}</p></div>`;
    });
    log.innerHTML = steps.join("") + title(current, earlier.length);
    undo.setAttribute("aria-disabled", `${earlier.every(step => step.row === undefined)}`);
  }

  /** @param {Remark} next */
  function say(next) {
    remark = next;
    status.innerHTML = `<p class="sx-${remark.tone ?? "plain"}">${remark.html}</p>`;
    insist.style.display = remark.isRefusal ? "" : "none";
    if (typing) return;

    const hadFocus = grid.contains(document.activeElement);
    grid.innerHTML = board.table(current, remark, (i, j, html) => {
      const isClickable = i < current.rows.length && j < current.profit.length - 1;
      return isClickable ? `<button type="button" data-row="${i}" data-column="${j}">${html}</button>` : null;
    });
    grid.querySelectorAll("button").forEach(wire);
    visit(focus[0], focus[1], hadFocus);
  }

  /** How many buttons a row has. A dictionary has none for its basic variables. */
  const buttonsInRow = () => grid.querySelectorAll("button[data-row='0']").length;

  /** @param {HTMLButtonElement} button @param {number} position */
  function wire(button, position) {
    const [i, j] = [Number(button.dataset.row), Number(button.dataset.column)];
    const across = position % buttonsInRow();
    button.setAttribute("aria-label", `${button.textContent}, row ${i + 1}, column ${setup.labels[j]}`);
    button.onclick = () => {
      const objection = coach.objection(current, i, j);
      focus = [i, across];
      if (objection) say(objection);
      else move(i, j);
    };
    button.onkeydown = event => {
      const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
      if (!step) return;
      event.preventDefault();
      visit(i + step[0], across + step[1], true);
    };
  }

  /** The tableau is one stop for the Tab key, and the arrow keys move within it. */
  /** @param {number} i @param {number} across @param {boolean} takesFocus */
  function visit(i, across, takesFocus) {
    const width = buttonsInRow();
    focus = [Math.max(0, Math.min(i, current.rows.length - 1)), Math.max(0, Math.min(across, width - 1))];
    grid.querySelectorAll("button").forEach((button, position) => {
      button.tabIndex = position == focus[0] * width + focus[1] ? 0 : -1;
      if (takesFocus && !button.tabIndex) button.focus();
    });
  }

  settle();
});
