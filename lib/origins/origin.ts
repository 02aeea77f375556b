// The record of where a value was written, and the ways to make one.
//
// A scalar has no identity to hang such a record on. So a traced run keeps an origin beside every
// value, and the origin of a list or a dict holds those of its parts.
import type { Path, Place } from "../diagnostics/fault.ts";
import { Dict } from "../values/dict.ts";
import type { Meter } from "../values/meter.ts";
import { BYTES } from "../values/prices.ts";
import { isList, type List, type Value } from "../values/value.ts";
import { PartSite } from "./data_site.ts";

/** A call under way. The origins that are computed within it share it. */
export interface Call {
  callee: Origin;
  place: Place;
  outer: Call | undefined;
}

/** What put one value in the place of another: `by` is "a spread", "`merge`" and so on. */
export interface Cause {
  by: string;
  place: Place;
  /** For `merge_by`, the key that identifies the items of a list. */
  itemKey?: string;
  /** The calls that were under way. */
  calls: Call | undefined;
}

export interface Override {
  replaced: Origin;
  cause: Cause;
}

/** The most entries that `from` and `overrides` keep. */
export const MAX_HISTORY = 20;

/** A value, with where it was written or computed. Once it has been handed on, it never changes. */
export class Origin {
  declare readonly value: Value;
  declare readonly site: Place | PartSite;
  /** A variable that the value, or any part or key of it, is from. It may then hold a secret. */
  declare variable: string | undefined;
  /** The origins of the items or values. Without them, `partOriginAt` derives each from this one. */
  declare parts: readonly Origin[] | undefined;
  declare keys: readonly Origin[] | undefined;
  /** For a computed value, the written values and the variables that went into it. */
  declare from: readonly Origin[] | undefined;
  /** The values that it has replaced, the newest first. */
  declare overrides: readonly Override[] | undefined;
  /** For a dict, those that were merged or spread into it, the oldest first. */
  declare layers: readonly Origin[] | undefined;
  /** The calls that were under way at its computation, or at its newest override. */
  declare calls: Call | undefined;
  /** For a key or an item, its `///` comment. Only a `CommentTracer` finds these. */
  declare comment: string | undefined;

  constructor(value: Value, site: Place | PartSite, meter: Meter) {
    meter.allocate(BYTES.origin);
    meter.spend(1);
    this.value = value;
    this.site = site;
    this.variable = site.source.secret ? site.source.name : undefined;
    this.parts =
      this.keys =
      this.from =
      this.overrides =
      this.layers =
      this.calls =
      this.comment =
        undefined;
  }

  /** Finding a place in a data file takes work, which may throw a `limit` fault. */
  get place(): Place {
    return this.site instanceof PartSite ? this.site.place : this.site;
  }

  /** Whether all of the value is from a variable, and not just some of its parts. */
  get isSecret(): boolean {
    return this.variable !== undefined && (!this.parts || this.site.source.secret);
  }

  copy(meter: Meter): Origin {
    return Object.assign(new Origin(this.value, this.site, meter), this);
  }
}

/** The items of a list, the values of a dict, or nothing. */
export function valuesIn(value: Value): List {
  return value instanceof Dict ? value.values : isList(value) ? value : [];
}

/** For a part or a key of a value that was made whole, by a computation or from a variable. */
function inherited(whole: Origin, value: Value, meter: Meter): Origin {
  const part = new Origin(value, whole.site, meter);
  part.variable = whole.variable;
  part.from = whole.from;
  part.calls = whole.calls;
  return part;
}

/** The origin of the item or value at a position. */
export function partOriginAt(whole: Origin, at: number, meter: Meter): Origin {
  const { parts, site, value } = whole;
  if (parts) return parts[at];
  const part = valuesIn(value)[at];
  if (!(site instanceof PartSite)) return inherited(whole, part, meter);
  const step = value instanceof Dict ? value.keys[at] : at;
  return site.parts[at] ??= new Origin(part, site.child(step, "value"), meter);
}

/** The origin of the key at a position of a dict. */
export function keyOriginAt(whole: Origin, at: number, meter: Meter): Origin {
  const { keys, site, value } = whole;
  if (keys) return keys[at];
  const key = (value as Dict).keys[at];
  if (!(site instanceof PartSite)) return inherited(whole, key, meter);
  return site.keys[at] ??= new Origin(key, site.child(key, "key"), meter);
}

export function partOrigins(whole: Origin, meter: Meter): readonly Origin[] {
  return whole.parts ?? valuesIn(whole.value).map((_, at) => partOriginAt(whole, at, meter));
}

export function keyOrigins(whole: Origin, meter: Meter): readonly Origin[] {
  const keys = whole.value instanceof Dict ? whole.value.keys : [];
  return whole.keys ?? keys.map((_, at) => keyOriginAt(whole, at, meter));
}

/** The position that a key or an index selects in a value, or -1. */
export function positionOf(whole: Value, step: Value, meter: Meter): number {
  if (typeof step === "string") return whole instanceof Dict ? whole.layout.find(step, meter) : -1;
  return typeof step === "number" && isList(whole) && step in whole ? step : -1;
}

/** How far a path leads into a value. */
export interface Trail {
  /** The value, and then the part that each step finds. It stops at a step that finds nothing. */
  parts: Origin[];
  /** For each step that finds something, its key, or `undefined` for an index. */
  keys: (Origin | undefined)[];
}

export function follow(whole: Origin, path: Path | List, meter: Meter): Trail {
  const trail: Trail = { parts: [whole], keys: [] };
  for (const step of path) {
    const at = positionOf(whole.value, step, meter);
    if (at < 0) break;
    trail.keys.push(typeof step === "string" ? keyOriginAt(whole, at, meter) : undefined);
    trail.parts.push(whole = partOriginAt(whole, at, meter));
  }
  return trail;
}

/** For a list or a dict that is put together from parts that keep their own origins. */
export function assembled(
  value: Value,
  site: Origin["site"],
  parts: readonly Origin[],
  keys: readonly Origin[] | undefined,
  meter: Meter,
): Origin {
  const origin = new Origin(value, site, meter);
  meter.allocate(BYTES.container + BYTES.slot * (parts.length + (keys?.length ?? 0)));
  meter.spend(parts.length);
  origin.parts = parts;
  origin.keys = keys;
  for (let at = 0; at < parts.length; at++) {
    origin.variable ??= parts[at].variable ?? keys?.[at].variable;
  }
  return origin;
}

/** The items of a list, or the `[key, value]` pairs of a dict, which are put together at `place`. */
export function itemOrigins(whole: Origin, place: Place, meter: Meter): readonly Origin[] {
  const parts = partOrigins(whole, meter);
  if (!(whole.value instanceof Dict)) return parts;
  return parts.map((part, at) => pairOf(keyOriginAt(whole, at, meter), part, place, meter));
}

export function pairOf(first: Origin, second: Origin, place: Place, meter: Meter): Origin {
  return assembled([first.value, second.value], place, [first, second], undefined, meter);
}

/** The search for written values gives up after this many parts of one computation's operands. */
const MAX_VISITS = 200;

type WrittenOrigins = readonly Origin[];

const NOTHING: WrittenOrigins = [];

/**
 * A cache of `from` lists: for each list, the result of adding a site or another list to it. A loop
 * makes the same additions in every iteration, so its origins share a few lists and save memory.
 */
const UNIONS = new WeakMap<
  WrittenOrigins,
  WeakMap<Origin["site"] | WrittenOrigins, WrittenOrigins>
>();

function remember(
  list: WrittenOrigins,
  added: Origin["site"] | WrittenOrigins,
  union: WrittenOrigins,
): WrittenOrigins {
  if (!UNIONS.has(list)) UNIONS.set(list, new WeakMap());
  UNIONS.get(list)!.set(added, union);
  return union;
}

function withOne(list: WrittenOrigins, written: Origin, meter: Meter): WrittenOrigins {
  if (list.length === MAX_HISTORY) return list;
  const known = UNIONS.get(list)?.get(written.site);
  // The parts of a host's value share a site.
  if (known && known.at(-1)!.value === written.value) return known;
  meter.spend(list.length >> 4);
  if (list.some(({ site }) => site === written.site)) return list;
  meter.allocate(BYTES.writtenList + BYTES.slot * list.length);
  return remember(list, written.site, list.concat(written));
}

function withAll(list: WrittenOrigins, more: WrittenOrigins, meter: Meter): WrittenOrigins {
  if (list.length === 0) return more;
  if (list === more || list.length === MAX_HISTORY) return list;
  const known = UNIONS.get(list)?.get(more);
  if (known) return known;
  meter.spend(more.length);
  meter.allocate(BYTES.writtenList);
  return remember(list, more, more.reduce((union, one) => withOne(union, one, meter), list));
}

/** Lists the written values in some operands at once, so that no origin keeps a whole history. */
function writtenIn(operands: readonly Origin[], meter: Meter): WrittenOrigins {
  let found = NOTHING;
  let visits = 0;
  function visit(origin: Origin): void {
    const { from, value } = origin;
    const { length } = valuesIn(value);
    visits++;
    meter.spend(1);
    if (from) found = withAll(found, from, meter);
    else if (length === 0 || origin.isSecret) found = withOne(found, origin, meter);
    else {
      for (let at = 0; at < length && visits < MAX_VISITS && found.length < MAX_HISTORY; at++) {
        visit(partOriginAt(origin, at, meter));
      }
    }
  }
  operands.forEach(visit);
  return found;
}

export function computed(
  value: Value,
  place: Place,
  operands: readonly Origin[],
  calls: Call | undefined,
  meter: Meter,
): Origin {
  const origin = new Origin(value, place, meter);
  origin.from = writtenIn(operands, meter);
  origin.calls = calls;
  for (let at = 0; at < operands.length; at++) origin.variable ??= operands[at].variable;
  return origin;
}
