// Runs the engine off the page's thread. The first message brings its files, and each later one is a request.
(() => {
  /** @type {ReturnType<typeof startRuntime> | undefined} */
  let started;

  const imports = {
    reportProgress: (/** @type {string} */ line) => self.postMessage({ progress: line }),
    assemblyNames: () => [],
  };

  // The runtime looks at onmessage to tell what kind of worker it is in, so that must stay unset.
  self.addEventListener("message", async ({ data }) => {
    if (data.files) {
      started = startRuntime(data.files, imports);
      return;
    }

    try {
      const runtime = await started;
      self.postMessage({ hasBegun: true });
      self.postMessage({ reply: runtime?.engine.Playground(data.request) });
    } catch (fault) {
      self.postMessage({ fault: fault instanceof Error ? fault.message : String(fault) });
    }
  });
})();
