import { Fault } from "../diagnostics/fault.ts";
import type { Entry, Expression, NodeOf, Spread } from "../syntax/ast.ts";
import { appendAll } from "../values/concat.ts";
import { Dict, DictBuilder, type Layout } from "../values/dict.ts";
import { describe } from "../values/preview.ts";
import { ITEMS } from "../values/prices.ts";
import { isList, type List, type Value } from "../values/value.ts";
import { compileCondition } from "./conditions.ts";
import { type Code, type Compiled, type Frame, isCode, run, toCode, type Unit } from "./unit.ts";

/** A list, or a dict as its pairs. `action` says what was to be done with it, for the error. */
export function itemsOf(value: Value, action: string, node: Expression, unit: Unit): List {
  if (isList(value)) return value;
  if (value instanceof Dict) return value.pairs(unit.meter);
  const help = typeof value === "string"
    ? "for its characters, write `chars s`"
    : typeof value === "number"
    ? "to count, write `range [0, n]`"
    : undefined;
  throw new Fault("eval", `cannot ${action} ${describe(value)}: it is not a list or a dict`, {
    help,
  })
    .at(unit.source, node);
}

/** Builds a list of a known length. A list of constants is built once. */
function fixedList(
  parts: Compiled[],
  node: Expression,
  unit: Unit,
): List | ((frame: Frame) => List) {
  if (!parts.some(isCode)) return parts as List;
  const { meter } = unit;
  return (frame) => {
    try {
      meter.chargeList(parts.length);
    } catch (error) {
      throw unit.locate(error, node);
    }
    if (parts.length === 2) return [run(parts[0], frame), run(parts[1], frame)];
    const values: Value[] = new Array(parts.length);
    for (let at = 0; at < parts.length; at++) values[at] = run(parts[at], frame);
    return values;
  };
}

export function compileList(node: NodeOf<"list">, unit: Unit): Compiled {
  const { items } = node;
  const parts = items.map((item) => unit.fold(item.kind === "spread" ? item.value : item));
  if (!items.some((item) => item.kind === "spread")) return fixedList(parts, node, unit);
  const codes = parts.map(toCode);
  return (frame) => {
    const list: Value[] = [];
    try {
      unit.meter.chargeList(items.length + ITEMS.spare);
      for (let at = 0; at < items.length; at++) {
        const item = items[at];
        const value = codes[at](frame);
        if (item.kind !== "spread") list.push(value);
        else appendAll(list, itemsOf(value, "spread", item.value, unit), unit.meter);
      }
    } catch (error) {
      throw unit.locate(error, node);
    }
    return list;
  };
}

export function compileDict(node: NodeOf<"dict">, unit: Unit): Compiled {
  const layout = fixedLayout(node, unit);
  if (!layout) {
    const writers = node.entries.map((entry) => compileEntry(entry, unit));
    return buildDict(node, unit, (frame, dict) => {
      for (let at = 0; at < writers.length; at++) writers[at](frame, dict);
    });
  }
  const values = fixedList(node.entries.map(({ value }) => unit.fold(value)), node, unit);
  return typeof values === "function"
    ? (frame) => new Dict(layout, values(frame))
    : new Dict(layout, values);
}

/** The layout of every dict that a literal makes, unless it spreads, guards or repeats a key. */
function fixedLayout({ entries }: NodeOf<"dict">, unit: Unit): Layout | undefined {
  if (!entries.every(isUnconditional)) return undefined;
  const known = entries.length > 0 ? unit.layouts.startingWith(entries[0].key.name) : undefined;
  if (
    known?.keys.length === entries.length &&
    entries.every(({ key }, at) => key.name === known.keys[at])
  ) {
    return known;
  }
  const keys = new DictBuilder(unit.meter);
  entries.forEach(({ key }) => keys.set(key.name, null));
  const { layout } = keys.finish();
  unit.layouts.remember(layout);
  return layout.keys.length === entries.length ? layout : undefined;
}

function isUnconditional(entry: Entry | Spread): entry is Entry {
  return entry.kind === "entry" && entry.guard === null;
}

export type DictWriter = (frame: Frame, dict: DictBuilder) => void;

/** Code for a dict whose keys are known only as it is built; they tend to be the same each time. */
export function buildDict(node: Expression, unit: Unit, write: DictWriter): Code {
  let lastLayout: Layout | undefined;
  return (frame) => {
    try {
      const builder = new DictBuilder(unit.meter, lastLayout);
      write(frame, builder);
      const dict = builder.finish();
      lastLayout = dict.layout;
      return dict;
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
}

function compileEntry(entry: Entry | Spread, unit: Unit): DictWriter {
  const value = unit.compile(entry.value);
  if (entry.kind === "spread") return (frame, dict) => spreadInto(dict, value(frame), entry, unit);
  const key = entry.key.name;
  const guard = entry.guard && compileCondition(entry.guard, "a guard", unit);
  return (frame, dict) => {
    if (guard === null || guard(frame)) dict.set(key, value(frame));
  };
}

function spreadInto(dict: DictBuilder, value: Value, spread: Spread, unit: Unit): void {
  if (value instanceof Dict) return dict.setAll(value);
  for (const pair of itemsOf(value, "spread", spread.value, unit)) {
    if (!isList(pair) || pair.length !== 2 || typeof pair[0] !== "string") {
      throw new Fault(
        "eval",
        `a list spread into a dict must hold [text, value] pairs, got ${describe(pair)}`,
      )
        .at(unit.source, spread.value);
    }
    dict.set(pair[0], pair[1]);
  }
}
