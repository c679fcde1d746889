// The last keystrokes before a page closes. A save would not finish by then, but localStorage is written at once.
import { PageConfig } from "@jupyterlab/coreutils";
import type { INotebookContent } from "@jupyterlab/nbformat";
import { withoutOutputs } from "./notebooks";

export interface Draft {
  format: 1;
  time: number;
  notebook: INotebookContent;
}

function keyOf(path: string): string {
  return `simplex-draft:${PageConfig.getOption("baseUrl")}${path}`;
}

/** Says whether there was room. */
export function keepDraft(path: string, notebook: INotebookContent): boolean {
  return [notebook, withoutOutputs(notebook)].some((kept) => {
    try {
      localStorage.setItem(keyOf(path), JSON.stringify({ format: 1, time: Date.now(), notebook: kept }));
      return true;
    } catch {
      return false;
    }
  });
}

export function findDraft(path: string): Draft | null {
  return JSON.parse(localStorage.getItem(keyOf(path)) ?? "null");
}

export function dropDraft(path: string): void {
  localStorage.removeItem(keyOf(path));
}
