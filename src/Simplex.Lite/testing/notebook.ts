import { NotebookApp, NotebookShell } from "@jupyter-notebook/application";
import { start } from "./start";

// Notebook 7 has a shell of its own, and takes only some plugins from these packages of JupyterLab's.
const taken: Record<string, RegExp> = {
  "@jupyterlab/application-extension": /^(context-menu|router|top-bar)$/,
  "@jupyterlab/apputils-extension": /^(palette|sanitizer|sessionDialogs|settings.*|state|themes.*|toolbar-registry)$/,
  "@jupyterlab/docmanager-extension": /^(contexts|manager|plugin)$/,
  "@jupyterlab/filebrowser-extension": /^(default-file-browser|factory)$/,
  "@jupyterlab/mainmenu-extension": /^plugin$/,
  "@jupyterlab/notebook-extension": /^(cell-executor|completer|factory|tools|tracker|widget-factory)$/,
};

function isWanted(id: string): boolean {
  const [extension, name] = id.split(":");
  return taken[extension]?.test(name) ?? true;
}

void start(isWanted, (parts) => new NotebookApp({ ...parts, shell: new NotebookShell() }));
