import { Fault, type Place } from "../diagnostics/fault.ts";
import { code } from "../diagnostics/wording.ts";
import type { Dict, Layout } from "../values/dict.ts";
import { equal, equalItems } from "../values/equality.ts";
import { kindBitOf, KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { type Display, show, showItems } from "../values/show.ts";
import { AbstractType, Callable, type Float, type Int, type Value } from "../values/value.ts";
import type { Bounds } from "./bounds.ts";
import type { Choice } from "./mismatches/choices.ts";
import type { Found } from "./mismatches/mismatch.ts";

/**
 * `number` is a union of two of these. No program can write `function` or `type`; built-ins use
 * them.
 */
export type PrimitiveName =
  | "any"
  | "null"
  | "bool"
  | "int"
  | "float"
  | "text"
  | "function"
  | "type";

export type Shape = Structure & {
  /** Set for the shape of a type that contains itself, which equals no other shape. */
  containsItself?: true;
  /** Set for the shape of a list or a dict pattern, to where that is written. */
  pattern?: Place;
};

type Structure =
  | { kind: "primitive"; name: PrimitiveName }
  | { kind: "list" | "dict"; item: Type }
  /** Only a pattern has a `rest`, which says at which end the list may have more items. */
  | { kind: "tuple"; items: readonly Type[]; rest?: "start" | "end" }
  | { kind: "union"; items: readonly Type[] }
  | { kind: "literal"; value: string | boolean | Int | Float }
  | { kind: "record"; layout: Layout; fields: readonly Field[]; open: boolean; place?: Place }
  | { kind: "constrained"; base: Type; constraint: Bounds | Callable; place: Place }
  | { kind: "imported"; schema: ImportedSchema }
  /** A type's own name, within its definition. `target` is set once that type is complete. */
  | { kind: "recursive"; name: string; target: Type | undefined };

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { kind: Kind };

/** What a record type requires of one key. */
export interface Field {
  type: Type;
  /** Whether the key may be absent, as one that has a default may. */
  isOptional: boolean;
  default?: Default;
  /** Where the key is written, and so where its description is. */
  place: Place;
  /** Set, if only to an empty text, for a key of an imported schema, which has no comments. */
  description?: string;
}

/** What `with_defaults` puts in the place of an absent key. */
export interface Default {
  readonly value: Value;
  /** Where its expression is written. */
  readonly place: Place;
  /**
   * The value with its own defaults added. In a type that contains itself, those depend on the
   * defaults around it, so it is never set there.
   */
  filled?: Value;
  /** Whether it would be added within itself, so that the key is absent there even afterwards. */
  recurs?: true;
  /** In a traced run, this is told of each dict that gets the default. */
  readonly onAdded?: (dict: Dict) => void;
}

/** Told of each default that is added: the dict that has got it, its key, and where it is written. */
export type DefaultListener = (dict: Dict, key: string, place: Place) => void;

/**
 * A JSON Schema, or a part of one. The schemas folder implements it, and is loaded only by a program
 * that imports one. Each method charges the meter of the evaluation that made the import.
 */
export interface ImportedSchema {
  /** Its title or the name of its definition, and failing those its file. */
  readonly name: string;
  readonly description: string | undefined;
  holds(value: Value, depth: number): boolean;
  /** The reasons why a value fails it, and all the `others` that stand in a union with it. */
  explain(value: Value, depth: number, others?: ImportedSchema[]): Found;
  /** The sorts of value that it holds, for a message. */
  choices(): Choice[];
  /** Adds the schema's defaults to a value that it holds. */
  withDefaults(value: Value, depth: number, listener?: DefaultListener): Value;
  /**
   * For tools: the closest type that Ryan could write, which holds at least the same values. It is
   * not imported itself, nor is any of its options, but its items and fields are. Those may lead
   * back to this schema, and the same schema is always the same object.
   */
  unfold(): Type;
}

function kindsOf(shape: Shape): number {
  switch (shape.kind) {
    case "primitive":
      return KINDS[shape.name];
    case "literal":
      return kindBitOf(shape.value);
    case "constrained":
      return shape.base.kinds;
    case "imported":
      return KINDS.data;
    case "recursive":
      return shape.target?.kinds ?? KINDS.any;
    case "union":
      return shape.items.reduce((kinds, item) => kinds | item.kinds, 0);
    default:
      return shape.kind === "list" || shape.kind === "tuple" ? KINDS.list : KINDS.dict;
  }
}

function hasDefaultsIn(shape: Shape): boolean {
  if (shape.kind === "record") {
    return shape.fields.some((field) => field.default || field.type.hasDefaults);
  }
  if (shape.kind === "constrained") return shape.base.hasDefaults;
  if ("items" in shape) return shape.items.some((item) => item.hasDefaults);
  return "item" in shape ? shape.item.hasDefaults : shape.kind === "imported";
}

/** A type, as a value. */
export class Type extends AbstractType {
  /**
   * Whether every value of its `kinds` is of this type, so that a test need only look at the kind.
   */
  readonly isDecidedByKind: boolean;

  constructor(
    readonly shape: Shape,
    /** No value of another kind is of this type. */
    readonly kinds: number = kindsOf(shape),
    /** The `type` binding that it came from. It changes only what messages and tools say. */
    readonly alias?: { name: string; place: Place },
    /** Whether there may be a default in it, at any depth. */
    readonly hasDefaults: boolean = hasDefaultsIn(shape),
  ) {
    super();
    this.isDecidedByKind = shape.kind === "primitive" ||
      (shape.kind === "union" && shape.items.every((item) => item.isDecidedByKind));
  }

  equals(other: AbstractType, meter: Meter, depth: number): boolean {
    return other instanceof Type &&
      equalShapes(resolved(this).shape, resolved(other).shape, meter, depth);
  }

  show(out: Display, depth: number): void {
    if (out.usesNames && this.alias) out.add(this.alias.name);
    else showShape(this.shape, out, depth);
  }
}

/** The type that a recursive reference stands for. Any other type is given back as it is. */
export function resolved(type: Type): Type {
  return type.shape.kind === "recursive" && type.shape.target || type;
}

/** The shape of a type, without the constraints that `where` has put around it. */
export function baseShapeOf({ shape }: Type): Shape {
  while (shape.kind === "constrained") shape = resolved(shape.base).shape;
  return shape;
}

/** The type that a recursive reference stands for, to test a value against. */
export function targetOf({ name, target }: ShapeOf<"recursive">): Type {
  if (target) return target;
  throw new Fault("eval", `${code(name)} cannot test a value until its definition is complete`);
}

const UNFOLDED = new WeakMap<ImportedSchema, Type>();

/**
 * For tools: the type behind a recursive reference or an imported type, which for an imported one
 * may hold more values. It is the same object each time. Any other type is given back as it is.
 */
export function unfolded(type: Type): Type {
  const { shape } = type;
  if (shape.kind !== "imported") return resolved(type);
  if (!UNFOLDED.has(shape.schema)) UNFOLDED.set(shape.schema, shape.schema.unfold());
  return UNFOLDED.get(shape.schema)!;
}

/**
 * The types that a type is directly made of. The one part of a recursive reference or an imported
 * type is the type behind it, so following parts may lead in a circle.
 */
export function componentTypesOf(type: Type): readonly Type[] {
  const { shape } = type;
  if (shape.kind === "recursive" || shape.kind === "imported") return [unfolded(type)];
  if (shape.kind === "record") return shape.fields.map(({ type }) => type);
  if (shape.kind === "constrained") return [shape.base];
  return "item" in shape ? [shape.item] : "items" in shape ? shape.items : [];
}

/** What stands after `where`. */
export function constraintOf({ constraint }: ShapeOf<"constrained">): Dict | Callable {
  return constraint instanceof Callable ? constraint : constraint.written;
}

/**
 * Flattens a list of types, by replacing each union in it with that union's options, and each
 * recursive reference with the type that it stands for.
 */
export function optionsIn(types: readonly Type[], meter: Meter): Type[] {
  const options: Type[] = [];
  for (const pending = types.toReversed(); pending.length > 0;) {
    const next = resolved(pending.pop()!);
    const inner = next.shape.kind === "union" ? next.shape.items : [];
    meter.chargeItems(1 + inner.length, options.length + pending.length);
    if (inner.length === 0) options.push(next);
    for (const option of inner.toReversed()) pending.push(option);
  }
  return options;
}

function equalShapes(a: Shape, b: Shape, meter: Meter, depth: number): boolean {
  meter.spend(1);
  if (a.containsItself || b.containsItself) return a === b;
  switch (a.kind) {
    case "recursive":
      return a === b;
    case "primitive":
      return b.kind === a.kind && a.name === b.name;
    case "list":
    case "dict":
      return b.kind === a.kind && equalItems([a.item], [b.item], meter, depth);
    case "tuple":
      return b.kind === a.kind && equalItems(a.items, b.items, meter, depth);
    case "union":
      return b.kind === a.kind &&
        equalItems(optionsIn(a.items, meter), optionsIn(b.items, meter), meter, depth);
    case "literal":
      return b.kind === a.kind && equal(a.value, b.value, meter);
    case "constrained":
      return b.kind === a.kind &&
        equalItems([a.base, constraintOf(a)], [b.base, constraintOf(b)], meter, depth);
    case "imported":
      return b.kind === a.kind && a.schema === b.schema;
    case "record":
      meter.checkDepth(depth);
      return b.kind === a.kind && a.open === b.open && a.fields.length === b.fields.length &&
        a.fields.every((field, at) => {
          const other = b.fields[b.layout.find(a.layout.keys[at], meter)];
          return other !== undefined && equalFields(field, other, meter, depth + 1);
        });
  }
}

function equalFields(a: Field, b: Field, meter: Meter, depth: number): boolean {
  if (a.isOptional !== b.isOptional || !equal(a.type, b.type, meter, depth)) return false;
  return a.default && b.default
    ? equal(a.default.value, b.default.value, meter, depth)
    : a.default === b.default;
}

function showShape(shape: Shape, out: Display, depth: number): void {
  switch (shape.kind) {
    case "primitive":
    case "recursive":
      return out.add(shape.name);
    case "list":
      return showItems(["[", "", "]"], [shape.item], out, depth);
    case "dict":
      return showItems(["{", "", "}"], [shape.item], out, depth);
    case "tuple": {
      // In a message, `[T]` would be taken for a list of any length.
      const isSingle = out.usesNames && shape.items.length === 1;
      return showItems(isSingle ? ["(", "", ")"] : ["[", ", ", "]"], shape.items, out, depth);
    }
    case "union":
      return showItems(["", " | ", ""], shape.items, out, depth);
    case "constrained":
      out.onQuote?.("expression");
      return showItems(["", " where ", ""], [shape.base, constraintOf(shape)], out, depth);
    case "literal":
      out.onQuote?.("declared");
      return show(shape.value, out, depth);
    case "imported":
      return out.add(shape.schema.name);
    case "record": {
      if (shape.open && shape.fields.length === 0) return out.add("{ .. }");
      const showKey = (at: number): void => {
        out.onQuote?.("declared");
        out.addQuoted(shape.layout.keys[at]);
        if (shape.fields[at].isOptional && !shape.fields[at].default) out.add("?");
      };
      const showDefault = (at: number): void => {
        const fallback = shape.fields[at].default;
        if (!fallback) return;
        out.onQuote?.("expression");
        out.add(" = ");
        show(fallback.value, out, depth + 1);
      };
      return showItems(
        shape.open ? ["{ ", ", ", ", .. }"] : ["{", ", ", "}"],
        shape.fields.map(({ type }) => type),
        out,
        depth,
        showKey,
        showDefault,
      );
    }
  }
}

function primitive(name: PrimitiveName): Type {
  return new Type({ kind: "primitive", name });
}

const int = primitive("int");
const float = primitive("float");

export const PRIMITIVE_TYPES: Readonly<Record<PrimitiveName | "number", Type>> = {
  any: primitive("any"),
  null: primitive("null"),
  bool: primitive("bool"),
  int,
  float,
  number: new Type({ kind: "union", items: [int, float] }),
  text: primitive("text"),
  function: primitive("function"),
  type: primitive("type"),
};
