import { getErrorMessage, InputError } from "@steiner12/graph";
import { findEncodedView } from "../model/address.ts";
import type { LoadedGraph, ReadOptions } from "../model/read-graph.ts";
import type { Session } from "../model/session.ts";
import type { LoadJob } from "../workers/load.ts";
import { BackgroundWorker } from "./background-worker.ts";
import { appendNotice, getElement, isDialogOpen, onClick, setText, showNotice } from "./dom.ts";
import { openLink } from "./links.ts";

/** A graph that can be drawn takes far less. */
const MAX_FILE_BYTES = 20_000_000;

/** Loads a graph from the Open dialog, a paste or a dropped file. Arrange shares its worker. */
export class GraphLoader {
  private readonly session: Session;
  private readonly worker = new BackgroundWorker<LoadJob, LoadedGraph>("load-worker");
  private readonly dialog = getElement("open-dialog", HTMLDialogElement);
  private readonly settings = getElement("settings", HTMLFormElement);
  private readonly textArea = getElement("pasted", HTMLTextAreaElement);
  /** The file that the dialog opens. Without one, it opens the text. */
  private file: File | undefined;

  constructor(session: Session) {
    this.session = session;
    this.connectDialog();
    document.addEventListener("paste", ({ clipboardData }) => {
      if (isDialogOpen()) return;
      this.textArea.value = clipboardData?.getData("text") ?? "";
      this.loadFile(clipboardData?.files[0]);
    });
    // Without these two, the browser would navigate to a file that is dropped on the page.
    document.addEventListener("dragover", (event) => event.preventDefault());
    document.addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (file === undefined) return;
      event.preventDefault();
      this.loadFile(file);
    });
    onClick("arrange", () => this.arrangeNodes());
  }

  private connectDialog(): void {
    const { dialog, settings, textArea } = this;
    const filePicker = getElement("file", HTMLInputElement);
    onClick("open", () => {
      this.selectFile(undefined);
      this.showDialog("");
    });
    onClick("open-anyway", () => this.loadGraph({ acceptsAmbiguity: true }));
    onClick("choose-file", () => filePicker.click());
    onClick("cancel-open", () => dialog.requestClose());
    // Unlike "close", this event is synchronous, so no result can arrive after the dialog has closed.
    dialog.addEventListener("cancel", ({ target }) => {
      if (target !== dialog) return;
      this.worker.cancelJob();
      showNotice("");
    });
    settings.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.loadGraph();
    });
    textArea.addEventListener("input", () => this.selectFile(undefined));
    textArea.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key === "Enter" && (ctrlKey || metaKey)) settings.requestSubmit();
    });
    filePicker.addEventListener("change", () => {
      const file = filePicker.files?.[0];
      // Otherwise choosing the same file again would not fire this event.
      filePicker.value = "";
      if (file) this.loadFile(file);
    });
  }

  private selectFile(file: File | undefined): void {
    this.file = file;
    setText("read-text", file ? `Open ${file.name}` : "Open the text");
  }

  private loadFile(file: File | undefined): void {
    this.selectFile(file);
    void this.loadGraph();
  }

  /** An error is shown inside the dialog, where the text and the settings can be corrected. */
  private showDialog(errorText: string, canOverride = false): void {
    showNotice("");
    setText("open-error", errorText);
    getElement("open-anyway", HTMLElement).hidden = !canOverride;
    if (this.dialog.open) return;
    // The settings of one graph, such as its terminals, must not be applied to the next.
    this.settings.reset();
    this.dialog.showModal();
  }

  /** Reads the file or the text, with the settings as they are now. */
  private async loadGraph({ acceptsAmbiguity = false } = {}): Promise<void> {
    const { session, file, dialog } = this;
    const encodedView = file ? undefined : findEncodedView(this.textArea.value);
    const name = file?.name ?? "the pasted text";
    setText("open-error", "");
    try {
      if (encodedView !== undefined) {
        this.worker.cancelJob();
        openLink(session, encodedView);
        return dialog.close();
      }
      showNotice(`Reading ${name}…`);
      const result = await this.worker.runJob(this.createJob(name));
      if (result === undefined) return;
      if (result.ambiguities.length > 0 && !acceptsAmbiguity) {
        const lines = ["Nothing was changed, as this may be misread:", ...result.ambiguities];
        return this.showDialog(lines.join("\n"), true);
      }
      dialog.close();
      session.editGraph(result.graph, {
        isNewGraph: true,
        replacedBy: file?.name ?? "The pasted text",
      });
      for (const warning of result.warnings) appendNotice(warning);
    } catch (error) {
      this.showDialog(`Nothing was changed: ${getErrorMessage(error)}`);
    }
  }

  private async createJob(name: string): Promise<LoadJob> {
    const { file, textArea } = this;
    if ((file?.size ?? textArea.value.length) > MAX_FILE_BYTES) {
      throw new InputError(`${name} is too large to draw: the limit is ${MAX_FILE_BYTES / 1e6} MB`);
    }
    const options = { ...(this.dialog.open && readSettings(this.settings)), name };
    return { content: file ? new Uint8Array(await file.arrayBuffer()) : textArea.value, options };
  }

  private async arrangeNodes(): Promise<void> {
    const { session } = this;
    const { graph } = session.current;
    showNotice("Arranging the nodes…");
    const result = await this.worker.runJob({ graph });
    if (result === undefined || session.current.graph !== graph) return;
    session.editGraph({ ...graph, positions: result.graph.positions }, { isNewGraph: true });
  }
}

/** Returns the fields of `form` that are filled in or checked. */
function readSettings(form: HTMLFormElement): ReadOptions {
  const fields = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const entries = fields.flatMap(({ name, type, checked, value }): [string, unknown][] => {
    if (type === "checkbox") return checked ? [[name, true]] : [];
    const text = value.trim();
    if (text === "") return [];
    if (name === "header") return [[name, text === "yes"]];
    return [[name, name === "skipLines" ? Number(text) : text]];
  });
  return Object.fromEntries(entries);
}
