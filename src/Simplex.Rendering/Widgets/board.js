// Draws a tableau and its row operations in each style, as Views/Styles and SignConvention.cs do.
// Here i numbers the constraint rows, then the objective row and then the row zⱼ; j the columns and then b.

/** What PracticeData.cs writes. Names come as escaped HTML, and in `labels` as plain text. */
/** @typedef {{names: string[], labels: string[], objective: string, rowName: string, penaltyName: string}} Names */
/** @typedef {{style: string, numbers: string, hasColumn: boolean, isTyped: boolean}} Look */
/** @typedef {{name: string, shift: string, columns: number[][]}} ModelVariable */
/** @typedef {{width: number, direction: number, costs: string[], constant: string}} Costs */
/** @typedef {{rows: string[][], basis: number[], profit: string[], penalty: string[] | null}} StartRows */
/** @typedef {Names & Look & Costs & StartRows & {variables: ModelVariable[], stage: string, isBigM: boolean}} Setup */
/** What to point at in a tableau, and the class of the entry where the row and the column cross. */
/** @typedef {{row?: number, column?: number, hasRatios?: boolean, ring?: string}} Pointer */
/** Makes a button or a box of an entry, given its HTML. Null leaves it as it is. */
/** @typedef {(i: number, j: number, html: string) => string | null} Control */

/** @param {Setup} setup */
function makeBoard(setup) {
  const { names, style } = setup;
  const { number, withDecimal, term, sum, withM } = makeNumerals(setup.numbers);
  const isDictionary = style == "dictionary";
  const showsGains = isDictionary || style == "cj-zj";
  const keepsOwnSense = showsGains || style == "row-zero";
  /** @type {(letter: string, subscript?: string | number) => string} */
  const symbol = (letter, subscript = "") => `<i>${letter}</i><sub>${subscript}</sub>`;

  /** @type {(tableau: Tableau) => number} */
  const direction = tableau => isPhaseOne(tableau) ? -1 : setup.direction;
  /** @type {(tableau: Tableau) => string} */
  const objectiveName = tableau => isPhaseOne(tableau) ? setup.penaltyName : setup.objective;

  /** What turns an entry of the maximised objective row into this style's: 1 or −1. */
  /** @param {Tableau} tableau @param {number} j */
  function signAt(tableau, j) {
    if (!keepsOwnSense) return 1;
    const isCorner = j == tableau.profit.length - 1;
    return showsGains && !isCorner ? -direction(tableau) : direction(tableau);
  }

  /** A column's coefficient in the objective in play, in that objective's own sense. */
  /** @param {Tableau} tableau @param {number} j */
  function cost(tableau, j) {
    const artificial = j >= setup.width ? 1 : 0;
    if (isPhaseOne(tableau)) return amount(integer(artificial));
    return amount(parseExact(setup.costs[j]), integer(-setup.direction * artificial));
  }

  /** An entry as this style prints it. */
  /** @param {Tableau} tableau @param {number} i @param {number} j @returns {Amount} */
  function shown(tableau, i, j) {
    const height = tableau.rows.length;
    const isCorner = j == tableau.profit.length - 1;
    if (i < height) return signed(amount(tableau.rows[i][j]), isDictionary && !isCorner ? -1 : 1);
    const entry = signed(price(tableau, j), signAt(tableau, j));
    return i == height || isCorner ? entry : added(cost(tableau, j), signed(entry, -1));
  }

  /** @param {Tableau} tableau @param {Pointer} pointer @param {Control} control */
  function table(tableau, { row, column, hasRatios, ring = "" }, control = () => null) {
    const { rows, basis } = tableau;
    const [m, n] = [rows.length, tableau.profit.length - 1];
    const columns = isDictionary ? nonBasicColumns(tableau) : columnsOf(tableau);
    const isDual = tableau.stage == "dual";
    const hasRowRatios = hasRatios && !isDual;

    /** @type {(html?: string, classes?: string) => string} */
    const td = (html = "", classes = "") => `<td class="${classes}">${html}</td>`;
    /** @type {(html: string, classes?: string) => string} */
    const th = (html, classes = "") => `<th class="${classes}">${html}</th>`;
    /** @type {(cells: string[], classes?: string) => string} */
    const line = (cells, classes = "") => `<tr class="${classes}">${cells.join("")}</tr>`;
    /** @type {(cells: string[], mark?: string) => string[]} */
    const markFirst = ([first, ...rest], mark = "rl") => [first.replace('class="', `class="${mark} `), ...rest];
    /** @type {(cell: string) => string[]} */
    const own = cell => setup.hasColumn ? [cell] : [];
    /** @param {number} j */
    const shade = j => j == column ? "entering" : "";

    /** @param {number} i @param {number} j */
    function entry(i, j, classes = "") {
      const value = shown(tableau, i, j);
      const isTerm = isDictionary && j < n;
      const html = isTerm ? term(value, names[j]) : withM(value);
      const live = control(i, j, html);
      const isFaulty = !live && i < m && j == n && signOf(value) < 0 && tableau.stage == "main";
      const isRinged = i == row && j == column;
      const marks = [classes, shade(j), i == row && "leaving", isRinged && ring, isFaulty && "damage"];
      if (live) return td(live, [...marks, "sx-entry"].filter(Boolean).join(" "));
      const still = isTerm && !signOf(value) ? "" : html;
      return td(isRinged ? `<mark title="pivot">${still}</mark>` : still, marks.filter(Boolean).join(" "));
    }

    /** @param {number} i */
    function rowRatio(i) {
      if (!hasRowRatios || column === undefined) return "";
      if (!hasRatio(tableau, i, column)) return td("–", "l aside");
      const division = `${number(rightSide(rows[i]))} ÷ ${number(rows[i][column])}`;
      return td(`${division} = ${withDecimal(ratio(tableau, i, column))}`, "l aside");
    }

    /** The dual method's ratios, after so many blank cells. */
    /** @param {number} indent */
    function columnRatios(indent) {
      if (!hasRatios || !isDual || row === undefined) return "";
      const ratios = columns.map(j => td(rows[row][j].n < 0n ? withDecimal(dualRatio(tableau, row, j)) : "", "aside"));
      return line([td().repeat(indent), ...ratios, th("ratio", "l aside")]);
    }

    /** @param {number} i */
    const entries = i => columns.map(j => entry(i, j));
    /** @type {(cells: (i: number) => string[], rule?: string) => string[]} */
    const body = (cells, rule = "sx-ruled") => rows.map((_, i) => line([...cells(i), rowRatio(i)], i ? "" : rule));
    /** @param {number} i */
    const basic = (i, classes = "") => th(names[basis[i]], classes);
    /** @param {number} sign */
    const costs = sign => columns.map(j => td(withM(signed(cost(tableau, j), sign)), shade(j)));
    const headings = columns.map(j => th(names[j], shade(j)));
    const ratioHeading = hasRowRatios ? th("ratio", "l aside") : "";
    const objective = objectiveName(tableau);
    const maximised = isPhaseOne(tableau) ? setup.penaltyName + "′" : setup.rowName;
    const b = symbol("b");

    /** @type {Record<string, () => string[]>} */
    const layouts = {
      "classic": () => [
        line([...headings, ...own(th(maximised)), th(b, "rl"), th("basis", "rl aside"), ratioHeading]),
        ...body(i => [...entries(i), ...own(td("0")), entry(i, n, "rl"), basic(i, "rl")]),
        line([...entries(m), ...own(td("1")), entry(m, n, "rl"), th(maximised, "rl")], "sx-ruled"),
        columnRatios(0),
      ],
      "matrix": () => [
        line([...headings, ...own(th(maximised)), td(), td(), ratioHeading]),
        ...body(i => [
          ...markFirst(entries(i), i ? "bo" : "bo bt"),
          ...own(td("0")),
          entry(i, n, i ? "rl bc" : "rl bc bt"),
          basic(i, "aside"),
        ], ""),
        line([...markFirst(entries(m), "bo bb"), ...own(td("1")), entry(m, n, "rl bc bb")], "sx-ruled"),
        columnRatios(0),
      ],
      "cost-row": () => [
        line([td(), ...headings, th(b), ratioHeading]),
        line([th("cost", "r aside"), ...markFirst(costs(-direction(tableau))), td("", "rl")], "sx-ruled"),
        ...body(i => [basic(i), ...markFirst(entries(i)), entry(i, n, "rl")]),
        line([
          th("reduced cost", "r aside"),
          ...markFirst(entries(m)),
          entry(m, n, "rl"),
          td("= −cost", "l aside"),
        ], "sx-ruled"),
        columnRatios(1),
      ],
      "cj-zj": () => [
        line([td(), th(symbol("c", "j")), ...markFirst(costs(1)), td("", "rl")]),
        line([th(symbol("c", "B")), th("basis", "aside"), ...markFirst(headings), th(b, "rl"), ratioHeading]),
        ...body(i => [td(withM(cost(tableau, basis[i]))), basic(i), ...markFirst(entries(i)), entry(i, n, "rl")]),
        line([td(), th(symbol("z", "j")), ...markFirst(entries(m + 1)), entry(m + 1, n, "rl")], "sx-ruled"),
        line([td(), th(`${symbol("c", "j")} − ${symbol("z", "j")}`), ...markFirst(entries(m)), td("", "rl")]),
        columnRatios(2),
      ],
      "row-zero": () => [
        line([
          th("row", "aside"),
          th("basis", "aside"),
          ...markFirst([...own(th(objective)), ...headings]),
          th("RHS", "rl"),
          ratioHeading,
        ]),
        line([
          td("0", "aside"),
          th(objective),
          ...markFirst([...own(td("1")), ...entries(m)]),
          entry(m, n, "rl"),
        ], "sx-ruled"),
        ...body(i => [
          td(`${i + 1}`, "aside"),
          basic(i),
          ...markFirst([...own(td("0")), ...entries(i)]),
          entry(i, n, "rl"),
        ]),
        columnRatios(setup.hasColumn ? 3 : 2),
      ],
      "dictionary": () => [
        line([th(objective), td("="), entry(m, n), ...entries(m)]),
        ...body(i => [basic(i), td("="), entry(i, n), ...entries(i)]),
        columnRatios(3),
      ],
    };
    return `<table class="${isDictionary ? "sx-algebra" : "sx-tableau"}">${layouts[style]().join("")}</table>`;
  }

  /** A row, or the objective, as what its variable equals: "x = 20 − 2y". */
  /** @param {Tableau} tableau @param {number} i */
  function solved(tableau, i) {
    const isObjective = i == tableau.rows.length;
    /** @param {number} j */
    const entry = j => isObjective ? signed(price(tableau, j), direction(tableau)) : amount(tableau.rows[i][j]);
    /** @type {[Amount, string][]} */
    const terms = nonBasicColumns(tableau).map(j => [signed(entry(j), -1), names[j]]);
    const value = sum([[entry(tableau.profit.length - 1), ""], ...terms]);
    return `${isObjective ? objectiveName(tableau) : names[tableau.basis[i]]} = ${value}`;
  }

  /** The problem's own objective as it was typed, and the rows that must be substituted into it. */
  /** @param {Tableau} tableau */
  function substitution(tableau) {
    /** @type {[Amount, string][]} */
    const terms = columnsOf(tableau).map(j => [cost(tableau, j), names[j]]);
    const objective = `${setup.objective} = ${sum([...terms, [amount(parseExact(setup.constant)), ""]])}`;
    const rows = [...tableau.basis.keys()].filter(i => signOf(cost(tableau, tableau.basis[i])));
    if (!rows.length) return `No basic variable appears in ${objective}, so there is nothing to substitute.`;
    return `Substitute ${rows.map(i => solved(tableau, i)).join(" and ")} into ${objective}.`;
  }

  /** What a pivot does to one row, such as "R₂ − 2R₁". Empty where it does nothing. */
  /** @param {Tableau} tableau @param {number} row @param {number} column @param {number} i */
  function operation(tableau, row, column, i) {
    const isObjective = i >= tableau.rows.length;
    const pivotRow = symbol("R", row + 1);
    let name = symbol("R", i + 1);
    if (isObjective && style == "row-zero") name = symbol("R", 0);
    if (isObjective && style == "cost-row") name = "reduced costs";

    const entry = shown(tableau, i, column);
    const { n, d } = entry.plain;
    const isDone = i == row ? n == d : !signOf(entry);
    if (isDone || (isObjective && style == "cj-zj")) return "";

    let value = `${name} ${term(signed(entry, -1), pivotRow)}`;
    if (i == row) value = d == 1n && n > 0n ? `${name}/${n}` : sum([[amount(exact(d, n)), name]]);
    return `<span class="sx-m">${style == "matrix" ? `${name} ← ${value}` : value}</span>`;
  }

  /** @param {Tableau} tableau @param {number} row @param {number} column */
  function operations(tableau, row, column) {
    if (isDictionary) {
      return `Solve that row for ${names[column]} and substitute: ${solved(pivot(tableau, row, column), row)}.`;
    }
    const others = [...tableau.rows.keys()].filter(i => i != row);
    others.splice(style == "row-zero" ? 0 : others.length, 0, tableau.rows.length);
    const all = [row, ...others].map(i => operation(tableau, row, column, i)).filter(Boolean);
    return all.length ? `Row operations, in order:\u2002${all.join(",\u2002")}` : "No row needs to change.";
  }

  return {
    isDictionary, direction, objectiveName, signAt, cost, shown,
    table, solved, substitution, operation, operations,
  };
}
