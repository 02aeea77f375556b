// Helpers that put names, paths and counts into messages.
import type { Path } from "./fault.ts";
import { valueQuote } from "./quotes.ts";

const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Escapes what could move a terminal's cursor, forge a log line or reorder what is shown. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu,
    (char) => SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

/** At most `length` characters of `text`, and an ellipsis if there were more. */
export function clip(text: string, length: number = 60): string {
  if (text.length <= length) return text;
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, "") + "…";
}

/** A key or a path in double quotes. */
export function quoted(text: string, length?: number): string {
  return JSON.stringify(clip(text, length));
}

/** A key or a text of a program's data in double quotes, marked as a quote of a value. */
export function quotedKey(key: string, length?: number): string {
  return valueQuote(quoted(key, length));
}

/** A name or a piece of source in back quotes, on one line. */
export function code(text: string): string {
  return `\`${clip(text.slice(0, 400).replace(/\s+/g, " "))}\``;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function series(words: readonly string[], conjunction: string): string {
  const last = words.length - 1;
  return last < 1
    ? words.join("")
    : `${words.slice(0, last).join(", ")} ${conjunction} ${words[last]}`;
}

/** `a`, `a or b`, `a, b or c`. */
export function oneOf(choices: readonly string[]): string {
  return series(choices, "or");
}

/** `a`, `a and b`, `a, b and c`. */
export function allOf(items: readonly string[]): string {
  return series(items, "and");
}

export function isWord(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** A path as a program would write it: `.servers[2]["a b"]`. The middle of a long one is cut. */
export function pathText(path: Path): string {
  if (path.length > 16) return `${pathText(path.slice(0, 8))}…${pathText(path.slice(-8))}`;
  return path.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return isWord(step) ? `.${valueQuote(clip(step))}` : `[${quotedKey(step)}]`;
  }).join("");
}

/** `message`, led by the path that it is about unless that is the whole value. */
export function atPath(path: Path, message: string): string {
  return path.length === 0 ? message : `${pathText(path)}: ${message}`;
}

const MAX_PATH_CHARACTERS = 4000;

/** A path that is small enough to keep or to send. Once it is long, its further keys are clipped. */
export function clipPath(path: Path): Path {
  let length = 0;
  return path.map((step) =>
    typeof step === "string" && (length += step.length) > MAX_PATH_CHARACTERS ? clip(step) : step
  );
}
