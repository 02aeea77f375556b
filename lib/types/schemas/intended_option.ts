// Works out which option of an `anyOf` or a `oneOf` a value was meant to be, when it fits none.
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { isList, type Value } from "../../values/value.ts";
import { keywordsOf } from "./compile.ts";
import { propertyOf, unlessBroken, withConjuncts } from "./expansion.ts";
import { closestOther, type Mismatch, type MissingKey, type WrongValue } from "./mismatch.ts";
import type { Schema } from "./schema.ts";

/** Why one option, or any other schema, does not hold a value. */
export interface Explanation {
  mismatches: Mismatch[];
  /** The schemas that apply to the value itself, with the intended option of each union. */
  schemas: Schema[];
}

/** Sets `meant`, if the value is a text that is close to one of the choices. */
export function withSuggestion(mismatch: WrongValue, meter: Meter): WrongValue {
  const { value, choices } = mismatch;
  if (typeof value !== "string") return mismatch;
  const texts = choices.flatMap(({ literal }) => typeof literal === "string" ? [literal] : []);
  return { ...mismatch, meant: closestOther(value, texts, meter) };
}

function merged(mismatches: WrongValue[], site: Pick<Mismatch, "schema" | "keyword">): WrongValue {
  const { meter } = site.schema;
  for (const { choices } of mismatches) meter.chargeList(choices.length);
  const choices = mismatches.flatMap(({ choices }) => choices);
  const isWrongKind = mismatches.every(({ isWrongKind }) => isWrongKind);
  return withSuggestion(
    { ...mismatches[0], ...site, choices, isWrongKind, message: undefined },
    meter,
  );
}

/** The mismatch of an option that refuses the value as a whole. */
function wholeMismatchOf({ mismatches: [first] }: Explanation): WrongValue | undefined {
  return first?.cause === "value" && first.path.length === 0 ? first : undefined;
}

/** The mismatches of a dict's own values that are not among the literals that an option allows. */
function wrongLiteralsOf({ mismatches }: Explanation): WrongValue[] {
  return mismatches.filter((one): one is WrongValue =>
    one.cause === "value" && one.path.length === 1 && one.choices.every(({ words }) => !words)
  );
}

/** Whether an option has a `const` or an `enum` for a key, with this value in it. */
function selects({ schemas }: Explanation, key: string, value: Value): boolean {
  const properties = schemas.flatMap((schema) => propertyOf(schema, key) ?? []);
  const literals = unlessBroken(() => withConjuncts(properties))
    ?.flatMap((schema) => keywordsOf(schema).literals) ?? [];
  return literals.length > 0 && literals.every((some) => some.has(value));
}

/** How many of a dict's keys an option knows, counting those that are misspelt. */
function countKnownKeys({ schemas, mismatches }: Explanation, dict: Dict, meter: Meter): number {
  const required = schemas.flatMap((schema) => keywordsOf(schema).dict?.required ?? []);
  meter.spend(dict.keys.length * (1 + (required.length >> 2)));
  const known = dict.keys.filter((key) =>
    required.includes(key) || schemas.some((schema) => propertyOf(schema, key))
  );
  const misspelt = mismatches.filter((one) =>
    one.path.length === 0 && ("written" in one && one.written || "meant" in one && one.meant)
  );
  return known.length + misspelt.length;
}

/** Signs that an option was meant, the strongest first. More is better. */
function scoreOf(option: Explanation, all: Explanation[], value: Value, meter: Meter): number[] {
  const { mismatches } = option;
  const counts = [-mismatches.filter(({ path }) => path.length === 0).length, -mismatches.length];
  if (!(value instanceof Dict)) return counts;
  const ruledOut = wrongLiteralsOf(option).filter(({ path: [key], value }) =>
    all.some((other) => selects(other, key as string, value))
  );
  return [-ruledOut.length, countKnownKeys(option, value, meter), ...counts];
}

function compareScores(a: number[], b: number[]): number {
  return a.map((score, at) => score - b[at]).find((difference) => difference !== 0) ?? 0;
}

/**
 * Gives the position of the option that was meant. If none stands out, it gives one mismatch that
 * speaks for them all. `whole` describes the value against one option, for when it is a scalar.
 */
export function intendedOption(
  options: Explanation[],
  value: Value,
  site: Pick<Mismatch, "schema" | "keyword">,
  whole: (option: Explanation) => WrongValue,
): number | Mismatch {
  const { meter } = site.schema;
  const isContainer = value instanceof Dict || isList(value);
  const alike = options.filter((option) =>
    isContainer ? !wholeMismatchOf(option) : !wholeMismatchOf(option)?.isWrongKind
  );
  // A text that fails a pattern may well have been meant for an option of another kind.
  const isAboutSpelling = ({ mismatches: [first] }: Explanation): boolean =>
    first?.cause === "value" || first?.keyword === "pattern" || first?.keyword === "format";
  if (alike.length === 0 || !isContainer && alike.every(isAboutSpelling) && options.length > 1) {
    return merged(options.map((option) => wholeMismatchOf(option) ?? whole(option)), site);
  }
  if (alike.length === 1) return options.indexOf(alike[0]);
  if (!isContainer) return options.indexOf(alike.find((one) => !isAboutSpelling(one))!);

  const wrongLiterals = alike.map(wrongLiteralsOf);
  for (const { path: [key] } of wrongLiterals[0]) {
    for (const some of wrongLiterals) meter.spend(1 + some.length);
    const forKey = wrongLiterals.flatMap((some) => some.find(({ path }) => path[0] === key) ?? []);
    if (forKey.length === alike.length) return merged(forKey, site);
  }

  const scores = alike.map((option) => scoreOf(option, alike, value, meter));
  const top = scores.reduce((a, b) => compareScores(a, b) >= 0 ? a : b);
  const best = alike.filter((_, at) => compareScores(scores[at], top) === 0);
  const lacksOnlyKeys = ({ mismatches }: Explanation): boolean =>
    mismatches.length > 0 &&
    mismatches.every((one) => one.cause === "missing" && !one.written && one.path.length === 0);
  if (best.length === 1 || !best.every(lacksOnlyKeys)) return options.indexOf(best[0]);
  const keys = best.flatMap(({ mismatches }) => (mismatches[0] as MissingKey).keys);
  meter.chargeList(keys.length);
  return { cause: "missing", path: [], ...site, keys: [...new Set(keys)] };
}
