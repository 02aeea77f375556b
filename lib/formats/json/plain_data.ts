// Most of a config is plain data. A tree of it would take many times the memory of its value, so
// the evaluator reads such parts as it does JSON. Whatever this cannot read is left to the grammar.
import { toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { DataReader, PlainData } from "../../syntax/builder.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { DataExtent, isLetter, wordEnd } from "./plain_data_scanner.ts";
import { JsonReader } from "./reader.ts";

/** In a shorter module, setting the reader up takes longer than it saves. */
export const MIN_DATA_LENGTH = 2000;

/** JSONC with bare keys. `DataExtent` has made sure that there is no block comment. */
class RyanDataReader extends JsonReader {
  override keyText(likely?: string): string {
    if (!isLetter(this.peek())) return super.keyText(likely);
    const { text, at: start } = this;
    const end = this.at = wordEnd(text, start);
    if (likely?.length === end - start && text.startsWith(likely, start)) return likely;
    return text.slice(start, end);
  }
}

/** Charges no more than the grammar would, and nothing for a text that `isPaid` for. */
export function dataReaderOf(source: Source, meter: Meter, isPaid: boolean): DataReader {
  const extent = new DataExtent(source.text);
  let reader: RyanDataReader | undefined;
  let unreadableUntil = 0;
  return (start, depth): PlainData<Value> | undefined => {
    if (start < unreadableUntil || !extent.isWholeItem(start)) return undefined;
    const nodes = isPaid ? 0 : extent.nodes;
    reader ??= new RyanDataReader(source.text, meter.forPrepaidWork(), true);
    try {
      reader.at = start;
      meter.chargeNode(nodes);
      const value = reader.value(depth);
      return { kind: "plainData", start, end: reader.at, value };
    } catch (error) {
      const fault = toFault(error);
      if (fault.kind !== "syntax") throw fault.at(source, { start: reader.at, end: reader.at });
      // The grammar will charge for them.
      meter.chargeNode(-nodes);
      unreadableUntil = extent.end;
      return undefined;
    }
  };
}
