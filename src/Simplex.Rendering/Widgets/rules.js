// The pivots that each method allows, and the one that a hint suggests.

/** @type {(tableau: Tableau) => number[]} */
const improvingColumns = tableau => columnsOf(tableau).filter(j => signOf(price(tableau, j)) < 0);
/** The columns that lower the sum of the artificial variables. */
/** @type {(tableau: Tableau) => number[]} */
const mendingColumns = tableau => columnsOf(tableau).filter(j => tableau.penalty && tableau.penalty[j].n < 0n);
/** The columns that raise a row's basic variable. */
/** @type {(tableau: Tableau, i: number) => number[]} */
const raisingColumns = (tableau, i) => columnsOf(tableau).filter(j => tableau.rows[i][j].n < 0n);
/** A negative row that nothing can raise, which proves that no point is feasible. */
/** @type {(tableau: Tableau) => number | undefined} */
const hopelessRow = tableau => negativeRows(tableau).find(i => !raisingColumns(tableau, i).length);

/** @type {(tableau: Tableau, i: number, j: number) => Exact} */
const ratio = (tableau, i, j) => over(rightSide(tableau.rows[i]), tableau.rows[i][j]);
/** @type {(tableau: Tableau, i: number, j: number) => Exact} */
const dualRatio = (tableau, i, j) => over(tableau.profit[j], minus(integer(0), tableau.rows[i][j]));

/** Whether a row's basic variable moves towards 0 as a column rises. */
/** @param {Tableau} tableau @param {number} i @param {number} j */
function hasRatio(tableau, i, j) {
  const row = tableau.rows[i];
  if (rightSide(row).n >= 0n) return row[j].n > 0n;
  return tableau.stage == "preliminary" && row[j].n < 0n;
}

/** The rows that limit a column, least ratio first. Ties go to the first basic variable, as Bland's rule has it. */
/** @param {Tableau} tableau @param {number} j */
function limitingRows(tableau, j) {
  const { basis } = tableau;
  const rows = [...basis.keys()].filter(i => hasRatio(tableau, i, j));
  return rows.sort((a, b) => compare(ratio(tableau, a, j), ratio(tableau, b, j)) || basis[a] - basis[b]);
}

/** The columns that may enter in a row of the dual method, least ratio first. */
/** @param {Tableau} tableau @param {number} i */
function dualColumns(tableau, i) {
  return raisingColumns(tableau, i).sort((a, b) => compare(dualRatio(tableau, i, a), dualRatio(tableau, i, b)));
}

/** The most negative column; but where that would move nothing, the first, so that the hints cannot cycle. */
/** @param {Tableau} tableau @returns {number | undefined} */
function suggestedColumn(tableau) {
  const isPreliminary = tableau.stage == "preliminary";
  const [target] = negativeRows(tableau);
  let columns = mendingColumns(tableau);
  if (isPreliminary) columns = raisingColumns(tableau, target);
  else if (!columns.length && !needsArtificials(tableau)) columns = improvingColumns(tableau);
  if (!columns.length) return undefined;

  /** @param {number} j */
  const rate = j => isPreliminary ? amount(tableau.rows[target][j]) : price(tableau, j);
  const [best] = [...columns].sort((a, b) => compareAmounts(rate(a), rate(b)));
  const [row] = limitingRows(tableau, best);
  return row !== undefined && !rightSide(tableau.rows[row]).n ? columns[0] : best;
}

/** The same for the dual method's row, which must have a column that can enter. */
/** @param {Tableau} tableau */
function suggestedRow(tableau) {
  const { rows, basis, profit } = tableau;
  const negative = negativeRows(tableau).sort((a, b) => basis[a] - basis[b]);
  const [best] = [...negative].sort((a, b) => compare(rightSide(rows[a]), rightSide(rows[b])));
  const [column] = dualColumns(tableau, best);
  return profit[column].n ? best : negative[0];
}
