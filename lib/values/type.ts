import type { Place } from "../diagnostics/fault.ts";
import type { Layout } from "./dict.ts";
import type { Meter } from "./meter.ts";
import type { Float, Int } from "./value.ts";

/** `number` is a union of two of these. No program can write `function`; built-ins use it. */
export type PrimitiveName = "any" | "null" | "bool" | "int" | "float" | "text" | "function";

export type Shape =
  | { kind: "primitive"; name: PrimitiveName }
  | { kind: "list" | "dict"; item: Type }
  | { kind: "tuple" | "union"; items: readonly Type[] }
  | { kind: "literal"; value: string | boolean | Int | Float }
  | { kind: "record"; layout: Layout; fields: readonly Field[]; open: boolean };

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { kind: Kind };

/** What a record says of one key. */
export interface Field {
  type: Type;
  isOptional: boolean;
  /** Where the key is written, and so where its description is. */
  place: Place;
}

/** A type, as a value. */
export class Type {
  constructor(readonly shape: Shape) {}
}

/** Some types, with each union among them replaced by its own options. */
export function optionsIn(types: readonly Type[], meter: Meter): Type[] {
  const options: Type[] = [];
  for (const pending = types.toReversed(); pending.length > 0;) {
    const next = pending.pop()!;
    const inner = next.shape.kind === "union" ? next.shape.items : [];
    meter.chargeItems(1 + inner.length, options.length + pending.length);
    if (inner.length === 0) options.push(next);
    for (const option of inner.toReversed()) pending.push(option);
  }
  return options;
}

function primitive(name: PrimitiveName): Type {
  return new Type({ kind: "primitive", name });
}

const int = primitive("int");
const float = primitive("float");

export const PRIMITIVES: Readonly<Record<PrimitiveName | "number", Type>> = {
  any: primitive("any"),
  null: primitive("null"),
  bool: primitive("bool"),
  int,
  float,
  number: new Type({ kind: "union", items: [int, float] }),
  text: primitive("text"),
  function: primitive("function"),
};
