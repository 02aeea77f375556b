// Gives a notice when a key that is computed collides with another, so that a value is lost.
import type { Path } from "../../diagnostics/fault.ts";
import type { Span } from "../../diagnostics/source.ts";
import { pathText, quotedKey } from "../../diagnostics/wording.ts";
import type { ComputedEntry, DictItem, Entry } from "../../syntax/ast.ts";
import { lengthOf } from "../../types/bounds.ts";
import { Dict } from "../../values/dict.ts";
import { equal } from "../../values/equality.ts";
import type { Meter } from "../../values/meter.ts";
import { partOf } from "../../values/paths.ts";
import { kindOf, preview } from "../../values/preview.ts";
import { isList, type Value } from "../../values/value.ts";
import type { Unit } from "./unit.ts";

interface Difference {
  path: Path;
  older: Value;
  newer: Value;
}

/** The innermost parts at which two values first differ, or `null` if nothing would be lost. */
function firstDifference(older: Value, newer: Value, path: Path, meter: Meter): Difference | null {
  meter.spend(1);
  if (typeof older === "object" && older === newer) return null;
  const steps = older instanceof Dict ? older.keys : isList(older) ? older.keys() : undefined;
  const here = (): Difference => ({ path, older, newer });
  if (!steps) return equal(older, newer, meter) ? null : here();
  if (kindOf(older) !== kindOf(newer)) return here();
  meter.checkDepth(path.length + 1);
  for (const step of steps) {
    const other = partOf(newer, step, meter);
    if (other === undefined) return here();
    path.push(step);
    const inner = firstDifference(partOf(older, step, meter)!, other, path, meter);
    if (inner) return inner;
    path.pop();
  }
  return lengthOf(older, meter) === lengthOf(newer, meter) ? null : here();
}

/** Gives a notice at `span`, unless the value that `key` has lost is equal to its new one. */
export function noticeRepeatedKey(
  key: string,
  older: Value,
  newer: Value,
  span: Span,
  unit: Unit,
): void {
  if (!unit.runtime.notices.accepts(unit.placeOf(span), true)) return;
  // Values that are too large to compare count as different.
  const difference = unit.meter.withSpare((spare) => firstDifference(older, newer, [], spare));
  if (difference === null) return;
  const note = difference?.path.length
    ? `they first differ at ${pathText(difference.path)}: ${preview(difference.older)} and ${
      preview(difference.newer)
    }`
    : undefined;
  unit.report({
    span,
    message: `the key ${quotedKey(key, 200)} is repeated, so ${preview(older)} is replaced by ${
      preview(newer)
    }`,
    note,
    help: "put what tells the values apart into the key, or keep them all with `group_by`; " +
      "if the last is meant to win, join the dicts with `+` or `merge`",
    redactedMessage: "a key is repeated with another value, so the earlier value is lost",
    isLoss: true,
  });
}

type KeyedEntry = Entry | ComputedEntry;

/** Whether a computed key of a dict that is written out could meet the key of another entry. */
export function mayCollide(entries: readonly DictItem[]): boolean {
  return entries.some(({ kind }) => kind === "computedEntry") &&
    entries.filter(({ kind }) => kind === "computedEntry" || kind === "entry").length > 1;
}

/**
 * The entries that have written each key of one dict so far. It leaves out spreads, because
 * overriding is what those are for.
 */
export class WrittenKeys {
  readonly #latest = new Map<string, { entry: KeyedEntry; value: Value }>();

  constructor(private readonly unit: Unit) {}

  add(key: string, value: Value, entry: KeyedEntry): void {
    const earlier = this.#latest.get(key);
    this.#latest.set(key, { entry, value });
    if (earlier && !this.#isOverride(earlier.entry, entry)) {
      noticeRepeatedKey(key, earlier.value, value, entry.key, this.unit);
    }
  }

  /** An entry with a guard overrides on purpose, unless its key is computed in another way. */
  #isOverride(earlier: KeyedEntry, later: KeyedEntry): boolean {
    const { unit } = this;
    if (later.kind === "entry") return earlier.kind === "entry" || later.guard !== null;
    return later.guard !== null && unit.textOf(earlier.key) === unit.textOf(later.key);
  }
}
