// Recognises data that a user has pasted where Ryan code goes, so that the editor can offer to
// convert it. Only the start of the text is looked at, since the offer is easy to ignore.
import type { DataFormat } from "../lib/formats/table.ts";

const SAMPLE_LENGTH = 2000;

export function formatOfPasted(text: string): DataFormat | undefined {
  const lines = text.slice(0, SAMPLE_LENGTH).split(/\r\n?|\n/).map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  const [first = ""] = lines;
  if (/^(\[\s*)?\{\s*"[^"]*"\s*:/.test(lines.join(" "))) return "jsonc";
  if (/^\[\[?[\w."-]+\]\]?$/.test(first) && lines[1]?.includes("=")) return "toml";
  if (/^[\w."-]+ ?= ?[^=]/.test(first)) return "toml";
  // An entry of a Ryan dict looks like YAML, but ends in a comma or an opening bracket.
  const isYaml = /^(---|- \S|[\w"'./-]+:( |$))/.test(first) && !/[,([{]$/.test(first);
  return isYaml ? "yaml" : undefined;
}

export function labelOfFormat(format: DataFormat): string {
  return format === "jsonc" ? "JSON" : format.toUpperCase();
}
