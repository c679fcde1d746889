// The rows that a student types after a pivot, or at the start of phase II. Each entry is checked as it is left.

/** The tableau to be typed, and the pivot that leads to it. With no pivot, only phase II's objective is typed. */
/** @typedef {{target: Tableau, move?: {tableau: Tableau, row: number, column: number}}} Exercise */
/** @typedef {{grid: HTMLElement, say: (remark: Remark) => void, finish: () => void}} Sheet */

/** @param {Setup} setup @param {ReturnType<typeof makeBoard>} board @param {Exercise} exercise */
function makeWorking(setup, board, { target, move }) {
  const { withM, operand } = makeNumerals(setup.numbers);
  const [m, n] = [target.rows.length, target.profit.length - 1];

  function intoRow() {
    const isNegated = board.signAt(target, n) * setup.direction < 0;
    if (setup.style == "cost-row") {
      const negation = isNegated ? "" : `The cost is −${setup.objective}, so change every sign. `;
      return `${negation}The coefficients are the reduced costs, and the corner is minus the constant.`;
    }
    const negation = isNegated ? `For ${setup.rowName} = −${setup.objective}, change every sign. ` : "";
    return `${negation}Move the variables to the left, and read off the row.`;
  }

  /** @param {number} i @param {number} j */
  function fromCosts(i, j) {
    if (i == m) {
      const difference = `${withM(board.cost(target, j))} − ${operand(board.shown(target, m + 1, j))}`;
      return ["Take the entry above from the column's cost.", difference];
    }
    const products = target.rows.map((row, k) =>
      `${operand(board.cost(target, target.basis[k]))} × ${operand(amount(row[j]))}`);
    const constant = amount(parseExact(setup.constant));
    if (j == n && !isPhaseOne(target) && signOf(constant)) products.push(operand(constant));
    return ["Multiply each entry of this column by its row's cost, and add.", products.join(" + ")];
  }

  /** How an entry is found: in words, and then as arithmetic if there is any. */
  /** @param {number} i @param {number} j */
  return function working(i, j) {
    if (i >= m && setup.style == "cj-zj") return fromCosts(i, j);
    if (!move) {
      const words = `${board.substitution(target)} That gives ${board.solved(target, m)}.`;
      return [`${words} ${board.isDictionary ? "" : intoRow()}`];
    }

    const { tableau, row, column } = move;
    const old = withM(board.shown(tableau, i, j));
    const factor = operand(board.shown(tableau, i, column));
    const inPivotRow = operand(board.shown(target, row, j));
    if (board.isDictionary) {
      const entering = setup.names[column];
      const divisor = operand(amount(tableau.rows[row][column]));
      if (i == row) return [`Solve the ringed row for ${entering}.`, `${old} ÷ ${divisor}`];
      return [`Substitute the new row of ${entering} into this one.`, `${old} + ${factor} × ${inPivotRow}`];
    }

    const operation = board.operation(tableau, row, column, i);
    if (!operation) return ["This row does not change."];
    if (i == row) return [`Divide the pivot row by the pivot: ${operation}.`, `${old} ÷ ${factor}`];
    return [`Clear the pivot column with the new pivot row: ${operation}.`, `${old} − ${factor} × ${inPivotRow}`];
  };
}

/** Fills a part of the page with boxes, and calls `finish` once all are right. */
/** @param {Setup} setup @param {Exercise} exercise @param {Sheet} sheet */
function startTyping(setup, exercise, { grid, say, finish }) {
  const board = makeBoard(setup);
  const { target, move } = exercise;
  const { withM } = makeNumerals(setup.numbers);
  const working = makeWorking(setup, board, exercise);
  const [m, n] = [target.rows.length, target.profit.length - 1];

  grid.innerHTML = board.table(target, {}, (i, j) => {
    if (!move && i < m) return null;
    const box = `<input type="text" data-row="${i}" data-column="${j}" maxlength="200" autocomplete="off" `
      + 'autocapitalize="off" spellcheck="false" enterkeyhint="next"><span class="sx-tick" aria-hidden="true"></span>';
    return board.isDictionary && j < n ? `+ ${box}${setup.names[j]}` : box;
  });
  grid.classList.toggle("sx-wide", target.isBigM);

  const boxes = [...grid.querySelectorAll("input")];
  /** @param {HTMLInputElement} box */
  const placeOf = box => [Number(box.dataset.row), Number(box.dataset.column)];
  /** @param {HTMLInputElement} box */
  const isOpen = box => box.getAttribute("aria-invalid") != "false";
  let active = boxes.find(box => placeOf(box)[0] == move?.row) ?? boxes[0];
  let hinted = false;
  let isOver = false;

  /** The first box from this one on, round the tableau, that is not yet right. */
  /** @param {HTMLInputElement} box */
  const nextOpen = box => [...boxes.slice(boxes.indexOf(box)), ...boxes].find(isOpen);

  /** @param {HTMLInputElement} box */
  function check(box) {
    if (isOver || !box.value.trim()) return;
    const [i, j] = placeOf(box);
    const expected = board.shown(target, i, j);
    const verdict = compareTyped(box.value, expected);
    const isRight = verdict == "right" || verdict == "rounded";
    box.setAttribute("aria-invalid", `${!isRight}`);

    // Later entries are worked out from this one, so a rounded number gives way to the exact one.
    if (verdict == "rounded") box.value = asTyped(expected);

    const left = boxes.filter(isOpen).length;
    const toGo = `${left} ${left == 1 ? "entry" : "entries"} to go.`;
    const html = {
      right: `Right. ${toGo}`,
      rounded: `Right: exactly, it is ${withM(expected)}. ${toGo}`,
      rough: "That is close, but too rough. Give a fraction, or two decimal places or more.",
      sign: "<b>Check the sign.</b> The size is right.",
      wrong: "<b>That is not it.</b> Try again, or press Hint.",
      unread: `That cannot be read as a number. Type it like 3, -2/3, 0.75${target.isBigM ? ", 3-2M" : ""} or 1 1/2.`,
    }[verdict];
    say({ html, tone: isRight ? "plain" : "warning" });
    isOver = !left;
    if (isOver) finish();
  }

  for (const box of boxes) {
    const [i, j] = placeOf(box);
    const row = ["objective row", "row zj"][i - m] ?? `row ${i + 1}`;
    box.setAttribute("aria-label", `${row}, ${j == n ? "right-hand side" : "column " + setup.labels[j]}`);
    box.oninput = () => box.removeAttribute("aria-invalid");
    box.onchange = () => {
      // Enter has checked the entry already, and a second check would wipe out what the first one said.
      if (!box.hasAttribute("aria-invalid")) check(box);
    };
    box.onfocus = () => {
      hinted &&= box == active;
      active = box;
    };
    box.onkeydown = event => {
      const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step && event.key != "Enter") return;
      event.preventDefault();
      if (step) {
        const inColumn = boxes.filter(other => placeOf(other)[1] == j);
        inColumn[inColumn.indexOf(box) + step]?.focus();
        return;
      }
      check(box);
      if (!isOver) nextOpen(box)?.focus();
    };
  }

  /** Says how to find the entry in hand; asked again, works it out. */
  function hint() {
    const box = nextOpen(active);
    if (!box) return;
    box.focus();
    const [i, j] = placeOf(box);
    const [words, arithmetic] = working(i, j);
    const value = withM(board.shown(target, i, j));
    const answer = arithmetic ? `Here that is ${arithmetic} = ${value}.` : `This entry is ${value}.`;
    say({ html: hinted ? `${words} ${answer}` : words });
    hinted = true;
  }

  /** Taking the boxes off the page makes the browser report a last change, which must not count. */
  function stop() {
    isOver = true;
  }

  return { hint, stop, focus: () => active.focus() };
}
