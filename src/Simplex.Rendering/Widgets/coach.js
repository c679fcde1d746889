// Judges a student's pivots and claims, and puts the reasons into the words and signs of the style.

/** A remark, its tone, and what it points at in the tableau. A refused pivot may be made all the same. */
/** @typedef {Pointer & {html: string, tone?: string, isRefusal?: boolean}} Remark */

/** @param {Setup} setup @param {ReturnType<typeof makeBoard>} board */
function makeCoach(setup, board) {
  const { names } = setup;
  const { number, withDecimal, withM } = makeNumerals(setup.numbers);
  const noun = board.isDictionary ? "dictionary" : "tableau";
  const [limiting, raising] = board.isDictionary ? ["negative", "positive"] : ["positive", "negative"];
  const costRow = {
    "cost-row": "the reduced costs",
    "dictionary": "the objective",
    "cj-zj": "the last row",
    "row-zero": "row 0",
  }[setup.style] ?? "the objective row";

  /** @type {(tableau: Tableau) => string} */
  const improving = tableau => board.signAt(tableau, 0) > 0 ? "negative" : "positive";
  /** @type {(tableau: Tableau, j: number) => string} */
  const priceOf = (tableau, j) => `${withM(board.shown(tableau, tableau.rows.length, j))} in ${costRow}`;
  /** @type {(tableau: Tableau, i: number) => string} */
  const rowName = (tableau, i) => board.isDictionary ? `the row of ${names[tableau.basis[i]]}` : `row ${i + 1}`;
  /** @type {(tableau: Tableau, i: number) => string} */
  const valueOf = (tableau, i) => `${names[tableau.basis[i]]} = ${number(rightSide(tableau.rows[i]))}`;
  /** @type {(tableau: Tableau) => string} */
  const negatives = tableau => negativeRows(tableau).map(i => valueOf(tableau, i)).join(" and ");
  /** @type {(html: string, more?: Partial<Remark>) => Remark} */
  const wrong = (html, more) => ({ html, tone: "warning", ring: "sx-tried", ...more });
  /** @type {(html: string, more?: Pointer) => Remark} */
  const right = (html, more) => ({ html: "<b>Right.</b> " + html, tone: "verdict", ...more });

  /** The basic solution in the problem's own variables. */
  /** @param {Tableau} tableau */
  function point({ rows, basis }) {
    /** @param {number} j */
    const value = j => basis.includes(j) ? rightSide(rows[basis.indexOf(j)]) : integer(0);
    return setup.variables.map(({ shift, columns }) =>
      columns.reduce((total, [j, sign]) => plus(total, times(integer(sign), value(j))), parseExact(shift)));
  }

  /** @param {Tableau} tableau */
  function standing(tableau) {
    const value = signed(price(tableau, tableau.profit.length - 1), board.direction(tableau));
    const variables = setup.variables.map(variable => variable.name).join(", ");
    const values = point(tableau).map(number).join(", ");
    return `${board.objectiveName(tableau)} = ${withM(value)} at (${variables}) = (${values})`;
  }

  /** What the student is to do with a tableau. */
  /** @param {Tableau} tableau */
  function task(tableau) {
    if (isPhaseOne(tableau)) {
      return `Phase I: bring ${setup.penaltyName}, the sum of the artificial variables, down to 0. `;
    }
    if (!negativeRows(tableau).length) return "";
    if (tableau.stage == "dual") return "Dual simplex method: choose a negative row first, and then its column. ";
    return "Preliminary pivoting: first get rid of the negative values. ";
  }

  /** What a wrong pivot has spoilt; null if nothing. */
  /** @param {Tableau} tableau */
  function damage(tableau) {
    const [column] = improvingColumns(tableau);
    if (tableau.stage == "dual" && column !== undefined) {
      return wrong(`${names[column]} now has ${priceOf(tableau, column)}, and the dual method allows no `
        + `${improving(tableau)} entry there. Undo, or pivot back.`, { column });
    }
    if (tableau.stage != "main" || !negativeRows(tableau).length) return null;
    return wrong(`This ${noun} is not feasible: ${negatives(tableau)}. Undo, or pivot back.`);
  }

  /** @param {Tableau} tableau @param {number} i @param {number} j @returns {Remark | null} */
  function dualObjection(tableau, i, j) {
    const basic = names[tableau.basis[i]];
    if (rightSide(tableau.rows[i]).n >= 0n) {
      return wrong(`<b>Wrong row:</b> ${valueOf(tableau, i)} is not negative. Only a negative variable may leave.`);
    }
    if (tableau.rows[i][j].n > 0n) {
      return wrong(`<b>Wrong column:</b> this entry is ${limiting}, so raising ${names[j]} would lower ${basic} `
        + `still further. Only a ${raising} entry can raise it to 0.`);
    }
    const [least] = dualColumns(tableau, i);
    const [chosen, best] = [dualRatio(tableau, i, j), dualRatio(tableau, i, least)];
    if (!compare(chosen, best)) return null;
    return wrong(`<b>Wrong column:</b> ${names[j]} has ratio ${withDecimal(chosen)}, but ${names[least]} has `
      + `${withDecimal(best)}: its entry in ${costRow} would become ${improving(tableau)}.`, { hasRatios: true });
  }

  /** @param {Tableau} tableau @param {number} j @returns {Remark | null} */
  function columnObjection(tableau, j) {
    if (tableau.stage == "preliminary") {
      if (negativeRows(tableau).some(i => tableau.rows[i][j].n < 0n)) return null;
      return wrong(`<b>Wrong column:</b> raising ${names[j]} does not help with ${negatives(tableau)}. `
        + `Look for a ${raising} entry in a row whose value is negative.`);
    }
    if (signOf(price(tableau, j)) <= 0) return null;
    return wrong(`<b>Wrong column:</b> ${names[j]} has ${priceOf(tableau, j)}, so raising it would make the `
      + `objective worse. Only a ${improving(tableau)} entry improves it.`);
  }

  /** @param {Tableau} tableau @param {number} i @param {number} j @returns {Remark | null} */
  function rowObjection(tableau, i, j) {
    if (!hasRatio(tableau, i, j)) {
      const [sign, moves] = tableau.rows[i][j].n < 0n ? [raising, "grows"] : [limiting, "falls still further"];
      return wrong(`<b>Wrong row:</b> this entry is ${sign}, so ${names[tableau.basis[i]]} ${moves} as ${names[j]} `
        + "rises. The ratio test takes only the rows whose variable moves towards 0.");
    }

    // A negative row may be passed on the way, since it only becomes positive.
    const least = limitingRows(tableau, j).find(k => rightSide(tableau.rows[k]).n >= 0n);
    if (least === undefined || compare(ratio(tableau, i, j), ratio(tableau, least, j)) <= 0) return null;
    return wrong(`<b>Wrong row:</b> ${rowName(tableau, i)} has ratio ${withDecimal(ratio(tableau, i, j))}, `
      + `but ${rowName(tableau, least)} has ${withDecimal(ratio(tableau, least, j))}: `
      + `${names[tableau.basis[least]]} would become negative.`, { hasRatios: true });
  }

  /** Why the method would not pivot on an entry; null if it might. */
  /** @param {Tableau} tableau @param {number} i @param {number} j @returns {Remark | null} */
  function objection(tableau, i, j) {
    const place = { row: i, column: j };
    if (tableau.basis.includes(j)) {
      return wrong(`${names[j]} is basic already, so it cannot enter. Choose another column.`, place);
    }
    if (!tableau.rows[i][j].n) return wrong("This entry is 0, and a row cannot be divided by 0.", place);
    if (damage(tableau)) return null;

    const isDual = tableau.stage == "dual";
    const reason = isDual ? dualObjection(tableau, i, j) : columnObjection(tableau, j) ?? rowObjection(tableau, i, j);
    return reason && { ...reason, ...place, isRefusal: true };
  }

  /** @param {Tableau} before @param {Tableau} after @param {number} i @param {number} j */
  function aside(before, after, i, j) {
    if (before.stage != after.stage) return " No value is negative now, so the ordinary simplex method takes over.";
    if (!rightSide(before.rows[i]).n) return " The pivot was degenerate: the basis changed, but the point did not.";
    if (!signOf(price(before, j))) return ` It had 0 in ${costRow}, so the objective did not change.`;
    return "";
  }

  /** @param {Tableau} before @param {Tableau} after @param {number} i @param {number} j @returns {Remark} */
  function report(before, after, i, j) {
    const move = `${names[j]} entered and ${names[before.basis[i]]} left.`;
    const harm = damage(after);
    if (harm) return wrong(`${move} ${harm.html}`);
    if (isPhaseOne(before) && !isPhaseOne(after)) return { html: `${move} Phase I is over. Now ${standing(after)}.` };
    return { html: `${move}${aside(before, after, i, j)} Now ${standing(after)}.` };
  }

  /** @param {Tableau} tableau @param {boolean} isSecond @returns {Remark} */
  function dualHint(tableau, isSecond) {
    if (!negativeRows(tableau).length) return { html: "Look at the basic variables: is any of them still negative?" };
    const row = suggestedRow(tableau);
    const [column] = dualColumns(tableau, row);
    if (!isSecond) {
      const question = `Among its ${raising} entries, which has the least ratio?`;
      const method = `Divide the column's entry in ${costRow} by it, and ignore the signs.`;
      return { row, html: `${valueOf(tableau, row)} is negative, so it may leave. ${question} ${method}` };
    }
    const least = withDecimal(dualRatio(tableau, row, column));
    const html = `${names[column]} has the least ratio, ${least}, so it enters. Click the ringed entry.`;
    return { row, column, hasRatios: true, ring: "sx-hinted", html };
  }

  /** @param {Tableau} tableau @param {boolean} isSecond @returns {Remark} */
  function hint(tableau, isSecond) {
    const stuck = hopelessRow(tableau);
    if (stuck !== undefined) {
      return { row: stuck, html: `${valueOf(tableau, stuck)} is negative. Can any variable in its row raise it?` };
    }
    if (tableau.stage == "dual") return dualHint(tableau, isSecond);

    const column = suggestedColumn(tableau);
    if (column === undefined && needsArtificials(tableau)) {
      return { html: `An artificial variable is still positive. Look along ${costRow}: can any column lower it?` };
    }
    if (column === undefined) return { html: `Look along ${costRow}: is any entry still ${improving(tableau)}?` };

    const [target] = negativeRows(tableau);
    const reason = target === undefined
      ? `${names[column]} has ${priceOf(tableau, column)}, so raising it improves the objective.`
      : `${valueOf(tableau, target)} is negative, and raising ${names[column]} raises it.`;
    if (!isSecond) return { column, html: `${reason} Which row stops it first?` };

    const [row] = limitingRows(tableau, column);
    if (row === undefined) {
      return { column, html: `No row has a ${limiting} entry for ${names[column]}. What, then, stops it rising?` };
    }
    const html = `The least ratio is ${withDecimal(ratio(tableau, row, column))}, in ${rowName(tableau, row)}, `
      + `so ${names[tableau.basis[row]]} leaves. Click the ringed entry.`;
    return { row, column, hasRatios: true, ring: "sx-hinted", html };
  }

  /** @param {Tableau} tableau @param {string} claim @returns {Remark} */
  function judgeNegativeRows(tableau, claim) {
    if (claim != "infeasible") return wrong(`<b>No:</b> this point is not even feasible, since ${negatives(tableau)}.`);
    const row = hopelessRow(tableau);
    if (row === undefined) {
      return wrong(`<b>This ${noun} does not show that:</b> each negative row has a ${raising} entry, `
        + "which can raise it.");
    }
    return right(`${valueOf(tableau, row)} is negative, and its row has no ${raising} entry to raise it, `
      + "so no point is feasible.", { row });
  }

  /** @param {Tableau} tableau @param {string} claim @returns {Remark} */
  function judgeArtificials(tableau, claim) {
    if (claim != "infeasible") {
      return wrong("<b>No:</b> an artificial variable is still positive, so no feasible point is known yet.");
    }
    const [column] = mendingColumns(tableau);
    if (column === undefined) {
      return right("An artificial variable is positive, and no column can lower their sum, so no point is feasible.");
    }
    return wrong(`<b>Not yet:</b> ${names[column]} still has ${priceOf(tableau, column)}, `
      + "so raising it can lower the sum of the artificial variables.", { column });
  }

  /** @param {Tableau} tableau @param {string} claim @returns {Remark} */
  function judge(tableau, claim) {
    if (negativeRows(tableau).length) return judgeNegativeRows(tableau, claim);
    if (needsArtificials(tableau)) return judgeArtificials(tableau, claim);
    if (claim == "infeasible") return wrong(`<b>No:</b> this ${noun} has a feasible point, with ${standing(tableau)}.`);

    const columns = improvingColumns(tableau);
    if (!columns.length) {
      if (claim == "unbounded") return wrong("<b>No:</b> no column improves the objective at all.");
      return right(`No entry in ${costRow} is ${improving(tableau)}, so the ${noun} is optimal: ${standing(tableau)}.`);
    }
    if (claim == "optimal") {
      return wrong(`<b>Not yet:</b> ${names[columns[0]]} still has ${priceOf(tableau, columns[0])}, `
        + "so raising it can improve the objective.", { column: columns[0] });
    }
    const column = columns.find(j => !limitingRows(tableau, j).length);
    if (column === undefined) {
      return wrong(`<b>This ${noun} does not show that:</b> each improving column has a ${limiting} entry, `
        + "which limits it.");
    }
    return right(`${names[column]} improves the objective and has no ${limiting} entry in any constraint, `
      + "so nothing stops it rising: the problem is unbounded.", { column });
  }

  return { costRow, point, standing, task, damage, objection, report, hint, judge };
}
