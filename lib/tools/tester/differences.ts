// Finds the paths at which two values differ. It shows nothing that is from a variable.
import {
  type Fault,
  type Path,
  type Place,
  toFault,
  unlessFault,
} from "../../diagnostics/fault.ts";
import { isLowSurrogate } from "../../diagnostics/source.ts";
import { safeTextOf } from "../../origins/history.ts";
import { keyOriginAt, type Origin, partOriginAt, valuesIn } from "../../origins/origin.ts";
import { placeholderOf } from "../../origins/secrets.ts";
import { Dict } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import { Callable, Float, isList, type Value } from "../../values/value.ts";
import { isAllSecret, isCollection } from "../explain/leaves.ts";

export interface Difference {
  /** It has a placeholder for each key that is from a variable. */
  path: Path;
  /** Each value as it is shown, or `undefined` for the side that has nothing at the path. */
  actual: string | undefined;
  expected: string | undefined;
  /** The origin of the actual value, or of the list or dict that lacks it. */
  place: Place | undefined;
  note?: string;
}

export interface Differences {
  listed: Difference[];
  /** Whether there are more than `MAX_DIFFERENCES`. */
  hasMore: boolean;
  /** The limit that has ended the search early. */
  limit?: Fault;
}

export const MAX_DIFFERENCES = 100;

/** How much of two texts is shown before the first character at which they differ. */
const CONTEXT = 20;

type Shown = Pick<Difference, "actual" | "expected" | "note">;

/** Abbreviating keeps the start of a text, so two long ones are first cut to where they differ. */
function shownTexts(actual: string, expected: string, meter: Meter): Shown {
  meter.chargeSlowScan(Math.min(actual.length, expected.length));
  let [at, line] = [0, 1];
  for (; at < actual.length && actual[at] === expected[at]; at++) if (actual[at] === "\n") line++;
  const isCut = [actual, expected].some((text) => abbreviate(text).endsWith("…"));
  let start = isCut ? Math.max(0, at - CONTEXT) : 0;
  if (isLowSurrogate(actual.charCodeAt(start))) start--;
  const shown = (text: string): string => (start > 0 ? "…" : "") + abbreviate(text.slice(start));
  const note = line > 1 ? `the texts first differ in their line ${line}` : undefined;
  return { actual: shown(actual), expected: shown(expected), note };
}

/** Why two values that look the same are unequal. */
function noteOnLookalike(value: Value): string {
  if (value instanceof Float) return "NaN is not equal to itself";
  return value instanceof Callable ? "a function equals only itself" : "they only look the same";
}

function shownPair(actual: Origin, expected: Origin, meter: Meter): Shown {
  const shown = { actual: safeTextOf(actual), expected: safeTextOf(expected) };
  if (actual.variable || expected.variable) return shown;
  if (typeof actual.value === "string" && typeof expected.value === "string") {
    return shownTexts(actual.value, expected.value, meter);
  }
  const isAlike = shown.actual === shown.expected;
  return isAlike ? { ...shown, note: noteOnLookalike(actual.value) } : shown;
}

class Search {
  readonly found: Difference[] = [];
  readonly #path: Path = [];

  constructor(private readonly meter: Meter) {}

  get #isFull(): boolean {
    return this.found.length > MAX_DIFFERENCES;
  }

  compare(actual: Origin, expected: Origin): void {
    const { meter } = this;
    const [a, b] = [actual.value, expected.value];
    const isSameKind = (isList(a) && isList(b)) || (a instanceof Dict && b instanceof Dict);
    // To say which parts of a secret differ would also say which are as expected.
    if (!isSameKind || isAllSecret(actual, meter) || isAllSecret(expected, meter)) {
      const isEqual = equal(a, b, meter, this.#path.length + 1);
      if (!isEqual) this.#add(shownPair(actual, expected, meter), actual);
      return;
    }
    meter.checkDepth(this.#path.length + 1);
    for (let at = 0; at < valuesIn(a).length && !this.#isFull; at++) {
      this.#compareParts(actual, at, expected, this.#counterpart(a, at, b));
    }
    for (let at = 0; at < valuesIn(b).length && !this.#isFull; at++) {
      if (this.#counterpart(b, at, a) < 0) this.#compareParts(actual, -1, expected, at);
    }
  }

  /** The position in `other` of the key or the index that `whole` has at a position, or -1. */
  #counterpart(whole: Value, at: number, other: Value): number {
    this.meter.spend(1);
    if (whole instanceof Dict) return (other as Dict).layout.find(whole.keys[at], this.meter);
    return at < valuesIn(other).length ? at : -1;
  }

  /** A position is -1 if that side has no such part. */
  #compareParts(actual: Origin, at: number, expected: Origin, expectedAt: number): void {
    const { meter } = this;
    const [a, b] = [valuesIn(actual.value)[at], valuesIn(expected.value)[expectedAt]];
    // Equal scalars are passed over without making their origins.
    if (at >= 0 && expectedAt >= 0 && !isCollection(a) && equal(a, b, meter)) return;
    meter.spend(STEPS.editStep);
    const steps = [this.#stepTo(actual, at), this.#stepTo(expected, expectedAt)];
    const secret = steps.find((step) => typeof step === "object");
    this.#path.push(secret ? placeholderOf(secret) : (steps[0] ?? steps[1]) as string | number);
    const part = at < 0 ? undefined : partOriginAt(actual, at, meter);
    const wanted = expectedAt < 0 ? undefined : partOriginAt(expected, expectedAt, meter);
    if (part && wanted) this.compare(part, wanted);
    else {
      const shown = { actual: part && safeTextOf(part), expected: wanted && safeTextOf(wanted) };
      this.#add(shown, part ?? actual);
    }
    this.#path.pop();
  }

  /** The key or the index at a position. For a key that is from a variable, it gives its origin. */
  #stepTo(whole: Origin, at: number): string | number | Origin | undefined {
    if (at < 0) return undefined;
    if (!(whole.value instanceof Dict)) return at;
    const key = whole.variable && keyOriginAt(whole, at, this.meter);
    return key && key.variable ? key : whole.value.keys[at];
  }

  #add(shown: Shown, origin: Origin): void {
    this.meter.spend(STEPS.position + 2 * STEPS.abbreviation);
    const place = unlessFault(() => origin.place);
    this.found.push({ ...shown, path: [...this.#path], place });
  }
}

/** If the budget runs out, it gives the differences that it has found by then. */
export function differencesOf(actual: Origin, expected: Origin, meter: Meter): Differences {
  const search = new Search(meter);
  let limit: Fault | undefined;
  try {
    search.compare(actual, expected);
  } catch (error) {
    limit = toFault(error);
  }
  const { found } = search;
  const hasMore = found.length > MAX_DIFFERENCES;
  return { listed: found.slice(0, MAX_DIFFERENCES), hasMore, limit };
}
