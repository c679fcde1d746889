// Bringing a file from the student's device, and taking one back to it.
import { Dialog, showDialog, showErrorMessage } from "@jupyterlab/apputils";
import { PathExt } from "@jupyterlab/coreutils";
import type { IDocumentManager } from "@jupyterlab/docmanager";
import type { Contents } from "@jupyterlab/services";
import { toBase64 } from "../storage/base64";
import { isNotebookPath } from "../storage/notebooks";
import { element } from "./elements";

const maxMegabytes = 64;

/** Long enough for any browser to have begun the download. */
const downloadMilliseconds = 60_000;

export function exists(contents: Contents.IManager, path: string): Promise<boolean> {
  return contents.get(path, { content: false }).then(
    () => true,
    () => false,
  );
}

/** A path such as "a (my copy).ipynb", or "a (my copy 2).ipynb" if that is taken. */
export async function freePath(contents: Contents.IManager, path: string, remark: string): Promise<string> {
  const extension = PathExt.extname(path);
  const stem = path.slice(0, path.length - extension.length);
  let free = `${stem} (${remark})${extension}`;
  for (let number = 2; await exists(contents, free); number++) free = `${stem} (${remark} ${number})${extension}`;
  return free;
}

export function download(name: string, text: string): void {
  // Given JSON's type, some browsers add .json to the name.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadMilliseconds);
}

/** Asks for files, puts them in a folder, and opens those that are notebooks. */
export function upload(documents: IDocumentManager, folder: string): void {
  const input = element("input", { type: "file", multiple: true });
  input.onchange = async () => {
    for (const file of input.files ?? []) {
      await take(file, documents, folder).catch((error) => showErrorMessage("The file was not added", error));
    }
  };
  input.click();
}

async function take(file: File, documents: IDocumentManager, folder: string): Promise<void> {
  if (file.size > maxMegabytes * 2 ** 20) throw new Error(`${file.name} is over the limit of ${maxMegabytes} MB.`);

  const { contents } = documents.services;
  let path = PathExt.join(folder, file.name.replace(/[%#?:]/g, "-"));
  const isNotebook = isNotebookPath(path);
  if (await exists(contents, path)) {
    const choice = await askAboutNamesake(file.name, isNotebook);
    if (choice === "Open what is here") documents.openOrReveal(path);
    if (choice === "Keep both") path = await freePath(contents, path, "uploaded");
    else if (choice !== "Replace") return;
  }

  const content = toBase64(new Uint8Array(await file.arrayBuffer()));
  await contents.save(path, { type: "file", format: "base64", content });
  if (isNotebook) {
    documents.openOrReveal(path);
    return;
  }

  const name = PathExt.basename(path);
  const body = `To solve it, type this under #!simplex: load "${name}"`;
  await showDialog({ title: `${name} is added`, body, buttons: [Dialog.okButton({ label: "OK" })] });
}

/** A blank handout that is brought a second time must not wipe out its answers. */
async function askAboutNamesake(name: string, isNotebook: boolean): Promise<string> {
  const labels = isNotebook ? ["Keep both", "Open what is here"] : ["Replace", "Keep both"];
  const { button } = await showDialog({
    title: `${name} is already here`,
    body: isNotebook ? "The one in this browser has any work that you did in it." : "Which do you want to keep?",
    buttons: [Dialog.cancelButton(), ...labels.map((label) => Dialog.okButton({ label }))],
  });
  return button.label;
}
