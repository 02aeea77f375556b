// Editors find a file's schema by a `"$schema"` key at its top. A generated schema therefore allows
// that extra key at the top of a document, and nowhere else. A type that declares the key itself is
// left as it is. Each option of a union is considered separately.
import { componentTypesOf, type Type } from "../../types/type.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { Callable } from "../../values/value.ts";

export const SCHEMA_KEY = "$schema";

/**
 * Whether the parts of a type describe the same value as the type does, and not values inside it.
 */
function isTransparent({ shape }: Type): boolean {
  const { kind } = shape;
  return kind === "union" || kind === "constrained" || kind === "recursive" || kind === "imported";
}

/** Which parts of a root type must be written differently at the top of a document. */
export class SchemaKey {
  /** The types that describe a value inside the document. */
  readonly #inner = new Set<Type>();
  readonly #refuses = new Map<Type, boolean>();
  readonly #declares = new Map<Type, boolean>();

  constructor(root: Type, private readonly meter: Meter) {
    const top = new Set([root]);
    for (const type of top) {
      for (const part of componentTypesOf(type)) {
        (isTransparent(type) ? top : this.#inner).add(part);
      }
    }
    for (const type of this.#inner) {
      for (const part of componentTypesOf(type)) this.#inner.add(part);
    }
  }

  isUsedInside(type: Type): boolean {
    return this.#inner.has(type);
  }

  /**
   * Whether a type could refuse `"$schema"`, so that at the top its schema must allow the key
   * expressly.
   */
  mustAllowKeyIn(type: Type, depth: number = 1): boolean {
    if (!(type.kinds & KINDS.dict)) return false;
    this.meter.checkStack(depth);
    if (!this.#refuses.has(type)) this.#refuses.set(type, this.#mayRefuse(type, depth));
    return this.#refuses.get(type)!;
  }

  #isDeclaredIn(type: Type, depth: number): boolean {
    const { shape } = type;
    this.meter.checkStack(depth);
    if (!this.#declares.has(type)) {
      const declares = shape.kind === "record"
        ? shape.layout.find(SCHEMA_KEY, this.meter) >= 0
        : isTransparent(type) &&
          componentTypesOf(type).some((part) => this.#isDeclaredIn(part, depth + 1));
      this.#declares.set(type, declares);
    }
    return this.#declares.get(type)!;
  }

  #mayRefuse(type: Type, depth: number): boolean {
    const { shape } = type;
    if (shape.kind !== "union" && this.#isDeclaredIn(type, depth)) return false;
    if (shape.kind === "record") return !shape.open;
    if (shape.kind === "dict") {
      return !(shape.item.isDecidedByKind && shape.item.kinds & KINDS.text);
    }
    const constraint = shape.kind === "constrained" ? shape.constraint : undefined;
    if (!(constraint instanceof Callable) && constraint?.max_length !== undefined) return true;
    return componentTypesOf(type).some((part) => this.mustAllowKeyIn(part, depth + 1));
  }
}
