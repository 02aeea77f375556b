// What the editor tells of a key that a value is known to have.
import { typeTextOf } from "../../analysis/describe.ts";
import { type DictFact, type Entry, type Fact, join } from "../../analysis/facts.ts";
import { dictsIn, soleOption } from "../../analysis/options.ts";
import { originalsOf } from "../../analysis/parts.ts";
import type { Place } from "../../diagnostics/fault.ts";
import { type AllowedKey, UNWRITTEN } from "../../types/guide.ts";
import type { Type } from "../../types/type.ts";
import type { Meter } from "../../values/meter.ts";
import { allowedKeyOf, TypeGuide } from "./type_guide.ts";

/** How many options of a union the type of a key shows. */
const MAX_OPTIONS = 6;

export interface KnownKey {
  name: string;
  /** The value of the key. */
  fact: Fact;
  /** Where the key is written or declared. */
  place: Place | undefined;
  /** Set if a type declares the key. */
  declared?: AllowedKey;
}

/** The type that a fact holds, if it comes from a schema. */
export function importedTypeOf(fact: Fact, meter: Meter): Type | undefined {
  const option = soleOption(fact, meter);
  return option?.kind === "type" && option.type.shape.kind === "imported" ? option.type : undefined;
}

/** A schema says more of a key than the type that it unfolds into. */
function declarationOf(
  name: string,
  entry: Entry,
  dict: DictFact,
  meter: Meter,
): KnownKey["declared"] {
  const { field, fact } = entry;
  if (!field) return undefined;
  const [guide] = dict.type?.shape.kind === "imported"
    ? new TypeGuide(dict.type, meter).narrowedTo(UNWRITTEN)
    : [];
  const declared = guide?.key(name);
  if (declared) return declared;
  const own = allowedKeyOf(name, field, meter);
  return field.description === undefined ? own : { ...own, type: typeTextOf(fact, meter) };
}

function knownKeyIn(dict: DictFact, name: string, meter: Meter): KnownKey {
  const entry = dict.entries.get(name)!;
  const originals = originalsOf(entry, meter);
  const typed = originals.find(({ field }) => field);
  const declared = typed && declarationOf(name, typed, dict, meter);
  return { name, fact: entry.fact, place: originals[0].key, declared };
}

/** If a value may be one of several dicts, the first gives the place and the description. */
function knownKeyAmong(dicts: DictFact[], name: string, meter: Meter): KnownKey {
  const [first, ...others] = dicts.slice(0, MAX_OPTIONS).map((dict) =>
    knownKeyIn(dict, name, meter)
  );
  if (others.length === 0) return first;
  const fact = join(dicts.map(({ entries }) => entries.get(name)!.fact));
  const types = new Set(
    [first, ...others].map((key) => key.declared?.type ?? typeTextOf(key.fact, meter)),
  );
  const type = [...types, ...dicts.length > MAX_OPTIONS && types.size > 1 ? ["…"] : []].join(" | ");
  return { ...first, fact, declared: first.declared && { ...first.declared, type } };
}

export function knownKeyOf(whole: Fact, name: string, meter: Meter): KnownKey | undefined {
  const dicts = dictsIn(whole, meter).filter(({ entries }) => entries.has(name));
  return dicts.length > 0 ? knownKeyAmong(dicts, name, meter) : undefined;
}

/** The names of the keys that a value may have, each with the work of finding out more. */
export function knownKeysOf(whole: Fact, meter: Meter): Map<string, () => KnownKey> {
  const holders = new Map<string, DictFact[]>();
  for (const dict of dictsIn(whole, meter)) {
    meter.spend(dict.entries.size);
    for (const name of dict.entries.keys()) {
      holders.get(name)?.push(dict) ?? holders.set(name, [dict]);
    }
  }
  return new Map(
    [...holders].map(([name, dicts]) => [name, () => knownKeyAmong(dicts, name, meter)]),
  );
}
