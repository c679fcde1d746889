import { JupyterLab } from "@jupyterlab/application";
import { start } from "./start";

// These ask for what the tests' server lacks, or need an extension that is not bundled.
const leftOut = /:(announcements|code-console|language-server|search|toc|update-raw-mimetype)$/;

void start(
  (id) => !leftOut.test(id),
  (parts) => new JupyterLab(parts),
);
