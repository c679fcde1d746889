import { PathExt } from "@jupyterlab/coreutils";
import type { Contents } from "@jupyterlab/services";
import { fromBase64, toBase64 } from "../storage/base64";
import type { FileCopy, Plan } from "./protocol";

/** Carries files between the file browser and the engine, which reads without waiting and so needs them beforehand. */
export class NotebookFiles {
  #copies = new Map<string, { stamp: string; bytes: Uint8Array }>();
  #doesCSharpRead = false;

  constructor(
    private readonly contents: Contents.IManager,
    /** The notebook's folder. */
    readonly folder: string,
  ) {}

  /** The files that a cell may read, and those copied earlier that have since gone. */
  async neededBy(plan: Plan): Promise<FileCopy[]> {
    // A function from an earlier cell may do the reading.
    this.#doesCSharpRead ||= plan.mayReadFiles;

    // C# can compute a name, so it gets all the data in each folder that it mentions.
    const takesFolders = plan.hasCSharp && this.#doesCSharpRead;
    const paths = plan.paths.map((path) => this.#resolve(path));
    const folders = new Set(paths.map(PathExt.dirname));
    if (takesFolders) [this.folder, ...paths].forEach((path) => folders.add(path));

    // A file with nearly the name is copied too, for the engine's "Did you mean".
    const stems = new Set(paths.map(stemOf));
    const isWanted = ({ path, type }: Contents.IModel) =>
      type === "notebook" ? paths.includes(path) : takesFolders || stems.has(stemOf(path));

    const files: FileCopy[] = [];
    const listings = new Map<string, Contents.IModel[]>();
    for (const folder of folders) {
      const listed = (await this.#list(folder, listings)).filter(({ type }) => type !== "directory");
      files.push(...this.#forgetGone(folder, listed));
      files.push(...(await Promise.all(listed.filter(isWanted).map((file) => this.#copy(file)))));
    }
    return files;
  }

  /** Puts what a cell has written into the file browser. */
  async save(files: Required<FileCopy>[]): Promise<void> {
    for (const { path, bytes } of files) {
      await this.#makeFolder(PathExt.dirname(path));
      await this.contents.save(path, { type: "file", format: "base64", content: toBase64(bytes) });
      this.#copies.set(path, { stamp: "", bytes });
    }
  }

  #resolve(typed: string): string {
    const path = typed.replaceAll("\\", "/");
    const parts = path.startsWith("/files/") ? path.split("/").slice(2) : `${this.folder}/${path}`.split("/");
    const resolved: string[] = [];
    for (const part of parts) {
      if (part === "..") resolved.pop();
      else if (part !== "" && part !== ".") resolved.push(part);
    }
    return resolved.join("/");
  }

  // Most strings in C# are no paths, so a folder is opened only if its parent lists it.
  async #list(folder: string, listings: Map<string, Contents.IModel[]>): Promise<Contents.IModel[]> {
    let listing = listings.get(folder);
    if (!listing) {
      const siblings = folder === "" ? [] : await this.#list(PathExt.dirname(folder), listings);
      const exists = folder === "" || siblings.some(({ path, type }) => path === folder && type === "directory");
      listing = exists ? ((await this.contents.get(folder, { content: true })).content as Contents.IModel[]) : [];
      listings.set(folder, listing);
    }
    return listing;
  }

  #forgetGone(folder: string, listed: Contents.IModel[]): FileCopy[] {
    const inFolder = [...this.#copies.keys()].filter((path) => PathExt.dirname(path) === folder);
    return inFolder.filter((path) => !listed.some((file) => file.path === path)).map((path) => ({ path }));
  }

  async #copy({ path, last_modified, size }: Contents.IModel): Promise<FileCopy> {
    const stamp = `${last_modified} ${size}`;
    let copy = this.#copies.get(path);
    if (copy?.stamp !== stamp) {
      const { content } = await this.contents.get(path, { content: true, format: "base64" });
      copy = { stamp, bytes: fromBase64(content) };
      this.#copies.set(path, copy);
    }
    return { path, bytes: copy.bytes };
  }

  async #makeFolder(folder: string): Promise<void> {
    const parent = PathExt.dirname(folder);
    if (folder === "" || (await this.#list(parent, new Map())).some(({ path }) => path === folder)) return;

    await this.#makeFolder(parent);
    const untitled = await this.contents.newUntitled({ path: parent, type: "directory" });
    await this.contents.rename(untitled.path, folder);
  }
}

function stemOf(path: string): string {
  return `${PathExt.dirname(path)}/${PathExt.basename(path).split(".")[0].toLowerCase()}`;
}
