import { PageConfig } from "@jupyterlab/coreutils";
import { IDefaultDrive, type Contents, type ServiceManagerPlugin } from "@jupyterlab/services";
import { IStateDB, StateDB } from "@jupyterlab/statedb";
import { ILocalForage } from "@jupyterlite/localforage";
import { CourseDrive } from "../storage/course-drive";

/** The site's path is in the name, so that two courses on one host do not mix. Students' work is found by it. */
export function storageName(): string {
  return `JupyterLite Storage - ${PageConfig.getOption("baseUrl")}`;
}

export const drivePlugin: ServiceManagerPlugin<Contents.IDrive> = {
  id: "simplex:drive",
  autoStart: true,
  requires: [ILocalForage],
  provides: IDefaultDrive,
  activate: (_, { localforage }: ILocalForage) => new CourseDrive({ localforage, storageName: storageName() }),
};

/** The layout is not stored. It would reopen every notebook that was ever opened, each with an engine of its own. */
export const statePlugin: ServiceManagerPlugin<IStateDB> = {
  id: "simplex:state",
  provides: IStateDB,
  activate: () => new StateDB(),
};
