// Shows the images that Markdown names. JupyterLite's own resolver looks a file up by its address, still encoded, and
// so misses every path with a space or an accent.
import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IUrlResolverFactory, RenderMimeRegistry, type IRenderMime } from "@jupyterlab/rendermime";

class ImageResolver extends RenderMimeRegistry.UrlResolver {
  constructor(
    options: RenderMimeRegistry.IUrlResolverOptions,
    private readonly app: JupyterFrontEnd,
  ) {
    super(options);
  }

  /** An image goes into its own address, since one that the student uploaded is on no server. */
  override async resolveUrl(url: string, context?: IRenderMime.IResolveUrlContext): Promise<string> {
    const address = await super.resolveUrl(url);
    if (!context || context.tag === "a" || !this.isLocal(url)) return address;

    const path = decodeURIComponent(address);
    const mimeType = this.app.docRegistry.getFileTypesForPath(path)[0]?.mimeTypes[0];
    if (!mimeType?.startsWith("image/")) return address;

    // An error here would stop the rest of the cell from being set, so a missing image is left to show as broken.
    const contents = this.app.serviceManager.contents;
    const file = await contents.get(path, { content: true, format: "base64" }).catch(() => undefined);
    return file ? `data:${mimeType};base64,${file.content}` : address;
  }
}

export const imagesPlugin: JupyterFrontEndPlugin<IUrlResolverFactory> = {
  id: "simplex:images",
  autoStart: true,
  provides: IUrlResolverFactory,
  activate: (app) => ({ createResolver: (options) => new ImageResolver(options, app) }),
};
