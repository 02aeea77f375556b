// Collects the reasons why a value fails a type or a pattern.
import {
  type Misspelling,
  type Path,
  type Place,
  type Problem,
  toFault,
} from "../diagnostics/fault.ts";
import { typeQuote } from "../diagnostics/quotes.ts";
import { quoted, quotedKey } from "../diagnostics/wording.ts";
import type { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { describe, preview } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import type { List, Value } from "../values/value.ts";

export const PROBLEMS_SHOWN = 20;

/**
 * The count stops here, because a value that shares its parts can have exponentially many problems.
 */
const PROBLEMS_COUNTED = 1_000_000;

/** Gathers the problems of one value. It keeps the first few, and only counts the rest. */
export class Problems {
  readonly shown: Problem[] = [];
  others = 0;
  /** Whether the search was given up, so that there may be more. */
  isPartial = false;
  /** Where the innermost part of the type or the pattern that is being searched is written. */
  demand: Place | undefined;
  readonly #path: Path = [];

  /** Runs `search`, which reports to the new object. With `onlyFirst`, it ends at the first. */
  constructor(
    readonly meter: Meter,
    search: (problems: Problems) => void,
    private readonly onlyFirst: boolean = false,
  ) {
    const { callDepth } = meter;
    try {
      search(this);
    } catch (error) {
      // A fault in a later constraint, or a spent budget, must not hide the problems that have been
      // found.
      if (this.shown.length === 0) throw error;
      if (error !== this) toFault(error);
      this.isPartial = true;
      meter.callDepth = callDepth;
    }
  }

  /** Searches the part at `step`. */
  within(step: string | number, search: () => void): void {
    this.meter.spend(STEPS.explainPattern);
    const { demand } = this;
    this.#path.push(step);
    search();
    this.demand = demand;
    this.#path.pop();
  }

  /**
   * Adds a problem at the current path. `word` describes it, and is called only if it will be
   * shown.
   */
  add(word: () => Omit<Problem, "path">): void {
    if (this.shown.length < PROBLEMS_SHOWN) {
      this.shown.push({ demand: this.demand, ...word(), path: [...this.#path] });
    } else this.others++;
    if (this.onlyFirst || this.others === PROBLEMS_COUNTED) throw this;
  }

  expected(what: string, value: Value): void {
    this.add(() => ({ message: `expected ${what}, got ${describe(value)}` }));
  }

  wrongLength(expected: string, list: List): void {
    this.add(() => ({ message: `expected ${expected}, got ${list.length}: ${preview(list)}` }));
  }

  /**
   * Adds a problem for each required key that `dict` lacks and, unless `open` is set, for each
   * other key that it has.
   */
  wrongKeys(
    dict: Dict,
    keys: readonly string[],
    open: boolean,
    isRequired: (at: number) => boolean,
    onMissing?: (at: number) => Pick<Problem, "advice" | "demand">,
  ): void {
    const found = keys.map((key) => dict.layout.find(key, this.meter));
    const wanted = new Set(found);
    this.meter.spend(dict.keys.length);
    const extra = dict.keys.filter((_, at) => !wanted.has(at));
    keys.forEach((key, at) => {
      if (found[at] >= 0 || !isRequired(at)) return;
      this.add(() => {
        const lookalike = this.meter.closest(key, extra);
        const suggestion = lookalike && `is ${quotedKey(lookalike)} a misspelling of it?`;
        const misspelling = lookalike
          ? { of: "key", written: lookalike, meant: key } as const
          : undefined;
        return {
          isAboutKeys: true,
          missing: { key },
          message: `missing key ${typeQuote(quoted(key))}`,
          suggestion,
          misspelling,
          ...onMissing?.(at),
        };
      });
    });
    for (const key of open ? [] : extra) {
      this.add(() => ({
        key,
        isAboutKeys: true,
        message: `unexpected key ${quotedKey(key)}`,
        // A key that is there already is a candidate too, because a default may have supplied it.
        ...didYouMean("key", key, [...keys.filter((_, at) => found[at] < 0), ...keys], this.meter),
      }));
    }
  }

  /** The note that ends a report which does not show every problem. */
  get remainder(): string | undefined {
    if (this.others === 0) {
      return this.isPartial && !this.onlyFirst ? "there may be more problems" : undefined;
    }
    const count = `${this.others} more ${this.others === 1 ? "problem" : "problems"}`;
    return `and ${this.isPartial ? "at least " : ""}${count}`;
  }
}

export function didYouMean(
  of: Misspelling["of"],
  written: string,
  candidates: Iterable<string>,
  meter: Meter,
): Pick<Problem, "suggestion" | "misspelling"> {
  const meant = meter.closest(written, candidates);
  return meant
    ? {
      suggestion: `did you mean ${typeQuote(quoted(meant))}?`,
      misspelling: { of, written, meant },
    }
    : {};
}
