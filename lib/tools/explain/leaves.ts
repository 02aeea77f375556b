// Decides what an explanation may show of a value, and where it stops descending.
import { keyOrigins, type Origin, valuesIn } from "../../origins/origin.ts";
import { placeholderOf } from "../../origins/secrets.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate, kindOf } from "../../values/preview.ts";
import { AbstractType, Callable, isList, type Value } from "../../values/value.ts";

/**
 * Whether nothing of a value may be shown. A dict that a variable was merged into has its origin in
 * the variable, but may still have keys that were written openly.
 */
export function isAllSecret(origin: Origin, meter: Meter): boolean {
  const { variable, isSecret, parts = [], keys = [] } = origin;
  if (!variable || (!isSecret && keys.length === 0)) return false;
  meter.spend(parts.length);
  return parts.every(({ variable }) => variable) && keys.every(({ variable }) => variable);
}

export function isCollection(value: Value): boolean {
  return isList(value) || value instanceof Dict;
}

/** A leaf is a scalar, an empty list or dict, or any value that is all from a variable. */
export function isLeaf(origin: Origin, meter: Meter): boolean {
  return valuesIn(origin.value).length === 0 || isAllSecret(origin, meter);
}

/** A leaf as data. A text in angle brackets stands for a secret, a function or a type. */
export function shownLeaf({ value, variable, site }: Origin): Value {
  if (variable) return site.source.secret ? `<${variable}>` : `<from ${variable}>`;
  if (value instanceof Callable) return value.name ? `<function ${value.name}>` : "<function>";
  return value instanceof AbstractType ? `<${kindOf(value)} ${abbreviate(value)}>` : value;
}

/** The keys of a dict. Each that is from a variable gets a placeholder that no other key equals. */
export function shownKeys(dict: Origin, meter: Meter): readonly string[] {
  const { keys, layout } = dict.value as Dict;
  if (!dict.variable) return keys;
  meter.chargeList(keys.length);
  let count = 0;
  return keyOrigins(dict, meter).map((key, at) => {
    if (!key.variable) return keys[at];
    for (;;) {
      const shown = placeholderOf(key) + (count++ > 0 ? ` ${count}` : "");
      meter.chargeText(shown.length);
      if (layout.find(shown, meter) < 0) return shown;
    }
  });
}
