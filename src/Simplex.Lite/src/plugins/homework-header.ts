import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";

/** A cell that holds the header and no other magic, so that running it unasked runs no code. */
function isHeader(source: string): boolean {
  return /^#!simplex-homework\s*\n/.test(source) && !/\n\s*#!/.test(source);
}

export function runHeader(panel: NotebookPanel): void {
  const codeCells = [...panel.context.model.cells].filter((cell) => cell.type === "code");
  const code = codeCells.map((cell) => cell.sharedModel.getSource()).find(isHeader);
  if (code) panel.sessionContext.session?.kernel?.requestExecute({ code, silent: true, store_history: false });
}

/** After a reload the header still looks as if it had been run, and without it an answer would not be marked. */
export const homeworkHeaderPlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:homework-header",
  autoStart: true,
  requires: [INotebookTracker],
  activate(_, notebooks: INotebookTracker) {
    notebooks.widgetAdded.connect((_, panel) => {
      panel.sessionContext.connectionStatusChanged.connect((_, status) => status === "connected" && runHeader(panel));
    });
  },
};
