// Opens the notebook that the address names, keeps the address up to date, and links back to the course.
import { ILabShell, type JupyterFrontEndPlugin } from "@jupyterlab/application";
import { PageConfig, PathExt } from "@jupyterlab/coreutils";
import { IDocumentManager } from "@jupyterlab/docmanager";
import { IDefaultFileBrowser } from "@jupyterlab/filebrowser";
import { IDefaultDrive } from "@jupyterlab/services";
import { ISettingRegistry } from "@jupyterlab/settingregistry";
import { Widget } from "@lumino/widgets";
import type { CourseDrive } from "../storage/course-drive";
import { button, element } from "../ui/elements";
import { exists, upload } from "../ui/files";
import { WorkPage } from "../ui/work-page";
import { kernelName } from "./kernel";

function addToTopBar(shell: ILabShell, id: string, rank: number, ...children: HTMLElement[]): void {
  const widget = new Widget({ node: element("div", {}, ...children) });
  widget.id = id;
  shell.add(widget, "top", { rank });
}

function showInAddress(path: string | undefined): void {
  const query = path ? `?path=${path.split("/").map(encodeURIComponent).join("/")}` : "";
  history.replaceState(null, "", location.pathname + query);
  document.title = path ? PathExt.basename(path) : "Your work";
}

/** On a phone the cells get the whole width. */
function hideSidebarsWhenNarrow(shell: ILabShell): void {
  const narrow = matchMedia("(max-width: 760px)");
  const fit = () => {
    for (const side of ["left", "right"] as const) {
      if (shell.isSideTabBarVisible(side) === narrow.matches) shell.toggleSideTabBarVisibility(side);
    }
  };
  narrow.addEventListener("change", fit);
  fit();
}

export const navigationPlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:navigation",
  autoStart: true,
  requires: [ILabShell, IDocumentManager, IDefaultDrive, IDefaultFileBrowser, ISettingRegistry],
  activate(
    app,
    shell: ILabShell,
    documents: IDocumentManager,
    drive: CourseDrive,
    browser: IDefaultFileBrowser,
    settings: ISettingRegistry,
  ) {
    const asked = new URLSearchParams(location.search).get("path")?.replace(/^\//, "");
    const currentPath = () => (shell.currentWidget && documents.contextForWidget(shell.currentWidget))?.path;
    const uploadHere = () => upload(documents, PathExt.dirname(currentPath() ?? ""));
    const work = new WorkPage(drive, {
      open: (path) => documents.openOrReveal(path),
      upload: uploadHere,
      create: () => app.commands.execute("notebook:create-new", { kernelName, cwd: "" }),
    });
    const showWork = () => {
      if (!work.isAttached) shell.add(work, "main");
      shell.activateById(work.id);
      void work.refresh();
    };

    // The file browser asks for a launcher as it starts, which is too soon to know whether a notebook will open.
    app.commands.addCommand("launcher:create", { execute: () => undefined, isVisible: () => false });

    const course = element("a", { href: `${PageConfig.getBaseUrl()}index.html` }, "‹ Course");
    addToTopBar(shell, "simplex-course", 0, course);
    addToTopBar(shell, "simplex-tools", 1000, button("Upload", uploadHere), button("Your work", showWork));

    const follow = () => {
      const path = currentPath();
      showInAddress(path);
      if (!shell.currentWidget) showWork();
      // A file that is dropped on the file browser then lands where the notebook's "load" looks.
      if (path) void browser.model.cd(`/${PathExt.dirname(path)}`);
    };

    // A notebook that opened before its settings were read would ask which kernel to use.
    const ready = [app.restored, settings.load("@jupyterlab/notebook-extension:tracker")];
    void Promise.all(ready).then(async () => {
      hideSidebarsWhenNarrow(shell);
      shell.currentChanged.connect(follow);
      shell.currentPathChanged.connect(follow);
      if (asked && (await exists(app.serviceManager.contents, asked)) && documents.openOrReveal(asked)) return;
      if (asked) work.warn(`There is no ${asked} in this course or in this browser.`);
      showWork();
    });
  },
};
