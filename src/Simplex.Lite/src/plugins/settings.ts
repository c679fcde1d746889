import { ISettingManager, type ServiceManagerPlugin, type Setting } from "@jupyterlab/services";
import type { ISettingRegistry } from "@jupyterlab/settingregistry";
import { ILocalForage } from "@jupyterlite/localforage";
import { Settings } from "@jupyterlite/services";
import type { PartialJSONObject } from "@lumino/coreutils";
import { schemas } from "jupyter:extensions";
import { isLeftOut } from "../jupyter-plugins";
import { storageName } from "./storage";

/** Where the site's defaults differ from Jupyter's. */
const defaults: Record<string, PartialJSONObject> = {
  "@jupyterlab/apputils-extension:themes": { "adaptive-theme": true },
  "@jupyterlab/docmanager-extension:plugin": { autosave: false, renameUntitledFileOnSave: false },
  // Whatever kernel a notebook names, there is only ours. Each holds an engine, which is freed with its notebook.
  "@jupyterlab/notebook-extension:tracker": { autoStartDefaultKernel: true, kernelShutdown: true },
  "@jupyterlab/statusbar-extension:plugin": { visible: false },
};

/** JupyterLite would fetch all the schemas again for each plugin, so they are in the bundle. */
class BundledSettings extends Settings {
  override async list(): Promise<{ ids: string[]; values: ISettingRegistry.IPlugin[] }> {
    const ids = schemas.map(({ id }) => id).filter((id) => !isLeftOut(id));
    return { ids, values: await Promise.all(ids.map((id) => this.fetch(id))) };
  }

  override async fetch(id: string): Promise<ISettingRegistry.IPlugin> {
    const found = schemas.find((plugin) => plugin.id === id);
    if (!found) throw new Error(`No plugin has the settings ${id}.`);

    const plugin = structuredClone(found);
    for (const [name, value] of Object.entries(defaults[id] ?? {})) plugin.schema.properties![name].default = value;

    const raw = (await (await this.storage).getItem<string>(id)) ?? "{}";
    return { ...plugin, raw, data: { composite: {}, user: {} } };
  }
}

export const settingsPlugin: ServiceManagerPlugin<Setting.IManager> = {
  id: "simplex:settings",
  autoStart: true,
  requires: [ILocalForage],
  provides: ISettingManager,
  activate: (_, { localforage }: ILocalForage) => new BundledSettings({ localforage, storageName: storageName() }),
};
