import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IDocumentWidgetOpener } from "@jupyterlab/docmanager";
import type { DocumentRegistry } from "@jupyterlab/docregistry";
import type { INotebookContent } from "@jupyterlab/nbformat";
import { NotebookModel } from "@jupyterlab/notebook";
import { keepDraft } from "../storage/drafts";

/** How long a change may wait. Jupyter's own autosave waits two minutes. */
const delayMilliseconds = 500;

/** Saves one document soon after each change. */
class Autosaver {
  private changes = 0;
  private savedChanges = 0;
  private isSaving = false;

  /** After a failure, which Jupyter has shown, only the student's own Save tries again. */
  private hasFailed = false;

  constructor(private readonly context: DocumentRegistry.Context) {
    context.model.contentChanged.connect(() => {
      this.changes++;
      void this.save();
    });
    context.saveState.connect((_, state) => (this.hasFailed &&= state !== "completed"));
  }

  /** Says whether the page can close with nothing lost. */
  secure(): boolean {
    const { model, path } = this.context;
    if (this.changes === this.savedChanges || (this.hasFailed && !model.dirty)) return true;

    return !this.hasFailed && model instanceof NotebookModel && keepDraft(path, model.toJSON() as INotebookContent);
  }

  private async save(): Promise<void> {
    if (this.isSaving) return;

    this.isSaving = true;
    while (this.changes !== this.savedChanges && !this.hasFailed) {
      await new Promise((resolve) => setTimeout(resolve, delayMilliseconds));
      if (this.context.isDisposed) return;

      const changes = this.changes;
      await this.context.save().then(
        () => (this.savedChanges = changes),
        () => (this.hasFailed = true),
      );
    }
    this.isSaving = false;
  }
}

export const autosavePlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:autosave",
  autoStart: true,
  requires: [IDocumentWidgetOpener],
  activate(_, opener: IDocumentWidgetOpener) {
    const savers = new Map<DocumentRegistry.Context, Autosaver>();
    opener.opened.connect(async (_, { context }) => {
      await context.ready;
      if (savers.has(context)) return;

      savers.set(context, new Autosaver(context));
      context.disposed.connect(() => savers.delete(context));
    });

    const secureAll = () => [...savers.values()].map((saver) => saver.secure()).every(Boolean);
    window.addEventListener("beforeunload", (event) => secureAll() || event.preventDefault());

    // A phone ends a page that is out of sight with no warning.
    document.addEventListener("visibilitychange", () => document.hidden && secureAll());
  },
};
