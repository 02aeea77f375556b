// `set`, `update` and `unset`. Each copies the lists and dicts along its path, and shares the rest.
import { Fault, type Path } from "../diagnostics/fault.ts";
import { plural } from "../diagnostics/wording.ts";
import { Dict, DictBuilder, filterEntries } from "../values/dict.ts";
import { equal } from "../values/equality.ts";
import type { Meter } from "../values/meter.ts";
import { noSuchPart, partOf } from "../values/paths.ts";
import { describe, preview } from "../values/preview.ts";
import { STEPS } from "../values/prices.ts";
import { type Int, isList, type List, type Value } from "../values/value.ts";

/** A key, an index, or a dict that selects the items of a list which contain it. */
export type PathStep = string | Int | Dict;

function contains(value: Value, part: Value, meter: Meter, depth: number): boolean {
  if (!(part instanceof Dict)) return equal(part, value, meter, depth);
  meter.spend(1);
  meter.checkDepth(depth);
  return value instanceof Dict && part.keys.every((key, at) => {
    const inner = value.get(key, meter);
    return inner !== undefined && contains(inner, part.values[at], meter, depth + 1);
  });
}

/** The positions among the items or values of `whole` that a step selects. */
export function positionsOf(whole: Value, step: PathStep, meter: Meter): number[] {
  meter.spend(STEPS.editStep);
  if (step instanceof Dict) {
    if (!isList(whole)) return [];
    return whole.flatMap((item, at) => contains(item, step, meter, 1) ? at : []);
  }
  const at = typeof step === "string"
    ? whole instanceof Dict ? whole.layout.find(step, meter) : -1
    : isList(whole) && step < whole.length
    ? Number(step)
    : -1;
  return at < 0 ? [] : [at];
}

/** The position of the first item that a dict step selects, or -1. */
export function firstMatchOf(whole: Value, step: Dict, meter: Meter): number {
  return isList(whole) ? whole.findIndex((item) => contains(item, step, meter, 1)) : -1;
}

/** For `get`: the first part that a step selects. */
export function firstPartAt(whole: Value, step: PathStep, meter: Meter): Value | undefined {
  if (!(step instanceof Dict)) return partOf(whole, step, meter);
  const at = firstMatchOf(whole, step, meter);
  return at < 0 ? undefined : (whole as List)[at];
}

function withChanged(
  whole: Value,
  positions: number[],
  change: (part: Value) => Value,
  meter: Meter,
): Value {
  const parts = whole instanceof Dict ? whole.values : whole as List;
  meter.chargeList(parts.length);
  const copy = parts.slice();
  // The change may call a function, which needs as much free stack here as any other call has.
  for (const at of positions) copy[at] = meter.withStackRoom(change, parts[at]);
  return whole instanceof Dict ? new Dict(whole.layout, copy) : copy;
}

function pathFault(whole: Value, path: readonly PathStep[], at: number, meter: Meter): Fault {
  const step = path[at];
  const fault = !(step instanceof Dict) ? noSuchPart(whole, step, meter) : new Fault(
    "eval",
    isList(whole)
      ? `no item of this list of ${plural(whole.length, "item")} contains it`
      : `a selector takes a list, got ${describe(whole)}`,
  );
  fault.message = `step ${at + 1} of the path, ${preview(step)}: ${fault.message}`;
  const searched = { argument: 1, path: path.slice(0, at) as Path };
  fault.operand = { argument: 0, path: [0, at], searched };
  return fault;
}

/** `whole` with `change` applied where the path leads. With `makesKeys`, a missing key is added. */
export function edited(
  whole: Value,
  path: readonly PathStep[],
  change: (part: Value) => Value,
  makesKeys: boolean,
  meter: Meter,
): Value {
  function edit(value: Value, at: number): Value {
    if (at === path.length) return change(value);
    meter.checkDepth(at + 1);
    const step = path[at];
    const further = (part: Value): Value => edit(part, at + 1);
    const positions = positionsOf(value, step, meter);
    if (positions.length > 0) return withChanged(value, positions, further, meter);
    if (!makesKeys || typeof step !== "string" || !(value === null || value instanceof Dict)) {
      throw pathFault(value, path, at, meter);
    }
    const grown = new DictBuilder(meter, value?.layout);
    if (value) grown.setAll(value);
    grown.set(step, meter.withStackRoom(further, null));
    return grown.finish();
  }
  return edit(whole, 0);
}

/** `progress.steps` is set to the most steps of the path that have found something. */
export function without(
  whole: Value,
  path: readonly PathStep[],
  meter: Meter,
  progress: { steps: number },
  at: number = 0,
): Value {
  meter.checkDepth(at + 1);
  const positions = positionsOf(whole, path[at], meter);
  if (positions.length === 0) return whole;
  progress.steps = Math.max(progress.steps, at + 1);
  if (at < path.length - 1) {
    return withChanged(
      whole,
      positions,
      (part) => without(part, path, meter, progress, at + 1),
      meter,
    );
  }
  if (whole instanceof Dict) return filterEntries(whole, (index) => index !== positions[0], meter);
  meter.chargeList((whole as List).length);
  const removed = new Set(positions);
  return (whole as List).filter((_, index) => !removed.has(index));
}
