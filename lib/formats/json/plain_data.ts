// A fast path for the lists and dicts in Ryan source that hold only literals. Most of a config is
// such plain data, and its syntax tree would take many times the memory of its value, so the JSON
// reader turns it straight into a value. Whatever the fast path cannot read is left to the grammar.
import { toFault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { DataReader, PlainData } from "../../syntax/builder.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import { isLetter, PlainDataScanner, wordEnd } from "./plain_data_scanner.ts";
import { JsonReader } from "./reader.ts";

/** In a shorter module, setting the reader up takes longer than it saves. */
export const MIN_DATA_LENGTH = 2000;

/**
 * Reads JSONC in which keys need no quotes. Ryan has no block comments, and `PlainDataScanner` has
 * already made sure that the text holds none.
 */
class RyanDataReader extends JsonReader {
  override keyText(likely?: string): string {
    if (!isLetter(this.peek())) return super.keyText(likely);
    const { text, at: start } = this;
    const end = this.at = wordEnd(text, start);
    if (likely?.length === end - start && text.startsWith(likely, start)) return likely;
    return text.slice(start, end);
  }
}

/**
 * Returns the fast path for one source. It charges no more than the grammar would. `isPaid` means
 * that parsing the text has been charged already, so that no nodes are charged.
 */
export function dataReaderOf(source: Source, meter: Meter, isPaid: boolean): DataReader {
  const scanner = new PlainDataScanner(source.text);
  let reader: RyanDataReader | undefined;
  let unreadableUntil = 0;
  return (start, depth): PlainData<Value> | undefined => {
    if (start < unreadableUntil || !scanner.isWholeItem(start)) return undefined;
    const nodes = isPaid ? 0 : scanner.nodes;
    reader ??= new RyanDataReader(source.text, meter.forPrepaidWork(), true);
    try {
      reader.at = start;
      meter.chargeNode(nodes);
      const value = reader.value(depth);
      return { kind: "plainData", start, end: reader.at, value };
    } catch (error) {
      const fault = toFault(error);
      if (fault.kind !== "syntax") throw fault.at(source, { start: reader.at, end: reader.at });
      // Refund the nodes, because the grammar will charge for them when it parses this text.
      meter.chargeNode(-nodes);
      unreadableUntil = scanner.end;
      return undefined;
    }
  };
}
