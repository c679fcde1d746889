// Exact fractions and the pivot, as Simplex.Core has them. A test holds the two to the same results.

/** In lowest terms, with a positive denominator. */
/** @typedef {{n: bigint, d: bigint}} Exact */
/** Each row ends in its right-hand side. The objective rows are maximised; the penalty row is there only in phase I. */
/** @typedef {{rows: Exact[][], basis: number[], profit: Exact[], penalty: Exact[] | null}} Tableau */

/** @param {bigint} n @returns {Exact} */
function exact(n, d = 1n) {
  let [a, b] = [n < 0n ? -n : n, d < 0n ? -d : d];
  while (b) [a, b] = [b, a % b];
  if (d < 0n) a = -a;
  return { n: n / a, d: d / a };
}

/** @param {string} text */
function parseExact(text) {
  const [n, d = 1n] = text.split("/").map(BigInt);
  return exact(n, d);
}

/** @type {(a: Exact, b: Exact) => Exact} */
const minus = (a, b) => exact(a.n * b.d - b.n * a.d, a.d * b.d);
/** @type {(a: Exact, b: Exact) => Exact} */
const times = (a, b) => exact(a.n * b.n, a.d * b.d);
/** @type {(a: Exact, b: Exact) => Exact} */
const over = (a, b) => exact(a.n * b.d, a.d * b.n);
/** @type {(a: Exact, b: Exact) => number} */
const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));
/** @type {(row: Exact[]) => Exact} */
const rightSide = row => row[row.length - 1];

/** @param {Tableau} tableau @param {number} i @param {number} j @returns {Tableau} */
function pivot({ rows, basis, profit, penalty }, i, j) {
  const unit = rows[i].map(entry => over(entry, rows[i][j]));
  /** @param {Exact[]} row */
  const cleared = row => row.map((entry, k) => minus(entry, times(row[j], unit[k])));
  return {
    rows: rows.map((row, k) => k == i ? unit : cleared(row)),
    basis: basis.map((column, k) => k == i ? j : column),
    profit: cleared(profit),
    penalty: penalty && cleared(penalty),
  };
}

/** The objective row in play. */
/** @param {Tableau} tableau */
const prices = tableau => tableau.penalty ?? tableau.profit;

/** @param {Tableau} tableau */
const improvingColumns = tableau => prices(tableau).slice(0, -1).flatMap((price, j) => price.n < 0n ? [j] : []);

/** @param {Tableau} tableau */
const negativeRows = tableau => tableau.rows.flatMap((row, i) => rightSide(row).n < 0n ? [i] : []);

/** @param {Tableau} tableau @param {number} i @param {number} j */
const ratio = (tableau, i, j) => over(rightSide(tableau.rows[i]), tableau.rows[i][j]);

/** The rows that limit a column, least ratio first. Ties go to the first basic variable, as Bland's rule has it. */
/** @param {Tableau} tableau @param {number} j */
const limitingRows = (tableau, j) => tableau.rows.flatMap((row, i) => row[j].n > 0n ? [i] : [])
  .sort((a, b) => compare(ratio(tableau, a, j), ratio(tableau, b, j)) || tableau.basis[a] - tableau.basis[b]);

/** The most negative column. Where its pivot would move nothing it is the first negative one, so following hints cannot cycle. */
/** @param {Tableau} tableau */
function suggestedColumn(tableau) {
  const columns = improvingColumns(tableau);
  const best = [...columns].sort((a, b) => compare(prices(tableau)[a], prices(tableau)[b]))[0];
  const [row] = limitingRows(tableau, best);
  return row !== undefined && !rightSide(tableau.rows[row]).n ? columns[0] : best;
}

/** Once phase I has reached zero: pivots out any artificial variable still basic, drops rows that read 0 = 0, and keeps so many columns. */
/** @param {Tableau} tableau @param {number} width @returns {Tableau} */
function leavePhaseOne(tableau, width) {
  if (!tableau.penalty || rightSide(tableau.penalty).n || negativeRows(tableau).length) return tableau;
  for (const i of tableau.basis.keys()) {
    const j = tableau.rows[i].findIndex((entry, k) => k < width && entry.n);
    if (tableau.basis[i] >= width && j >= 0) tableau = pivot(tableau, i, j);
  }
  const { rows, basis, profit } = tableau;
  /** @param {Exact[]} row */
  const cut = row => [...row.slice(0, width), rightSide(row)];
  return { rows: rows.filter((_, i) => basis[i] < width).map(cut), basis: basis.filter(j => j < width), profit: cut(profit), penalty: null };
}
