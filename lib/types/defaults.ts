// Adds the defaults of a type to a value.
import { Dict, DictBuilder } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import { kindBitOf } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { STEPS } from "../values/prices.ts";
import type { List, Value } from "../values/value.ts";
import { satisfies } from "./constraints.ts";
import { type Default, type DefaultListener, type ShapeOf, targetOf, type Type } from "./type.ts";

/**
 * Tests a value and fills it in one pass. A union needs the test to choose its option, and a
 * constraint needs the filled value for its test, so two passes would repeat each other at every
 * level.
 */
export class DefaultFiller {
  /** The defaults that are being filled, which are not added again within themselves. */
  #open: Set<Default> | undefined;

  /** `listener` is told of the defaults that imported types add. */
  constructor(private readonly meter: Meter, private readonly listener?: DefaultListener) {}

  /**
   * The value with its defaults added, or `undefined` if it is not of the type. A part that does
   * not change is shared.
   */
  fill(value: Value, type: Type, depth: number = 1): Value | undefined {
    const { meter } = this;
    const { shape } = type;
    meter.spend(1);
    if (!(type.kinds & kindBitOf(value))) return undefined;
    if (type.isDecidedByKind) return value;
    switch (shape.kind) {
      case "primitive":
        return value;
      case "literal":
        return equal(shape.value, value, meter) ? value : undefined;
      case "imported":
        if (!shape.schema.holds(value, depth)) return undefined;
        return shape.schema.withDefaults(value, depth, this.listener);
      case "recursive":
        return this.fill(value, targetOf(shape), depth);
      case "union":
        meter.checkDepth(depth - 1);
        for (const option of shape.items) {
          const filled = this.fill(value, option, depth + 1);
          if (filled !== undefined) return filled;
        }
        return undefined;
      case "constrained": {
        meter.checkDepth(depth - 1);
        const filled = this.fill(value, shape.base, depth + 1);
        if (filled === undefined) return undefined;
        // Without defaults, the constraint sees the keys in their own order, as it does in a test.
        const seen = shape.base.hasDefaults ? filled : value;
        return satisfies(seen, value, shape, meter, depth) ? filled : undefined;
      }
      case "list":
        return this.#items(value as List, () => shape.item, depth);
      case "tuple":
        if ((value as List).length !== shape.items.length) return undefined;
        return this.#items(value as List, (at) => shape.items[at], depth);
      case "dict": {
        const { layout, values } = value as Dict;
        const filled = this.#items(values, () => shape.item, depth);
        return filled === values ? value : filled && new Dict(layout, filled);
      }
      case "record":
        return this.#record(value as Dict, shape, depth);
    }
  }

  /** A default with the defaults within it, or `undefined` if it is not of its key's type. */
  fillDefault(fallback: Default, type: Type, depth: number = 1): Value | undefined {
    if (fallback.filled !== undefined) return fallback.filled;
    const open = this.#open ??= new Set();
    this.meter.spend(STEPS.fillDefault);
    open.add(fallback);
    const filled = this.fill(fallback.value, type, depth);
    open.delete(fallback);
    return filled;
  }

  #items(items: List, typeAt: (at: number) => Type, depth: number): List | undefined {
    this.meter.checkDepth(depth);
    let copy: Value[] | undefined;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const filled = this.fill(item, typeAt(at), depth + 1);
      if (filled === undefined) return undefined;
      if (filled === item) continue;
      if (!copy) this.meter.chargeList(items.length);
      (copy ??= items.slice())[at] = filled;
    }
    return copy ?? items;
  }

  #record(dict: Dict, record: ShapeOf<"record">, depth: number): Dict | undefined {
    const { meter } = this;
    const { layout, fields, open } = record;
    meter.checkDepth(depth);
    if (!open && dict.values.length > fields.length) return undefined;
    const parts: (Value | undefined)[] = [];
    let present = 0;
    let isUnchanged = true;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      const position = dict.layout.find(layout.keys[at], meter);
      const part = position < 0
        ? undefined
        : this.fill(dict.values[position], field.type, depth + 1);
      if (part === undefined && (position >= 0 || !field.isOptional)) return undefined;
      parts.push(part);
      if (position < 0) isUnchanged &&= !field.default;
      else if (position !== present++ || part !== dict.values[position]) isUnchanged = false;
    }
    if (!open && present < dict.values.length) return undefined;
    return isUnchanged ? dict : this.#assemble(dict, record, parts, depth);
  }

  /** `parts` has the filled value of each field, or `undefined` where the key is absent. */
  #assemble(
    dict: Dict,
    { layout, fields, open }: ShapeOf<"record">,
    parts: (Value | undefined)[],
    depth: number,
  ): Dict {
    const { meter } = this;
    // The builder makes room for every field, whether or not the key is there.
    meter.chargeList(fields.length);
    const builder = new DictBuilder(meter, layout);
    const added: Default[] = [];
    for (let at = 0; at < fields.length; at++) {
      const { type, default: fallback } = fields[at];
      const part = parts[at];
      if (part !== undefined) builder.set(layout.keys[at], part);
      else if (fallback && this.#open?.has(fallback)) fallback.recurs = true;
      else if (fallback) {
        // A default has been tested. Only a constraint that misses a default around it can refuse
        // it here, and it is then added as it is written.
        const filled = this.fillDefault(fallback, type, depth + 1);
        builder.set(layout.keys[at], filled === undefined ? fallback.value : filled);
        added.push(fallback);
      }
    }
    for (let at = 0; open && at < dict.values.length; at++) {
      if (layout.find(dict.keys[at], meter) < 0) builder.set(dict.keys[at], dict.values[at]);
    }
    const filled = builder.finish();
    for (const fallback of added) fallback.onAdded?.(filled);
    return filled;
  }
}
