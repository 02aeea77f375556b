import { quoted } from "../../diagnostics/wording.ts";
import type { NodeOf, Pattern, PatternField } from "../../syntax/ast.ts";
import { conforms } from "../../types/conformance.ts";
import { Dict, type Layout } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import { isList, type Value } from "../../values/value.ts";
import { leadingZero } from "../mistakes/likely_mistakes.ts";
import { valueOfLiteral } from "./literals.ts";
import { mismatchFault } from "./pattern_faults.ts";
import { compileType } from "./types.ts";
import type { Frame, Matcher, Unit } from "./unit.ts";

/** Compiles the whole pattern of a `let`, a clause or a loop. */
export function compilePattern(pattern: Pattern, unit: Unit): Matcher {
  return unit.traceMatches(pattern, compilePart(pattern, unit));
}

function compilePart(pattern: Pattern, unit: Unit): Matcher {
  return unit.nest(compileMatcher, pattern);
}

function compileMatcher(pattern: Pattern, unit: Unit): Matcher {
  unit.nodes++;
  switch (pattern.kind) {
    case "wildcard":
      return () => true;
    case "bind":
      return bind(pattern, unit);
    case "listPattern":
      return listPattern(pattern, unit);
    case "dictPattern":
      return dictPattern(pattern, unit);
    case "constant":
    case "int": {
      const notice = pattern.kind === "int" && leadingZero(pattern, unit.source);
      if (notice) unit.report(notice);
      const expected = pattern.value;
      return (value) => value === expected;
    }
    default: {
      const expected = valueOfLiteral(pattern);
      return (value) => equal(expected, value, unit.meter);
    }
  }
}

function bind({ name, type }: NodeOf<"bind">, unit: Unit): Matcher {
  const { slot } = unit.scopes.declarations.get(name)!;
  if (!type) {
    return (value, frame) => {
      frame[slot] = value;
      return true;
    };
  }
  const guard = compileType(type, unit);
  return (value, frame) => {
    frame[slot] = value;
    return conforms(value, guard(frame), unit.meter);
  };
}

/**
 * How to test one item of a list pattern. A plain name and a constant are fast paths, which need no
 * call.
 */
interface ItemTest {
  at: number;
  /** The slot to bind the item to, or 0 for none. */
  slot: number;
  /** The constant that the item must equal, if there is one. */
  constant: Value | undefined;
  match: Matcher | undefined;
}

function itemTest(item: Pattern, at: number, unit: Unit): ItemTest {
  const match = compilePart(item, unit);
  const slot = item.kind === "bind" && !item.type
    ? unit.scopes.declarations.get(item.name)!.slot
    : 0;
  const constant = item.kind === "int" || item.kind === "constant" ? item.value : undefined;
  return { at, slot, constant, match: slot > 0 || constant !== undefined ? undefined : match };
}

function listPattern({ items, rest }: NodeOf<"listPattern">, unit: Unit): Matcher {
  const tests: ItemTest[] = [];
  for (let at = 0; at < items.length; at++) {
    const test = itemTest(items[at], at, unit);
    if (items[at].kind !== "wildcard") tests.push(test);
  }
  const count = items.length;
  const exact = rest === "none";
  const fromEnd = rest === "start";
  return (value, frame) => {
    if (!isList(value) || (exact ? value.length !== count : value.length < count)) return false;
    const first = fromEnd ? value.length - count : 0;
    for (let next = 0; next < tests.length; next++) {
      const { at, slot, constant, match } = tests[next];
      const item = value[first + at];
      if (slot > 0) frame[slot] = item;
      else if (match ? !match(item, frame) : item !== constant) return false;
    }
    return true;
  };
}

function dictPattern({ fields, open }: NodeOf<"dictPattern">, unit: Unit): Matcher {
  const matchers = fields.map(({ pattern }) => compilePart(pattern, unit));
  const defaults = fields.map((field, at) =>
    field.fallback && compileDefault(field, unit.traceMatches(field.pattern, matchers[at]), unit)
  );
  const cacheMeter = unit.meterForCacheMisses(fields.map(({ key }) => key.name), 2);
  const meter = cacheMeter ?? unit.meter;
  let cachedLayout: Layout | undefined;
  /**
   * An inline cache: the position of each field in `cachedLayout`, or -1 if it is absent. It is
   * `undefined` if those keys do not fit the pattern.
   */
  let cachedPositions: number[] | undefined;

  function positionsIn(layout: Layout): number[] | undefined {
    meter.spend(fields.length);
    const positions = fields.map(({ key }) => layout.find(key.name, meter));
    const present = positions.filter((position) => position >= 0);
    const fits = positions.every((position, at) => position >= 0 || defaults[at]) &&
      (open || new Set(present).size === layout.keys.length);
    return fits ? positions : undefined;
  }

  return (value, frame) => {
    if (!(value instanceof Dict)) return false;
    if (value.layout !== cachedLayout) {
      cachedPositions = positionsIn(value.layout);
      cachedLayout = cacheMeter && value.layout;
    }
    const positions = cachedPositions;
    if (positions === undefined) return false;
    for (let at = 0; at < matchers.length; at++) {
      const position = positions[at];
      if (position < 0) defaults[at]!(frame);
      else if (!matchers[at](value.values[position], frame)) return false;
    }
    return true;
  };
}

/**
 * Compiles the code that evaluates a field's default, and matches it in place of the absent key.
 */
function compileDefault(
  { key, pattern, fallback }: PatternField,
  match: Matcher,
  unit: Unit,
): (frame: Frame) => void {
  unit.tracer?.fieldDefault(fallback!);
  const [compute, steps] = unit.compileWithCost(() => unit.compile(fallback!));
  return (frame) => {
    unit.meter.spend(steps);
    // A default runs before its clause counts as a call, so it counts as one itself. Otherwise
    // recursion through defaults would escape the depth limit.
    unit.meter.enterCall();
    const value = compute(frame);
    unit.meter.callDepth--;
    if (match(value, frame)) return;
    const lead = `the default for ${quoted(key.name)} does not fit: `;
    throw mismatchFault(pattern, value, frame, unit, lead).at(unit.source, fallback!);
  };
}
