import type { Meter } from "../values/meter.ts";
import type { Value } from "../values/value.ts";
import { ByteBuffer } from "./common/byte_buffer.ts";
import { type Comments, writeHeader } from "./common/comments.ts";
import { withSortedKeys } from "./sort_keys.ts";
import { FORMATS, type OutputFormat } from "./table.ts";
import type { TomlDates } from "./toml/dates.ts";

export interface Style {
  format: OutputFormat;
  compact: boolean;
  sortKeys: boolean;
  yamlTags?: boolean;
  header?: string;
}

/** What a result brings along besides its value. */
interface Extras {
  onTagAsKey?(tag: string): void;
  dates?: TomlDates;
  comments?: Comments;
}

/** A buffer whose bytes are charged to the output limit. */
export function outputBuffer(meter: Meter): ByteBuffer {
  return new ByteBuffer((bytes) => {
    meter.chargeOutput(bytes);
    meter.chargeText(bytes);
  });
}

/** Renders a result as the bytes of a file, and charges them to the output limit. */
export function renderValue(
  result: Value,
  style: Style,
  meter: Meter,
  { onTagAsKey, dates, comments }: Extras = {},
): Uint8Array[] {
  const tags = style.yamlTags ? true : onTagAsKey;
  const value = style.sortKeys ? withSortedKeys(result, meter) : result;
  const out = outputBuffer(meter);
  const format = FORMATS[style.format];
  if (style.header && format.hasComments) writeHeader(style.header, out, meter);
  format.write(value, { out, meter, compact: style.compact, tags, dates, comments });
  return out.finish();
}
