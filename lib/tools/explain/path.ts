// Reads a path as errors write it, and follows it into a result.
import type { Path } from "../../diagnostics/fault.ts";
import { showQuotes } from "../../diagnostics/quotes.ts";
import { closest } from "../../diagnostics/suggest.ts";
import { escapeControls, pathText, plural, quoted } from "../../diagnostics/wording.ts";
import { follow, keyOrigins, type Origin } from "../../origins/origin.ts";
import { mention } from "../../origins/problems.ts";
import { placeholderOf } from "../../origins/secrets.ts";
import { Dict } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { isList } from "../../values/value.ts";
import { isAllSecret } from "./leaves.ts";

/** Errors write a key as JSON does, and some invisible characters as `\u{…}`. */
function unquoted(key: string): string | undefined {
  try {
    return JSON.parse(key.replace(
      /\\u\{([\da-f]+)\}|\\./gi,
      (escape, hex) =>
        hex ? JSON.stringify(String.fromCodePoint(parseInt(hex, 16))).slice(1, -1) : escape,
    ));
  } catch {
    return undefined;
  }
}

/**
 * The steps of a path such as `.ports[0]["a b"]`, or `undefined` if it is malformed. The first dot
 * may be left out, a key after a dot may have hyphens, and `.` is the whole value.
 */
export function parsePath(text: string): Path | undefined {
  const step = /(?:^|\.)([\p{L}\p{N}_-]+)|\.?\[(?:(-?\d{1,15})|("(?:[^"\\]|\\.)*"))\]/uy;
  const path: Path = [];
  while (text !== "." && step.lastIndex < text.length) {
    const [, word, index, key] = step.exec(text) ?? [];
    const next = word ?? (index ? Number(index) : key && unquoted(key));
    if (next === undefined) return undefined;
    path.push(next);
  }
  return path;
}

export function printablePath(path: Path): string {
  return escapeControls(showQuotes(pathText(path)));
}

/** The part of a result that a path leads to. */
export interface ExplainedPart {
  origin: Origin;
  /** The path, with a placeholder for each key that is from a variable. */
  path: Path;
  /** The lists and dicts around the part. The one at a position has that many steps of the path. */
  around: Origin[];
}

/** Why a path finds nothing. */
export interface Miss {
  message: string;
  help: string | undefined;
}

const KEYS_LISTED = 8;

function missingKey(
  { origin, path }: ExplainedPart,
  key: string,
  meter: Meter,
): string | undefined {
  const keys = origin.variable
    ? keyOrigins(origin, meter).flatMap(({ value, variable }) => variable ? [] : [value as string])
    : (origin.value as Dict).keys;
  const meant = closest(key, keys);
  if (meant !== undefined) return `did you mean ${printablePath([...path, meant])}?`;
  const listed = keys.slice(0, KEYS_LISTED).map((key) => quoted(key, 30));
  const hasMore = listed.length < (origin.value as Dict).keys.length;
  if (listed.length === 0) return hasMore ? undefined : "it is empty";
  return `it has ${listed.join(", ")}${hasMore ? ", …" : ""}`;
}

/** Says what is at `last`, since `step` finds nothing in it. */
function hintAt(last: ExplainedPart, step: string | number, meter: Meter): string | undefined {
  const { origin, origin: { value }, path } = last;
  if (isAllSecret(origin, meter)) return `its value is from ${origin.variable}, and is not shown`;
  if (value instanceof Dict) return missingKey(last, String(step), meter);
  if (!isList(value)) return `it is ${mention(origin)}, which has no parts`;
  return typeof step === "string" && /^\d+$/.test(step)
    ? `did you mean ${printablePath([...path, Number(step)])}?`
    : `it is a list of ${plural(value.length, "item")}, and indexes count from 0`;
}

export function findPart(result: Origin, wanted: Path, meter: Meter): ExplainedPart | Miss {
  const { parts, keys } = follow(result, wanted, meter);
  const path = keys.map((key, at) => key?.variable ? placeholderOf(key) : wanted[at]);
  const part = { origin: parts.at(-1)!, path, around: parts.slice(0, -1) };
  if (path.length === wanted.length) return part;
  const step = wanted[path.length];
  const missing = typeof step === "string" ? `key ${quoted(step)}` : `index ${step}`;
  return {
    message: `${printablePath(path) || "the result"} has no ${missing}`,
    help: hintAt(part, step, meter),
  };
}
