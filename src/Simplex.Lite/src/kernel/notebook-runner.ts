import type { CellOutputs } from "./cell-outputs";
import { Engine, EngineEnded } from "./engine";
import { Journal } from "./journal";
import type { NotebookFiles } from "./notebook-files";
import type { Output, Plan, Request } from "./protocol";

/** Runs one notebook's cells, each on an engine that has what the cell needs. */
export class NotebookRunner {
  #engine: Engine;
  #journal = new Journal();
  #isRunning = false;

  constructor(
    private readonly kernelUrl: string,
    private readonly files: NotebookFiles,
  ) {
    this.#engine = new Engine(kernelUrl, "lean");
  }

  /** The present engine, or a new one if that has ended. */
  get engine(): Engine {
    if (this.#engine.hasEnded) this.#engine = new Engine(this.kernelUrl, this.#engine.edition);
    return this.#engine;
  }

  /** Runs a cell, and gives why it failed, or null. */
  async run(code: string, outputs: CellOutputs): Promise<string | null> {
    const hadVariables = this.engine.hasVariables;
    this.#isRunning = true;
    try {
      return await this.#runCell(code, outputs);
    } catch (fault) {
      if (fault instanceof FileFault) return fault.message;

      const reason = fault instanceof EngineEnded ? fault.message : describeCrash(fault);
      this.#engine.end(reason);
      return hadVariables ? `${reason} ${this.#describeLoss()}` : reason;
    } finally {
      this.#isRunning = false;
      outputs.finish();
    }
  }

  stop(): void {
    if (this.#isRunning) this.#engine.end("The cell was stopped.");
  }

  dispose(): void {
    this.#engine.end("The kernel was shut down.");
  }

  async #runCell(code: string, outputs: CellOutputs): Promise<string | null> {
    const starting = setTimeout(() => outputs.progress("Starting the engine…"), 1000);
    const plan = await this.#engine.ask("plan", { code }).finally(() => clearTimeout(starting));
    if (!plan.isRefused) this.#prepareEngine(plan, outputs);

    const engine = this.#engine;
    const request: Request = { code, folder: this.files.folder };
    engine.onOutput = (output) => this.#take(output, request, outputs);
    if (!plan.isRefused) {
      await this.#journal.restore(engine, code, plan);
      request.files = await engine.whileAlive(this.files.neededBy(plan).catch(failTo("read")));
    }

    const { error, written } = await engine.ask("run", request);
    engine.hasVariables ||= plan.hasCSharp && !plan.isRefused;
    await this.files.save(written).catch(failTo("saved"));
    return error;
  }

  #prepareEngine(plan: Plan, outputs: CellOutputs): void {
    if (plan.hasCSharp && !this.#engine.hasVariables) outputs.progress("Loading C#. The first cell takes longest.");
    else if (plan.hasChart) outputs.progress("Drawing the chart. The first takes longest.");

    if ((plan.hasCSharp || plan.hasChart) && this.#engine.edition === "lean") {
      this.#engine.end("The whole engine has taken over.");
      this.#engine = new Engine(this.kernelUrl, "whole");
    }
  }

  #take(output: Output, request: Request, outputs: CellOutputs): void {
    switch (output[0]) {
      case "display":
      case "result":
        return outputs.show(output[0], output.slice(1));
      case "stdout":
      case "stderr":
        return outputs.print(output[0], output[1]);
      case "progress":
        return outputs.progress(output[1]);
      case "library":
        return runScripts(output[1]);
      case "keep": {
        const part = { ...request, place: Number(output[1]) };
        return this.#journal.add({ name: output[2], request: part, engine: this.#engine });
      }
    }
  }

  #describeLoss(): string {
    const loss = "The engine starts afresh, so the variables of your C# cells are lost: run those cells again.";
    return this.#journal.hasResults ? `${loss} Results named with --name are kept.` : loss;
  }
}

/** A file could not be carried to or from the file browser. The engine is unharmed. */
class FileFault extends Error {}

function failTo(verb: string): (fault: Error) => never {
  return (fault) => {
    throw new FileFault(`A file of this cell could not be ${verb}: ${fault.message}`);
  };
}

function describeCrash(fault: unknown): string {
  const cause = (fault instanceof Error ? fault.message : String(fault)).split("\n")[0];
  return `The engine failed, as it may when a cell recurses without end or runs out of memory (${cause}).`;
}

/** plotly.js goes to the page and not into the notebook, which the browser must store and the student hand in. */
function runScripts(html: string): void {
  const holder = document.createElement("div");
  holder.append(document.createRange().createContextualFragment(html));
  document.body.append(holder);
  holder.remove();
}
