// Writes numbers and sums as the rest of the page has them, and reads the numbers that a student types.

/** @param {Exact} value @param {string} numbers */
function inFormat({ n, d }, numbers) {
  const sign = n < 0n ? "−" : "";
  const size = n < 0n ? -n : n;
  if (d == 1n) return sign + size;
  if (numbers == "decimal") {
    const isRounded = 10n ** 8n % d != 0n;
    const places = isRounded ? 4 + Math.max(0, `${d}`.length - `${size}`.length) : 8;
    const digits = `${(2n * size * 10n ** BigInt(places) + d) / (2n * d)}`.padStart(places + 1, "0");
    const decimal = `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0+$/, "");
    return `${isRounded ? "≈" : ""}${sign}${decimal}`;
  }
  const whole = numbers == "mixed" ? size / d : 0n;
  const fraction = `<span class="sx-f"><sup>${size - whole * d}</sup><span>/</span><sub>${d}</sub></span>`;
  return `${sign}${whole ? whole + "\u202F" : ""}${fraction}`;
}

/** @param {string} numbers The word of --numbers. */
function makeNumerals(numbers) {
  const M = "<i>M</i>";
  /** @param {Exact} value */
  const number = value => inFormat(value, numbers);

  /** A number, with its decimal if it is a fraction that is hard to size up. DecimalAside.cs has the same rule. */
  /** @param {Exact} value */
  function withDecimal(value) {
    const hasLongTop = numbers == "fraction" && value.d > 1n && (value.n > 99n || value.n < -99n);
    if (numbers == "decimal" || !(value.d > 12n || hasLongTop)) return number(value);
    const decimal = inFormat(value, "decimal");
    return `${number(value)} ${decimal.startsWith("≈") ? "≈ " + decimal.slice(1) : "= " + decimal}`;
  }

  /** A term that follows others, such as "− 2x" or "+ (3 − M)x". With no name it is a constant. */
  /** @param {Amount} coefficient @param {string} name @returns {string} */
  function term({ plain, ofM }, name) {
    if (plain.n && ofM.n) return `+ (${withM(amount(plain, ofM))})${name}`;
    const [value, of] = ofM.n ? [ofM, M + name] : [plain, name];
    const size = value.n < 0n ? minus(integer(0), value) : value;
    const isUnit = of && !compare(size, integer(1));
    return `${value.n < 0n ? "−" : "+"} ${isUnit ? "" : number(size)}${of}`;
  }

  /** @param {[Amount, string][]} terms */
  function sum(terms) {
    const written = terms.filter(([coefficient]) => signOf(coefficient)).map(each => term(...each));
    return written.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0";
  }

  /** 7 − 2M, or 2M − 7 where that avoids a leading minus sign. */
  /** @param {Amount} value */
  function withM({ plain, ofM }) {
    /** @type {[Amount, string][]} */
    const terms = [[amount(plain), ""], [amount(ofM), M]];
    return sum(plain.n < 0n && ofM.n > 0n ? terms.reverse() : terms);
  }

  /** A number that follows an operator. */
  /** @param {Amount} value */
  const operand = value => value.ofM.n || value.plain.n < 0n ? `(${withM(value)})` : withM(value);

  return { number, withDecimal, term, sum, withM, operand };
}

/** A number as it would be typed, such as −3/2 or 4 − (1/2)M. */
/** @param {Amount} value */
function asTyped({ plain, ofM }) {
  /** @param {Exact} part */
  const text = ({ n, d }) => d == 1n ? `${n}` : `${n}/${d}`;
  if (!ofM.n) return text(plain).replace("-", "−");
  const size = text(ofM).replace("-", "");
  const factor = ofM.d == 1n ? size.replace(/^1$/, "") : `(${size})`;
  const written = `${plain.n ? text(plain) : ""}${ofM.n < 0n ? "-" : "+"}${factor}M`;
  return written.replace(/^\+/, "").replaceAll("-", "−");
}

/** Cuts typed text into numbers, M and operators. Any other character is a token too, and so is refused later. */
/** @param {string} text @returns {string[]} */
function tokensOf(text) {
  // A space keeps 2½ from becoming 21/2 when the fraction is taken apart.
  const plain = text.replace(/[¼-¾⅐-⅞]/g, " $&").normalize("NFKD").toUpperCase()
    .replace(/[−–—‐]/g, "-").replace(/[⁄÷]/g, "/").replace(/[×·]/g, "*").replaceAll(",", ".")
    .replace(/^\s*[≈~]|\.{3}\s*$/g, "");
  return plain.match(/\d+\s+\d+\s*\/\s*\d+|\d*\.\d+|\d+\.?|\S/g) ?? [];
}

/** Reads 3/2, 1.5, 1 1/2, 1½, 3 − 2M, M/2 or (7M − 4)/3. Null if it is none of those. */
/** @param {string} text @returns {Amount | null} */
function readAmount(text) {
  const tokens = tokensOf(text);

  /** @returns {Amount | null} */
  function readSum() {
    let total = readProduct();
    while (total && (tokens[0] == "+" || tokens[0] == "-")) {
      const next = readProduct();
      total = next && added(total, next);
    }
    return total;
  }

  /** @returns {Amount | null} */
  function readProduct() {
    let product = readFactor();
    while (product && ["*", "/", "M", "("].includes(tokens[0])) {
      const operator = "*/".includes(tokens[0]) ? tokens.shift() : "*";
      const next = readFactor();
      if (!next) return null;
      if (operator == "/") product = next.ofM.n || !next.plain.n ? null : scaled(product, over(integer(1), next.plain));
      else if (!next.ofM.n) product = scaled(product, next.plain);
      else product = product.ofM.n ? null : scaled(next, product.plain);
    }
    return product;
  }

  /** @returns {Amount | null} */
  function readFactor() {
    const token = tokens.shift() ?? "";
    if (token == "M") return amount(integer(0), integer(1));
    if (token == "+" || token == "-") {
      const factor = readFactor();
      return factor && signed(factor, token == "-" ? -1 : 1);
    }
    if (token == "(") {
      const inside = readSum();
      return tokens.shift() == ")" ? inside : null;
    }
    if (!/\d/.test(token)) return null;
    if (token.includes("/")) {
      const [whole, top, bottom] = token.split(/\D+/).map(BigInt);
      return bottom ? amount(exact(whole * bottom + top, bottom)) : null;
    }
    const [whole, places = ""] = token.split(".");
    return amount(exact(BigInt(whole + places), 10n ** BigInt(places.length)));
  }

  const value = readSum();
  return tokens.length ? null : value;
}

/** How typed text compares with an entry. A decimal may be rounded, to two places or more. */
/** @param {string} text @param {Amount} expected */
function compareTyped(text, expected) {
  const typed = readAmount(text);
  if (!typed) return "unread";
  if (!compareAmounts(typed, expected)) return "right";

  const places = Math.max(0, ...tokensOf(text).map(token => token.split(".")[1]?.length ?? 0));
  /** @param {Exact} part @param {Exact} right */
  function isNear(part, right) {
    const { n, d } = minus(part, right);
    const isSameSide = compare(part, integer(0)) == compare(right, integer(0));
    return isSameSide && 2n * (n < 0n ? -n : n) * 10n ** BigInt(places) <= d;
  }
  if (places && isNear(typed.plain, expected.plain) && isNear(typed.ofM, expected.ofM)) {
    return places > 1 ? "rounded" : "rough";
  }
  return compareAmounts(signed(typed, -1), expected) ? "wrong" : "sign";
}
