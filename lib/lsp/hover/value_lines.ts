// Lays out a value for a hover.
import { clip, escapeControls, isWord } from "../../diagnostics/wording.ts";
import { Dict } from "../../values/dict.ts";
import { abbreviate } from "../../values/preview.ts";
import { isList, type Value } from "../../values/value.ts";

const MAX_LINES = 30;
const WIDTH = 60;
const MAX_TEXT = 400;
const INDENT = "    ";

function textLiteral(text: string): string {
  return escapeControls(JSON.stringify(clip(text, MAX_TEXT)));
}

/** Lazy, so that a huge value costs only the lines that are taken. */
function* linesOf(value: Value, prefix: string, indent: string, end: string): Generator<string> {
  if (!isList(value) && !(value instanceof Dict)) {
    yield indent + prefix + (typeof value === "string" ? textLiteral(value) : abbreviate(value)) +
      end;
    return;
  }
  const [open, close] = isList(value) ? "[]" : "{}";
  const parts = isList(value) ? value : value.values;
  const prefixOf = (at: number): string =>
    isList(value)
      ? ""
      : `${isWord(value.keys[at]) ? clip(value.keys[at]) : textLiteral(value.keys[at])}: `;
  const isFlat = parts.length <= WIDTH &&
    parts.every((part) => !isList(part) && !(part instanceof Dict));
  const line = isFlat &&
    parts.flatMap((part, at) => [...linesOf(part, prefixOf(at), "", "")]).join(", ");
  if (line !== false && line.length <= WIDTH) {
    yield indent + prefix + open + line + close + end;
    return;
  }
  yield indent + prefix + open;
  for (let at = 0; at < parts.length; at++) {
    yield* linesOf(parts[at], prefixOf(at), indent + INDENT, ",");
  }
  yield indent + close + end;
}

/** A value laid out as source, and cut off after `MAX_LINES` lines. */
export function valueLines(value: Value): string {
  const lines: string[] = [];
  for (const line of linesOf(value, "", "", "")) {
    if (lines.push(lines.length < MAX_LINES ? line : "…") > MAX_LINES) break;
  }
  return lines.join("\n");
}
