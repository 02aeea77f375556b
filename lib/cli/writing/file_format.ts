import type { Result } from "../../api/result.ts";
import type { Path } from "../../diagnostics/fault.ts";
import { quotedKey } from "../../diagnostics/wording.ts";
import { dataFormatOf, FORMATS, type OutputFormat, outputFormatOf } from "../../formats/table.ts";
import { isList, type Value } from "../../values/value.ts";

/**
 * Chooses the format for one file of `--multi`. The extension decides, unless `preferred` is `text`
 * and the value is a text, or it is `yaml-stream` and a YAML file's value is a list.
 */
export function formatInFolder(name: string, value: Value, preferred: OutputFormat): OutputFormat {
  const format = outputFormatOf(name) ?? "text";
  // For a `.jsonc` file, a text is written as it is, because that is the only way to output
  // comments. Any other value is written as JSON.
  if (dataFormatOf(name) === "jsonc" && typeof value !== "string") return "json";
  if (preferred === "text" && typeof value === "string") return "text";
  return preferred === "yaml-stream" && format === "yaml" && isList(value) ? preferred : format;
}

/**
 * Whether the value is a text of several lines that `format` would write as one string of JSON, YAML
 * or TOML, rather than as it is.
 */
export function isTextAsData(value: Value, format: OutputFormat): boolean {
  return typeof value === "string" && format !== "text" && /\n./s.test(value);
}

export function noticeTextAsData(
  result: Result,
  path: Path,
  name: string,
  format: OutputFormat,
): void {
  const { title } = FORMATS[format];
  const notice = {
    message: `this text of several lines becomes one ${title} string in ${quotedKey(name, 200)}`,
    help: "to write it as it is, use -f text",
    redactedMessage:
      "a text of several lines becomes one string; to write it as it is, use -f text",
  };
  result.notices.push({ notice, path });
}
