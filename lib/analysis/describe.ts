// Puts facts into words, for messages and for the editor.
import { clip, isWord } from "../diagnostics/wording.ts";
import type { Type } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviateByNames, describe, kindOf } from "../values/preview.ts";
import { type DictFact, type Fact, isUnknown, type Option } from "./facts.ts";
import { kindsOf, optionsOf, soleOption } from "./options.ts";
import { anyOf } from "./parts.ts";

const [MAX_OPTIONS, MAX_KEYS, MAX_LEVELS, MAX_LENGTH] = [6, 8, 2, 300];

export function spellKey(name: string): string {
  return isWord(name) ? name : JSON.stringify(name);
}

function dictText({ entries, rest }: DictFact, meter: Meter, level: number): string {
  if (level > MAX_LEVELS && (entries.size > 0 || rest)) return "{…}";
  if (entries.size === 0 && rest) return `{${typeTextOf(rest, meter, level + 1)}}`;
  const fields: string[] = [];
  for (const [key, { fact, isOptional }] of entries) {
    if (fields.length === MAX_KEYS) return `{${fields.join(", ")}, …}`;
    const type = typeTextOf(fact, meter, level + 1);
    fields.push(`${spellKey(clip(key))}${isOptional ? "?" : ""}: ${type}`);
  }
  return `{${[...fields, ...rest ? [".."] : []].join(", ")}}`;
}

function optionText(option: Option, meter: Meter, level: number): string {
  switch (option.kind) {
    case "constant":
      return kindOf(option.value);
    case "typed":
      return abbreviateByNames(option.type);
    case "type":
      return "type";
    case "closure":
    case "builtin":
      return "function";
  }
  const isRecord = option.kind === "dict" && option.entries.size > 0;
  if (option.type && (isRecord || hasUsefulName(option.type))) {
    return abbreviateByNames(option.type);
  }
  if (option.kind === "dict") return dictText(option, meter, level);
  if (option.items.length === 0) return "[]";
  if (level > MAX_LEVELS + 1) return "[…]";
  return `[${typeTextOf(anyOf(option.items.slice(0, MAX_OPTIONS), meter), meter, level + 1)}]`;
}

/** An imported scalar type is named after its key, such as `port`, which says less than `int`. */
function hasUsefulName({ alias, shape }: Type): boolean {
  if (shape.kind === "imported") return false;
  if (alias) return true;
  return "item" in shape
    ? hasUsefulName(shape.item)
    : shape.kind !== "union" || shape.items.slice(0, MAX_OPTIONS).every((item) =>
      item.alias || item.shape.kind !== "imported"
    );
}

/** A fact as a type would be written, abbreviated: `{name: text, ports: [int]}`. */
export function typeTextOf(fact: Fact, meter: Meter, level: number = 1): string {
  if (fact.kind === "typed" && hasUsefulName(fact.type)) return abbreviateByNames(fact.type);
  const options = optionsOf(fact, meter);
  if (options.length === 0 || options.some(isUnknown)) return "any";
  const texts = new Set(options.slice(0, MAX_OPTIONS).map((one) => optionText(one, meter, level)));
  const text = [...texts, ...options.length > MAX_OPTIONS ? ["…"] : []].join(" | ");
  return clip(text.replace(/^int \| float\b/, "number"), MAX_LENGTH);
}

/** A fact for a message: `text "80"` for a constant, and otherwise its type or its kind. */
export function describeFact(fact: Fact, meter: Meter): string {
  const option = fact.kind === "typed" ? undefined : soleOption(fact, meter);
  if (option?.kind === "constant") return describe(option.value);
  const kinds = fact.kind === "typed" ? undefined : kindsOf(fact, meter);
  const kind = (["list", "dict", "function", "type"] as const).find((one) => KINDS[one] === kinds);
  return kind ? `a ${kind}` : clip(typeTextOf(fact, meter));
}

/** A value that an editor can write where one of a fact's must go. */
export function blankOf(fact: Fact, meter: Meter): string {
  const options = optionsOf(fact, meter);
  const option = options.find((one) => kindsOf(one, meter) !== KINDS.null);
  if (option?.kind === "constant" && typeof option.value !== "object") {
    return typeof option.value === "string" ? JSON.stringify(option.value) : String(option.value);
  }
  const blanks = { bool: "false", int: "0", float: "0.0", text: '""', list: "[]", dict: "{}" };
  const kinds = option && kindsOf(option, meter);
  return Object.entries(blanks).find(([kind]) => KINDS[kind as "int"] === kinds)?.[1] ?? "null";
}
