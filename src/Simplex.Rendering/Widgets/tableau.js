// Exact fractions and the pivot, as Simplex.Core has them. A test holds the two to the same results.

/** In lowest terms, with a positive denominator. */
/** @typedef {{n: bigint, d: bigint}} Exact */
/** A number plus a multiple of M, which is 0 outside the big-M method. */
/** @typedef {{plain: Exact, ofM: Exact}} Amount */
/** Each row ends in its right-hand side. The objective rows are maximised. */
/** The penalty row is the objective row of phase I, or under big-M the multiples of M. */
/** @typedef {{rows: Exact[][], basis: number[], profit: Exact[], penalty: Exact[] | null}} Rows */
/** The stage says whose rules apply: "main" for the primal method's, "dual" or "preliminary". */
/** @typedef {Rows & {isBigM: boolean, stage: string}} Tableau */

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
const plus = (a, b) => exact(a.n * b.d + b.n * a.d, a.d * b.d);
/** @type {(a: Exact, b: Exact) => Exact} */
const minus = (a, b) => exact(a.n * b.d - b.n * a.d, a.d * b.d);
/** @type {(a: Exact, b: Exact) => Exact} */
const times = (a, b) => exact(a.n * b.n, a.d * b.d);
/** @type {(a: Exact, b: Exact) => Exact} */
const over = (a, b) => exact(a.n * b.d, a.d * b.n);
/** @type {(a: Exact, b: Exact) => number} */
const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));
/** @type {(value: number) => Exact} */
const integer = value => exact(BigInt(value));
/** @type {(row: Exact[]) => Exact} */
const rightSide = row => row[row.length - 1];

/** @type {(plain: Exact, ofM?: Exact) => Amount} */
const amount = (plain, ofM = integer(0)) => ({ plain, ofM });
/** @type {(a: Amount, factor: Exact) => Amount} */
const scaled = (a, factor) => amount(times(a.plain, factor), times(a.ofM, factor));
/** @type {(a: Amount, sign: number) => Amount} */
const signed = (a, sign) => scaled(a, integer(sign));
/** @type {(a: Amount, b: Amount) => Amount} */
const added = (a, b) => amount(plus(a.plain, b.plain), plus(a.ofM, b.ofM));
/** M outweighs any number. */
/** @type {(a: Amount, b: Amount) => number} */
const compareAmounts = (a, b) => compare(a.ofM, b.ofM) || compare(a.plain, b.plain);
/** @type {(a: Amount) => number} */
const signOf = a => compareAmounts(a, amount(integer(0)));

/** @type {(tableau: Tableau) => number[]} */
const columnsOf = tableau => [...tableau.profit.keys()].slice(0, -1);
/** @type {(tableau: Tableau) => number[]} */
const nonBasicColumns = tableau => columnsOf(tableau).filter(j => !tableau.basis.includes(j));
/** @type {(tableau: Tableau) => number[]} */
const negativeRows = tableau => [...tableau.rows.keys()].filter(i => rightSide(tableau.rows[i]).n < 0n);
/** @type {(tableau: Tableau) => boolean} */
const isPhaseOne = tableau => tableau.penalty != null && !tableau.isBigM;
/** @type {(tableau: Tableau) => boolean} */
const needsArtificials = tableau => tableau.penalty != null && rightSide(tableau.penalty).n != 0n;
/** @type {(tableau: Tableau) => boolean} */
const endsPhaseOne = tableau => isPhaseOne(tableau) && !needsArtificials(tableau) && !negativeRows(tableau).length;

/** An entry of the objective row in play, where negative improves. */
/** @param {Tableau} tableau @param {number} j */
function price({ profit, penalty, isBigM }, j) {
  if (!penalty) return amount(profit[j]);
  return isBigM ? amount(profit[j], penalty[j]) : amount(penalty[j]);
}

/** @param {Tableau} tableau @param {number} i @param {number} j @returns {Tableau} */
function pivot(tableau, i, j) {
  const { rows, basis, profit, penalty } = tableau;
  const unit = rows[i].map(entry => over(entry, rows[i][j]));
  /** @param {Exact[]} row */
  const cleared = row => row.map((entry, k) => minus(entry, times(row[j], unit[k])));
  const next = {
    ...tableau,
    rows: rows.map((row, k) => k == i ? unit : cleared(row)),
    basis: basis.map((column, k) => k == i ? j : column),
    profit: cleared(profit),
    penalty: penalty && cleared(penalty),
  };
  if (next.stage == "preliminary" && !negativeRows(next).length) next.stage = "main";
  return next;
}

/** Pivots out any artificial variable still basic, drops rows that read 0 = 0, and keeps so many columns. */
/** @param {Tableau} tableau @param {number} width @returns {Tableau} */
function startPhaseTwo(tableau, width) {
  for (const i of tableau.basis.keys()) {
    const j = tableau.rows[i].findIndex((entry, k) => k < width && entry.n);
    if (tableau.basis[i] >= width && j >= 0) tableau = pivot(tableau, i, j);
  }
  const { rows, basis, profit } = tableau;
  /** @param {Exact[]} row */
  const cut = row => [...row.slice(0, width), rightSide(row)];
  return {
    ...tableau,
    rows: rows.filter((_, i) => basis[i] < width).map(cut),
    basis: basis.filter(j => j < width),
    profit: cut(profit),
    penalty: null,
  };
}
