/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// The page's own elements, and its two ways to talk: a passing message and a question.

export function element<Kind extends HTMLElement = HTMLButtonElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

let toastTimer: ReturnType<typeof setTimeout> | undefined;

export function tell(message: string): void {
  const toast = element("toast");
  toast.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.textContent = "", 2000 + 80 * message.length);
}

interface Field {
  value: string;
  /** `""` for an answer that will do. */
  objection(answer: string): string;
}

/** The answer, which is `""` where there is no field; `undefined` if the user declines. */
export function ask(question: string, action: string, field?: Field): Promise<string | undefined> {
  const dialog = element<HTMLDialogElement>("dialog");
  const input = element<HTMLInputElement>("answer");
  element("question").textContent = question;
  element("accept").textContent = action;
  element("cancel").onclick = () => dialog.close();
  input.hidden = !field;
  input.value = field?.value ?? "";
  const check = (): void => input.setCustomValidity(field?.objection(input.value) ?? "");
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
    tell(done);
  } catch {
    tell(failed);
  }
}
