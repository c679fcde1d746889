import type { Contents, KernelMessage } from "@jupyterlab/services";
import { BaseKernel, type IKernel } from "@jupyterlite/services";

const refusal = { status: "error" as const, ename: "Error", evalue: "The engine is not built.", traceback: [] };

/** Answers Jupyter's greeting and refuses the rest, until the engine is behind it. */
export class SimplexKernel extends BaseKernel {
  constructor(options: IKernel.IOptions, _site: { kernelUrl: string; contents: Contents.IManager }) {
    super(options);
  }

  async kernelInfoRequest(): Promise<KernelMessage.IInfoReplyMsg["content"]> {
    const language_info = { name: "C#", version: "14", mimetype: "text/x-csharp", file_extension: ".cs" };
    const about = { implementation: "simplex", implementation_version: "1", banner: "", help_links: [] };
    return { status: "ok", protocol_version: "5.3", language_info, ...about };
  }

  executeRequest = async () => ({ ...refusal, execution_count: this.executionCount });
  completeRequest = async () => refusal;
  inspectRequest = async () => refusal;
  isCompleteRequest = async () => refusal;
  commInfoRequest = async () => refusal;
  inputReply = () => {};
  commOpen = async () => {};
  commMsg = async () => {};
  commClose = async () => {};

  async diagnose(_code: string): Promise<{ from: number; to: number; severity: string; message: string }[]> {
    return [];
  }

  interrupt(): void {}
}
