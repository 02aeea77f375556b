// Works out which option of a union a value was meant to be, when it fits none.
import type { Place } from "../../diagnostics/fault.ts";
import { equal } from "../../values/equality.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import {
  type Explanation,
  isAtTop,
  type Mismatch,
  type MissingKey,
  type WrongValue,
} from "./mismatch.ts";
import { withSuggestion } from "./misspellings.ts";
import type { Subject } from "./subject.ts";

function merged(mismatches: WrongValue[], demand: Place | undefined, meter: Meter): WrongValue {
  for (const { choices } of mismatches) meter.chargeList(choices.length);
  const [{ path, got, subject }] = mismatches;
  const choices = mismatches.flatMap(({ choices }) => choices);
  const isWrongKind = mismatches.every(({ isWrongKind }) => isWrongKind);
  return withSuggestion(
    { cause: "value", path, got, subject, demand, choices, isWrongKind },
    meter,
  );
}

/** The mismatch of an option that refuses the value as a whole. */
function wholeMismatchOf({ mismatches: [first] }: Explanation): WrongValue | undefined {
  return first?.cause === "value" && isAtTop(first) ? first : undefined;
}

/** The mismatches of a dict's own values that are not among the literals that an option allows. */
function wrongLiteralsOf({ mismatches }: Explanation): WrongValue[] {
  return mismatches.filter((one): one is WrongValue =>
    one.cause === "value" && one.path.length === 1 && one.choices.every(({ words }) => !words)
  );
}

function missingKeysOf({ mismatches }: Explanation): MissingKey[] {
  return mismatches.filter((one): one is MissingKey =>
    one.cause === "missing" && isAtTop(one) && !one.written
  );
}

/** How many of a dict's keys an option knows, counting those that are misspelt. */
function countKnownKeys({ declarations, mismatches }: Explanation, dict: Subject): number {
  const known = [...dict.steps() as Iterable<string>]
    .filter((key) => declarations.declares(key) || declarations.requires(key));
  const misspelt = mismatches.filter((one) =>
    isAtTop(one) && ("written" in one && one.written || "meant" in one && one.meant)
  );
  return known.length + misspelt.length;
}

/** Signs that an option was meant, the strongest first. More is better. */
function scoreOf(
  option: Explanation,
  all: Explanation[],
  subject: Subject,
  meter: Meter,
): number[] {
  const { mismatches } = option;
  const counts = [-mismatches.filter(isAtTop).length, -mismatches.length];
  if (subject.kinds !== KINDS.dict) return counts;
  // Such a value selects another option, as `kind: "Service"` does.
  const ruledOut = wrongLiteralsOf(option).filter(({ path: [key], got: { value } }) =>
    value !== undefined &&
    all.some(({ declarations }) =>
      declarations.literalsOf(key as string)?.some(({ literal }) => equal(literal!, value, meter))
    )
  );
  return [-ruledOut.length, countKnownKeys(option, subject), ...counts];
}

function compareScores(a: number[], b: number[]): number {
  return a.map((score, at) => score - b[at]).find((difference) => difference !== 0) ?? 0;
}

/** The mismatch of a key that tells all the options apart, and is wrong or missing for each. */
function wrongDiscriminant(
  options: Explanation[],
  demand: Place | undefined,
  meter: Meter,
): Mismatch | undefined {
  const wrongLiterals = options.map(wrongLiteralsOf);
  for (const { path: [key] } of wrongLiterals[0]) {
    for (const some of wrongLiterals) meter.spend(1 + some.length);
    const forKey = wrongLiterals.flatMap((some) => some.find(({ path }) => path[0] === key) ?? []);
    if (forKey.length === options.length) return merged(forKey, demand, meter);
  }
  // A key that is unexpected may be that one, misspelt or misplaced.
  if (options.every(({ mismatches }) => mismatches.some((one) => "meant" in one && one.meant))) {
    return undefined;
  }
  for (const missing of missingKeysOf(options[0])) {
    const [key] = missing.keys;
    const literals = options.map(({ declarations }) =>
      declarations.requires(key) && declarations.literalsOf(key) || []
    );
    const firsts = new Set(literals.map(([first]) => first?.literal));
    if (firsts.size === options.length && !firsts.has(undefined)) {
      return { ...missing, owner: undefined, demand, literals: literals.flat() };
    }
  }
}

/**
 * Gives the position of the option that was meant. If none stands out, it gives one mismatch that
 * speaks for them all. `demand` is where the union is written.
 */
export function intendedOption(
  options: Explanation[],
  subject: Subject,
  demand: Place | undefined,
  meter: Meter,
): number | Mismatch {
  const isCollection = subject.kinds === KINDS.dict || subject.kinds === KINDS.list;
  const alike = options.filter((option) =>
    isCollection ? !wholeMismatchOf(option) : !wholeMismatchOf(option)?.isWrongKind
  );
  // A text that fails a pattern may well have been meant for an option of another kind.
  const isAboutSpelling = ({ mismatches: [first] }: Explanation): boolean =>
    first?.cause === "value" || (first?.cause === "other" && !!first.isAboutSpelling);
  if (alike.length === 0 || !isCollection && alike.every(isAboutSpelling) && options.length > 1) {
    return merged(options.map((one) => wholeMismatchOf(one) ?? one.asWhole()), demand, meter);
  }
  if (alike.length === 1) return options.indexOf(alike[0]);
  if (!isCollection) return options.indexOf(alike.find((one) => !isAboutSpelling(one))!);
  const discriminant = subject.kinds === KINDS.dict && wrongDiscriminant(alike, demand, meter);
  if (discriminant) return discriminant;

  const scores = alike.map((option) => scoreOf(option, alike, subject, meter));
  const top = scores.reduce((a, b) => compareScores(a, b) >= 0 ? a : b);
  const best = alike.filter((_, at) => compareScores(scores[at], top) === 0);
  const lacksOnlyKeys = (option: Explanation): boolean =>
    option.mismatches.length > 0 && missingKeysOf(option).length === option.mismatches.length;
  if (best.length === 1 || !best.every(lacksOnlyKeys)) return options.indexOf(best[0]);
  const keys = best.flatMap((option) => missingKeysOf(option)[0].keys);
  meter.chargeList(keys.length);
  return { cause: "missing", path: [], subject, demand, keys: [...new Set(keys)] };
}
