// Writes a JSON list with a record for each leaf of a value, one on each line.
import type { Path } from "../../diagnostics/fault.ts";
import type { ByteBuffer } from "../../formats/common/byte_buffer.ts";
import { writeJson } from "../../formats/json/writer.ts";
import { overridesOf } from "../../origins/history.ts";
import { type Origin, partOriginAt, valuesIn } from "../../origins/origin.ts";
import type { Meter } from "../../values/meter.ts";
import { abbreviate } from "../../values/preview.ts";
import { STEPS } from "../../values/prices.ts";
import { Float, isList, type Value } from "../../values/value.ts";
import { isLeaf, shownKeys, shownLeaf } from "./leaves.ts";
import type { Location, Locator } from "./locator.ts";
import type { ExplainedPart } from "./path.ts";

/** A list or a dict with parts, NaN and the infinities become abbreviated texts. */
function asData(origin: Origin): Value {
  const { value } = origin;
  const isAbbreviated = valuesIn(value).length > 0 ||
    (value instanceof Float && !Number.isFinite(value.value));
  return isAbbreviated ? abbreviate(value) : shownLeaf(origin);
}

/** What a record says of one value. `value` is `undefined` if it is from a variable. */
interface Fields {
  value: Value | undefined;
  location: Location;
}

function isSameValue(a: Value | undefined, b: Value | undefined, meter: Meter): boolean {
  if (typeof a === "string") meter.chargeScan(a.length);
  if (a instanceof Float && b instanceof Float) return Object.is(a.value, b.value);
  // The only lists and dicts here are empty.
  return a === b || (a instanceof Object && b instanceof Object && a.constructor === b.constructor);
}

class RecordWriter {
  #isFirst = true;

  constructor(
    private readonly path: Path,
    private readonly locator: Locator,
    private readonly out: ByteBuffer,
    private readonly meter: Meter,
  ) {}

  leavesOf(origin: Origin, depth: number): void {
    const { path, meter } = this;
    if (isLeaf(origin, meter)) return this.#record(origin);
    meter.checkDepth(depth + 1);
    const keys = isList(origin.value) ? undefined : shownKeys(origin, meter);
    for (let at = 0; at < valuesIn(origin.value).length; at++) {
      meter.spend(1);
      path.push(keys ? keys[at] : at);
      this.leavesOf(partOriginAt(origin, at, meter), depth + 1);
      path.pop();
    }
  }

  #record(leaf: Origin): void {
    const { out, meter } = this;
    out.addAscii(`${this.#isFirst ? "" : ","}\n  {"path":`);
    this.#isFirst = false;
    writeJson(this.path, out, meter, true);
    out.addAscii(",");
    this.#writeFields(this.#fieldsOf(leaf));
    this.#writeList("overrides", overridesOf(leaf, meter).map(({ replaced }) => replaced));
    this.#writeList("from", leaf.from ?? []);
    out.addAscii("}");
  }

  #fieldsOf(origin: Origin): Fields {
    const value = origin.variable ? undefined : asData(origin);
    const isAbbreviated = value !== undefined && value !== origin.value;
    this.meter.spend(STEPS.explainRecord + (isAbbreviated ? STEPS.abbreviation : 0));
    return { value, location: this.locator.locate(origin.place) };
  }

  #writeFields({ value, location: { file, line, column } }: Fields): void {
    const { out, meter } = this;
    if (value !== undefined) {
      out.addAscii('"value":');
      writeJson(value, out, meter, true);
      out.addAscii(",");
    }
    out.addAscii('"file":');
    writeJson(file, out, meter, true);
    out.addAscii(`,"line":${line ?? null},"column":${column ?? null}`);
  }

  /** Two origins may differ only in what is not shown, so repeats are found by their fields. */
  #writeList(name: string, origins: readonly Origin[]): void {
    const { out, meter } = this;
    const written: Fields[] = [];
    out.addAscii(`,"${name}":[`);
    for (const origin of origins) {
      const fields = this.#fieldsOf(origin);
      const isRepeat = written.some(({ value, location }) =>
        location === fields.location && isSameValue(value, fields.value, meter)
      );
      if (isRepeat) continue;
      out.addAscii(written.push(fields) > 1 ? ",{" : "{");
      this.#writeFields(fields);
      out.addAscii("}");
    }
    out.addAscii("]");
  }
}

export function writeRecords(
  part: ExplainedPart,
  locator: Locator,
  out: ByteBuffer,
  meter: Meter,
): void {
  out.addAscii("[");
  new RecordWriter([...part.path], locator, out, meter).leavesOf(part.origin, 0);
  out.addAscii("\n]\n");
}
