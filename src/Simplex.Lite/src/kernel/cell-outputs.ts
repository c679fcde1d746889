/** The ways in which a kernel changes what is under the running cell. */
export interface OutputArea {
  stream(name: "stdout" | "stderr", text: string): void;
  display(data: Record<string, string>, id?: string): void;
  update(data: Record<string, string>, id: string): void;
  result(data: Record<string, string>): void;
  clear(): void;
}

/** Printing is passed on this often, since the page takes longer to show a line than a loop does to print one. */
const printMilliseconds = 100;

/** One cell's outputs, with a line of progress under them that leaves no trace in the notebook. */
export class CellOutputs {
  #shown: (() => void)[] = [];
  #progressId: string | undefined;
  #printed: { name: "stdout" | "stderr"; text: string } | undefined;

  constructor(private readonly area: OutputArea) {}

  /** @param forms MIME types and contents, in turn. */
  show(kind: "display" | "result", forms: string[]): void {
    const data: Record<string, string> = {};
    for (let k = 0; k < forms.length; k += 2) data[forms[k]] = parseIfJson(forms[k], forms[k + 1]);
    this.#flush();
    this.#add(() => this.area[kind](data));
  }

  print(name: "stdout" | "stderr", text: string): void {
    if (this.#printed?.name !== name) {
      this.#flush();
      this.#printed = { name, text: "" };
      setTimeout(() => this.#flush(), printMilliseconds);
    }
    this.#printed.text += text;
  }

  /** Each line replaces the one before, and an empty one ends them. */
  progress(line: string): void {
    this.#flush();
    const data = { "text/plain": line };
    if (line === "") {
      this.#removeProgress();
    } else if (this.#progressId) {
      this.area.update(data, this.#progressId);
    } else {
      this.#progressId = `progress-${Math.random()}`;
      this.area.display(data, this.#progressId);
    }
  }

  finish(): void {
    this.progress("");
  }

  #flush(): void {
    const printed = this.#printed;
    this.#printed = undefined;
    if (printed) this.#add(() => this.area.stream(printed.name, printed.text));
  }

  #add(show: () => void): void {
    this.#removeProgress();
    this.#shown.push(show);
    show();
  }

  // Jupyter can clear only all of a cell's outputs, so the others are then shown again.
  #removeProgress(): void {
    if (!this.#progressId) return;
    this.#progressId = undefined;
    this.area.clear();
    for (const show of this.#shown) show();
  }
}

/** A notebook stores JSON as a value, and not as its text. */
function parseIfJson(mimeType: string, content: string) {
  try {
    return mimeType.endsWith("json") ? JSON.parse(content) : content;
  } catch {
    return content;
  }
}
