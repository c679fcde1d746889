import { ITranslator, nullTranslator } from "@jupyterlab/translation";
import { plugins } from "jupyter:extensions";

/** The plugins that need a server, or that JupyterLite or this application replaces. */
const leftOut: Record<string, string[]> = {
  "@jupyterlab/application-extension": ["dirty", "faviconbusy", "logo", "main", "router", "tree-resolver"],
  "@jupyterlab/apputils-extension": [
    "announcements",
    "licenses-client",
    "licenses-plugin",
    "resolver",
    "splash",
    "state",
  ],
  "@jupyterlab/docmanager-extension": ["download"],
  "@jupyterlab/filebrowser-extension": ["download", "open-url", "share-file"],
  "@jupyterlab/fileeditor-extension": ["language-server"],
  "@jupyterlab/notebook-extension": ["code-console", "language-server", "update-raw-mimetype"],
  "@jupyterlab/services-extension": [
    "config-section-manager",
    "connection-status",
    "default-drive",
    "event-manager",
    "kernel-manager",
    "kernel-spec-manager",
    "nbconvert-manager",
    "session-manager",
    "setting-manager",
    "user-manager",
    "workspace-manager",
  ],
  "@jupyterlab/tooltip-extension": ["consoles"],
  "@jupyterlite/application-extension": [
    "logo",
    "lsp-connection-manager",
    "mode-support",
    "opener",
    "service-worker-manager",
    "share-file",
  ],
  "@jupyterlite/apputils-extension": ["licenses-client", "plugin-manager", "translator-connector", "url-resolver"],
  "@jupyterlite/services-extension": ["default-drive", "settings"],
};

export function isLeftOut(id: string): boolean {
  const [extension, name] = id.split(":");
  return leftOut[extension]?.includes(name) ?? false;
}

/** The site has no language packs to fetch. */
const englishOnly = { id: "simplex:translator", provides: ITranslator, activate: () => nullTranslator };

export const jupyterPlugins = [...plugins.filter((plugin) => !isLeftOut(plugin.id)), englishOnly];
