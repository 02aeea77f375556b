import { element } from "./page.ts";
import { THEME } from "./storage.ts";

/** The system's theme holds until the user picks one. */
export function offerThemes(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => dataset.theme ? dataset.theme === "dark" : system.matches;
  function apply(theme: string): void {
    dataset.theme = theme;
    element("theme").ariaPressed = `${isDark()}`;
  }
  element("theme").onclick = () => {
    apply(isDark() ? "light" : "dark");
    THEME.write(dataset.theme);
  };
  apply(THEME.read() ?? "");
}
