import type { JupyterFrontEnd } from "@jupyterlab/application";
import javascript from "@jupyterlab/javascript-extension";
import { IServiceManager } from "@jupyterlab/services";
import { PluginRegistry } from "@lumino/coreutils";
import { plugins } from "jupyter:extensions";

async function partsOf(isWanted: (id: string) => boolean) {
  const pluginRegistry = new PluginRegistry();
  pluginRegistry.registerPlugins(plugins.filter((plugin) => isWanted(plugin.id)));
  const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
  return { pluginRegistry, serviceManager, mimeExtensions: [{ __esModule: true, default: javascript }] };
}

/** Starts a front end with some of the bundled plugins. The tests reach it as `jupyterapp`, once it is ready. */
export async function start(
  isWanted: (id: string) => boolean,
  create: (parts: Awaited<ReturnType<typeof partsOf>>) => JupyterFrontEnd,
): Promise<void> {
  const app = create(await partsOf(isWanted));
  await app.start({ bubblingKeydown: true });
  await app.restored;
  Object.assign(window, { jupyterapp: app });
}
