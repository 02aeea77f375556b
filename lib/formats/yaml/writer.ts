// Writes YAML. No library is used, because they build the whole output as a tree and cannot be
// metered.
import type { Path } from "../../diagnostics/fault.ts";
import { Dict } from "../../values/dict.ts";
import { floatLiteral } from "../../values/floats.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import { codePointCount, slicesOf } from "../../values/text.ts";
import { Float, isList, type List, type Value } from "../../values/value.ts";
import type { ByteBuffer } from "../common/byte_buffer.ts";
import { unwritable } from "../common/unwritable.ts";
import { isForeignTag } from "./tags.ts";
import { escapeYaml, startsIndented, styleOf, type TextStyle } from "./text_style.ts";

const LF = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const DASH = 0x2d;
const COLON = 0x3a;

/** YAML requires a `?` before a key that is longer than this. */
const MAX_SIMPLE_KEY = 1024;

/**
 * What precedes a value on its line. A list or a dict starts on a new line after `key:`, but on the
 * same line after `-`.
 */
export type Lead = "nothing" | "key" | "dash";

/** YAML 1.1 requires a decimal point in a float, and a sign in its exponent. */
function yamlFloat(float: number): string {
  const literal = floatLiteral(float);
  if (!literal.includes("e")) return literal;
  return literal.replace(/^(-?\d)e/, "$1.0e").replace(/e(?=\d)/, "e+");
}

/**
 * How to write a dict whose only key is a tag, such as `{"!Ref": x}`. With `true`, the key is
 * written as a tag. Otherwise it stays a key, and a function given here is called with it.
 */
export type TagHandling = boolean | ((tagWrittenAsKey: string) => void);

/** Whether a value is a dict whose only key is a tag. */
export function isTagDict(value: Value): boolean {
  return value instanceof Dict && value.values.length === 1 && isForeignTag(value.keys[0]);
}

/** Writes in block style, which YAML 1.1 and 1.2 read alike. */
export class YamlWriter {
  /** `path[depth]` is the key or index being written at that depth. */
  readonly path: Path = [];

  constructor(readonly out: ByteBuffer, readonly meter: Meter, readonly tags: TagHandling) {}

  /** `depth` is 1 for a document of a stream, and otherwise 0. */
  document(value: Value, depth: number): void {
    this.value(value, "nothing", 0, depth);
    this.out.addByte(LF);
  }

  /**
   * Writes documents with `---` between them. It never writes the end marker `...`, because some
   * readers drop or refuse what follows it.
   */
  stream(documents: List): void {
    documents.forEach((document, at) => {
      if (at > 0) this.out.addAscii("---\n");
      this.path[0] = at;
      this.document(document, 1);
    });
  }

  /** `level` is the indentation of the value's own entries, in steps of two spaces. */
  value(value: Value, lead: Lead, level: number, depth: number): void {
    const { tags } = this;
    if (tags && value instanceof Dict && isTagDict(value)) {
      this.meter.chargeSlowScan(value.keys[0].length);
      if (tags === true) return this.tagged(value, lead, level, depth);
      tags(value.keys[0]);
    }
    this.untagged(value, lead, level, depth);
  }

  /**
   * Writes a tag and its value. A node has at most one tag, so a tag nested directly inside this
   * one is written as a key.
   */
  tagged({ keys: [tag], values: [value] }: Dict, lead: Lead, level: number, depth: number): void {
    this.meter.checkDepth(depth + 1);
    this.out.addAscii(lead === "nothing" ? tag : ` ${tag}`);
    this.path[depth] = tag;
    this.untagged(value, "key", level, depth + 1);
  }

  untagged(value: Value, lead: Lead, level: number, depth: number): void {
    this.meter.spend(1);
    if (value instanceof Dict && value.values.length > 0) {
      return this.dict(value, lead, level, depth);
    }
    if (isList(value) && value.length > 0) return this.list(value, lead, level, depth);
    if (lead !== "nothing") this.out.addByte(SPACE);
    if (typeof value === "string") this.text(value, styleOf(value, level === 0), level);
    else this.out.addAscii(this.wordFor(value, depth));
  }

  wordFor(value: Value, depth: number): string {
    if (typeof value !== "object" || value === null) return `${value}`;
    if (value instanceof Dict || isList(value)) {
      this.meter.checkDepth(depth + 1);
      return isList(value) ? "[]" : "{}";
    }
    if (!(value instanceof Float && Number.isFinite(value.value))) {
      throw unwritable(value, this.path.slice(0, depth), "YAML output");
    }
    this.meter.spend(STEPS.writeFloat);
    return yamlFloat(value.value);
  }

  list(items: List, lead: Lead, level: number, depth: number): void {
    this.meter.checkDepth(depth + 1);
    for (let at = 0; at < items.length; at++) {
      this.startEntry(at === 0 ? lead : "key", level);
      this.out.addByte(DASH);
      this.path[depth] = at;
      this.value(items[at], "dash", level + 1, depth + 1);
    }
  }

  dict({ layout: { keys }, values }: Dict, lead: Lead, level: number, depth: number): void {
    this.meter.checkDepth(depth + 1);
    for (let at = 0; at < keys.length; at++) {
      this.startEntry(at === 0 ? lead : "key", level);
      const afterKey = this.key(this.path[depth] = keys[at], level);
      this.value(values[at], afterKey, level + 1, depth + 1);
    }
  }

  startEntry(lead: Lead, level: number): void {
    if (lead === "key") this.nextLine(level);
    else if (lead === "dash") this.out.addByte(SPACE);
  }

  /**
   * Writes a key and its colon, and returns the `Lead` for its value. After `? key`, the colon
   * starts a line of its own, and the value follows it as it would a dash.
   */
  key(key: string, level: number): Lead {
    const style = styleOf(key, level === 0) === "plain" ? "plain" : "quoted";
    const isSimple = !(style === "quoted" && key.includes("\n")) && !this.isLongKey(key, style);
    if (!isSimple) this.out.addAscii("? ");
    this.text(key, style, level);
    if (!isSimple) this.nextLine(level);
    this.out.addByte(COLON);
    return isSimple ? "key" : "dash";
  }

  isLongKey(key: string, style: TextStyle): boolean {
    // An escape has at most six characters.
    if (6 * key.length + 2 <= MAX_SIMPLE_KEY) return false;
    if (key.length > 2 * MAX_SIMPLE_KEY) return true;
    const written = style === "plain" ? key : `"${escapeYaml(key)}"`;
    return codePointCount(written, this.meter) > MAX_SIMPLE_KEY;
  }

  nextLine(level: number): void {
    const { out } = this;
    out.reserve(1 + 2 * level);
    const { bytes } = out;
    let end = out.length;
    bytes[end++] = LF;
    for (const stop = end + 2 * level; end < stop;) bytes[end++] = SPACE;
    out.length = end;
  }

  text(text: string, style: TextStyle, level: number): void {
    const { out, meter } = this;
    meter.chargeSlowScan(text.length);
    if (style === "plain") return out.addText(text);
    if (style === "block") return this.block(text, Math.max(1, level));
    out.addByte(QUOTE);
    for (const slice of slicesOf(text)) {
      const escaped = escapeYaml(slice);
      meter.spend(STEPS.yamlSlice + escaped.length - slice.length);
      out.addText(escaped);
    }
    out.addByte(QUOTE);
  }

  block(text: string, level: number): void {
    const { out } = this;
    const chomping = text.endsWith("\n\n") ? "+" : text.endsWith("\n") ? "" : "-";
    out.addAscii(`|${startsIndented(text) ? "2" : ""}${chomping}`);
    for (let from = 0; from < text.length;) {
      this.meter.spend(STEPS.yamlLine);
      const lineBreak = text.indexOf("\n", from);
      const end = lineBreak < 0 ? text.length : lineBreak;
      this.nextLine(end > from ? level : 0);
      out.addText(text.slice(from, end));
      from = end + 1;
    }
  }
}
