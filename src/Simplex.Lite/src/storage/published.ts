// The files that 'simplex site' put on the server.
import { PageConfig, PathExt, URLExt } from "@jupyterlab/coreutils";
import type { Contents } from "@jupyterlab/services";
import { toBase64 } from "./base64";
import { withJoinedOutputs, withTrust } from "./notebooks";

const listings = new Map<string, Promise<Contents.IModel[]>>();

/** Jupyter reads a file twice as it opens it, and a plain server may give the browser no leave to cache it. */
let lastFetched: { address: string; body: Blob } | undefined;

function addressOf(...parts: string[]): string {
  return URLExt.join(PageConfig.getBaseUrl(), ...parts.map(URLExt.encodeParts));
}

async function fetchListing(folder: string): Promise<Contents.IModel[]> {
  if (folder && !(await publishedEntry(folder))) return [];

  const response = await fetch(addressOf("api/contents", folder, "all.json"), { cache: "no-cache" });
  if (!response.ok) throw new Error(`The course's list of files could not be fetched (${response.status}).`);
  return (await response.json()).content;
}

/** What a folder held when it was first asked for, so that the course does not change under an open page. */
export function publishedListing(folder: string): Promise<Contents.IModel[]> {
  if (!listings.has(folder)) {
    const listing = fetchListing(folder);
    listing.catch(() => listings.delete(folder));
    listings.set(folder, listing);
  }
  return listings.get(folder)!;
}

export async function publishedEntry(path: string): Promise<Contents.IModel | undefined> {
  return (await publishedListing(PathExt.dirname(path))).find((entry) => entry.path === path);
}

async function fetchBody(entry: Contents.IModel): Promise<Blob> {
  const address = `${addressOf("files", entry.path)}?v=${entry.hash}`;
  if (lastFetched?.address === address) return lastFetched.body;

  const response = await fetch(address);
  if (!response.ok) throw new Error(`${entry.path} is no longer on the course's site. Reload this page.`);
  lastFetched = { address, body: await response.blob() };
  return lastFetched.body;
}

/** A notebook is trusted, as it comes from the same hand as this script. Any other file keeps its exact bytes. */
export async function fetchPublished(entry: Contents.IModel): Promise<Contents.IModel> {
  const body = await fetchBody(entry);
  if (entry.type === "notebook") {
    return { ...entry, format: "json", content: withTrust(withJoinedOutputs(JSON.parse(await body.text())), true) };
  }

  const content = toBase64(new Uint8Array(await body.arrayBuffer()));
  return { ...entry, format: "base64", mimetype: "application/octet-stream", content };
}
