/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Helpers for the page: finding an element, showing a toast, and asking a question in a dialog.

export function element<Kind extends HTMLElement = HTMLButtonElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

let toastTimer: ReturnType<typeof setTimeout> | undefined;

export function showToast(message: string): void {
  const toast = element("toast");
  toast.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.textContent = "", 2000 + 80 * message.length);
}

interface Field {
  value: string;
  /** The reason that an answer is not valid, or `""` if it is. */
  validate(answer: string): string;
}

/**
 * Asks a question in a dialog. It resolves to the text in the field, to `""` if there is no field,
 * or to `undefined` if the user cancels.
 */
export function ask(question: string, action: string, field?: Field): Promise<string | undefined> {
  const dialog = element<HTMLDialogElement>("dialog");
  const input = element<HTMLInputElement>("answer");
  element("question").textContent = question;
  element("accept").textContent = action;
  element("cancel").onclick = () => dialog.close();
  input.hidden = !field;
  input.value = field?.value ?? "";
  const check = (): void => input.setCustomValidity(field?.validate(input.value) ?? "");
  input.oninput = check;
  check();
  dialog.returnValue = "";
  dialog.showModal();
  if (field) input.select();
  return new Promise((answer) => {
    dialog.onclose = () => answer(dialog.returnValue ? input.value : undefined);
  });
}

export async function copy(text: string, done: string, failed: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    showToast(done);
  } catch {
    showToast(failed);
  }
}
