// The messages between the kernel and its engine. NotebookProtocol.cs and kernel-worker.js have the engine's side.

/** A file, by its path in the file browser. With no bytes, it is no longer there. */
export interface FileCopy {
  path: string;
  bytes?: Uint8Array;
}

export interface Request {
  code: string;
  /** The caret's offset, or the index of the part to restore. */
  place?: number;
  folder?: string;
  files?: FileCopy[];
}

/** What a cell needs before it can run. */
export interface Plan {
  isRefused: boolean;
  hasCSharp: boolean;
  hasChart: boolean;
  hasHomework: boolean;
  mayReadFiles: boolean;
  /** Texts in the cell that may be paths, relative to the notebook. */
  paths: string[];
}

/** Something to underline. The offsets count UTF-16 code units. */
export interface Remark {
  from: number;
  to: number;
  severity: "error" | "warning" | "info";
  message: string;
}

/** The reply to each kind of request. */
export interface Replies {
  plan: Plan;
  run: { error: string | null; written: Required<FileCopy>[] };
  restore: object;
  complete: { from: number; to: number; items: { text: string; kind: string }[] };
  explain: { markdown: string | null };
  diagnose: { remarks: Remark[] };
}

/** What the engine sends while a cell runs. A display and a result alternate MIME types and contents. */
export type Output =
  | [kind: "display" | "result", ...forms: string[]]
  | [kind: "stdout" | "stderr" | "progress" | "library", text: string]
  | [kind: "keep", partIndex: string, name: string];
