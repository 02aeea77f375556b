import type { Layout } from "./dict.ts";

/** The cache is not metered, so these bound its size. */
const MAX_LAYOUTS = 1000;
const MAX_FIRST_KEY = 100;

/**
 * Remembers the last layout that started with each key, as the best guess for the next dict that
 * starts with it.
 */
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
