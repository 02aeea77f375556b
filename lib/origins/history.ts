// What `explain` and the editor say of a value: what it has replaced, and through which calls.
import type { Place } from "../diagnostics/fault.ts";
import { Source } from "../diagnostics/source.ts";
import { readJson } from "../formats/json/reader.ts";
import type { Meter } from "../values/meter.ts";
import { abbreviate } from "../values/preview.ts";
import type { Callable } from "../values/value.ts";
import { DataSite } from "./data_site.ts";
import { MAX_HISTORY, Origin, type Override } from "./origin.ts";
import { placeholderOf } from "./secrets.ts";

/** A value's abbreviated text, or a placeholder if any of it is from a variable. */
export function safeTextOf(origin: Origin): string {
  return origin.variable ? placeholderOf(origin) : abbreviate(origin.value);
}

/** A reader keeps only the last value of a key that a JSON file repeats, so the others are read here. */
function repeatedIn(site: DataSite, meter: Meter): Override[] {
  const { source } = site;
  return site.repeats.slice(0, MAX_HISTORY).map(({ start, end }) => {
    const value = readJson(new Source(source.name, source.text.slice(start, end)), meter, "jsonc");
    return {
      replaced: new Origin(value, { source, start, end }, meter),
      cause: { by: "a repeated key", place: site.place, calls: undefined },
    };
  });
}

/** The values that an origin overrides, the newest first. */
export function overridesOf({ site, overrides = [] }: Origin, meter: Meter): Override[] {
  const repeated = site instanceof DataSite ? repeatedIn(site, meter) : [];
  return [...repeated, ...overrides].slice(0, MAX_HISTORY);
}

/** The calls that were under way at a value's newest override or computation, innermost first. */
export function callsOf({ calls }: Origin): { action: string; place: Place }[] {
  const frames = [];
  for (let call = calls; call; call = call.outer) {
    const { callee: { value, variable }, place } = call;
    // The name of a function may be part of a variable's text.
    const label = variable ? `a function from ${variable}` : (value as Callable).label;
    frames.push({ action: `in the call to ${label}`, place });
  }
  return frames;
}
