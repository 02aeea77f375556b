import { Fault } from "../diagnostics/fault.ts";
import type { Meter } from "../values/meter.ts";
import { describe } from "../values/preview.ts";
import { isList, type Value } from "../values/value.ts";
import { ByteBuffer } from "./byte_buffer.ts";
import { writeJson } from "./json_writer.ts";
import { withSortedKeys } from "./sort_keys.ts";
import { writeToml } from "./toml_writer.ts";
import { writeYaml, writeYamlStream } from "./yaml/writer.ts";

export const FORMATS = ["json", "yaml", "yaml-stream", "toml", "text"] as const;
export type Format = typeof FORMATS[number];

export interface Style {
  format: Format;
  compact: boolean;
  sortKeys: boolean;
  yamlTags?: boolean;
}

/** A result as the bytes of a file, charged to the output limit. */
export function renderValue(
  result: Value,
  style: Style,
  meter: Meter,
  onTagAsKey?: (tag: string) => void,
): Uint8Array[] {
  const tags = style.yamlTags ? true : onTagAsKey;
  const value = style.sortKeys ? withSortedKeys(result, meter) : result;
  const out = new ByteBuffer((bytes) => {
    meter.chargeOutput(bytes);
    meter.chargeText(bytes);
  });
  const refuse = (expected: string): Fault =>
    new Fault("output", `${style.format} output takes ${expected}, got ${describe(value)}`, {
      path: [],
    });
  switch (style.format) {
    case "json":
      writeJson(value, out, meter, style.compact);
      out.addAscii("\n");
      break;
    case "yaml":
      writeYaml(value, out, meter, tags);
      break;
    case "yaml-stream":
      if (!isList(value)) throw refuse("a list of documents");
      writeYamlStream(value, out, meter, tags);
      break;
    case "toml":
      writeToml(value, out, meter);
      break;
    case "text":
      if (typeof value !== "string") throw refuse("a text");
      out.addText(value);
  }
  return out.finish();
}
