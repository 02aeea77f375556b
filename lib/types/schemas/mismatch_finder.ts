// Finds out why a schema does not hold a value, so that one mistake gives one mismatch. All the schemas
// that apply to a part of the value are looked at together, with the intended option of each union.
import type { Place } from "../../diagnostics/fault.ts";
import { Dict, DictBuilder } from "../../values/dict.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { BYTES, STEPS } from "../../values/prices.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import { listChoices } from "../mismatches/choices.ts";
import { intendedOption } from "../mismatches/intended_option.ts";
import {
  type Explanation,
  isAtTop,
  MAX_MISMATCHES,
  type Mismatch,
  type WrongValue,
} from "../mismatches/mismatch.ts";
import { withMisplacedKeys } from "../mismatches/misplaced_keys.ts";
import { withMisspelling, withSuggestion } from "../mismatches/misspellings.ts";
import { ValueSubject } from "../mismatches/subject.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import { propertyOf, withConjuncts } from "./expansion.ts";
import {
  choicesOf,
  declarationsOfSchemas,
  nameAmong,
  siteOf,
  wrongForSchemas,
} from "./expectations.ts";
import {
  isFalse,
  missingKeys,
  ownerAmong,
  schemasOfValue,
  unexpectedKey,
} from "./key_mismatches.ts";
import { ambiguous, forbidden, unselected } from "./logic_mismatches.ts";
import type { Schema } from "./schema.ts";
import { asServerSees } from "./server_view.ts";
import { hasType, holds } from "./validation.ts";

/** Why some schemas do not hold a value. */
interface Failure {
  mismatches: Mismatch[];
  /** The schemas that apply to the value itself, with the intended option of each union. */
  schemas: Schema[];
}

/** The mismatch of a value that has the wrong `type`, or is not among the literals. */
function refusalOfWhole(schemas: Schema[], value: Value): Mismatch | undefined {
  for (const schema of schemas) {
    const keywords = keywordsOf(schema);
    const keyword = hasType(keywords, value, kindBitOf(value))
      ? keywords.literals.find((literals) => !literals.has(value))?.keyword
      : "type";
    if (keyword) {
      return withSuggestion(wrongForSchemas(schemas, value, schema, keyword), schema.meter);
    }
  }
}

/** OpenAPI's `nullable` looks as if it allowed `null` anywhere, but it only adds to a `type`. */
function withNullableAdvice(mismatch: Mismatch, schemas: Schema[], value: Value): Mismatch {
  const isMeant = value === null && mismatch.cause === "value" &&
    schemas.some((one) => !one.dialect?.kubernetes && one.get("nullable") === true);
  const advice =
    "the schema's `nullable: true` only adds `null` to a `type` beside it, in OpenAPI " +
    "3.0; a schema under `allOf`, `oneOf` or `$ref`, and an `enum`, must allow `null` too";
  return isMeant ? { ...mismatch, advice } : mismatch;
}

/** A `discriminator` looks as if it chose the option of a `oneOf`, but it tests nothing. */
function withDiscriminatorAdvice(mismatch: Mismatch, schema: Schema): Mismatch {
  const advice = "the schema's `discriminator` does not choose an option; give its property a " +
    "`const` or an `enum` in each option";
  return schema.get("discriminator") === undefined ? mismatch : { ...mismatch, advice };
}

export class MismatchFinder {
  /** Whether some list or dict had too many mismatches to find them all. */
  isPartial = false;
  /** Nested unions look at the same part many times. */
  readonly #found = new Map<string, Map<Value, Failure>>();
  #depth = 0;

  constructor(private readonly meter: Meter) {}

  /** The mismatch of last resort. */
  unexplained(schema: Schema, value: Value): Mismatch {
    const message = (): string => `${describe(value)} does not fit ${schema.name || "the schema"}`;
    return { cause: "other", ...siteOf(schema), message };
  }

  /** Explains a value that all of `schemas` apply to. It has no mismatches if they all hold it. */
  find(schemas: Schema[], value: Value, level: number): Failure {
    const failing = schemas.find((schema) => !holds(schema, value, level, level + this.#depth));
    if (!failing) return { mismatches: [], schemas };
    this.meter.spend(STEPS.schemaSearch + schemas.length);
    this.meter.allocate(BYTES.schemaSearch);
    const key = schemas.map(({ serial }) => serial).join();
    const found = this.#found.get(key) ?? new Map<Value, Failure>();
    // A long text is not kept, because a table of those is slow.
    const entry = typeof value === "string" && value.length > 1000 ? "" : value;
    if (found.has(entry) && entry === value) return found.get(entry)!;
    // This stands if the search comes back here, which only a cycle of references makes it do.
    const lastResort = { mismatches: [this.unexplained(failing, value)], schemas };
    if (entry === value) this.#found.set(key, found.set(entry, lastResort));
    this.meter.checkStack(level + (this.#depth += 2));
    const explanation = this.#search(schemas, value, level, true);
    this.#depth -= 2;
    if (explanation.mismatches.length === 0) return lastResort;
    if (entry === value) found.set(entry, explanation);
    return explanation;
  }

  #search(written: Schema[], whole: Value, level: number, mayRepair: boolean): Failure {
    const certain = withConjuncts(written);
    const early = refusalOfWhole(certain, whole);
    if (early) return { mismatches: [withNullableAdvice(early, certain, whole)], schemas: certain };
    const { schemas, value, mismatches: own } = this.#apply(written, whole, level);
    const refusal = own.find(({ cause, path }) => cause === "value" && path.length === 0) ??
      refusalOfWhole(schemas, value);
    if (refusal) return { mismatches: [withNullableAdvice(refusal, schemas, whole)], schemas };
    const failed = this.#failedAssertions(schemas, value);
    if (!(value instanceof Dict)) {
      const inItems = isList(value) ? this.#inList(schemas, value, level) : [];
      const mismatches = [...failed, ...own, ...inItems];
      return { mismatches: isList(value) ? mismatches : mismatches.slice(0, 1), schemas };
    }
    const found = this.#inDict(schemas, value, level, [...failed, ...own]);
    const mismatches = mayRepair ? this.#afterRepair(found, written, value, level) : found;
    return {
      mismatches: mayRepair
        ? withMisplacedKeys(
          mismatches,
          declarationsOfSchemas(schemas),
          new ValueSubject(value, this.meter),
          this.meter,
        )
        : found,
      schemas,
    };
  }

  /** Gathers the schemas that apply to the value itself, and the mismatches of their logic. */
  #apply(written: Schema[], value: Value, level: number): Failure & { value: Value } {
    const schemas = new Set(written);
    const mismatches: Mismatch[] = [];
    const add = (schema: Schema | undefined): unknown => schema && schemas.add(schema);
    const fits = (schema: Schema): boolean => holds(schema, value, level, level + this.#depth);
    for (const schema of schemas) {
      const { dict, logic } = keywordsOf(schema);
      this.meter.chargeList(1 + (logic?.allOf.length ?? 0));
      if (value instanceof Dict && dict) {
        if (dict.dropsNulls) value = asServerSees(value, schema);
        for (const { key, schema } of dict.dependencies) {
          if (value.get(key, this.meter) !== undefined) add(schema);
        }
      }
      if (!logic) continue;
      add(targetOf(schema));
      logic.allOf.forEach(add);
      if (logic.kinds && value instanceof Dict && !add(logic.kinds.select(value))) {
        mismatches.push(...unselected(schema, logic.kinds, value));
      }
      if (logic.if) (fits(logic.if) ? [logic.if, logic.then] : [logic.else]).forEach(add);
      if (logic.not && fits(logic.not)) mismatches.push(forbidden(schema, value, level));
      for (const keyword of ["anyOf", "oneOf"] as const) {
        const options = logic[keyword];
        const fitting = options?.filter(fits) ?? [];
        fitting.forEach(add);
        if (keyword === "oneOf" && fitting.length > 1) {
          mismatches.push(withDiscriminatorAdvice(ambiguous(schema, value, fitting), schema));
        }
        if (!options || fitting.length > 0) continue;
        const intended = this.#intended(
          options,
          [...schemas],
          value,
          level,
          siteOf(schema, keyword).demand,
        );
        if (typeof intended === "number") add(options[intended]);
        else mismatches.push(intended);
      }
    }
    return { schemas: [...schemas], value, mismatches };
  }

  /** As `intendedOption`. `around` are the schemas that apply whichever option is meant. */
  #intended(
    options: readonly Schema[],
    around: Schema[],
    value: Value,
    level: number,
    demand: Place | undefined,
  ): number | Mismatch {
    const { meter } = this;
    const explanations = options.map((option): Explanation => {
      const { mismatches, schemas } = this.find([option], value, level);
      const asWhole = (): WrongValue => wrongForSchemas(schemas, value, option);
      return { mismatches, declarations: declarationsOfSchemas(schemas), asWhole };
    });
    const intended = intendedOption(explanations, new ValueSubject(value, meter), demand, meter);
    if (typeof intended === "number" || intended.cause !== "value" || !isAtTop(intended)) {
      return intended;
    }
    const allowed = around.reduce((kinds, one) => kinds & keywordsOf(one).kinds, KINDS.data);
    return { ...intended, choices: intended.choices.filter(({ kinds }) => kinds & allowed) };
  }

  #failedAssertions(schemas: Schema[], value: Value): Mismatch[] {
    const kind = kindBitOf(value);
    return schemas.flatMap((schema) =>
      keywordsOf(schema).assertions.filter(({ kinds, holds }) => kinds & kind && !holds(value))
        .map(({ keyword, failure }): Mismatch => ({
          cause: "other",
          ...siteOf(schema, keyword),
          isAboutSpelling: keyword === "pattern" || keyword === "format",
          message(): string {
            const name = nameAmong(schemas);
            return `${describe(value)} ${failure(value)}${name ? ` (type ${name})` : ""}`;
          },
        }))
    );
  }

  /** Adds the mismatches of a part of a value to `found`. It tells whether there is room for more. */
  #addPart(
    found: Mismatch[],
    schemas: Schema[],
    step: string | number,
    part: Value,
    level: number,
  ): boolean {
    for (const mismatch of this.find(schemas, part, level + 1).mismatches) {
      this.meter.chargeList(STEPS.schemaMismatch + mismatch.path.length);
      found.push({ ...mismatch, path: [step, ...mismatch.path] });
    }
    return this.#hasRoom(found);
  }

  #hasRoom(found: Mismatch[]): boolean {
    if (found.length <= MAX_MISMATCHES) return true;
    found.length = MAX_MISMATCHES;
    this.isPartial = true;
    return false;
  }

  #inList(schemas: Schema[], items: List, level: number): Mismatch[] {
    const found: Mismatch[] = [];
    const lists = schemas.flatMap((schema) => keywordsOf(schema).list ?? []);
    const other = (schema: Schema, message: () => string): unknown =>
      found.push({ cause: "other", ...siteOf(schema), message });
    const fits = (schema: Schema, item: Value): boolean => holds(schema, item, level + 1);
    for (let at = 0; at < items.length; at++) {
      this.meter.spend(1 + lists.length);
      let parts = lists.flatMap(({ prefix, rest }) => prefix[at] ?? rest ?? []);
      if (
        parts.length === 0 && !lists.some(({ contains }) => contains && fits(contains, items[at]))
      ) {
        parts = lists.flatMap(({ unevaluated }) => unevaluated ?? []);
      }
      const never = parts.find(isFalse);
      if (never) {
        other(
          never,
          () => `expected at most ${at} item${at === 1 ? "" : "s"}, got ${describe(items)}`,
        );
      }
      if (never || !this.#addPart(found, parts, at, items[at], level)) break;
    }
    for (const { contains, minContains, maxContains } of lists) {
      const count = contains && items.filter((item) => fits(contains, item)).length;
      if (count === undefined || minContains <= count && count <= maxContains) continue;
      const bound = count < minContains ? `at least ${minContains}` : `at most ${maxContains}`;
      other(contains!, () => {
        const choices = choicesOf(withConjuncts([contains!]));
        const what = choices.every(({ words, name }) => name || !words)
          ? `be ${listChoices(choices).list}`
          : "fit `contains`";
        return `${bound} of the items must ${what}, in ${describe(items)}`;
      });
    }
    return found;
  }

  #inDict(schemas: Schema[], dict: Dict, level: number, own: Mismatch[]): Mismatch[] {
    const found: Mismatch[] = [];
    const strangers: string[] = [];
    for (const [at, key] of dict.keys.entries()) {
      const parts = schemasOfValue(schemas, key);
      const unexpected = unexpectedKey(schemas, dict, key, parts, level);
      if (unexpected) found.push(unexpected);
      else if (!schemas.some((schema) => propertyOf(schema, key))) strangers.push(key);
      if (!this.#addPart(found, unexpected ? [] : parts, key, dict.values[at], level)) break;
    }
    const missing = missingKeys(schemas, dict);
    this.#hasRoom(missing);
    const required = new Set(missing.map(({ keys }) => keys[0]));
    // One of several keys need not be asked for, if a certain one of them is.
    const others = own.filter((one) =>
      one.cause !== "missing" || !one.keys.some((key) => required.has(key))
    );
    const owner = ownerAmong(schemas);
    return [...others, ...missing, ...found].map((mismatch) => {
      if (mismatch.path.length > 0) return mismatch;
      if (mismatch.cause === "missing") {
        return withMisspelling({ ...mismatch, owner }, strangers, this.meter);
      }
      return mismatch.cause === "unexpected" ? { ...mismatch, owner } : mismatch;
    });
  }

  /**
   * A misspelt key or text may cause other mismatches, such as a missing key or the wrong branch of
   * an `if`. So this corrects the misspellings, and keeps them with what is still wrong then.
   */
  #afterRepair(found: Mismatch[], schemas: Schema[], dict: Dict, level: number): Mismatch[] {
    const { meter } = this;
    const [newKeys, oldKeys, newValues] = [0, 1, 2].map(() => new Map<unknown, string>());
    const misspellings = found.filter((mismatch) => {
      const { cause, path } = mismatch;
      if (cause === "value" && path.length === 1 && mismatch.meant !== undefined) {
        return newValues.set(path[0], mismatch.meant);
      }
      const [written, meant] = path.length > 0
        ? []
        : cause === "unexpected"
        ? [mismatch.key, mismatch.meant]
        : cause === "missing"
        ? [mismatch.written, mismatch.keys[0]]
        : [];
      if (written === undefined || meant === undefined) return false;
      if (newKeys.has(written) || oldKeys.has(meant) || dict.get(meant, meter) !== undefined) {
        return false;
      }
      oldKeys.set(meant, written);
      return newKeys.set(written, meant);
    });
    if (misspellings.length === 0 || misspellings.length === found.length) return found;
    const repaired = new DictBuilder(meter);
    dict.keys.forEach((key, at) =>
      repaired.set(newKeys.get(key) ?? key, newValues.get(key) ?? dict.values[at])
    );
    const rest = this.#search(schemas, repaired.finish(), level, false).mismatches;
    return misspellings.concat(rest.flatMap((mismatch) => {
      const [step = "key" in mismatch ? mismatch.key : undefined, ...below] = mismatch.path;
      if (!oldKeys.has(step)) return newValues.has(step) ? [] : [mismatch];
      // If the value does not suit the corrected key at all, that only casts doubt on the guess.
      return below.length === 0 ? [] : [{ ...mismatch, path: [oldKeys.get(step)!, ...below] }];
    }));
  }
}
