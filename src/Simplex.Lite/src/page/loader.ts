// Fetches the gzipped application and starts it. A plain server would send it unpacked, at four times the size.
declare const BUILD_VERSION: string;
declare const BUILD_BYTES: number;

const progress = document.querySelector("#simplex-loading progress") as HTMLProgressElement;
const message = document.querySelector("#simplex-loading p") as HTMLElement;

async function unpack(name: string): Promise<string> {
  const response = await fetch(`../build/${name}?v=${BUILD_VERSION}`);
  if (!response.ok || !response.body) throw new Error(`the server has no build/${name}`);

  const counter = new TransformStream({
    transform(chunk, next) {
      progress.value += chunk.length / BUILD_BYTES;
      next.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"))).text();
}

/** Jupyter reads its options from the page. Only the address says where on its host the site is. */
function configure(): void {
  const baseUrl = new URL("..", location.href).pathname;
  const options = document.createElement("script");
  options.id = "jupyter-config-data";
  options.type = "application/json";
  options.textContent = JSON.stringify({
    appName: "Simplex Notebooks",
    appUrl: `${baseUrl}lab`,
    baseUrl,
    mode: "single-document",
    themesUrl: "./build/themes",
  });
  document.head.append(options);
}

async function start(): Promise<void> {
  if (location.protocol === "file:") {
    message.textContent = "The notebooks need a web server. Publish this folder, or use 'simplex site --serve'.";
    progress.remove();
    return;
  }
  if (typeof DecompressionStream === "undefined") throw new Error("this browser is too old");

  // This throws where the browser lets a site store nothing, and no work could be kept.
  localStorage.getItem("simplex");
  configure();
  const [code, rules] = await Promise.all([unpack("script.bin"), unpack("styles.bin")]);
  const style = document.createElement("style");
  style.textContent = rules;
  const script = document.createElement("script");
  script.src = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  document.head.append(style, script);
}

function fail(error: Error): void {
  const advice = "Check your connection, and that the browser lets this site store data. Then reload the page.";
  message.textContent = `The notebook could not be loaded (${error.message}). ${advice}`;
  progress.remove();
}

window.addEventListener("simplex-failed", (event) => fail((event as ErrorEvent).error));
start().catch(fail);

export {};
