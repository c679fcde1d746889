import { JupyterLab } from "@jupyterlab/application";
import { IServiceManager } from "@jupyterlab/services";
import { PluginRegistry } from "@lumino/coreutils";
import { jupyterPlugins } from "./jupyter-plugins";
import { kernelPlugin } from "./plugins/kernel";
import { settingsPlugin } from "./plugins/settings";

async function main(): Promise<void> {
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins([...jupyterPlugins, settingsPlugin, kernelPlugin]);
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  const app = new JupyterLab({ pluginRegistry, serviceManager });
  // The name under which JupyterLite offers itself to scripts and tests.
  Object.assign(window, { jupyterapp: app });
  await app.start({ bubblingKeydown: true });
  await app.restored;
}

void main().finally(() => document.getElementById("simplex-loading")?.remove());
