import type { Source } from "../../diagnostics/source.ts";
import { quoted } from "../../diagnostics/wording.ts";
import { JsonReader, readJsonWith } from "../../formats/json/reader.ts";
import type { Reading } from "../../formats/table.ts";
import type { Value } from "../../values/value.ts";

/**
 * A JSON reader that reports repeated keys. Its sets are not charged for, because they hold no more
 * keys than the dicts under construction, which are.
 */
class KeyWatchingReader extends JsonReader {
  /** The keys seen so far in the innermost open dict. */
  #keys = new Set<string>();

  constructor(text: string, isJsonc: boolean, private readonly reading: Reading) {
    super(text, reading.meter, isJsonc);
  }

  override dict(depth: number): Value {
    const outer = this.#keys;
    this.#keys = new Set();
    const dict = super.dict(depth);
    this.#keys = outer;
    return dict;
  }

  override keyText(likely?: string): string {
    this.peek();
    const start = this.at;
    const key = super.keyText(likely);
    if (this.#keys.has(key)) {
      this.reading.onNotice?.({
        message: `the key ${quoted(key, 200)} is repeated, and only its last value is checked`,
        help: "remove one; another reader may take the first value, or refuse the file",
        redactedMessage: "a key is repeated",
      }, { start, end: this.at });
    }
    this.#keys.add(key);
    return key;
  }
}

/** Reads JSON as an import does, and reports a notice at each key that a dict repeats. */
export function readJsonWatchingKeys(
  source: Source,
  dialect: "json" | "jsonc",
  reading: Reading,
): Value {
  return readJsonWith(new KeyWatchingReader(source.text, dialect === "jsonc", reading), source);
}
