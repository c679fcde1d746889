import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { PageConfig } from "@jupyterlab/coreutils";
import { IKernelClient, IKernelSpecs } from "@jupyterlite/services";
import { SimplexKernel } from "../kernel/simplex-kernel";

/** The name that 'simplex lab' registers, so that one file runs both here and in an installed Jupyter. */
export const kernelName = ".net-simplex";

/** The running kernels, by id. */
export const kernels = new Map<string, SimplexKernel>();

export const kernelPlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:kernel",
  autoStart: true,
  requires: [IKernelSpecs, IKernelClient],
  activate(app, specs: IKernelSpecs, client: IKernelClient) {
    const kernelUrl = `${PageConfig.getBaseUrl()}kernel/`;
    specs.register({
      spec: { name: kernelName, display_name: ".NET (C#) with Simplex", language: "C#", argv: [], resources: {} },
      async create(options) {
        const kernel = new SimplexKernel(options, { kernelUrl, contents: app.serviceManager.contents });
        kernels.set(kernel.id, kernel);
        kernel.disposed.connect(() => kernels.delete(kernel.id));
        return kernel;
      },
    });

    // JupyterLite's Stop only cancels the cells that wait, and does not tell the kernel.
    const cancelWaitingCells = client.interrupt.bind(client);
    client.interrupt = async (id) => {
      await cancelWaitingCells(id);
      await kernels.get(id)?.interrupt();
    };

    // JupyterLite knows a session by its file's name, so two notebooks called duality.ipynb would share a kernel.
    const { sessions } = app.serviceManager;
    const startSession = sessions.startNew.bind(sessions);
    sessions.startNew = (options, connection) => startSession({ ...options, name: options.path }, connection);
  },
};
