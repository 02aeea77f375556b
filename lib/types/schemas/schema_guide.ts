// What an imported type allows at one place in a value. This reads the schema itself, since the
// unfolded type has lost its conditions, its patterns of keys, its numbers and its defaults.
import { clip } from "../../diagnostics/wording.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import { abbreviate } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import type { Value } from "../../values/value.ts";
import {
  type AllowedKey,
  type AllowedLiteral,
  type Guide,
  type PartlyWritten,
  UNWRITTEN,
} from "../guide.ts";
import type { ImportedSchema, Type } from "../type.ts";
import type { Imported } from "./imported.ts";
import type { Keywords } from "./keywords.ts";
import type { Schema } from "./schema.ts";
import { type Candidate, keywordsIn, OptionChooser, schemasAt } from "./schema_options.ts";

/** Every key may lead to the same description, so a long one is cut. */
const MAX_DESCRIPTION_LENGTH = 3000;

/** How many options, and how many levels of items, the summary of a type shows. */
const [MAX_OPTIONS, MAX_LEVELS] = [6, 3];

const SCALARS = KINDS.data & ~(KINDS.list | KINDS.dict);

export function schemaOf(imported: ImportedSchema): Schema {
  return (imported as Imported).schema;
}

/** The value of a keyword that is only a note. A schema from a variable has none to show. */
function noteOf(schema: Schema, keyword: string): Value | undefined {
  return schema.document.file.source.secret ? undefined : schema.get(keyword);
}

function descriptionOf(
  schema: Schema,
  description: Value | undefined = noteOf(schema, "description"),
): string | undefined {
  if (typeof description !== "string" || description === "") return undefined;
  schema.meter.chargeText(Math.min(description.length, MAX_DESCRIPTION_LENGTH));
  return clip(description, MAX_DESCRIPTION_LENGTH);
}

/** The description that a type has from its schema, if it is imported. */
export function importedDescriptionOf({ shape }: Type): string | undefined {
  if (shape.kind !== "imported") return undefined;
  return descriptionOf(schemaOf(shape.schema), shape.schema.description);
}

/** The scalars that a schema lists. A type of `boolean` or `null` counts as a list. */
function scalarsOf({ kinds, literals }: Keywords): readonly Value[] {
  const values = literals[0]?.values ?? (kinds === KINDS.data ? [] : [true, false, null]);
  return values.filter((value) =>
    kindBitOf(value) & SCALARS && mayHold({ kinds, literals }, value)
  );
}

function mayHold({ kinds, literals }: Pick<Keywords, "kinds" | "literals">, value: Value): boolean {
  return (kinds & kindBitOf(value)) !== 0 && literals.every((allowed) => allowed.has(value));
}

export class SchemaGuide implements Guide {
  readonly #chooser: OptionChooser;
  #expanded: Candidate[] | undefined;

  constructor(private readonly roots: readonly Candidate[], written: PartlyWritten = UNWRITTEN) {
    this.#chooser = new OptionChooser(written);
  }

  get #candidates(): Candidate[] {
    return this.#expanded ??= this.#chooser.expand(this.roots);
  }

  get identity(): unknown {
    const [only, other] = this.roots;
    return only?.isCertain && !other ? only.schema : this;
  }

  narrowedTo(written: PartlyWritten): SchemaGuide[] {
    return [new SchemaGuide(this.roots, written)];
  }

  conflicts(): number {
    return this.roots.filter(({ isCertain }) => isCertain)
      .reduce((count, { schema }) => count + this.#chooser.conflictsOf(schema), 0);
  }

  #inside(partsOf: (schema: Schema) => readonly (Schema | undefined)[]): SchemaGuide {
    return new SchemaGuide(this.#candidates.flatMap(({ schema, isCertain }) => {
      const parts = partsOf(schema);
      schema.meter.spend(1 + parts.length);
      return parts.flatMap((schema) => schema ? [{ schema, isCertain }] : []);
    }));
  }

  atIndex(index: number | undefined): SchemaGuide {
    return this.#inside((schema) => {
      const { prefix = [], rest } = keywordsIn(schema).list ?? {};
      return [index === undefined ? rest : prefix[index] ?? rest];
    });
  }

  atKey(key: string | undefined): SchemaGuide {
    if (key !== undefined) return this.#inside((schema) => schemasAt(schema, key));
    const { roots } = this.#inside((schema) => {
      const { patterns = [], additional } = keywordsIn(schema).dict ?? {};
      return [...patterns.map(([, part]) => part), additional];
    });
    return new SchemaGuide(roots.map(({ schema }) => ({ schema, isCertain: false })));
  }

  #withoutImpossible(): SchemaGuide {
    return new SchemaGuide(this.roots.filter(({ schema }) => keywordsIn(schema).kinds !== 0));
  }

  /** The keys that the candidates name, each with whether it is required. */
  #namedKeys(): Map<string, boolean> {
    const keys = new Map<string, boolean>();
    for (const { schema, isCertain } of this.#candidates) {
      const { names, required = [], keyNames } = keywordsIn(schema).dict ?? {};
      const listed = keyNames ? new SchemaGuide([{ schema: keyNames, isCertain }]).literals() : [];
      const add = (key: string, isRequired: boolean): void => {
        // V8 does not hash a very long string, and compares it with each of the others.
        schema.meter.spend(1 + (key.length >>> 4) * (key.length > 10_000 ? keys.size : 1));
        keys.set(key, keys.get(key) || isRequired);
      };
      for (const key of names?.keys ?? []) add(key, false);
      for (const { value } of listed) if (typeof value === "string") add(value, false);
      for (const key of required) {
        add(key, isCertain || (names?.find(key, schema.meter) ?? -1) >= 0);
      }
    }
    return keys;
  }

  keys(): AllowedKey[] {
    return [...this.#namedKeys()].flatMap(([name, isRequired]) =>
      this.#key(name, isRequired) ?? []
    );
  }

  key(name: string): AllowedKey | undefined {
    const isRequired = this.#namedKeys().get(name);
    const isKnown = isRequired !== undefined ||
      this.atKey(name).#withoutImpossible().roots.length > 0;
    return isKnown ? this.#key(name, isRequired ?? false) : undefined;
  }

  #key(name: string, isRequired: boolean): AllowedKey | undefined {
    const all = this.atKey(name);
    if (all.roots.some(({ schema, isCertain }) => isCertain && keywordsIn(schema).kinds === 0)) {
      return undefined;
    }
    const guide = all.#withoutImpossible();
    const candidates = guide.#candidates;
    // The default of one option of the value is not the default of the key.
    const own = candidates.filter(({ isCertain }, at) => isCertain || at === 0);
    const fallback = own.map(({ schema }) => noteOf(schema, "default"))
      .find((value) => value !== undefined);
    let description: string | undefined;
    for (const { schema } of candidates) description ??= descriptionOf(schema);
    return {
      name,
      type: guide.#summary(1),
      isOptional: !isRequired,
      fallback,
      description,
      place: guide.roots[0]?.schema.placeOf(),
    };
  }

  literals(): AllowedLiteral[] {
    const certain = this.#candidates.filter(({ isCertain }) => isCertain)
      .map(({ schema }) => keywordsIn(schema));
    return this.#candidates.flatMap(({ schema }) => {
      const keywords = keywordsIn(schema);
      schema.meter.chargeList(
        (STEPS.schemaPart + certain.length) * (keywords.literals[0]?.values.length ?? 1),
      );
      const values = scalarsOf(keywords).filter((value) =>
        certain.every((one) => mayHold(one, value))
      );
      return values.map((value) => ({ value, description: descriptionOf(schema) }));
    });
  }

  /** The type in a few words, such as `[Container]` or `"a" | "b"`. */
  #summary(level: number): string {
    if (level > MAX_LEVELS) return "…";
    const candidates = this.#candidates;
    const isListed = candidates.some(({ schema }) => keywordsIn(schema).literals.length > 0);
    const options = new Set<string>();
    let items: string | undefined;
    for (const { schema, isCertain } of candidates) {
      const { kinds, literals, needsWhole, dict } = keywordsIn(schema);
      const values = literals[0]?.values.slice(0, MAX_OPTIONS + 1) ?? [];
      for (const value of values) options.add(abbreviate(value));
      if (values.length > 0 || (isListed && isCertain)) continue;
      if (kinds === KINDS.data && !dict?.names) continue;
      if (kinds & KINDS.dict) options.add(schema.name ?? "{ .. }");
      if (kinds === KINDS.data) continue;
      if (kinds & KINDS.list) {
        options.add(`[${items ??= this.atIndex(undefined).#summary(level + 1)}]`);
      }
      if (kinds & KINDS.text) options.add("text");
      if (kinds & KINDS.int) options.add(kinds & KINDS.float && !needsWhole ? "number" : "int");
      if (kinds & KINDS.bool) options.add("bool");
      if (kinds & KINDS.null) options.add("null");
    }
    const shown = [...options].slice(0, MAX_OPTIONS);
    return [...shown, ...options.size > MAX_OPTIONS ? ["…"] : []].join(" | ") || "any";
  }
}
