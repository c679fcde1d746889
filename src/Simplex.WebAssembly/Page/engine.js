// The page's side of the worker that runs the engine.

/** Reads what Base85 in PlaygroundPage.cs wrote. @param {string} text @param {number} size */
function fromBase85(text, size) {
  const [zero, skipped] = ["#".charCodeAt(0), "<".charCodeAt(0)];
  const groups = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let group = 0; group < text.length / 5; group++) {
    let number = 0;
    for (let place = 4; place >= 0; place--) {
      const code = text.charCodeAt(5 * group + place);
      number = 85 * number + (code < skipped ? code : code - 1) - zero;
    }
    groups.setUint32(4 * group, number, true);
  }
  return new Uint8Array(groups.buffer, 0, size);
}

/** Unpacks the engine's files, which the page carries gzipped and as text. */
async function unpackEngine() {
  /** @type {Record<string, Blob>} */
  const files = {};
  const unpacking = [...document.querySelectorAll("script[data-file]")].map(async script => {
    const bytes = fromBase85(script.textContent ?? "", Number(script.getAttribute("data-size")));
    const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    files[script.getAttribute("data-file") ?? ""] = await new Response(unzipped).blob();
  });
  await Promise.all(unpacking);
  return files;
}

/** Takes requests in turn. A call into WebAssembly cannot be interrupted, so stopping one ends the worker. */
class Engine {
  #files = unpackEngine();
  #source = URL.createObjectURL(new Blob([document.getElementById("worker")?.textContent ?? ""]));
  #onProgress;

  /** @type {Worker | undefined} */
  #worker;

  /** @type {Promise<unknown>} */
  #lastTurn = Promise.resolve();

  /** @type {((reply: EngineReply) => void) | undefined} */
  #finish;

  /** @type {number | undefined} */
  #beganAt;

  /** @param {(line: string) => void} onProgress */
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }

  /** For how many milliseconds the present request has been running, not counting the engine's start. */
  get busyTime() {
    return this.#beganAt === undefined ? 0 : performance.now() - this.#beganAt;
  }

  /** @param {EngineRequest} request @returns {Promise<EngineReply>} */
  ask(request) {
    const turn = this.#lastTurn.then(() => this.#send(request)).catch(fault => Engine.#failure(String(fault)));
    this.#lastTurn = turn;
    return turn;
  }

  stop() {
    this.#end({ content: "", error: "The solve was stopped." });
  }

  /** @param {string} cause */
  static #failure(cause) {
    return { content: "", error: `The engine failed. It needs a browser of 2023 or later. The cause: ${cause}` };
  }

  /** @param {EngineRequest} request @returns {Promise<EngineReply>} */
  async #send(request) {
    const files = await this.#files;
    this.#worker ??= this.#start(files);

    // Half of a surrogate pair is not text that the engine can be sent.
    const json = JSON.stringify(request, (_key, value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value,
    );
    this.#worker.postMessage({ request: json });
    return new Promise(resolve => (this.#finish = resolve));
  }

  /** @param {Record<string, Blob>} files */
  #start(files) {
    const worker = new Worker(this.#source);
    worker.onerror = event => this.#end(Engine.#failure(event.message));
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      if (data.hasBegun) this.#beganAt = performance.now();
      else if (data.reply) this.#deliver({ content: data.reply[0], error: "", ...JSON.parse(data.reply[1]) });
      else if ("fault" in data) this.#end(Engine.#failure(data.fault));
      else this.#onProgress(data.progress);
    };
    worker.postMessage({ files });
    return worker;
  }

  /** @param {EngineReply} reply */
  #end(reply) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#deliver(reply);
  }

  /** @param {EngineReply} reply */
  #deliver(reply) {
    this.#finish?.(reply);
    this.#finish = undefined;
    this.#beganAt = undefined;
  }
}
