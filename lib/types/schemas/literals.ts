// Equality as JSON has it, where `1.0` equals `1`: for `enum`, `const` and `uniqueItems`.
import { fitInt } from "../../syntax/literals.ts";
import { Dict, Layout } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import { kindBitOf, KINDS } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { Float, isList, isNumeric, type List, type Value } from "../../values/value.ts";

/** Turns each whole float into an int, so that Ryan's equality gives JSON's answer. */
export function withWholeFloatsAsInts(value: Value, meter: Meter, depth: number = 1): Value {
  meter.spend(1);
  if (value instanceof Float) {
    const isSmallAndWhole = Number.isInteger(value.value) && Math.abs(value.value) < 1e19;
    return (isSmallAndWhole ? fitInt(BigInt(value.value)) : undefined) ?? value;
  }
  const parts = value instanceof Dict ? value.values : isList(value) ? value : undefined;
  if (!parts) return value;
  meter.checkDepth(depth);
  let changed: Value[] | undefined;
  parts.forEach((part, at) => {
    const converted = withWholeFloatsAsInts(part, meter, depth + 1);
    if (converted === part) return;
    if (!changed) meter.chargeList(parts.length);
    (changed ??= [...parts])[at] = converted;
  });
  return !changed ? value : value instanceof Dict ? new Dict(value.layout, changed) : changed;
}

/** The values that an `enum` or a `const` allows. */
export class Literals {
  /** The kinds of value that may be among them. */
  readonly kinds: number = 0;
  readonly texts: Layout = new Layout();
  /** The numbers, the bools and `null`, by their spelling. */
  readonly #otherScalars = new Layout();
  readonly #containers: Value[] = [];

  constructor(
    readonly keyword: string,
    readonly values: List,
    private readonly meter: Meter,
    private readonly allowsEmpty: boolean = false,
  ) {
    for (const written of values) {
      const value = withWholeFloatsAsInts(written, meter);
      this.kinds |= isNumeric(value) ? KINDS.number : kindBitOf(value);
      const [table, key] = this.#entryOf(value);
      if (!table) this.#containers.push(value);
      else if (table.find(key, meter) < 0) table.append(key, meter);
    }
  }

  #entryOf(value: Value): [table: Layout | undefined, key: string] {
    if (typeof value === "string") return [this.texts, value];
    if (value instanceof Dict || isList(value)) return [undefined, ""];
    return [this.#otherScalars, value instanceof Float ? `${value.value}f` : String(value)];
  }

  has(written: Value): boolean {
    if (written === "" && this.allowsEmpty) return true;
    const { meter } = this;
    if (typeof written === "string") return this.texts.find(written, meter) >= 0;
    if (!(this.kinds & kindBitOf(written))) return false;
    const value = withWholeFloatsAsInts(written, meter);
    const [table, key] = this.#entryOf(value);
    if (table) return table.find(key, meter) >= 0;
    meter.spend(this.#containers.length);
    return this.#containers.some((container) => equal(container, value, meter));
  }
}
