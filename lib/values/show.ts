// Writes a value as `fmt` does. Error messages share this traversal, through preview.ts.
import { plainFloat } from "./floats.ts";
import type { Meter } from "./meter.ts";
import { STEPS } from "./prices.ts";
import { slicesOf } from "./text.ts";
import { AbstractType, Callable, Float, isList, type Value } from "./value.ts";

/** Receives the text of a value piece by piece. Any method may throw, to stop at a huge value. */
export interface Display {
  add(piece: string): void;
  addQuoted(text: string): void;
  addFloat(float: number): void;
  /** Called as a list, a dict or a type opens. */
  checkDepth(depth: number): void;
  /** Whether a type that has a name is shown as that name. */
  usesNames?: boolean;
  /** Called before a part of a type is shown that may be a secret. */
  onQuote?(role: "declared" | "expression"): void;
}

export function show(value: Value, out: Display, depth: number = 1): void {
  if (typeof value === "string") return out.addQuoted(value);
  if (typeof value !== "object" || value === null) return out.add(String(value));
  if (value instanceof Float) return out.addFloat(value.value);
  if (value instanceof Callable) return out.add(`![pattern ${value.name && `${value.name} `}…]`);
  if (value instanceof AbstractType) return value.show(out, depth);
  if (isList(value)) return showItems(["[", ", ", "]"], value, out, depth);
  const { keys, values } = value;
  showItems(["{", ", ", "}"], values, out, depth, (at) => out.add(keys[at]));
}

export function showItems(
  [open, separator, close]: [string, string, string],
  items: readonly Value[],
  out: Display,
  depth: number,
  showKey?: (at: number) => void,
  showSuffix?: (at: number) => void,
): void {
  out.checkDepth(depth);
  out.add(open);
  for (let at = 0; at < items.length; at++) {
    if (at > 0) out.add(separator);
    if (showKey) {
      showKey(at);
      out.add(": ");
    }
    show(items[at], out, depth + 1);
    showSuffix?.(at);
  }
  out.add(close);
}

const SHORT_ESCAPES: Record<string, string> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\0": "\\0",
};

export function escapeText(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return text;
  return text.replace(
    /["\\\p{C}\p{Grapheme_Extend}]|[^\P{Z} ]/gu,
    (char) => SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

class MeteredText implements Display {
  readonly pieces: string[] = [];

  constructor(readonly meter: Meter) {}

  add(piece: string): void {
    this.meter.chargeItems(1, this.pieces.length);
    this.meter.chargeText(piece.length);
    this.pieces.push(piece);
  }

  addQuoted(text: string): void {
    this.add('"');
    for (const slice of slicesOf(text)) {
      const escaped = escapeText(slice);
      this.meter.spend(escaped.length - slice.length);
      this.meter.chargeSlowScan(slice.length);
      this.add(escaped);
    }
    this.add('"');
  }

  addFloat(float: number): void {
    this.meter.spend(STEPS.writeFloat);
    this.add(plainFloat(float));
  }

  checkDepth(depth: number): void {
    this.meter.checkDepth(depth);
  }
}

/** The text of a value, as `fmt` gives it. */
export function textOf(value: Value, meter: Meter): string {
  const out = new MeteredText(meter);
  show(value, out);
  return out.pieces.join("");
}
