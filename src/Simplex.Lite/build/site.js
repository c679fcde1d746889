// Builds the application that 'simplex site' copies into a site, in artifacts/lite.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { bundle, bundleThemes, themes } from "./jupyter.js";
import { licencesOf } from "./licences.js";

const labExtensions = [
  "application",
  "apputils",
  "cell-toolbar",
  "codemirror",
  "completer",
  "docmanager",
  "documentsearch",
  "filebrowser",
  "fileeditor",
  "imageviewer",
  "mainmenu",
  "markdownviewer",
  "markedparser",
  "mathjax",
  "notebook",
  "rendermime",
  "services",
  "shortcuts",
  "statusbar",
  "toc",
  "tooltip",
  "ui-components",
];
const extensions = [
  ...labExtensions.map((name) => `@jupyterlab/${name}-extension`),
  ...themes,
  ...["application", "apputils", "services"].map((name) => `@jupyterlite/${name}-extension`),
];

const project = fileURLToPath(new URL("..", import.meta.url));
const target = join(project, "../../artifacts/lite");
const draft = `${target}.partial`;

/**
 * @param {string} path
 * @param {string | Uint8Array} contents
 */
function write(path, contents) {
  mkdirSync(dirname(join(draft, path)), { recursive: true });
  writeFileSync(join(draft, path), contents);
}

/**
 * Gzips a built file, since a plain server will not. Given a name in .gz, some servers would unpack it and some not.
 * @param {string} built
 * @param {string} packed
 */
function pack(built, packed) {
  const bytes = gzipSync(readFileSync(join(draft, built)), { level: 9 });
  rmSync(join(draft, built));
  write(packed, bytes);
  return bytes;
}

rmSync(draft, { recursive: true, force: true });
const common = { absWorkingDir: project, outdir: join(draft, "build") };
const results = await Promise.all([
  bundle(extensions, { ...common, entryPoints: ["src/main.ts"], publicPath: "../build", legalComments: "none" }),
  bundleThemes(join(draft, "build/themes")),
]);
const script = pack("build/main.js", "build/script.bin");
const styles = pack("build/main.css", "build/styles.bin");

// The version is in each address, so that a browser's cache cannot join parts of two builds.
const version = createHash("sha256").update(script).update(styles).digest("hex").slice(0, 12);
const define = { BUILD_VERSION: JSON.stringify(version), BUILD_BYTES: String(script.length + styles.length) };
await bundle([], { ...common, entryPoints: ["src/page/loader.ts"], define });
write("lab/index.html", readFileSync(join(project, "src/page/lab.html"), "utf8").replaceAll("{{version}}", version));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
write("licences.txt", licencesOf(project, inputs));

rmSync(target, { recursive: true, force: true });
renameSync(draft, target);
