import type { Layout } from "./dict.ts";

/** Bounds on the table, which no budget pays for. */
const MAX_LAYOUTS = 1000;
const MAX_FIRST_KEY = 100;

/** The latest layout that starts with each key: the likeliest one for the next such dict. */
export class LayoutCache {
  readonly #byFirstKey = new Map<string, Layout>();

  startingWith(key: string): Layout | undefined {
    return key.length < MAX_FIRST_KEY ? this.#byFirstKey.get(key) : undefined;
  }

  remember(layout: Layout): void {
    const [key] = layout.keys;
    if (key === undefined || key.length >= MAX_FIRST_KEY) return;
    if (this.#byFirstKey.size === MAX_LAYOUTS) this.#byFirstKey.clear();
    this.#byFirstKey.set(key, layout);
  }
}
