import { type Project, projectIn } from "./project.ts";

/** A browser may refuse storage altogether, or be out of room. */
export class Slot {
  constructor(
    private readonly area: "localStorage" | "sessionStorage",
    private readonly key: string,
  ) {}

  read(): string | undefined {
    try {
      return globalThis[this.area].getItem(this.key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Tells whether it worked. */
  write(text: string | undefined): boolean {
    try {
      if (text === undefined) globalThis[this.area].removeItem(this.key);
      else globalThis[this.area].setItem(this.key, text);
      return true;
    } catch {
      return false;
    }
  }

  readProject(): Project | undefined {
    return projectIn(this.read() ?? "");
  }
}

export const OWN_WORK: Slot = new Slot("localStorage", "ryan.work");
export const THEME: Slot = new Slot("localStorage", "ryan.theme");

/** A link or an example, with any edits, while it has not replaced the user's own work. */
export const VISIT: Slot = new Slot("sessionStorage", "ryan.visit");
