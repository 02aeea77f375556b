import type { Path } from "../../diagnostics/fault.ts";
import { Dict } from "../../values/dict.ts";
import { floatLiteral } from "../../values/floats.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import { slicesOf } from "../../values/text.ts";
import { Float, isList, type List, type Value } from "../../values/value.ts";
import { type ByteBuffer, SHORT_TEXT } from "../common/byte_buffer.ts";
import { unwritable } from "../common/unwritable.ts";

const LF = 0x0a;
const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;
const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;

class JsonWriter {
  /** `path[depth]` is the key or index being written at that depth. */
  readonly path: Path = [];

  constructor(readonly out: ByteBuffer, readonly meter: Meter, readonly compact: boolean) {}

  value(value: Value, depth: number): void {
    this.meter.spend(1);
    if (typeof value === "string") this.text(value);
    else if (typeof value !== "object" || value === null) this.out.addAscii(`${value}`);
    else if (value instanceof Dict) this.dict(value, depth);
    else if (isList(value)) this.list(value, depth);
    else if (value instanceof Float && Number.isFinite(value.value)) this.float(value.value);
    else throw unwritable(value, this.path.slice(0, depth), "JSON");
  }

  float(float: number): void {
    this.meter.spend(STEPS.writeFloat);
    this.out.addAscii(floatLiteral(float));
  }

  list(items: List, depth: number): void {
    this.meter.checkDepth(depth + 1);
    this.out.addByte(0x5b);
    for (let at = 0; at < items.length; at++) {
      this.nextLine(at > 0, depth + 1);
      this.path[depth] = at;
      this.value(items[at], depth + 1);
    }
    if (items.length > 0) this.nextLine(false, depth);
    this.out.addByte(0x5d);
  }

  dict({ layout: { keys }, values }: Dict, depth: number): void {
    this.meter.checkDepth(depth + 1);
    this.out.addByte(0x7b);
    for (let at = 0; at < keys.length; at++) {
      this.nextLine(at > 0, depth + 1);
      this.text(this.path[depth] = keys[at]);
      this.out.addAscii(this.compact ? ":" : ": ");
      this.value(values[at], depth + 1);
    }
    if (keys.length > 0) this.nextLine(false, depth);
    this.out.addByte(0x7d);
  }

  nextLine(comma: boolean, depth: number): void {
    const { out } = this;
    out.reserve(4 + 2 * depth);
    const { bytes } = out;
    let end = out.length;
    if (comma) bytes[end++] = COMMA;
    if (!this.compact) {
      bytes[end++] = LF;
      const stop = end + 2 * depth;
      for (; end < stop; end += 4) out.view.setUint32(end, FOUR_SPACES);
      end = stop;
    }
    out.length = end;
  }

  text(text: string): void {
    if (text.length <= SHORT_TEXT && this.plainText(text)) return;
    this.out.addByte(QUOTE);
    for (const slice of slicesOf(text)) {
      this.meter.spend(STEPS.jsonSlice);
      this.out.addText(JSON.stringify(slice).slice(1, -1));
    }
    this.out.addByte(QUOTE);
  }

  /**
   * A fast path for printable ASCII that needs no escape. For any other text, it writes nothing and
   * returns false.
   */
  plainText(text: string): boolean {
    const { out } = this;
    out.reserve(text.length + 2);
    const { bytes } = out;
    let end = out.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) return false;
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    out.length = end;
    return true;
  }
}

/** Writes a value as JSON, with no final line break. */
export function writeJson(value: Value, out: ByteBuffer, meter: Meter, compact: boolean): void {
  new JsonWriter(out, meter, compact).value(value, 0);
}
