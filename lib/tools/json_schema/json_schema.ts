// Writes a type as JSON Schema 2020-12. Where JSON Schema cannot express a type, the schema accepts
// more than the type does, and never less.
import type { Place } from "../../diagnostics/fault.ts";
import type { Notices } from "../../diagnostics/notices.ts";
import type { Bounds } from "../../types/bounds.ts";
import {
  componentTypesOf,
  PRIMITIVE_TYPES,
  type PrimitiveName,
  resolved,
  type ShapeOf,
  type Type,
  unfolded,
} from "../../types/type.ts";
import { type Dict, DictBuilder } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import { Meter } from "../../values/meter.ts";
import { Callable, Float, type Value } from "../../values/value.ts";
import { Descriptions } from "../aliases/descriptions.ts";
import { References } from "../aliases/references.ts";
import { Defaults, type IsSecret } from "./defaults.ts";
import { schemaPatternOf } from "./patterns.ts";
import { SCHEMA_KEY, SchemaKey } from "./schema_key.ts";
import { Uniqueness } from "./uniqueness.ts";

/** The keywords of a schema. One whose value is `undefined` is left out. */
type Schema = Record<string, Value | undefined>;

const JSON_TYPES: Partial<Record<PrimitiveName, string>> = {
  null: "null",
  bool: "boolean",
  int: "integer",
  float: "number",
  text: "string",
};

/** V8 hashes longer strings by their length alone, so a map may compare one with all others. */
const HASHED_LENGTH = 16_383;

/** JSON cannot write an infinity. */
function finite<T extends Value | undefined>(value: T): T | undefined {
  return value instanceof Float && !Number.isFinite(value.value) ? undefined : value;
}

function hasKeywords(schema: Schema): boolean {
  return Object.entries(schema).some(([keyword, value]) =>
    keyword !== "type" && value !== undefined
  );
}

class SchemaWriter {
  /** The name in `$defs` of each type that has a name, or that a spread has put in several places. */
  readonly #names = new Map<Type, string>();
  /**
   * A second name in `$defs` for each type that is used both inside the document and at its top,
   * where it must also allow `"$schema"`.
   */
  readonly #topNames = new Map<Type, string>();
  readonly #schemaKey: SchemaKey;
  readonly #taken = new Map<string, number>();
  readonly #seen = new Set<Type>();
  readonly #uniqueness: Uniqueness;
  readonly #descriptions: Descriptions;
  readonly #defaults: Defaults;
  /** The translation of each pattern, if it has one. */
  readonly #patterns = new Map<string, string | undefined>();
  /**
   * Pays for the parts of a type at each use of it. It is separate because evaluating the type may
   * have used up `meter`.
   */
  readonly #useMeter: Meter;

  constructor(root: Type, readonly meter: Meter, readonly notices: Notices, isSecret: IsSecret) {
    this.#uniqueness = new Uniqueness(meter);
    this.#useMeter = new Meter(meter.limits);
    const references = new References([root], new Meter(meter.limits));
    this.#descriptions = new Descriptions(meter, references);
    this.#defaults = new Defaults(isSecret, this.#useMeter, notices);
    this.#nameParts(root);
    for (const [type, name] of references.names) {
      if (!this.#names.has(type)) this.#names.set(type, this.#freeName(name));
    }
    this.#schemaKey = new SchemaKey(root, this.#useMeter);
  }

  #nameParts(whole: Type, depth: number = 1): void {
    this.meter.checkDepth(depth);
    if (whole.shape.kind === "imported") return;
    for (const type of componentTypesOf(whole).map(resolved)) {
      this.meter.spend(1);
      const isNew = !this.#seen.has(type);
      this.#seen.add(type);
      const needsName = isNew ? type.alias : !this.#names.has(type) && this.#isCompound(type);
      if (needsName) this.#names.set(type, this.#freeName(type.alias?.name ?? "Shared"));
      if (isNew) this.#nameParts(type, depth + 1);
    }
  }

  #isCompound(type: Type): boolean {
    if (type.shape.kind === "record") return true;
    if (type.shape.kind === "imported") return false;
    const parts = componentTypesOf(type);
    this.#useMeter.spend(parts.length);
    return parts.some((part) => !part.alias && componentTypesOf(part).length > 0);
  }

  /**
   * Makes a name unique by appending `-2`, `-3` and so on. No Ryan name has a dash to clash with.
   */
  #freeName(name: string): string {
    const count = (this.#taken.get(name) ?? 0) + 1;
    this.#taken.set(name, count);
    return count === 1 ? name : `${name}-${count}`;
  }

  dict(entries: Iterable<[string, Value | undefined]>): Dict {
    const dict = new DictBuilder(this.meter);
    for (const [key, value] of entries) if (value !== undefined) dict.set(key, value);
    return dict.finish();
  }

  finish(schema: Schema): Dict {
    return this.dict(Object.entries(schema));
  }

  /** The entries of `$defs`. Call this after writing the root's definition, which can add names. */
  definitions(): [string, Dict][] {
    const define = (type: Type, isTop: boolean): Dict => this.finish(this.definition(type, isTop));
    const definitions: [string, Dict][] = [];
    for (const [type, name] of this.#names) {
      definitions.push([name, define(type, !this.#schemaKey.isUsedInside(type))]);
    }
    for (const [type, name] of this.#topNames) definitions.push([name, define(type, true)]);
    return definitions;
  }

  /** The schema that defines a type. `isTop` says that the type describes the whole document. */
  definition(type: Type, isTop: boolean): Schema {
    return {
      description: this.#descriptions.ofType(type),
      ...this.#body(type, isTop),
    };
  }

  #use(type: Type, isTop: boolean = false): Schema {
    this.#useMeter.chargeItems(1, 0);
    let name = this.#names.get(type);
    if (!name) return this.#body(type, isTop);
    if (isTop && this.#schemaKey.isUsedInside(type) && this.#schemaKey.mustAllowKeyIn(type)) {
      this.#topNames.set(type, name += "-top");
    }
    return { $ref: `#/$defs/${name}` };
  }

  #body(type: Type, isTop: boolean): Schema {
    const { shape } = type;
    const allowsSchemaKey = isTop && this.#schemaKey.mustAllowKeyIn(type);
    const part = (type: Type): Dict => this.finish(this.#use(type));
    switch (shape.kind) {
      case "imported":
      case "recursive":
        return this.#use(unfolded(type), isTop);
      case "primitive":
        return { type: JSON_TYPES[shape.name] };
      case "literal":
        return finite(shape.value) === undefined ? { type: "number" } : { const: shape.value };
      case "list":
        return { type: "array", items: part(shape.item) };
      case "dict":
        return {
          type: "object",
          properties: allowsSchemaKey ? this.dict([this.#schemaProperty()]) : undefined,
          additionalProperties: part(shape.item),
        };
      case "tuple": {
        const { length } = shape.items;
        if (length === 0) return { type: "array", maxItems: 0 };
        return {
          type: "array",
          prefixItems: shape.items.map(part),
          minItems: length,
          items: false,
        };
      }
      case "union":
        return this.#union(shape.items, allowsSchemaKey);
      case "record":
        return this.#record(shape, allowsSchemaKey);
      case "constrained":
        return this.#constrained(shape, allowsSchemaKey);
    }
  }

  #schemaProperty(): [string, Dict] {
    return [SCHEMA_KEY, this.finish({ type: "string" })];
  }

  #union(items: readonly Type[], allowsSchemaKey: boolean): Schema {
    const hasFloat = items.includes(PRIMITIVE_TYPES.float);
    this.#useMeter.spend(items.length);
    const options = items.filter((item) => item !== PRIMITIVE_TYPES.int || !hasFloat)
      .map((item) => this.#use(item, allowsSchemaKey));
    if (options.length === 1) return options[0];
    const values = options.map((option) =>
      option.type === "null" ? null : Object.keys(option).length > 1 ? undefined : option.const
    );
    if (values.includes(undefined)) return { anyOf: options.map((option) => this.finish(option)) };
    for (const value of values) {
      if (typeof value !== "string" || value.length <= HASHED_LENGTH) continue;
      this.#useMeter.spend(values.length * (value.length >>> 8));
    }
    // Validators refuse an `enum` that repeats a value, and to them `1.0` repeats `1`.
    const distinct = new Map(
      values.map((value) => [value instanceof Float ? value.value : value, value!]),
    );
    return { enum: [...distinct.values()] };
  }

  #record(record: ShapeOf<"record">, allowsSchemaKey: boolean): Schema {
    const { layout: { keys }, fields, open } = record;
    const required = keys.filter((_, at) => !fields[at].isOptional);
    const properties = fields.map((field, at): [string, Dict] => [
      keys[at],
      this.finish({
        description: this.#descriptions.ofField(field, record),
        ...this.#use(field.type),
        default: this.#defaults.of(field),
      }),
    ]);
    if (allowsSchemaKey) properties.unshift(this.#schemaProperty());
    return {
      type: "object",
      properties: properties.length > 0 ? this.dict(properties) : undefined,
      required: required.length > 0 ? required : undefined,
      additionalProperties: open ? undefined : false,
    };
  }

  #constrained(
    { base, constraint, place }: ShapeOf<"constrained">,
    allowsSchemaKey: boolean,
  ): Schema {
    const inner = this.#use(base, allowsSchemaKey);
    if (constraint instanceof Callable) return this.#leaveOut("this function", place) ?? inner;
    const tests = this.#tests(constraint, base, place, allowsSchemaKey).filter(([kinds, test]) =>
      kinds & base.kinds && hasKeywords(test)
    );
    if (tests.length === 0) return inner;
    const [[kinds, test]] = tests;
    if (base.kinds & ~kinds) {
      // A strict validator wants each keyword beside the one type that it is for.
      const conditions = tests.map(([, test]) => ({
        if: this.finish({ type: test.type }),
        then: this.finish(test),
      }));
      return { allOf: [inner, ...conditions].map((schema) => this.finish(schema)) };
    }
    const given = Object.entries(test).filter(([, value]) => value !== undefined);
    const clashes = given.some(([keyword]) => keyword !== "type" && inner[keyword] !== undefined);
    return clashes
      ? { allOf: [this.finish(inner), this.finish(test)] }
      : { ...inner, ...Object.fromEntries(given), type: inner.type ?? test.type };
  }

  /**
   * The keywords that express some bounds, for each kind of value, paired with the mask of those
   * kinds.
   */
  #tests(
    { min, max, min_length, max_length, pattern, unique }: Bounds,
    base: Type,
    place: Place,
    allowsSchemaKey: boolean,
  ): [number, Schema][] {
    const translated = pattern === undefined
      ? undefined
      : this.#translated(pattern) ?? this.#leaveOut("this pattern", place);
    const uniqueItems = unique && this.#uniqueness.mayMixIntAndFloat(base)
      ? this.#leaveOut("`unique` where `1` differs from `1.0`", place)
      : unique || undefined;
    return [
      [KINDS.number, { type: "number", minimum: finite(min), maximum: finite(max) }],
      [KINDS.text, {
        type: "string",
        minLength: min_length,
        maxLength: max_length,
        pattern: translated,
      }],
      [KINDS.list, { type: "array", minItems: min_length, maxItems: max_length, uniqueItems }],
      [KINDS.dict, {
        type: "object",
        minProperties: min_length && this.#defaults.mayAddKeys(base)
          ? this.#leaveOut("a `min_length` that counts defaults", place)
          : min_length,
        ...this.#maxProperties(max_length, allowsSchemaKey),
      }],
    ];
  }

  /**
   * The keywords for a dict's `max_length`. Where `"$schema"` is allowed, it does not count as a
   * key.
   */
  #maxProperties(most: Bounds["max_length"], allowsSchemaKey: boolean): Schema {
    if (most === undefined || !allowsSchemaKey) return { maxProperties: most };
    const hasKey = { properties: this.dict([this.#schemaProperty()]), required: [SCHEMA_KEY] };
    const oneMore = typeof most === "number" ? most + 1 : most;
    return {
      anyOf: [{ maxProperties: most }, { ...hasKey, maxProperties: oneMore }].map((schema) =>
        this.finish(schema)
      ),
    };
  }

  #translated(pattern: string): string | undefined {
    if (!this.#patterns.has(pattern)) this.#patterns.set(pattern, schemaPatternOf(pattern));
    return this.#patterns.get(pattern);
  }

  #leaveOut(what: string, place: Place): undefined {
    this.notices.report({
      message: `JSON Schema has no equal of ${what}, so the schema allows more than the type`,
      help: "for the whole test, use `ryan validate`",
      redactedMessage: "a constraint has no equal in JSON Schema",
    }, place);
  }
}

/** `isSecret` tells which defaults must be left out. */
export function jsonSchemaOf(
  root: Type,
  meter: Meter,
  notices: Notices,
  isSecret: IsSecret = () => false,
): Dict {
  const writer = new SchemaWriter(root, meter, notices, isSecret);
  const definition = writer.definition(root, true);
  const others = writer.definitions();
  return writer.finish({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: root.alias?.name,
    ...definition,
    $defs: others.length > 0 ? writer.dict(others) : undefined,
  });
}
