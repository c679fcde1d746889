import { PageConfig } from "@jupyterlab/coreutils";
import { ISettingManager, type ServiceManagerPlugin, type Setting } from "@jupyterlab/services";
import type { ISettingRegistry } from "@jupyterlab/settingregistry";
import { ILocalForage } from "@jupyterlite/localforage";
import { Settings } from "@jupyterlite/services";
import { schemas } from "jupyter:extensions";
import { isLeftOut } from "../jupyter-plugins";

/** JupyterLite would fetch all the schemas again for each plugin, so they are in the bundle. */
class BundledSettings extends Settings {
  override async list(): Promise<{ ids: string[]; values: ISettingRegistry.IPlugin[] }> {
    const ids = schemas.map(({ id }) => id).filter((id) => !isLeftOut(id));
    return { ids, values: await Promise.all(ids.map((id) => this.fetch(id))) };
  }

  override async fetch(id: string): Promise<ISettingRegistry.IPlugin> {
    const found = schemas.find((plugin) => plugin.id === id);
    if (!found) throw new Error(`No plugin has the settings ${id}.`);

    const raw = (await (await this.storage).getItem<string>(id)) ?? "{}";
    return { ...structuredClone(found), raw, data: { composite: {}, user: {} } };
  }
}

export const settingsPlugin: ServiceManagerPlugin<Setting.IManager> = {
  id: "simplex:settings",
  autoStart: true,
  requires: [ILocalForage],
  provides: ISettingManager,
  activate: (_, { localforage }: ILocalForage) =>
    new BundledSettings({ localforage, storageName: `JupyterLite Storage - ${PageConfig.getOption("baseUrl")}` }),
};
