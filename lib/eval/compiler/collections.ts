// Compiles the lists and dicts that are written out, with their spreads and guards.
import { Fault } from "../../diagnostics/fault.ts";
import type { DictItem, Entry, Expression, ListItem, NodeOf, Spread } from "../../syntax/ast.ts";
import { appendAll } from "../../values/concat.ts";
import { Dict, DictBuilder, type Layout } from "../../values/dict.ts";
import { describe } from "../../values/preview.ts";
import { ITEMS } from "../../values/prices.ts";
import { isList, type List, type Value } from "../../values/value.ts";
import { compileCondition } from "./conditions.ts";
import { mayCollide, noticeRepeatedKey, WrittenKeys } from "./repeated_keys.ts";
import { type Code, type Compiled, type Frame, isCode, run, type Unit } from "./unit.ts";

/**
 * The items of a list, or the `[key, value]` pairs of a dict. For any other value, the error says
 * that it cannot `action` it.
 */
export function itemsOrPairsOf(value: Value, action: string, node: Expression, unit: Unit): List {
  if (isList(value)) return value;
  if (value instanceof Dict) return value.pairs(unit.meter);
  const help = typeof value === "string"
    ? "for its characters, write `chars s`"
    : typeof value === "number"
    ? "to count, write `range [0, n]`"
    : undefined;
  throw new Fault("eval", `cannot ${action} ${describe(value)}: it is not a list or a dict`, {
    help,
    culprit: value,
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

export function isPlainItem(item: ListItem): item is Expression {
  return item.kind !== "spread" && item.kind !== "guarded";
}

export function compileList(node: NodeOf<"list">, unit: Unit): Compiled {
  const { items } = node;
  if (items.every(isPlainItem)) return fixedList(items.map((item) => unit.fold(item)), node, unit);
  const writers = items.map((item) => compileItem(item, unit));
  return (frame) => {
    const list: Value[] = [];
    try {
      unit.meter.chargeList(items.length + ITEMS.spare);
      for (let at = 0; at < writers.length; at++) writers[at](frame, list);
    } catch (error) {
      throw unit.locate(error, node);
    }
    return list;
  };
}

/** Adds to the list or the dict that is being built. */
export type Writer<Out> = (frame: Frame, out: Out, written?: WrittenKeys) => void;

function onlyIf<Out>(guard: Expression | null, write: Writer<Out>, unit: Unit): Writer<Out> {
  if (!guard) return write;
  const holds = compileCondition(guard, "a guard", unit);
  return (frame, out, written) => holds(frame) && write(frame, out, written);
}

function compileItem(item: ListItem, unit: Unit): Writer<Value[]> {
  if (item.kind === "guarded") return onlyIf(item.guard, compileItem(item.value, unit), unit);
  if (item.kind !== "spread") {
    const value = unit.compile(item);
    return (frame, list) => list.push(value(frame));
  }
  const items = unit.compile(item.value);
  return (frame, list) =>
    appendAll(list, itemsOrPairsOf(items(frame), "spread", item.value, unit), unit.meter);
}

/** Compiles the key of a dict comprehension or of a computed entry, which must give a text. */
export function compileKey(node: Expression, unit: Unit): (frame: Frame) => string {
  const key = unit.compile(node);
  return (frame) => {
    const name = key(frame);
    if (typeof name === "string") return name;
    const help = "make it text with a template: `${key}`";
    throw new Fault("eval", `a key must be text, got ${describe(name)}`, { help, culprit: name })
      .at(unit.source, node);
  };
}

export function compileDict(node: NodeOf<"dict">, unit: Unit): Compiled {
  const { entries } = node;
  const layout = entries.every(isUnconditional) ? fixedLayout(entries, unit) : undefined;
  if (!layout) {
    const writers = entries.map((entry) => compileEntry(entry, unit));
    const isWatched = mayCollide(entries);
    return buildDict(node, unit, (frame, dict) => {
      const written = isWatched ? new WrittenKeys(unit) : undefined;
      for (let at = 0; at < writers.length; at++) writers[at](frame, dict, written);
    });
  }
  const values = fixedList((entries as Entry[]).map(({ value }) => unit.fold(value)), node, unit);
  return typeof values === "function"
    ? (frame) => new Dict(layout, values(frame))
    : new Dict(layout, values);
}

/**
 * The layout that all dicts made by a literal share, or `undefined` if the literal repeats a key.
 */
function fixedLayout(entries: Entry[], unit: Unit): Layout | undefined {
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

function isUnconditional(entry: DictItem): entry is Entry {
  return entry.kind === "entry" && entry.guard === null;
}

/**
 * Compiles a dict whose keys are known only as it is built. An inline cache keeps its last layout,
 * because the keys tend to be the same each time. A wrong guess has a cost, so a call of a compiled
 * program does not take one from an earlier call.
 */
export function buildDict(node: Expression, unit: Unit, write: Writer<DictBuilder>): Code {
  let lastLayout: Layout | undefined;
  let lastCall = 0;
  const { runtime } = unit;
  return (frame) => {
    try {
      if (lastCall !== runtime.callNumber) [lastLayout, lastCall] = [undefined, runtime.callNumber];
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

function compileEntry(entry: DictItem, unit: Unit): Writer<DictBuilder> {
  if (entry.kind === "guarded") return onlyIf(entry.guard, compileEntry(entry.value, unit), unit);
  const value = unit.compile(entry.value);
  if (entry.kind === "spread") return (frame, dict) => spreadInto(dict, value(frame), entry, unit);
  const key = entry.kind === "entry" ? entry.key.name : compileKey(entry.key, unit);
  return onlyIf(entry.guard, (frame, dict, written) => {
    const name = typeof key === "string" ? key : key(frame);
    const part = value(frame);
    dict.set(name, part);
    written?.add(name, part, entry);
  }, unit);
}

function spreadInto(dict: DictBuilder, value: Value, spread: Spread, unit: Unit): void {
  if (value instanceof Dict) return dict.setAll(value);
  const keys = new Set<string>();
  for (const pair of itemsOrPairsOf(value, "spread", spread.value, unit)) {
    if (!isList(pair) || pair.length !== 2 || typeof pair[0] !== "string") {
      throw new Fault(
        "eval",
        `a list spread into a dict must hold [text, value] pairs, got ${describe(pair)}`,
      )
        .at(unit.source, spread.value);
    }
    const replaced = dict.set(pair[0], pair[1]);
    if (keys.has(pair[0])) noticeRepeatedKey(pair[0], replaced!, pair[1], spread.value, unit);
    keys.add(pair[0]);
  }
}
