import { InputError, getErrorMessage } from "@steiner12/graph";

/** Returns the element of index.html with this `id`, which must be an instance of `elementClass`. */
export function getElement<Type extends Element>(id: string, elementClass: new () => Type): Type {
  const element = document.getElementById(id);
  if (element instanceof elementClass) return element;
  throw new Error(`the page has no ${elementClass.name} with the id ${id}`);
}

/** Users' text reaches the page only as text content, or through the drawing's escaping. */
export function setText(id: string, text: string): void {
  const target = getElement(id, HTMLElement);
  // A screen reader would read a live region again, even for the same words.
  if (target.textContent !== text) target.textContent = text;
}

/** Runs an action when a button is clicked. If the action fails, the user gets a message. */
export function onClick(id: string, action: () => void | Promise<void>): void {
  getElement(id, HTMLElement).addEventListener("click", () => void runUserAction(action));
}

/** Greys a button out. Unlike `disabled`, this leaves the keyboard's focus on it. */
export function setAvailable(id: string, isAvailable: boolean): void {
  getElement(id, HTMLElement).setAttribute("aria-disabled", String(!isAvailable));
}

/** Shows a message over the page until it is dismissed or the next edit. "" hides it. */
export function showNotice(message: string): void {
  getElement("notice", HTMLElement).hidden = message === "";
  setText("message", message);
}

/** Adds a line to the message. */
export function appendNotice(line: string): void {
  showNotice(`${getElement("message", HTMLElement).textContent}\n${line}`.trim());
}

/** Runs an action of the user's, and turns its failure into a message. */
export async function runUserAction(action: () => void | Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    showNotice(`Nothing was changed: ${getErrorMessage(error)}`);
    if (!(error instanceof InputError)) throw error;
  }
}

/** Whether a key or a paste belongs to a dialog, and not to the graph behind it. */
export function isDialogOpen(): boolean {
  return document.querySelector("dialog[open]") !== null;
}
