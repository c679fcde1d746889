// Runs inside the simplex command, after KaTeX, and never in a page. Jupyter typesets with MathJax, so this has KaTeX
// accept what people write for that.

/** The macros that a page starts with. Its formulas may add to them. */
function startingTexMacros() {
  return {
    // MathJax lets either command define any name, and so does this KaTeX's \providecommand.
    "\\newcommand": "\\providecommand",
    "\\renewcommand": "\\providecommand",
    "\\DeclareMathOperator": "\\@ifstar\\operator@limits\\operator@plain",
    "\\operator@limits": "\\gdef#1{\\operatorname*{#2}}",
    "\\operator@plain": "\\gdef#1{\\operatorname{#2}}",
    "\\mbox": "\\text{#1}",
    "\\label": "\\@firstoftwo{}{#1}",
    "\\require": "\\@firstoftwo{}{#1}",
    // KaTeX leaves the tag of a row out of its MathML. So a tag is text, which MathmlCore.cs knows by its colour.
    "\\tag": "\\@ifstar\\tag@bare\\tag@bracketed",
    "\\tag@bare": "\\textcolor{tag}{\\text{#1}}",
    "\\tag@bracketed": "\\tag@bare{(#1)}",
    "\\textcircled": "\\textcolor{enclosecircle}{\\text{#1}}",
  };
}

/** @param {string} tex */
function withKnownEnvironments(tex) {
  return tex
    .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
    .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
    .replace(/\\(begin|end)\{multline\*?\}/g, "\\$1{gathered}")
    .replace(/\\begin\{array\}\{(?:[^{}]|@\{[^{}]*\})*\}/g, start => start.replace(/@\{[^{}]*\}/g, ""));
}

/** KaTeX has no \enclose. So its shape is passed as a colour, which MathmlCore.cs turns into a class. */
/** @param {string} tex */
function withEnclosures(tex) {
  const shapes = "circle|roundedbox|box|top|bottom|left|right|(?:updiagonal|downdiagonal|horizontal)strike";
  const enclose = new RegExp(String.raw`\\enclose\s*\{\s*(${shapes})\s*\}(?:\s*\[[^\]]*\])?`, "g");
  return tex.replace(enclose, "\\textcolor{enclose$1}");
}

/**
 * @param {{ renderToString(tex: string, options: object): string }} katex
 * @param {string} tex @param {boolean} isDisplayed @param {Record<string, unknown>} macros
 */
function texToMathml(katex, tex, isDisplayed, macros) {
  // A definition lasts for the rest of the page, but a colour does not.
  delete macros["\\current@color"];
  const needsDisplay = /\\begin\{(align|alignat|gather|equation|split)\*?\}/.test(tex);
  return katex.renderToString(withEnclosures(withKnownEnvironments(tex)), {
    output: "mathml",
    displayMode: isDisplayed || needsDisplay,
    strict: "ignore",
    globalGroup: true,
    maxExpand: 10000,
    macros,
  });
}
