// Starts .NET in a worker, for the playground and for a site's kernel. It is joined to the worker's own script.

/**
 * @param {Record<string, Blob>} files The runtime's files, and the assemblies to start with, by name.
 * @param {Record<string, Function>} imports What the engine may call. Exports.cs and FetchedAssemblies.cs list them.
 */
async function startRuntime(files, imports) {
  // A script in a blob has no folder to look in. The runtime is given a made-up one, and never fetches from it.
  /** @type {Record<string, string>} */
  const scripts = {};
  for (const name of Object.keys(files).filter(file => file.endsWith(".js"))) {
    const code = (await files[name].text()).replaceAll("import.meta.url", `"file:///engine/${name}"`);
    scripts[name] = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  }

  /** @param {string} _type @param {string} name */
  const load = (_type, name) =>
    scripts[name] ?? Promise.resolve(new Response(files[name], { headers: { "Content-Type": "application/wasm" } }));

  // The runtime's own list is of the lean engine, with assemblies that most pages never call.
  /** @param {{ resources: Record<string, object[]> }} config */
  const onConfigLoaded = ({ resources }) => {
    const assemblies = Object.keys(files).filter(file => file.endsWith(".dll"));
    resources.coreAssembly = assemblies.map(name => ({ name, virtualPath: name }));
    resources.assembly = [];
  };

  // The culture picks the one file of ICU's that is bundled. The engine then uses the invariant culture.
  const { dotnet } = await import(scripts["dotnet.js"]);
  const builder = dotnet.withApplicationCulture("en-US").withModuleConfig({ onConfigLoaded });

  // A lecture's problem has no hot loops, so looking for some to compile costs the interpreter more than it wins.
  builder.withRuntimeOptions(["--no-jiterpreter-traces-enabled"]);

  // The interpreter would optimize a method only after a thousand calls, which most of a cell's methods never get.
  builder.withEnvironmentVariable("MONO_INTERPRETER_OPTIONS", "-tiering");
  const runtime = await builder.withResourceLoader(load).create();
  runtime.setModuleImports("worker", imports);
  await runtime.runMain();
  const exports = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
  return { engine: exports.Simplex.WebAssembly.Exports, fileSystem: runtime.Module.FS };
}
