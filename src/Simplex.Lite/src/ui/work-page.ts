import { Widget } from "@lumino/widgets";
import type { CourseDrive } from "../storage/course-drive";
import { button, element } from "./elements";

export interface WorkActions {
  open(path: string): void;
  upload(): void;
  create(): void;
}

/** The page "Your work": the notebooks that this browser holds, and the way to bring another. */
export class WorkPage extends Widget {
  private readonly list = element("ul", {});

  constructor(
    private readonly drive: CourseDrive,
    private readonly actions: WorkActions,
  ) {
    super();
    this.id = "simplex-work";
    this.title.label = "Your work";
    this.node.tabIndex = -1;
    this.node.append(
      element("p", {}, "Open a notebook that you were sent, such as your own homework, or start a new one."),
      element("p", {}, button("Open a file from this device", actions.upload), button("New notebook", actions.create)),
      element("h2", {}, "Saved in this browser"),
      element("p", {}, "Clearing the browser's data deletes these, so download what you want to keep."),
      this.list,
    );
  }

  /** Jupyter takes the page that has the focus for the current one. */
  protected override onActivateRequest(): void {
    this.node.focus();
  }

  /** Says what is wrong with the address that led here. */
  warn(text: string): void {
    this.node.prepend(element("p", { className: "simplex-notice", role: "alert" }, text));
  }

  async refresh(): Promise<void> {
    const items = (await this.drive.ownNotebooks()).map(({ path, last_modified }) => {
      const link = element("a", { href: `?path=${encodeURIComponent(path)}` }, path);
      link.onclick = (event) => {
        event.preventDefault();
        this.actions.open(path);
      };
      const time = new Date(last_modified).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      return element("li", {}, link, element("small", {}, time));
    });
    const nothing = element("li", {}, "Nothing yet. A notebook is saved here as soon as you type in it.");
    this.list.replaceChildren(...(items.length > 0 ? items : [nothing]));
  }
}
