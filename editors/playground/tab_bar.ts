import { element } from "./page.ts";

export interface TabState {
  name: string;
  isShown: boolean;
  hasErrors: boolean;
  show(): void;
}

/**
 * Draws the tabs. The Tab key stops at the bar once, and the arrows, Home and End move within it.
 */
export function drawTabs(tabs: TabState[]): void {
  const bar = element("tabs");
  // Existing buttons are reused, so that redrawing loses neither the focus nor a click in progress.
  while (bar.children.length > tabs.length) bar.lastElementChild!.remove();
  while (bar.children.length < tabs.length) bar.append(document.createElement("button"));
  const buttons = [...bar.children] as HTMLButtonElement[];
  tabs.forEach(({ name, isShown, hasErrors, show }, at) => {
    const button = buttons[at];
    if (isShown && button.ariaSelected !== "true") {
      requestAnimationFrame(() => button.scrollIntoView({ block: "nearest", inline: "nearest" }));
    }
    button.role = "tab";
    button.textContent = name;
    button.ariaSelected = `${isShown}`;
    button.tabIndex = isShown ? 0 : -1;
    button.className = hasErrors ? "faulty" : "";
    button.onclick = show;
    button.onkeydown = (event) => {
      const next =
        { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next)!.show();
      buttons.at(next)!.focus();
    };
  });
}
