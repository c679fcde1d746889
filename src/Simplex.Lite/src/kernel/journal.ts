import type { Engine } from "./engine";
import type { Plan, Request } from "./protocol";

/** A part of a cell that left a named result or, with no name, the state of homework. */
interface Entry {
  name: string;
  /** With the files as they were then. */
  request: Request;
  /** The engine that has what it left. */
  engine: Engine;
}

/**
 * What the magics have left. An engine is replaced when a cell is stopped, and when C# or a chart first needs the whole
 * one. A magic always gives the same result, so the new engine runs it again, once a cell needs what it left.
 */
export class Journal {
  #entries: Entry[] = [];

  get hasResults(): boolean {
    return this.#entries.some((entry) => entry.name !== "");
  }

  add(entry: Entry): void {
    this.#entries = this.#entries.filter(({ name }) => name === "" || name !== entry.name);
    this.#entries.push(entry);
  }

  /** Gives an engine what a cell needs and it lacks. */
  async restore(engine: Engine, code: string, plan: Plan): Promise<void> {
    const words = new Set(plan.hasCSharp ? code.match(/[\p{L}\p{N}\p{M}\p{Pc}\p{Cf}]+/gu) : []);
    for (const entry of this.#entries) {
      const isNeeded = entry.name === "" ? plan.hasHomework : words.has(entry.name);
      if (isNeeded && entry.engine !== engine) {
        await engine.ask("restore", entry.request);
        entry.engine = engine;
      }
    }
  }
}
