import type { NodeOf } from "../../syntax/ast.ts";
import type { DictBuilder } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { BYTES, ITEMS } from "../../values/prices.ts";
import { LEVELS_PER_CHECK } from "../../values/stack.ts";
import { shrinkToFit, type Value } from "../../values/value.ts";
import { buildDict, compileKey, itemsOrPairsOf, type Writer } from "./collections.ts";
import { compileCondition } from "./conditions.ts";
import { bindingFault } from "./pattern_faults.ts";
import { compilePattern } from "./patterns.ts";
import { noticeRepeatedKey } from "./repeated_keys.ts";
import { compileConstraints } from "./types.ts";
import type { Code, Frame, Unit } from "./unit.ts";

/**
 * A new frame for one iteration of a loop, needed when a function defined in the loop captures its
 * variables.
 */
function frameWithin(outer: Frame, size: number, meter: Meter): Frame {
  meter.allocate(BYTES.container + BYTES.slot * size);
  const frame: Frame = new Array(size);
  frame[0] = outer;
  return frame;
}

/**
 * Compiles the loop at `index` and those nested in it. The innermost one tests the guard, and then
 * runs what `compileEmit` gives.
 */
function compileLoops<Out>(
  node: NodeOf<"listFor" | "dictFor">,
  index: number,
  unit: Unit,
  compileEmit: () => Writer<Out>,
): Writer<Out> {
  const { meter } = unit;
  const loop = node.loops[index];
  const innermost = index === node.loops.length - 1;
  const source = unit.compile(loop.items);
  const [{ match, guard, body }, steps] = unit.compileWithCost(() => ({
    match: compilePattern(loop.pattern, unit),
    guard: innermost && node.guard ? compileCondition(node.guard, "a guard", unit) : undefined,
    body: innermost ? compileEmit() : compileLoops(node, index + 1, unit, compileEmit),
  }));
  const frameSize = unit.scopes.loops.get(loop)?.frameSize;
  const prepare = compileConstraints(loop.pattern, unit);
  const run: Writer<Out> = (outer, out) => {
    prepare?.(outer);
    const items = itemsOrPairsOf(source(outer), "loop over", loop.items, unit);
    for (let at = 0; at < items.length; at++) {
      meter.spend(steps);
      const frame = frameSize === undefined ? outer : frameWithin(outer, frameSize, meter);
      if (!match(items[at], frame)) throw bindingFault(loop.pattern, items[at], frame, unit);
      if (guard === undefined || guard(frame)) body(frame, out);
    }
  };
  return (index + 1) % LEVELS_PER_CHECK > 0
    ? run
    : (frame, out) => meter.withStackRoom((out) => run(frame, out), out);
}

export function compileListFor(node: NodeOf<"listFor">, unit: Unit): Code {
  const { meter } = unit;
  const run = compileLoops<Value[]>(node, 0, unit, () => {
    const value = unit.compile(node.value);
    return (frame, list) => {
      meter.chargeItems(1, list.length + 1);
      list.push(value(frame));
    };
  });
  return (frame) => {
    const list: Value[] = [];
    try {
      meter.chargeList(ITEMS.spare);
      run(frame, list);
    } catch (error) {
      throw unit.locate(error, node);
    }
    return shrinkToFit(list);
  };
}

export function compileDictFor(node: NodeOf<"dictFor">, unit: Unit): Code {
  const run = compileLoops<DictBuilder>(node, 0, unit, () => {
    const key = compileKey(node.key, unit);
    const value = unit.compile(node.value);
    return (frame, dict) => {
      const name = key(frame);
      const part = value(frame);
      const replaced = dict.set(name, part);
      if (replaced !== undefined) noticeRepeatedKey(name, replaced, part, node.key, unit);
    };
  });
  return buildDict(node, unit, run);
}
