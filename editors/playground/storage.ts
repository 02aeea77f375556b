import { haveSameFiles, type Project, projectIn } from "./project.ts";

/**
 * One key in the browser's storage. It never throws, though a browser may refuse storage or be
 * full.
 */
export class StorageItem {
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

  /** Stores a text, or removes the key for `undefined`, and returns whether that worked. */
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

export const OWN_WORK: StorageItem = new StorageItem("localStorage", "ryan.work");
export const THEME: StorageItem = new StorageItem("localStorage", "ryan.theme");

/**
 * An opened link or example, with any edits. It is kept here until the user lets it replace their
 * own work.
 */
export const VISIT: StorageItem = new StorageItem("sessionStorage", "ryan.visit");

/** The name of the file that is shown, for after a reload. */
export const SHOWN_FILE: StorageItem = new StorageItem("sessionStorage", "ryan.shown");

const EARLIER_WORK = new StorageItem("localStorage", "ryan.earlier");
const MAX_EARLIER = 10;

/** The projects that were once the user's own work and have been replaced, the newest first. */
export function earlierWork(): Project[] {
  return (EARLIER_WORK.read() ?? "").split("\n").flatMap((line) => projectIn(line) ?? []);
}

/** Returns whether the browser has stored it. */
export function keepAsEarlierWork(project: Project): boolean {
  const others = earlierWork().filter((other) => !haveSameFiles(other, project));
  const kept = [project, ...others].slice(0, MAX_EARLIER);
  return EARLIER_WORK.write(kept.map((one) => JSON.stringify(one)).join("\n"));
}
