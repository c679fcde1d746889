import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const packageFolder = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const licenceFile = /^(licen[cs]e|copying|notice)/i;

/**
 * The name, version and licence of each package that has a file in the bundle.
 * @param {string} project
 * @param {string[]} inputs The bundle's source files, relative to the project.
 */
export function licencesOf(project, inputs) {
  const folders = new Set(inputs.flatMap((path) => path.replace(/^\(disabled\):/, "").match(packageFolder)?.[0] ?? []));
  const entries = [...folders].sort().map((folder) => entryOf(join(project, folder)));
  return entries.join(`\n\n${"-".repeat(80)}\n\n`) + "\n";
}

/** @param {string} folder */
function entryOf(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((name) => licenceFile.test(name));
  const texts = files.sort().map((name) => readFileSync(join(folder, name), "utf8").trim());
  return [`${manifest.name} ${manifest.version} (${manifest.license})`, ...texts].join("\n\n");
}
