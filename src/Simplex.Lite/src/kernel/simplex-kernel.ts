import type { Contents, KernelMessage } from "@jupyterlab/services";
import { BaseKernel, type IKernel } from "@jupyterlite/services";
import { CellOutputs, type OutputArea } from "./cell-outputs";
import { NotebookFiles } from "./notebook-files";
import { NotebookRunner } from "./notebook-runner";
import type { Remark } from "./protocol";

/** The kernel of a course site: Jupyter's messages on one side, and the C# engine in a worker on the other. */
export class SimplexKernel extends BaseKernel {
  #runner: NotebookRunner;

  /** @param site.kernelUrl The address of the site's kernel folder, with its last slash. */
  constructor(options: IKernel.IOptions, site: { kernelUrl: string; contents: Contents.IManager }) {
    super(options);
    const files = new NotebookFiles(site.contents, site.contents.localPath(options.location));
    this.#runner = new NotebookRunner(site.kernelUrl, files);
  }

  async kernelInfoRequest(): Promise<KernelMessage.IInfoReplyMsg["content"]> {
    return {
      status: "ok",
      protocol_version: "5.3",
      implementation: "simplex",
      implementation_version: "1",
      language_info: { name: "C#", version: "14", mimetype: "text/x-csharp", file_extension: ".cs" },
      banner: "Start a cell with #!simplex, or run #!simplex-help.",
      help_links: [],
    };
  }

  async executeRequest({
    code,
  }: KernelMessage.IExecuteRequestMsg["content"]): Promise<KernelMessage.IExecuteReplyMsg["content"]> {
    const execution_count = this.executionCount;
    const message = await this.#runner.run(code, new CellOutputs(this.#outputArea()));
    if (message === null) return { status: "ok", execution_count, user_expressions: {} };

    const error = { ename: "Error", evalue: message, traceback: [message] };
    this.publishExecuteError(error);
    return { status: "error", execution_count, ...error };
  }

  async completeRequest({
    code,
    cursor_pos,
  }: KernelMessage.ICompleteRequestMsg["content"]): Promise<KernelMessage.ICompleteReplyMsg["content"]> {
    const place = toOffset(code, cursor_pos);
    const nothing = { from: place, to: place, items: [] };
    const { from, to, items } = await this.#runner.engine.ask("complete", { code, place }).catch(() => nothing);
    const [start, end] = [toCursor(code, from), toCursor(code, to)];
    return {
      status: "ok",
      matches: items.map((item) => item.text),
      cursor_start: start,
      cursor_end: end,
      metadata: { _jupyter_types_experimental: items.map(({ text, kind }) => ({ text, type: kind, start, end })) },
    };
  }

  async inspectRequest({
    code,
    cursor_pos,
  }: KernelMessage.IInspectRequestMsg["content"]): Promise<KernelMessage.IInspectReplyMsg["content"]> {
    const reply = await this.#runner.engine.ask("explain", { code, place: toOffset(code, cursor_pos) }).catch(() => {});
    if (!reply?.markdown) return { status: "ok", found: false, data: {}, metadata: {} };

    const data = { "text/markdown": reply.markdown, "text/plain": reply.markdown.replaceAll("`", "") };
    return { status: "ok", found: true, data, metadata: {} };
  }

  /** What to underline in a cell. While another cell runs, the answer waits. */
  async diagnose(code: string): Promise<Remark[]> {
    if (this.isDisposed) return [];
    const reply = await this.#runner.engine.ask("diagnose", { code }).catch(() => {});
    return reply?.remarks ?? [];
  }

  /** Stops the cell that is running, if one is. */
  interrupt(): void {
    this.#runner.stop();
  }

  dispose(): void {
    this.#runner.dispose();
    super.dispose();
  }

  async isCompleteRequest(): Promise<KernelMessage.IIsCompleteReplyMsg["content"]> {
    return { status: "unknown" };
  }

  // No cell reads the keyboard, and no output talks back to the kernel.
  async commInfoRequest(): Promise<KernelMessage.ICommInfoReplyMsg["content"]> {
    return { status: "ok", comms: {} };
  }

  inputReply(): void {}
  async commOpen(): Promise<void> {}
  async commMsg(): Promise<void> {}
  async commClose(): Promise<void> {}

  #outputArea(): OutputArea {
    const parent = this.parentHeader;
    const execution_count = this.executionCount;
    return {
      stream: (name, text) => this.stream({ name, text }, parent),
      display: (data, display_id) =>
        this.displayData({ data, metadata: {}, ...(display_id && { transient: { display_id } }) }, parent),
      update: (data, display_id) => this.updateDisplayData({ data, metadata: {}, transient: { display_id } }, parent),
      result: (data) => this.publishExecuteResult({ data, metadata: {}, execution_count }, parent),
      clear: () => this.clearOutput({ wait: false }, parent),
    };
  }
}

// Jupyter counts a cell's code points, and the engine its UTF-16 code units.
function toOffset(code: string, cursor: number): number {
  return [...code].slice(0, cursor).join("").length;
}

function toCursor(code: string, offset: number): number {
  return [...code.slice(0, offset)].length;
}
