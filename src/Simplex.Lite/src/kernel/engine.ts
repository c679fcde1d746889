import type { FileCopy, Output, Replies, Request } from "./protocol";

/** Why an engine has ended, in words for the student. */
export class EngineEnded extends Error {}

/** One worker with the .NET runtime. A call into WebAssembly cannot be interrupted, so stopping one ends the worker. */
export class Engine {
  /** Takes what the running cell sends. */
  onOutput: (output: Output) => void = () => {};

  /** Whether it holds C# variables, which no later engine can get back. */
  hasVariables = false;

  #worker: Promise<Worker>;
  #lastId = 0;
  #waiting = new Map<number, { resolve(reply: never): void; reject(fault: Error): void }>();
  #copies = new Map<string, Uint8Array | undefined>();
  #life = new AbortController();

  /** The lean edition runs the magics. The whole one adds C# and charts, and is a larger download. */
  constructor(
    kernelUrl: string,
    readonly edition: "lean" | "whole",
  ) {
    this.#worker = this.#start(new URL(kernelUrl, location.href).href);
    this.#worker.catch((fault) => this.#endUnreachable(fault.message));
  }

  get hasEnded(): boolean {
    return this.#life.signal.aborted;
  }

  async ask<Kind extends keyof Replies>(kind: Kind, request: Request): Promise<Replies[Kind]> {
    const id = ++this.#lastId;
    const reply = new Promise<Replies[Kind]>((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
    const message = { ...request, id, kind, files: this.#takeChanged(request.files ?? []) };
    this.#worker.then((worker) => worker.postMessage(message)).catch(() => {});
    return this.whileAlive(reply);
  }

  /** Waits for some work, but fails at once if the engine ends. */
  whileAlive<T>(work: Promise<T>): Promise<T> {
    const { signal } = this.#life;
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason);
      if (signal.aborted) abort();
      signal.addEventListener("abort", abort);
      work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
  }

  end(reason: string): void {
    this.#life.abort(new EngineEnded(reason));
    this.#worker.then((worker) => worker.terminate()).catch(() => {});
  }

  // These small files are always checked with the server, and say which version of the large ones to fetch.
  async #start(kernelUrl: string): Promise<Worker> {
    const texts = ["versions.json", "runtime.js", "kernel-worker.js"].map(async (name) => {
      const response = await fetch(kernelUrl + name, { cache: "no-cache" }).catch(() =>
        fetch(kernelUrl + name, { cache: "force-cache" }),
      );
      if (!response.ok) throw new Error(`${name}: ${response.status} ${response.statusText}`);
      return response.text();
    });
    const [versions, ...scripts] = await Promise.all(texts);

    const worker = new Worker(URL.createObjectURL(new Blob(scripts, { type: "text/javascript" })));
    worker.onerror = (event) => this.end(`The engine failed: ${event.message}`);
    worker.onmessage = ({ data }) => {
      if (this.hasEnded) return;
      if (data.output) this.onOutput(data.output);
      else if ("unreachable" in data) this.#endUnreachable(data.unreachable);
      else this.#settle(data);
    };
    worker.postMessage({ kernelUrl, edition: this.edition, versions: JSON.parse(versions) });
    return worker;
  }

  #settle({ id, reply, fault }: { id: number; reply: never; fault?: string }): void {
    const waiting = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (fault === undefined) waiting?.resolve(reply);
    else waiting?.reject(new Error(fault));
  }

  #endUnreachable(cause: string): void {
    this.end(`Part of the engine could not be fetched (${cause}). Check the connection, and run the cell again.`);
  }

  // An unchanged file is the same array each time, so a large model is not copied for every solve.
  #takeChanged(files: FileCopy[]): FileCopy[] {
    const changed = files.filter(({ path, bytes }) => !bytes || this.#copies.get(path) !== bytes);
    for (const { path, bytes } of changed) this.#copies.set(path, bytes);
    return changed;
  }
}
