// The URLs that name schemas. They are only names: nothing is ever fetched.
import type { Meter } from "../../values/meter.ts";
import { HOST_PAIRS_PER_STEP, STEPS } from "../../values/prices.ts";

const MAX_REAL_HOST = 255;

/** The length of the longest stretch that could be a host, whose encoding takes quadratic time. */
function longestHost(url: string): number {
  return withoutFragment(url).split("/").reduce((most, { length }) => Math.max(most, length), 0);
}

/** Gives `undefined` if the reference is malformed, or cannot be relative to a base such as a URN. */
export function resolveUrl(reference: string, base: string, meter: Meter): string | undefined {
  meter.spend(STEPS.schemaUrl + reference.length + base.length);
  meter.chargeText(3 * reference.length + base.length);
  const host = Math.max(longestHost(reference), longestHost(base));
  if (host > MAX_REAL_HOST) meter.spend(Math.floor(host ** 2 / HOST_PAIRS_PER_STEP));
  try {
    return new URL(reference, base).href;
  } catch (error) {
    if ((error as Error).name === "TypeError") return undefined;
    throw error;
  }
}

export function withoutFragment(url: string): string {
  return url.split("#", 1)[0];
}

/** What follows the `#`, with its percent escapes decoded. */
export function fragmentOf(url: string): string {
  const at = url.indexOf("#");
  return at < 0 ? "" : decodePercents(url.slice(at + 1));
}

/** A text that is not validly escaped is taken as it is. */
export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The URL up to and including its last slash. */
export function folderOf(url: string): string {
  return url.slice(0, url.split("?", 1)[0].lastIndexOf("/") + 1);
}

export function isRelativePath(reference: string): boolean {
  return !/^([a-z][a-z\d+.-]*:|[/\\])/i.test(reference);
}

/** The URL of a file that declares none. */
export function urlOfModule(name: string): string {
  return `file:///${name.split(/[/\\]/).filter(Boolean).map(encodeURIComponent).join("/")}`;
}
