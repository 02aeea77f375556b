// Says where the values of a result came from.
import type { Path } from "../../diagnostics/fault.ts";
import { outputBuffer } from "../../formats/output.ts";
import { type Evaluated, traceResult } from "../../origins/faults.ts";
import { writeRecords } from "./json.ts";
import { isAllSecret, isCollection } from "./leaves.ts";
import { Locator } from "./locator.ts";
import { findPart, type Miss } from "./path.ts";
import { leafReport } from "./text.ts";
import { writeWithOrigins } from "./yaml.ts";

export interface ExplainOptions {
  json: boolean;
  color: boolean;
  /** Gives the name to show for a module. */
  nameOf(module: string): string;
}

export interface Explanation {
  /** A `report` is already safe to print on a terminal. */
  format: "report" | "yaml" | "json";
  chunks: Uint8Array[];
}

/**
 * Explains the part of a result at `path`, or says why there is none. It runs the program again,
 * and throws a `limit` fault if that run and the explanation together pass a limit.
 */
export function explainResult(
  evaluated: Evaluated,
  path: Path,
  { json, color, nameOf }: ExplainOptions,
): Explanation | Miss {
  const { result, tracer: { meter } } = traceResult(evaluated);
  const part = findPart(result, path, meter);
  if ("message" in part) return part;
  const { origin } = part;
  const isOneValue = path.length > 0 && (!isCollection(origin.value) || isAllSecret(origin, meter));
  const format = json ? "json" : isOneValue ? "report" : "yaml";
  const locator = new Locator(nameOf, meter);
  const out = outputBuffer(meter);
  if (format === "json") writeRecords(part, locator, out, meter);
  else if (format === "yaml") writeWithOrigins(origin, locator, out, meter);
  else out.addText(leafReport(part, locator, meter, color));
  return { format, chunks: out.finish() };
}
