// Explains one leaf to a person, in the layout of an error.
import { excerptOf } from "../../diagnostics/excerpt.ts";
import type { Place } from "../../diagnostics/fault.ts";
import { chainOf, placeLines } from "../../diagnostics/report.ts";
import { escapeControls } from "../../diagnostics/wording.ts";
import { callsOf, overridesOf, safeTextOf } from "../../origins/history.ts";
import type { Origin } from "../../origins/origin.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate } from "../../values/preview.ts";
import { textOf } from "../../values/show.ts";
import { shownLeaf } from "./leaves.ts";
import type { Locator } from "./locator.ts";
import { type ExplainedPart, printablePath } from "./path.ts";

/** The value that was asked about is shown in full. */
function leafText(origin: Origin, meter: Meter): string {
  const shown = shownLeaf(origin);
  if (typeof shown !== "string") return abbreviate(shown);
  return typeof origin.value === "string" && !origin.variable ? textOf(shown, meter) : shown;
}

function remarksOn(
  { origin, path, around }: ExplainedPart,
  locator: Locator,
  meter: Meter,
): string[] {
  function where(place: Place): string {
    const { file, line, column } = locator.locate(place);
    return line === undefined ? `in ${file}` : `at ${file}:${line}:${column}`;
  }
  function valueAt(origin: Origin): string {
    const { place, variable } = origin;
    return variable && place.source.secret
      ? place.source.name
      : `${safeTextOf(origin)} ${where(place)}`;
  }
  function overridesBy(subject: string, origin: Origin): string[] {
    return overridesOf(origin, meter).map(({ replaced, cause: { by, place } }) => {
      const cause = place.source.secret ? "an expression" : by;
      return `${subject}overrides ${valueAt(replaced)}, by ${cause} ${where(place)}`;
    });
  }
  const history = new Set([
    ...(origin.from ?? []).map((written) => `computed from ${valueAt(written)}`),
    ...overridesBy("", origin),
    ...around.flatMap((whole, at) =>
      overridesBy(`${printablePath(path.slice(0, at)) || "the result"} `, whole).reverse()
    ).reverse(),
  ]);
  // The calls within a variable's own code have no lines to show.
  const frames = callsOf(origin).filter(({ place }) => !place.source.secret)
    .map(({ action, place }) => {
      const { file, line, column } = locator.locate(place);
      return { action, file, line: line!, column: column! };
    });
  return [...history, ...chainOf(frames)];
}

export function leafReport(
  part: ExplainedPart,
  locator: Locator,
  meter: Meter,
  color: boolean,
): string {
  const { origin, origin: { place }, path } = part;
  const location = locator.locate(place);
  const lines = placeLines({
    ...location,
    label: "note",
    file: escapeControls(location.file),
    excerpt: place.source.secret || place.source.text === "" ? undefined : excerptOf(place),
    remarks: remarksOn(part, locator, meter).map(escapeControls),
  }, color);
  const heading = `${printablePath(path)} = ${escapeControls(leafText(origin, meter))}`;
  return `${[heading, ...lines].join("\n")}\n`;
}
