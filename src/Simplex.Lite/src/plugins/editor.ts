import { linter, type Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { EditorExtensionRegistry, IEditorExtensionRegistry, IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import { INotebookTracker } from "@jupyterlab/notebook";
import { cellLanguage } from "../editor/language";
import { kernels } from "./kernel";

/** The engine's errors and warnings for the cell that is being typed in. */
async function diagnose(view: EditorView, notebooks: INotebookTracker): Promise<Diagnostic[]> {
  const panel = notebooks.currentWidget;
  const cell = panel?.content.activeCell;
  const code = view.state.doc.toString();
  if (cell?.model.type !== "code" || !cell.node.contains(view.dom) || !/^#!simplex/m.test(code)) return [];

  await panel!.sessionContext.ready;
  const kernel = kernels.get(panel!.sessionContext.session?.kernel?.id ?? "");
  const found = (await kernel?.diagnose(code).catch(() => [])) ?? [];
  return found.map(({ from, to, severity, message }) => ({
    from: Math.min(from, code.length),
    to: Math.min(to, code.length),
    severity: severity === "error" ? "error" : "warning",
    message,
  }));
}

export const editorPlugin: JupyterFrontEndPlugin<void> = {
  id: "simplex:editor",
  autoStart: true,
  requires: [IEditorLanguageRegistry, IEditorExtensionRegistry, INotebookTracker],
  activate(_, languages: IEditorLanguageRegistry, extensions: IEditorExtensionRegistry, notebooks: INotebookTracker) {
    // The notebooks say that they are in C#, and the registry lets no second language take that name.
    languages.findByName("C#")!.support = cellLanguage;

    const underlining = linter((view) => diagnose(view, notebooks), { delay: 500 });
    extensions.addExtension({
      name: "simplex:diagnostics",
      factory: () => EditorExtensionRegistry.createImmutableExtension(underlining),
    });
  },
};
