// The bars above a notebook: how to hand homework in, and that the lecturer has published a newer version.
import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { showErrorMessage } from "@jupyterlab/apputils";
import { PathExt } from "@jupyterlab/coreutils";
import type { INotebookContent } from "@jupyterlab/nbformat";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";
import { IDefaultDrive, type Contents } from "@jupyterlab/services";
import { Widget } from "@lumino/widgets";
import type { CourseDrive } from "../storage/course-drive";
import { withAnswersOf, withTrust } from "../storage/notebooks";
import { button, element } from "../ui/elements";
import { download, freePath } from "../ui/files";
import { runHeader } from "./homework-header";

const homeworkMagic = /^#!simplex-(homework|answer)\b/m;

function contentOf(panel: NotebookPanel): INotebookContent {
  return panel.context.model.toJSON() as INotebookContent;
}

function isHomework(panel: NotebookPanel): boolean {
  return [...panel.context.model.cells].some((cell) => homeworkMagic.test(cell.sharedModel.getSource()));
}

/** Adds a bar above the cells. Jupyter gives that place a fixed height, which has to follow the text as it wraps. */
function addBars(panel: NotebookPanel): HTMLElement {
  const bars = element("div", {});
  const holder = new Widget({ node: element("div", {}, bars) });
  panel.contentHeader.addWidget(holder);
  const observer = new ResizeObserver(() => {
    holder.node.style.minHeight = `${bars.offsetHeight}px`;
    panel.contentHeader.fit();
  });
  observer.observe(bars);
  panel.disposed.connect(() => observer.disconnect());
  return bars;
}

function bar(text: string, ...buttons: HTMLElement[]): HTMLElement {
  return element("div", { className: "simplex-notice", role: "status" }, element("p", {}, text), ...buttons);
}

function handInBar(panel: NotebookPanel): HTMLElement {
  // The download is what the page shows, so it works even where the browser's storage does not.
  const handIn = () => {
    const notebook = withTrust(contentOf(panel), false);
    download(PathExt.basename(panel.context.path), `${JSON.stringify(notebook, null, 1)}\n`);
  };
  const text = "This copy is saved only in your browser, and is not a submission. Download it, and hand that file in.";
  return bar(text, button("Download to hand in", handIn));
}

/** Keeps the student's copy under another name, and shows the published one in its place. */
async function takeNewer(panel: NotebookPanel, drive: CourseDrive, contents: Contents.IManager): Promise<string> {
  const { context } = panel;
  const own = contentOf(panel);
  const ownPath = await freePath(contents, context.path, "my copy");
  await contents.save(ownPath, { type: "notebook", format: "json", content: own });
  context.model.fromJSON(withAnswersOf(own, await drive.startAgain(context.path)));
  runHeader(panel);
  await context.save();
  return PathExt.basename(ownPath);
}

function newerVersionBar(panel: NotebookPanel, take: () => Promise<string>): HTMLElement {
  const offer = bar(
    "Your lecturer has published a newer version of this notebook. If you get it, your own copy is kept too.",
    button("Get the newer version", () => {
      offer.inert = true;
      take().then(tell, (error) => showErrorMessage("The newer version could not be fetched", error));
    }),
  );
  const tell = (ownName: string) => {
    const answers = isHomework(panel) ? ", with your answers to the questions whose numbers are the same" : "";
    const text = `This is the newer version${answers}. Your own copy is "${ownName}", under Your work.`;
    const done = bar(text, button("OK", () => done.remove()));
    offer.replaceWith(done);
  };
  return offer;
}

export const noticesPlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:notices",
  autoStart: true,
  requires: [INotebookTracker, IDefaultDrive],
  activate(app, notebooks: INotebookTracker, drive: CourseDrive) {
    notebooks.widgetAdded.connect(async (_, panel) => {
      await panel.context.ready;
      const bars = addBars(panel);
      if (isHomework(panel)) {
        bars.append(handInBar(panel));
        // Asks the browser not to clear the site's storage when its disk is short of room.
        void navigator.storage?.persist?.();
      }

      if (await drive.hasNewerVersion(panel.context.path).catch(() => false)) {
        bars.append(newerVersionBar(panel, () => takeNewer(panel, drive, app.serviceManager.contents)));
      }
    });
  },
};
