import { JupyterLab } from "@jupyterlab/application";
import pdfViewer from "@jupyterlab/pdf-extension";
import { IServiceManager } from "@jupyterlab/services";
import { PluginRegistry } from "@lumino/coreutils";
import { jupyterPlugins } from "./jupyter-plugins";
import { autosavePlugin } from "./plugins/autosave";
import { editorPlugin } from "./plugins/editor";
import { homeworkHeaderPlugin } from "./plugins/homework-header";
import { imagesPlugin } from "./plugins/images";
import { kernelPlugin } from "./plugins/kernel";
import { navigationPlugin } from "./plugins/navigation";
import { noticesPlugin } from "./plugins/notices";
import { settingsPlugin } from "./plugins/settings";
import { drivePlugin, statePlugin } from "./plugins/storage";
import "@jupyterlab/pdf-extension/style/base.css";
import "./ui/site.css";

const services = [settingsPlugin, drivePlugin, statePlugin];
const features = [
  kernelPlugin,
  editorPlugin,
  imagesPlugin,
  navigationPlugin,
  noticesPlugin,
  homeworkHeaderPlugin,
  autosavePlugin,
];

// Without this mark, which webpack adds, Jupyter does not look for a default export.
const pdfExtension = { __esModule: true, default: pdfViewer };

async function main(): Promise<void> {
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins([...jupyterPlugins, ...services, ...features]);
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  const app = new JupyterLab({ pluginRegistry, serviceManager, mimeExtensions: [pdfExtension] });
  // The name under which JupyterLite offers itself to scripts and tests.
  Object.assign(window, { jupyterapp: app });
  await app.start({ bubblingKeydown: true });
  await app.restored;
}

main().then(
  () => document.getElementById("simplex-loading")?.remove(),
  (error) => window.dispatchEvent(new ErrorEvent("simplex-failed", { error })),
);
