// Bundles a Jupyter front end from its extension packages. npm has no built application, only these parts.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const modules = fileURLToPath(new URL("../node_modules", import.meta.url));
export const themes = ["@jupyterlab/theme-light-extension", "@jupyterlab/theme-dark-extension"];

/** @param {string} name */
export function manifestOf(name) {
  return JSON.parse(readFileSync(join(modules, name, "package.json"), "utf8"));
}

/**
 * The settings that the packages declare, each under its plugin's id.
 * @param {string[]} extensions
 */
export function schemasOf(extensions) {
  return extensions.flatMap((name) => {
    const folder = join(modules, name, "schema");
    const files = existsSync(folder) ? readdirSync(folder).sort() : [];
    return files.map((file) => ({
      id: `${name}:${basename(file, ".json")}`,
      version: manifestOf(name).version,
      schema: JSON.parse(readFileSync(join(folder, file), "utf8")),
    }));
  });
}

/**
 * The module "jupyter:extensions". It brings in each package's styles, and exports their plugins and schemas.
 * @param {string[]} extensions
 * @returns {import("esbuild").Plugin}
 */
function extensionList(extensions) {
  const styled = extensions.filter((name) => manifestOf(name).styleModule);
  const contents = [
    ...styled.map((name) => `import "${name}/${manifestOf(name).styleModule}";`),
    ...extensions.map((name, index) => `import plugins${index} from "${name}";`),
    `export const plugins = [${extensions.map((_, index) => `plugins${index}`)}].flat();`,
    `export const schemas = ${JSON.stringify(schemasOf(extensions))};`,
  ].join("\n");
  return {
    name: "extension-list",
    setup(bundler) {
      bundler.onResolve({ filter: /^jupyter:extensions$/ }, ({ path }) => ({ path, namespace: "list" }));
      bundler.onLoad({ filter: /./, namespace: "list" }, () => ({ contents, resolveDir: modules }));
    },
  };
}

/**
 * What Jupyter's packages expect of webpack.
 * @type {import("esbuild").Plugin}
 */
const webpackHabits = {
  name: "webpack-habits",
  setup(bundler) {
    // A style sheet names a package with a tilde.
    bundler.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(path.slice(1), { kind, resolveDir }),
    );
    // A script gets an icon or a raw style sheet as text, where a style sheet gets an address.
    bundler.onResolve({ filter: /\.(svg|raw\.css)$/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === "url-token" || kind === "import-rule") return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path, errors: found.errors, suffix: "?text" };
    });
    bundler.onLoad({ filter: /\.(svg|raw\.css)$/ }, ({ path, suffix }) =>
      suffix === "?text" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
    // Only a browser too old to run Jupyter asks for these forms of a font.
    const oldFont = /\.(eot|ttf)([?#].*)?$|\.svg#fontawesome$/;
    bundler.onResolve({ filter: oldFont }, () => ({ path: "data:,", external: true }));
  },
};

/**
 * Bundles one script and one style sheet. Fonts are put beside them.
 * @param {string[]} extensions The packages that "jupyter:extensions" stands for.
 * @param {import("esbuild").BuildOptions} options At least `entryPoints` and `outdir`.
 */
export function bundle(extensions, options) {
  return build({
    bundle: true,
    // MathJax breaks when it is split into chunks.
    splitting: false,
    format: "iife",
    target: "es2022",
    minify: true,
    metafile: true,
    logLevel: "error",
    nodePaths: [modules],
    alias: { path: "path-browserify" },
    inject: [fileURLToPath(new URL("working-folder.js", import.meta.url))],
    // Diagrams would double the size, and only the Mermaid extension loads these.
    external: ["mermaid", "@mermaid-js/layout-elk"],
    define: {
      __dirname: '"/"',
      global: "globalThis",
      PACKAGE_VERSION: JSON.stringify(manifestOf("mathjax-full").version),
      "process.env.NODE_ENV": '"production"',
    },
    loader: { ".svg": "dataurl", ".png": "dataurl", ".gif": "dataurl", ".woff": "file", ".woff2": "file" },
    plugins: [extensionList(extensions), webpackHabits],
    ...options,
  });
}

/**
 * Writes each theme where Jupyter's theme manager looks for it.
 * @param {string} folder
 */
export function bundleThemes(folder) {
  const entryPoints = themes.map((name) => ({ in: join(modules, name, "style/theme.css"), out: `${name}/index` }));
  return bundle([], { entryPoints, outdir: folder });
}
