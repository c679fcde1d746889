// Highlights a cell as C#, and from each #!simplex line on as the notation.
import { LanguageSupport, StreamLanguage, type StreamParser, type StringStream } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";

interface CellState {
  part: "csharp" | "notation";
  isOnMagicLine: boolean;
  csharp: object;
}

// The commonest English keywords. The reader knows many more, which are shown as plain words.
const keywords = [
  "max(imi[sz]e)?|min(imi[sz]e)?|subject to|such that|s\\.t\\.?",
  "free|int(eger)?|bin(ary)?|load|let|step|generate",
  "optimal|infeasible|unbounded",
];

const notationTokens: [RegExp, string | null][] = [
  [/^(#|\/\/).*/, "comment"],
  [/^"[^"]*"/, "string"],
  [/^\{\{.*?\}\}/, "meta"],
  [new RegExp(`^(${keywords.join("|")})(?![\\p{L}\\p{N}_])`, "iu"), "keyword"],
  [/^\p{L}[\p{L}\p{M}\p{N}_]*(?=\s*:)/u, "propertyName"],
  [/^\p{L}[\p{L}\p{M}\p{N}_]*/u, null],
  [/^\d+(\.\d+)?/, "number"],
  [/^[-+*/=<>≤≥−|]+/, "operator"],
];

function magicLineToken(stream: StringStream): string | null {
  if (stream.match(/^--\S*/)) return "attributeName";
  if (stream.match(/^\S+/)) return "string";
  stream.next();
  return null;
}

function notationToken(stream: StringStream): string | null {
  // The words of an exercise's question.
  if (stream.sol() && stream.match(/^>\s.*/)) return "string";
  for (const [pattern, style] of notationTokens) {
    if (stream.match(pattern)) return style;
  }
  stream.next();
  return null;
}

const cellParser: StreamParser<CellState> = {
  name: "csharp",
  languageData: { commentTokens: { line: "//" } },
  startState: (indentUnit) => ({ part: "csharp", isOnMagicLine: false, csharp: csharp.startState!(indentUnit)! }),
  copyState: (state) => ({ ...state, csharp: { ...state.csharp } }),
  indent: (state, text, context) => (state.part === "csharp" ? csharp.indent!(state.csharp, text, context) : null),
  token(stream, state) {
    if (stream.sol()) state.isOnMagicLine = false;
    if (stream.sol() && stream.match(/^#!\S*/)) {
      state.isOnMagicLine = true;
      state.part = stream.current().startsWith("#!simplex") ? "notation" : "csharp";
      return "keyword";
    }

    if (state.isOnMagicLine) return magicLineToken(stream);
    return state.part === "notation" ? notationToken(stream) : csharp.token(stream, state.csharp);
  },
};

export const cellLanguage = new LanguageSupport(StreamLanguage.define(cellParser));
