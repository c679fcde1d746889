// The module that build/jupyter.js makes from the list of extension packages.
declare module "jupyter:extensions" {
  export const plugins: import("@lumino/coreutils").IPlugin<unknown, unknown>[];
  export const schemas: {
    id: string;
    version: string;
    schema: import("@jupyterlab/settingregistry").ISettingRegistry.ISchema;
  }[];
}
