// Bundles JupyterLab and Notebook 7 for the end-to-end tests, in artifacts/front-ends. server.py serves them.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle, bundleThemes, modules, themes } from "../build/jupyter.js";

const project = fileURLToPath(new URL("..", import.meta.url));
const target = join(project, "../../artifacts/front-ends");

/** @param {string} scope @param {string} names */
function extensionsOf(scope, names) {
  return names.split(" ").map((name) => `@${scope}/${name}-extension`);
}

const common = [
  ...extensionsOf("jupyterlab", "application apputils cell-toolbar codemirror completer docmanager filebrowser"),
  ...extensionsOf("jupyterlab", "mainmenu markedparser mathjax notebook services shortcuts translation ui-components"),
  ...themes,
];
const frontEnds = {
  lab: [...common, ...extensionsOf("jupyterlab", "launcher rendermime statusbar")],
  notebook: [...common, ...extensionsOf("jupyter-notebook", "application docmanager notebook")],
};

/** Changes whenever the bundles would. */
function fingerprint() {
  const sources = readdirSync(join(project, "testing")).filter((name) => /\.[jt]s$/.test(name));
  const hash = createHash("sha256");
  for (const file of ["package-lock.json", "build/jupyter.js", ...sources.map((name) => `testing/${name}`)]) {
    hash.update(readFileSync(join(project, file)));
  }
  return hash.digest("hex");
}

/** The server reads each plugin's settings from a folder named after its package. */
function copySchemas() {
  for (const name of new Set(Object.values(frontEnds).flat())) {
    const schemas = join(modules, name, "schema");
    if (!existsSync(schemas)) continue;
    cpSync(schemas, join(target, "schemas", name), { recursive: true });
    cpSync(join(modules, name, "package.json"), join(target, "schemas", name, "package.json.orig"));
  }
}

const stamp = join(target, "fingerprint");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint()) {
  rmSync(target, { recursive: true, force: true });
  const options = { absWorkingDir: project, outdir: join(target, "static"), metafile: false };
  for (const [name, extensions] of Object.entries(frontEnds)) {
    await bundle(extensions, { ...options, entryPoints: [`testing/${name}.ts`] });
  }
  await bundleThemes(join(target, "themes"));
  copySchemas();
  writeFileSync(stamp, fingerprint());
}
