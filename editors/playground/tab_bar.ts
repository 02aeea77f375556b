import { element } from "./page.ts";

export interface TabFace {
  name: string;
  isShown: boolean;
  isFaulty: boolean;
  show(): void;
}

/** The bar is one stop of the Tab key; the arrows, Home and End move within it. */
export function drawTabs(tabs: TabFace[]): void {
  const bar = element("tabs");
  // The buttons are kept, so that the focus and a click under way are too.
  while (bar.children.length > tabs.length) bar.lastElementChild!.remove();
  while (bar.children.length < tabs.length) bar.append(document.createElement("button"));
  const buttons = [...bar.children] as HTMLButtonElement[];
  tabs.forEach(({ name, isShown, isFaulty, show }, at) => {
    const button = buttons[at];
    if (isShown && button.ariaSelected !== "true") {
      requestAnimationFrame(() => button.scrollIntoView({ block: "nearest", inline: "nearest" }));
    }
    button.role = "tab";
    button.textContent = name;
    button.ariaSelected = `${isShown}`;
    button.tabIndex = isShown ? 0 : -1;
    button.className = isFaulty ? "faulty" : "";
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
