// Bounds, such as `{min: 1}`: the dict that can follow `where`.
import { Fault, type FaultDetails } from "../diagnostics/fault.ts";
import { markQuote } from "../diagnostics/quotes.ts";
import { closest } from "../diagnostics/suggest.ts";
import { code, oneOf, quotedKey } from "../diagnostics/wording.ts";
import { compareNumbers } from "../values/arithmetic.ts";
import { Dict } from "../values/dict.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviate, describe, previewByNames } from "../values/preview.ts";
import { codePointCount } from "../values/text.ts";
import { areDistinct } from "../values/unique.ts";
import { isInt, isList, isNumeric, type Numeric, toDouble, type Value } from "../values/value.ts";
import type { Type } from "./type.ts";

export interface Matcher {
  test(text: string): boolean;
}

interface Rule {
  /** The kinds of value that the bound applies to, as a set of bits and in words. */
  kinds: number;
  subjects: string;
  takes: string;
  accepts(bound: Value): boolean;
}

const ON_NUMBERS: Rule = {
  kinds: KINDS.number,
  subjects: "numbers",
  takes: "a number",
  accepts: (bound) => isNumeric(bound) && !Number.isNaN(toDouble(bound)),
};

const ON_LENGTHS: Rule = {
  kinds: KINDS.text | KINDS.list | KINDS.dict,
  subjects: "texts, lists and dicts",
  takes: "an int, 0 or more",
  accepts: (bound) => isInt(bound) && bound >= 0,
};

const RULES = {
  min: ON_NUMBERS,
  max: ON_NUMBERS,
  min_length: ON_LENGTHS,
  max_length: ON_LENGTHS,
  pattern: {
    kinds: KINDS.text,
    subjects: "texts",
    takes: "a text",
    accepts: (bound) => typeof bound === "string",
  },
  unique: {
    kinds: KINDS.list,
    subjects: "lists",
    takes: "a bool",
    accepts: (bound) => typeof bound === "boolean",
  },
} satisfies Record<string, Rule>;

export type BoundName = keyof typeof RULES;

export const BOUND_NAMES = Object.keys(RULES) as BoundName[];

function checkBound(name: string, bound: Value, base: Type): void {
  const meaning = (meant: string): FaultDetails => ({
    help: `did you mean ${code(meant)}?`,
    fixes: [{ of: "key", written: name, meant }],
  });
  if (!Object.hasOwn(RULES, name)) {
    const lookalike = closest(name, BOUND_NAMES) ?? /^(min|max)imum$/.exec(name)?.[1];
    const help = `a bound is ${oneOf(BOUND_NAMES.map(code))}; for anything else, write a function`;
    throw new Fault(
      "eval",
      `unknown bound ${quotedKey(name)}`,
      lookalike ? meaning(lookalike) : { help },
    );
  }
  const { kinds, subjects, takes, accepts } = RULES[name as BoundName];
  if (!accepts(bound)) {
    throw new Fault("eval", `the bound ${code(name)} takes ${takes}, got ${describe(bound)}`);
  }
  if (kinds & base.kinds) return;
  const other = name.endsWith("_length") ? name.slice(0, 3) : `${name}_length`;
  const details = Object.hasOwn(RULES, other) && RULES[other as BoundName].kinds & base.kinds
    ? meaning(other)
    : { help: "`where` binds tighter than `|` and `?`; to constrain a union, name it first" };
  const message = `the bound ${code(name)} is for ${subjects}, and ${
    previewByNames(base)
  } holds none`;
  throw new Fault("eval", message, details);
}

export function lengthOf(value: Value, meter: Meter): number | undefined {
  if (typeof value === "string") return codePointCount(value, meter);
  return isList(value) ? value.length : value instanceof Dict ? value.keys.length : undefined;
}

/** Each bound ignores the values of other kinds than its own. */
export class Bounds {
  readonly min?: Numeric;
  readonly max?: Numeric;
  readonly min_length?: number | bigint;
  readonly max_length?: number | bigint;
  readonly pattern?: string;
  readonly unique?: boolean;
  readonly #names: BoundName[];
  readonly #matcher: Matcher | undefined;

  /** Throws a fault unless `written` makes sense for `base`. */
  constructor(readonly written: Dict, base: Type, compile: (pattern: string) => Matcher) {
    written.keys.forEach((name, at) => {
      checkBound(name, written.values[at], base);
      Object.assign(this, { [name]: written.values[at] });
    });
    for (const [low, high] of [["min", "max"], ["min_length", "max_length"]] as const) {
      const [least, most] = [this[low], this[high]];
      if (least === undefined || most === undefined || compareNumbers(least, most) <= 0) continue;
      throw new Fault("eval", `no value fits: ${this.show(low)} is above ${this.show(high)}`);
    }
    // These names are string constants, which V8 compares faster than strings cut from a source.
    this.#names = BOUND_NAMES.filter((name) => this[name] !== undefined);
    this.#matcher = this.pattern === undefined ? undefined : compile(this.pattern);
  }

  show(name: BoundName): string {
    return `\`${name}: ${markQuote("bound", abbreviate(this[name]!))}\``;
  }

  allow(value: Value, meter: Meter): boolean {
    const names = this.#names;
    for (let at = 0; at < names.length; at++) {
      if (!this.holds(names[at], value, meter)) return false;
    }
    return true;
  }

  /** Whether a value is within one bound, which must be among those written. */
  holds(name: BoundName, value: Value, meter: Meter): boolean {
    meter.spend(1);
    switch (name) {
      case "min":
        return !isNumeric(value) || compareNumbers(value, this.min!) >= 0;
      case "max":
        return !isNumeric(value) || compareNumbers(value, this.max!) <= 0;
      case "min_length":
        return (lengthOf(value, meter) ?? Infinity) >= this.min_length!;
      case "max_length":
        // A text has no more code points than code units, so most need no counting.
        if (typeof value === "string" && value.length <= this.max_length!) return true;
        return (lengthOf(value, meter) ?? 0) <= this.max_length!;
      case "pattern":
        return typeof value !== "string" || this.#matcher!.test(value);
      case "unique":
        return !this.unique || !isList(value) || areDistinct(value, meter);
    }
  }
}
