import { escapeControls } from "../../diagnostics/wording.ts";
import { textOfChunks } from "../../formats/common/byte_buffer.ts";
import type { OutputFormat } from "../../formats/table.ts";
import { thisMachine } from "../../machine/this_machine.ts";
import { print, usesColor } from "./print.ts";

const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(:)?|true|false|null|-?\d[\d.e-]*/g;
const COLORS = { key: "1;34", text: "32", number: "33", word: "35" };

function colored(json: string): string {
  return json.replace(JSON_TOKEN, (token, text?: string, colon?: string) => {
    const color = COLORS[colon ? "key" : text ? "text" : /\d/.test(token) ? "number" : "word"];
    return `\x1b[${color}m${text ?? token}\x1b[0m${colon ?? ""}`;
  });
}

/** Above this, colour would cost more time and memory than anyone reading could gain. */
const MAX_COLORED_LENGTH = 1 << 22;

/** Escapes the control characters that a terminal would act on, and colours JSON if asked to. */
function forTerminal(output: string, format: OutputFormat, color: boolean): string {
  if (format === "text") return output.replace(/[^\t\n\r]+|\r(?!\n)/g, escapeControls);
  // These control characters occur only inside quoted strings, where JSON, YAML and TOML all accept
  // a `\u` escape.
  const escaped = output.replace(
    /[\x7f-\x9f]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
  return color && format === "json" && escaped.length < MAX_COLORED_LENGTH
    ? colored(escaped)
    : escaped;
}

/**
 * Prints a result. A pipe or a file gets the exact bytes, and a terminal gets them with control
 * characters escaped and perhaps in colour.
 */
export function display(
  output: string | readonly Uint8Array[],
  format: OutputFormat,
  color: boolean,
): void {
  const { stdout } = thisMachine();
  if (!stdout.isTerminal()) return print(output);
  const text = typeof output === "string" ? output : textOfChunks(output);
  print(forTerminal(text, format, usesColor(stdout, color)));
}
