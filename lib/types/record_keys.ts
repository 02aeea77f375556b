import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { fieldOf } from "./expectations.ts";
import type { Mismatch, MissingKey } from "./mismatches/mismatch.ts";
import { keyMeantBy, withMisspelling } from "./mismatches/misspellings.ts";
import type { Subject } from "./mismatches/subject.ts";
import type { ShapeOf } from "./type.ts";

/**
 * The keys that a dict lacks or must not have, by a record type. A misspelt key is only one mismatch.
 * `misspelt` has how the dict has written each such key of the type.
 */
export function keyMismatches(
  dict: Subject,
  record: ShapeOf<"record">,
  most: number,
  meter: Meter,
): { mismatches: Mismatch[]; misspelt: Map<string, string> } {
  const { layout: { keys }, fields, open, place } = record;
  const has = (key: string): boolean => dict.part(key) !== undefined;
  const strangers = [...dict.steps() as Iterable<string>]
    .filter((key) => !fieldOf(record, key, meter) && !dict.part(key)!.isOptional);
  const misspelt = new Map<string, string>();
  const unexpected = strangers.slice(0, open ? 0 : most).map((key): Mismatch => {
    const meant = keyMeantBy(key, keys, has, meter);
    if (meant !== undefined && !has(meant)) misspelt.set(meant, key);
    return { cause: "unexpected", path: [], subject: dict, demand: place, key, meant };
  });
  const mayHaveAnyKey = dict.size[1] === Infinity;
  const missing = keys.flatMap((key, at) => {
    const { isOptional, type: { kinds }, place: demand } = fields[at];
    if (isOptional || mayHaveAnyKey || has(key) || misspelt.has(key)) return [];
    const isNullable = (kinds & KINDS.null) !== 0 && kinds !== KINDS.any;
    const mismatch: MissingKey = {
      cause: "missing",
      path: [],
      subject: dict,
      demand,
      keys: [key],
      isNullable,
    };
    return [open ? withMisspelling(mismatch, strangers, meter) : mismatch];
  });
  return { mismatches: [...missing, ...unexpected], misspelt };
}
