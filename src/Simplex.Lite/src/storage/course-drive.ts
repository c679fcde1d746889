import { PathExt } from "@jupyterlab/coreutils";
import type { INotebookContent } from "@jupyterlab/nbformat";
import type { Contents } from "@jupyterlab/services";
import { BrowserStorageDrive } from "@jupyterlite/services";
import { fromBase64, toBase64 } from "./base64";
import { dropDraft, findDraft } from "./drafts";
import { isNotebookPath, parseNotebook, typedText } from "./notebooks";
import { fetchPublished, publishedEntry, publishedListing } from "./published";

/** The published notebook that a student's copy started from. */
interface Origin {
  format: 1;
  hash: string | undefined;
  typedText: string;
}

const lastChunk = -1;

/**
 * The student's files in the browser's storage, laid over the published ones. A copy that the student has typed in
 * is never replaced, and one that they have only opened or run gives way to a newer one.
 */
export class CourseDrive extends BrowserStorageDrive {
  private readonly origins: LocalForage;

  constructor(options: BrowserStorageDrive.IOptions & { storageName: string }) {
    super(options);
    // A store that is added to a database must wait for every other tab to let go of it, so this has its own.
    this.origins = options.localforage.createInstance({ name: `${options.storageName} origins` });
  }

  override async get(anyPath: string, options?: Contents.IFetchOptions): Promise<Contents.IModel> {
    const path = anyPath.replace(/^\/|\/$/g, "");
    if (options?.content && isNotebookPath(path)) await this.catchUp(path);

    const stored = await this.stored(path);
    const model = path ? (stored ?? (await publishedEntry(path))) : folderAt("");
    if (!model) throw new Error(`There is no file ${path}.`);
    if (!options?.content) return withoutHash({ ...model, content: null });
    if (model.type === "directory") return { ...model, format: "json", content: await this.listing(path) };

    return withoutHash(inFormat(stored ?? (await this.startFrom(model)), options.format));
  }

  override async save(path: string, options: Partial<Contents.IModel> = {}): Promise<Contents.IModel> {
    const isUpload = options.format === "base64" && isNotebookPath(path);
    if (!isUpload) return this.store(path, options);

    // A large upload comes in chunks, and is a notebook only after the last.
    const isWhole = options.chunk === undefined;
    const sofar = isWhole ? options : await this.store(path, options);
    if (!isWhole && options.chunk !== lastChunk) return sofar as Contents.IModel;

    // Otherwise a file from anywhere could call itself trusted, and run its scripts on the course's site.
    const content = parseNotebook(fromBase64(sofar.content), PathExt.basename(path));
    return this.store(path, { type: "notebook", format: "json", content });
  }

  /** The notebooks that the student has brought, made or typed in, the latest first. */
  async ownNotebooks(): Promise<Contents.IModel[]> {
    const own: Contents.IModel[] = [];
    for (const path of (await (await this.storage).keys()).filter(isNotebookPath)) {
      const model = await this.stored(path);
      if (model?.format === "json" && (await this.isTypedIn(model))) own.push(model);
    }
    return own.sort((a, b) => b.last_modified.localeCompare(a.last_modified));
  }

  /** Whether the lecturer has changed a cell since the student's copy was made, or has since taken its name. */
  async hasNewerVersion(path: string): Promise<boolean> {
    const [entry, origin] = await Promise.all([publishedEntry(path), this.origins.getItem<Origin>(path)]);
    if (!entry || entry.hash === origin?.hash) return false;

    return typedText((await fetchPublished(entry)).content) !== origin?.typedText;
  }

  /** The published notebook, which from now on counts as the origin of the copy at its path. */
  async startAgain(path: string): Promise<INotebookContent> {
    const entry = await publishedEntry(path);
    if (!entry) throw new Error(`The course has no ${path}.`);
    return (await this.startFrom(entry)).content;
  }

  private async stored(path: string): Promise<Contents.IModel | null> {
    return (await this.storage).getItem<Contents.IModel>(path);
  }

  private async store(path: string, options: Partial<Contents.IModel>): Promise<Contents.IModel> {
    // The folders are stored too, so that the file can still be reached when the course no longer has them.
    const storage = await this.storage;
    for (let folder = PathExt.dirname(path); folder; folder = PathExt.dirname(folder)) {
      if (!(await this.stored(folder))) await storage.setItem(folder, folderAt(folder));
    }

    // JupyterLite decodes the path as if it were an address.
    const saved = await super.save(path.replaceAll("%", "%25"), options);
    dropDraft(path);
    return saved;
  }

  private async listing(folder: string): Promise<Contents.IModel[]> {
    // With no network, the student's own files are still there.
    const published = await publishedListing(folder).catch(() => []);
    const entries = new Map(published.map((entry) => [entry.path, entry]));
    for (const path of await (await this.storage).keys()) {
      if (PathExt.dirname(path) === folder) entries.set(path, await this.get(path));
    }
    return [...entries.values()];
  }

  private async startFrom(entry: Contents.IModel): Promise<Contents.IModel> {
    const model = await fetchPublished(entry);
    if (model.type === "notebook") {
      const origin: Origin = { format: 1, hash: entry.hash, typedText: typedText(model.content) };
      await this.origins.setItem(entry.path, origin);
    }
    return model;
  }

  private async isTypedIn(copy: Contents.IModel): Promise<boolean> {
    const origin = await this.origins.getItem<Origin>(copy.path);
    return origin?.typedText !== typedText(copy.content);
  }

  /** Takes in a draft that a closing page left, and drops an untouched copy of an older notebook. */
  private async catchUp(path: string): Promise<void> {
    const draft = findDraft(path);
    const copy = await this.stored(path);
    if (draft && (!copy || Date.parse(copy.last_modified) <= draft.time)) {
      await this.store(path, { type: "notebook", format: "json", content: draft.notebook });
    }

    const latest = await this.stored(path);
    if (latest?.format !== "json" || (await this.isTypedIn(latest))) return;

    const entry = await publishedEntry(path).catch(() => undefined);
    const origin = await this.origins.getItem<Origin>(path);
    if (entry && entry.hash !== origin?.hash) await this.forgetPath(path);
  }
}

function folderAt(path: string): Contents.IModel {
  const time = new Date().toISOString();
  const times = { created: time, last_modified: time };
  const name = PathExt.basename(path);
  return { name, path, type: "directory", format: "json", mimetype: "", content: null, writable: true, ...times };
}

/** Given no hash, Jupyter tells by the time whether another tab has saved a file, and asks before it overwrites. */
function withoutHash(model: Contents.IModel): Contents.IModel {
  return { ...model, hash: undefined };
}

/** JupyterLite's own conversion fails on any letter beyond Latin-1. */
function inFormat(model: Contents.IModel, format: Contents.FileFormat | undefined): Contents.IModel {
  if (!format || format === model.format) return model;

  const typed = model.format === "json" ? JSON.stringify(model.content, null, 1) : model.content;
  const bytes = model.format === "base64" ? fromBase64(typed) : new TextEncoder().encode(typed);
  if (format === "base64") return { ...model, format, content: toBase64(bytes) };

  const text = new TextDecoder().decode(bytes);
  return { ...model, format, content: format === "json" ? JSON.parse(text) : text };
}
