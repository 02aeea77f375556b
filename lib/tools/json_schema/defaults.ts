// What the defaults of a type mean for its JSON Schema.
import type { Notices } from "../../diagnostics/notices.ts";
import { componentTypesOf, type Field, type Type } from "../../types/type.ts";
import { Dict } from "../../values/dict.ts";
import { KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { Float, isList, type Value } from "../../values/value.ts";

/** Whether the default of a field may be from a variable. */
export type IsSecret = (field: Field) => boolean;

export class Defaults {
  readonly #addsKeys = new Map<Type, boolean>();

  constructor(
    private readonly isSecret: IsSecret,
    private readonly meter: Meter,
    private readonly notices: Notices,
  ) {}

  /** The `default` of a property. One that must not or cannot be written gets a notice instead. */
  of(field: Field): Value | undefined {
    if (!field.default) return undefined;
    const { value, place } = field.default;
    const reason = this.isSecret(field)
      ? "this default is from a variable"
      : !this.#isJson(value, 1) && "JSON cannot hold this default";
    if (!reason) return value;
    const message = `${reason}, so the schema leaves it out`;
    this.notices.report(
      { message, help: "the key is still optional", redactedMessage: message },
      place,
    );
  }

  #isJson(value: Value, depth: number): boolean {
    this.meter.spend(1);
    if (typeof value !== "object" || value === null) return true;
    if (value instanceof Float) return Number.isFinite(value.value);
    this.meter.checkDepth(depth);
    const parts = value instanceof Dict ? value.values : isList(value) ? value : undefined;
    return parts?.every((part) => this.#isJson(part, depth + 1)) ?? false;
  }

  /** Whether a dict of this type may have more keys once its defaults are added. */
  mayAddKeys(type: Type, depth: number = 1): boolean {
    const { shape, kinds, hasDefaults } = type;
    if (!hasDefaults || !(kinds & KINDS.dict) || shape.kind === "dict") return false;
    this.meter.checkStack(depth);
    if (!this.#addsKeys.has(type)) {
      const adds = shape.kind === "record"
        ? shape.fields.some((field) => field.default)
        : shape.kind === "imported" ||
          componentTypesOf(type).some((part) => this.mayAddKeys(part, depth + 1));
      this.#addsKeys.set(type, adds);
    }
    return this.#addsKeys.get(type)!;
  }
}
