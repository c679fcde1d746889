// What the site needs to know about a notebook as it is stored.
import type { ICell, IMimeBundle, INotebookContent, IOutput } from "@jupyterlab/nbformat";

const answerMagic = "#!simplex-answer";

export function isNotebookPath(path: string): boolean {
  return path.toLowerCase().endsWith(".ipynb");
}

function sourceOf(cell: ICell): string {
  return [cell.source].flat().join("");
}

/** All that was typed. Opening a notebook or running it does not change this. */
export function typedText(notebook: INotebookContent): string {
  return JSON.stringify(notebook.cells.map((cell) => [cell.cell_type, sourceOf(cell)]));
}

/** Jupyter shows an output's styles and runs its scripts only in a trusted cell. */
export function withTrust(notebook: INotebookContent, isTrusted: boolean): INotebookContent {
  const cells = notebook.cells.map((cell) => {
    const metadata = { ...cell.metadata };
    delete metadata.trusted;
    if (isTrusted && cell.cell_type === "code") metadata.trusted = true;
    return { ...cell, metadata };
  });
  return { ...notebook, cells };
}

/** A file holds an output as a list of lines. Jupyter expects its server to have joined them, or shows commas. */
export function withJoinedOutputs(notebook: INotebookContent): INotebookContent {
  for (const output of notebook.cells.flatMap((cell) => (cell.outputs ?? []) as IOutput[])) {
    const data = (output.data ?? {}) as IMimeBundle;
    for (const [type, value] of Object.entries(data)) {
      if (Array.isArray(value) && !type.endsWith("json")) data[type] = value.join("");
    }
  }
  return notebook;
}

export function withoutOutputs(notebook: INotebookContent): INotebookContent {
  const cells = notebook.cells.map((cell) => (cell.cell_type === "code" ? { ...cell, outputs: [] } : cell));
  return { ...notebook, cells };
}

/** A newer handout with the answers of an older. An answer's first line has a stamp, which changes with its numbers. */
export function withAnswersOf(older: INotebookContent, newer: INotebookContent): INotebookContent {
  const firstLine = (cell: ICell) => sourceOf(cell).split("\n")[0].trim();
  const answers = older.cells.filter((cell) => firstLine(cell).startsWith(answerMagic));
  const cells = newer.cells.map((cell) => {
    const answer = answers.find((old) => firstLine(old) === firstLine(cell));
    return answer ? { ...cell, source: answer.source, outputs: [], execution_count: null } : cell;
  });
  return { ...newer, cells };
}

/** Reads a file that a student brings, which may be anything. */
export function parseNotebook(bytes: Uint8Array, name: string): INotebookContent {
  let notebook: INotebookContent | null = null;
  try {
    notebook = JSON.parse(new TextDecoder(encodingOf(bytes)).decode(bytes));
  } catch {
    // It is reported below, as any other file with no cells is.
  }
  if (!Array.isArray(notebook?.cells) || !notebook.cells.every((cell) => cell?.cell_type)) {
    throw new Error(`${name} is damaged, or is not a notebook. Download it again from where you got it.`);
  }
  return withTrust(withJoinedOutputs({ ...notebook, metadata: notebook.metadata ?? {} }), false);
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
}
