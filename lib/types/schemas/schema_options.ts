// Finds the parts of a JSON Schema that may apply to a value which is still being written.
import { DictBuilder } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { STEPS } from "../../values/prices.ts";
import { closestOf, leastOf, type PartlyWritten, UNWRITTEN, WRONG_KIND } from "../guide.ts";
import { keywordsOf, targetOf } from "./compile.ts";
import { declaredKeysOf, schemasForKey, unlessBroken, withAlternatives } from "./expansion.ts";
import { DictKeywords, Keywords, keywordsWith, type LogicKeywords } from "./keywords.ts";
import type { KindTable, Version } from "./kind_table.ts";
import { Literals } from "./literals.ts";
import type { Schema } from "./schema.ts";
import { holds } from "./validation.ts";

/** A schema that may apply. It is certain unless that depends on what is yet to be written. */
export interface Candidate {
  schema: Schema;
  isCertain: boolean;
}

const NO_KEYWORDS = new Keywords();

/** A broken schema says nothing here. Diagnostics report it once a value reaches it. */
export function keywordsIn(schema: Schema): Keywords {
  return unlessBroken(() => keywordsOf(schema)) ?? NO_KEYWORDS;
}

/** The schemas that one schema applies to the value of a key. */
export function schemasAt(schema: Schema, key: string): Schema[] {
  return unlessBroken(() => schemasForKey(schema, key)) ?? [];
}

function conjunctsOf(schema: Schema): Schema[] {
  const target = unlessBroken(() => targetOf(schema));
  return [...target ? [target] : [], ...keywordsIn(schema).logic?.allOf ?? []];
}

type Resource = Version & { kind: string };

function resourcesIn(table: KindTable): Resource[] {
  return table.kinds.flatMap((kind) => table.versionsOf(kind).map((one) => ({ kind, ...one })));
}

/** A schema that requires the `apiVersion` and the `kind` of a resource. */
function headerOf({ schema, apiVersion, kind }: Resource): Schema {
  const { meter } = schema;
  const keys = new DictBuilder(meter);
  const properties = Object.entries({ apiVersion, kind }).map(([key, value]) => {
    keys.set(key, null);
    const literals = [new Literals("const", [value], meter)];
    return schema.derive(keywordsWith({ kinds: KINDS.text, literals }));
  });
  const { layout: names } = keys.finish();
  const dict = Object.assign(new DictKeywords(), { names, properties, required: names.keys });
  return schema.derive(keywordsWith({ dict }));
}

/** Chooses among the options of schemas, by what is written of one value. */
export class OptionChooser {
  readonly #conflicts = new Map<Schema, number>();

  constructor(private readonly written: PartlyWritten) {}

  /** How many of the written entries a schema refuses, in the option that refuses the fewest. */
  conflictsOf(schema: Schema, depth: number = 1): number {
    schema.meter.spend(1);
    if (this.written === UNWRITTEN) return 0;
    if (!this.#conflicts.has(schema)) {
      schema.meter.checkDepth(depth);
      // A reference that leads back here adds nothing.
      this.#conflicts.set(schema, 0);
      this.#conflicts.set(schema, Math.min(this.#count(schema, depth), WRONG_KIND));
    }
    return this.#conflicts.get(schema)!;
  }

  #count(schema: Schema, depth: number): number {
    const { kinds, logic } = keywordsIn(schema);
    if (!(kinds & this.written.kinds)) return WRONG_KIND;
    if (logic?.kinds) return leastOf(resourcesIn(logic.kinds).map((one) => this.#misfitOf(one)));
    const of = (part: Schema): number => this.conflictsOf(part, depth + 1);
    let count = conjunctsOf(schema).reduce((count, part) => count + of(part), 0);
    for (const options of [logic?.anyOf, logic?.oneOf]) {
      if (options) count += leastOf(options.map(of));
    }
    for (const [key, value] of this.written.entries) {
      const refuses = (part: Schema): boolean =>
        value === undefined
          ? keywordsIn(part).kinds === 0
          : unlessBroken(() => holds(part, value, 1)) === false;
      if (schemasAt(schema, key).some(refuses)) count++;
    }
    return count;
  }

  /** A `kind` says more of what is meant than an `apiVersion` does. */
  #misfitOf({ kind, apiVersion }: Resource): number {
    const differs = (key: string, value: string): number =>
      Number((this.written.entries.get(key) ?? value) !== value);
    return 2 * differs("kind", kind) + differs("apiVersion", apiVersion);
  }

  /** Whether the value passes the schema of an `if`, or `undefined` if that cannot be told yet. */
  #passes(condition: Schema): boolean | undefined {
    if (this.conflictsOf(condition) > 0) return false;
    const related = withAlternatives([condition]);
    const required = related.flatMap((schema) => keywordsIn(schema).dict?.required ?? []);
    condition.meter.spend(required.length);
    const keys = [...declaredKeysOf(related), ...required];
    const { entries } = this.written;
    if (keys.length === 0 || keys.some((key) => entries.get(key) === undefined)) return undefined;
    const dict = new DictBuilder(condition.meter);
    for (const key of keys) dict.set(key, entries.get(key)!);
    return unlessBroken(() => holds(condition, dict.finish(), 1));
  }

  #branchesOf(logic: LogicKeywords): Candidate[] {
    if (!logic.if) return [];
    const passes = this.#passes(logic.if);
    return [passes !== false && logic.then, passes !== true && logic.else]
      .flatMap((schema) => schema ? [{ schema, isCertain: passes !== undefined }] : []);
  }

  /** The schemas that one schema applies to the same value. */
  #appliedBy(schema: Schema): Candidate[] {
    const { logic, dict } = keywordsIn(schema);
    const resources = closestOf(
      logic?.kinds ? resourcesIn(logic.kinds) : [],
      (one) => this.#misfitOf(one),
    );
    const chosen = [logic?.anyOf, logic?.oneOf]
      .map((options = []) => closestOf(options, (option) => this.conflictsOf(option)));
    schema.meter.spend(dict?.dependencies.length ?? 0);
    return [
      ...conjunctsOf(schema).map((schema) => ({ schema, isCertain: true })),
      ...resources.flatMap((resource) => [resource.schema, headerOf(resource)])
        .map((schema) => ({ schema, isCertain: resources.length === 1 })),
      ...chosen.flatMap((all) => all.map((schema) => ({ schema, isCertain: all.length === 1 }))),
      ...logic ? this.#branchesOf(logic) : [],
      ...dict?.dependencies.flatMap(({ key, schema }) =>
        schema && this.written.entries.has(key) ? [{ schema, isCertain: true }] : []
      ) ?? [],
    ];
  }

  /** The candidates with all that may apply along with them, each once and in the order of writing. */
  expand(candidates: readonly Candidate[]): Candidate[] {
    const found = new Map<Schema, Candidate>();
    for (const pending = candidates.toReversed(); pending.length > 0;) {
      const next = pending.pop()!;
      const earlier = found.get(next.schema);
      if (earlier && (earlier.isCertain || !next.isCertain)) continue;
      found.set(next.schema, next);
      const more = this.#appliedBy(next.schema);
      next.schema.meter.chargeItems(STEPS.schemaPart + more.length, pending.length);
      for (const { schema, isCertain } of more.reverse()) {
        pending.push({ schema, isCertain: isCertain && next.isCertain });
      }
    }
    return [...found.values()];
  }
}
