// Runs a notebook's engine off the page's thread, after runtime.js. The page's side is src/kernel in Simplex.Lite.
(() => {
  /** Where the files of the file browser are, as the engine sees them. */
  const root = "/files";

  /** What the whole engine calls before it can fetch an assembly for itself, besides what the lean one has. */
  const facades = [
    "System.Runtime",
    "System.Runtime.InteropServices",
    "System.Runtime.Loader",
    "System.Threading",
    "System.Threading.Thread",
  ];

  /** @type {ReturnType<typeof startRuntime> | undefined} */
  let started;

  /** @param {unknown} fault */
  const causeOf = fault => (fault instanceof Object && "message" in fault ? String(fault.message) : String(fault));

  /** @param {{ kernelUrl: string, edition: "lean" | "whole", versions: Record<string, string> }} site */
  async function start({ kernelUrl, edition, versions }) {
    /** @param {string} folder */
    const namesIn = folder =>
      Object.keys(versions).flatMap(path => (path.startsWith(`${folder}/`) ? [path.slice(folder.length + 1)] : []));

    /** @param {string} path */
    const addressOf = path => `${kernelUrl}${path}.gz?v=${versions[path]}`;

    // The compiler reads assemblies that the runtime has loaded too, and none is fetched twice.
    /** @type {Map<string, Uint8Array<ArrayBuffer>>} */
    const fetched = new Map();

    /** @param {string} path */
    async function fetchFile(path) {
      const response = await fetch(addressOf(path));
      if (!response.ok) throw new Error(`${path}: ${response.status} ${response.statusText}`);
      const bytes = new Uint8Array(await response.arrayBuffer());
      fetched.set(path, bytes);

      // Some servers have the browser unpack a .gz file on the way.
      const file = new Blob([bytes]);
      if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return file;
      return new Response(file.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
    }

    /** The runtime cannot wait for a promise, and a worker may block. @param {string} name */
    function fetchAssembly(name) {
      const path = `${edition}/${name}.dll`;
      try {
        if (!fetched.has(path)) {
          const request = new XMLHttpRequest();
          request.open("GET", addressOf(path), false);
          request.responseType = "arraybuffer";
          request.send();
          if (request.status !== 200) throw new Error(`${path}: ${request.status} ${request.statusText}`);
          fetched.set(path, new Uint8Array(request.response));
        }
        return fetched.get(path);
      } catch (fault) {
        // The runtime never asks twice for an assembly, so this engine is of no more use.
        self.postMessage({ unreachable: causeOf(fault) });
        throw fault;
      }
    }

    // The code pages are needed only for a file that is not in Unicode.
    const usual = namesIn("lean").filter(name => name !== "System.Text.Encoding.CodePages.dll");
    const assemblies = edition === "lean" ? usual : [...usual, ...facades.map(name => `${name}.dll`)];
    const paths = [
      ...namesIn("runtime").map(name => `runtime/${name}`),
      ...assemblies.map(name => `${edition}/${name}`),
    ];
    const fetching = paths.map(async path => [path.split("/")[1], await fetchFile(path)]);
    const files = await Promise.all(fetching).catch(fault => {
      self.postMessage({ unreachable: causeOf(fault) });
      throw fault;
    });

    return startRuntime(Object.fromEntries(files), {
      publish: (/** @type {string[]} */ output) => self.postMessage({ output }),
      assemblyNames: () => namesIn(edition).map(name => name.replace(/\.dll$/, "")),
      fetchAssembly,
    });
  }

  /**
   * Copies files in, or removes those that have no bytes. A copy is dated zero, which tells it from what a cell writes.
   * @param {any} fileSystem Emscripten's.
   * @param {{ path: string, bytes?: Uint8Array }[]} files
   */
  function copyIn(fileSystem, files) {
    for (const { path, bytes } of files) {
      const copy = `${root}/${path}`;
      if (bytes) {
        fileSystem.mkdirTree(copy.slice(0, copy.lastIndexOf("/")));
        fileSystem.writeFile(copy, bytes);
        fileSystem.utime(copy, 0, 0);
      } else if (fileSystem.analyzePath(copy).exists) {
        fileSystem.unlink(copy);
      }
    }
  }

  /**
   * The files that were written since the last call.
   * @param {any} fileSystem @param {string} folder
   * @returns {Generator<{ path: string, bytes: Uint8Array }>}
   */
  function* takeWritten(fileSystem, folder) {
    for (const name of fileSystem.readdir(folder)) {
      if (name === "." || name === "..") continue;
      const path = `${folder}/${name}`;
      const { mode, mtime } = fileSystem.lstat(path);
      if (fileSystem.isDir(mode)) yield* takeWritten(fileSystem, path);
      if (fileSystem.isFile(mode) && mtime.getTime() !== 0) {
        fileSystem.utime(path, 0, 0);
        yield { path: path.slice(root.length + 1), bytes: fileSystem.readFile(path) };
      }
    }
  }

  // The runtime looks at onmessage to tell what kind of worker it is in, so that must stay unset.
  self.addEventListener("message", async ({ data }) => {
    started ??= start(data);
    const { id, kind, code, place = 0, folder = "", files = [] } = data;
    if (!kind) return;

    try {
      const { engine, fileSystem } = await started;
      const directory = folder ? `${root}/${folder}` : root;
      fileSystem.mkdirTree(directory);
      copyIn(fileSystem, files);
      const reply = JSON.parse(await engine.Notebook(kind, code, place, directory));
      if (kind === "run") reply.written = [...takeWritten(fileSystem, root)];
      self.postMessage({ id, reply });
    } catch (fault) {
      self.postMessage({ id, fault: causeOf(fault) });
    }
  });
})();
