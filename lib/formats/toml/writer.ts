// Writes TOML. No library is used, because they take JavaScript objects, which lose the order of
// keys and the difference between `1.0` and `1`.
import { Fault, type Path } from "../../diagnostics/fault.ts";
import { Dict } from "../../values/dict.ts";
import { floatLiteral } from "../../values/floats.ts";
import type { Meter } from "../../values/meter.ts";
import { describe } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import { slicesOf } from "../../values/text.ts";
import { Float, isInt, isList, type Value } from "../../values/value.ts";
import type { ByteBuffer } from "../common/byte_buffer.ts";
import { unwritable } from "../common/unwritable.ts";
import type { TomlDates } from "./dates.ts";

export class TomlWriter {
  readonly path: Path = [];
  started = false;

  constructor(readonly out: ByteBuffer, readonly meter: Meter, readonly dates?: TomlDates) {}

  readonly nearestKey = (): string => this.path.findLast((step) => typeof step === "string")!;

  document(value: Value): void {
    if (!(value instanceof Dict)) {
      throw new Fault("output", `TOML output takes a dict, got ${describe(value)}`, { path: [] });
    }
    this.table(value, 0);
  }

  /** Whether a value can go under `[header]` or `[[header]]` lines. */
  isSection(value: Value): boolean {
    if (!isList(value)) return value instanceof Dict;
    this.meter.spend(value.length);
    return value.length > 0 && value.every((item) => item instanceof Dict);
  }

  /**
   * Writes a table, with `brackets` brackets on each side of its header. A nested header ends the
   * table's own `key = value` lines. To keep the keys in order, only the entries at the end of the
   * table become sections, and earlier ones are written inline.
   */
  table({ keys, values }: Dict, brackets: 0 | 1 | 2): void {
    this.meter.checkDepth(this.path.length + 1);
    const inline = values.findLastIndex((value) => !this.isSection(value)) + 1;
    const implied = brackets === 1 && inline === 0 && keys.length > 0 && !this.hasComment();
    if (brackets > 0 && !implied) this.header(brackets);
    keys.forEach((key, at) => {
      if (at >= inline) return this.within(key, () => this.section(values[at]));
      this.line(key, values[at]);
    });
  }

  /** Whether the table at `path` has a comment, which needs a header to stand above. */
  hasComment(): boolean {
    return false;
  }

  line(key: string, value: Value): void {
    this.entry(key, value);
    this.out.addAscii("\n");
    this.started = true;
  }

  section(value: Value): void {
    if (!isList(value)) return this.table(value as Dict, 1);
    value.forEach((item, at) => this.within(at, () => this.table(item as Dict, 2)));
  }

  startHeader(): void {
    if (this.started) this.out.addAscii("\n");
    this.started = true;
  }

  header(brackets: number): void {
    this.startHeader();
    this.out.addAscii("[".repeat(brackets));
    this.path.forEach((step, at) => {
      if (typeof step === "number") return;
      if (at > 0) this.out.addAscii(".");
      this.key(step);
    });
    this.out.addAscii("]".repeat(brackets) + "\n");
  }

  within(step: string | number, write: () => void): void {
    this.meter.spend(STEPS.tomlValue);
    this.path.push(step);
    write();
    this.path.pop();
  }

  entry(key: string, value: Value): void {
    this.key(key);
    this.out.addAscii(" = ");
    this.within(key, () => this.value(value));
  }

  key(key: string): void {
    this.meter.spend(STEPS.tomlKey);
    if (/^[\w-]+$/.test(key)) this.out.addText(key);
    else this.text(key);
  }

  text(text: string): void {
    this.out.addAscii('"');
    for (const slice of slicesOf(text)) {
      this.meter.spend(STEPS.jsonSlice);
      this.out.addText(JSON.stringify(slice).slice(1, -1).replaceAll("\x7f", "\\u007f"));
    }
    this.out.addAscii('"');
  }

  value(value: Value): void {
    const { out } = this;
    if (typeof value === "string") {
      this.dates?.wroteString(value, this.nearestKey);
      return this.text(value);
    }
    if (typeof value === "boolean" || isInt(value)) return out.addAscii(`${value}`);
    if (value instanceof Float && Number.isFinite(value.value)) {
      return out.addAscii(floatLiteral(value.value));
    }
    if (!isList(value) && !(value instanceof Dict)) {
      const help = value === null
        ? "leave the entry out with a guard: `key: value if value != null`"
        : undefined;
      throw unwritable(value, this.path, "TOML output", help);
    }
    this.meter.checkDepth(this.path.length + 1);
    const items = isList(value) ? value : value.values;
    const [open, close] = isList(value) ? ["[", "]"] : items.length > 0 ? ["{ ", " }"] : ["{", "}"];
    out.addAscii(open);
    items.forEach((item, at) => {
      if (at > 0) out.addAscii(", ");
      if (isList(value)) this.within(at, () => this.value(item));
      else this.entry(value.keys[at], item);
    });
    out.addAscii(close);
  }
}
