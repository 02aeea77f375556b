// Takes one step into a list or a dict, and explains a step that finds nothing.
import { Fault, type FaultDetails } from "../diagnostics/fault.ts";
import { valueQuote } from "../diagnostics/quotes.ts";
import { plural, quotedKey } from "../diagnostics/wording.ts";
import { Dict } from "./dict.ts";
import type { Meter } from "./meter.ts";
import { describe } from "./preview.ts";
import { isInt, isList, type Value } from "./value.ts";

/** The item at an index or the value of a key; `undefined` if there is no such part. */
export function partOf(whole: Value, step: Value, meter: Meter): Value | undefined {
  if (typeof step === "string") return whole instanceof Dict ? whole.get(step, meter) : undefined;
  return typeof step === "number" && isList(whole) ? whole[step] : undefined;
}

export class NoSuchPart extends Fault {}

const KEYS_LISTED = 8;

/** Explains a failed `partOf`. */
export function noSuchPart(whole: Value, step: Value, meter: Meter): Fault {
  if (whole instanceof Dict) {
    if (typeof step !== "string") {
      return new NoSuchPart("eval", `a dict's keys are text, got ${describe(step)}`);
    }
    const { keys } = whole;
    const lookalike = meter.closest(step, keys);
    const listed = keys.slice(0, KEYS_LISTED).map((key) => quotedKey(key, 30)).join(", ");
    const contents = keys.length === 0
      ? "it is empty"
      : `it has ${listed}${keys.length > KEYS_LISTED ? ", …" : ""}`;
    const details: FaultDetails = lookalike
      ? {
        help: `did you mean ${quotedKey(lookalike)}?`,
        fixes: [{ of: "key", written: step, meant: lookalike }],
        noteInPlaceOfHelp: contents,
      }
      : { notes: [contents] };
    return new NoSuchPart("eval", `no key ${quotedKey(step)} in this dict`, details);
  }
  if (isList(whole) && isInt(step)) {
    const help = step < 0 ? "indexes count from 0; the last item is `xs[len xs - 1]`" : undefined;
    return new NoSuchPart(
      "eval",
      `no index ${valueQuote(step)} in this list of ${plural(whole.length, "item")}`,
      {
        help,
      },
    );
  }
  if (typeof step === "string") {
    const help = step === "length" ? "write `len x`" : undefined;
    return new NoSuchPart(
      "eval",
      `only a dict has keys, so there is no ${quotedKey(step)} in ${describe(whole)}`,
      { help },
    );
  }
  if (isList(whole)) {
    return new NoSuchPart("eval", `a list's indexes are ints, got ${describe(step)}`);
  }
  const help = typeof whole === "string"
    ? "for part of a text, write `(slice [start, end]) s`"
    : undefined;
  return new NoSuchPart("eval", `cannot index ${describe(whole)}`, { help });
}
