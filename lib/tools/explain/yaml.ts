// Writes a value as YAML, with the origin of each leaf in a comment.
import { escapeControls } from "../../diagnostics/wording.ts";
import type { ByteBuffer } from "../../formats/common/byte_buffer.ts";
import { escapeForComment } from "../../formats/common/comments.ts";
import { type Lead, YamlWriter } from "../../formats/yaml/writer.ts";
import { type Origin, partOriginAt, valuesIn } from "../../origins/origin.ts";
import type { Meter } from "../../values/meter.ts";
import { STEPS } from "../../values/prices.ts";
import { Float, isList, type Value } from "../../values/value.ts";
import { isLeaf, shownKeys, shownLeaf } from "./leaves.ts";
import type { Location, Locator } from "./locator.ts";

class OriginWriter extends YamlWriter {
  readonly #comments = new Map<Location, string>();
  /** The comment that the line being written must end with. */
  #pending: string | undefined;

  constructor(out: ByteBuffer, meter: Meter, private readonly locator: Locator) {
    super(out, meter, false);
  }

  part(origin: Origin, lead: Lead, level: number, depth: number): void {
    const { meter } = this;
    meter.spend(STEPS.yamlLine);
    if (isLeaf(origin, meter)) {
      this.#pending = this.#commentOn(origin);
      this.value(shownLeaf(origin), lead, level, depth);
      return this.#writePending();
    }
    meter.checkDepth(depth + 1);
    const keys = isList(origin.value) ? undefined : shownKeys(origin, meter);
    for (let at = 0; at < valuesIn(origin.value).length; at++) {
      this.startEntry(at === 0 ? lead : "key", level);
      if (!keys) this.out.addAscii("-");
      const before = keys ? this.key(keys[at], level) : "dash";
      this.part(partOriginAt(origin, at, meter), before, level + 1, depth + 1);
    }
  }

  #commentOn({ place }: Origin): string {
    const location = this.locator.locate(place);
    if (!this.#comments.has(location)) {
      const { file, line } = location;
      const name = escapeForComment(escapeControls(file));
      this.meter.chargeText(name.length);
      this.#comments.set(location, line === undefined ? ` # ${name}` : ` # ${name}:${line}`);
    }
    return this.#comments.get(location)!;
  }

  #writePending(): void {
    if (this.#pending !== undefined) this.out.addText(this.#pending);
    this.#pending = undefined;
  }

  /** A block text has its comment after the `|`, since any later place is part of the text. */
  override nextLine(level: number): void {
    this.#writePending();
    super.nextLine(level);
  }

  /** Output refuses NaN and the infinities, but those are just what one may want explained. */
  override wordFor(value: Value, depth: number): string {
    if (!(value instanceof Float) || Number.isFinite(value.value)) {
      return super.wordFor(value, depth);
    }
    return Number.isNaN(value.value) ? ".nan" : value.value > 0 ? ".inf" : "-.inf";
  }
}

export function writeWithOrigins(
  origin: Origin,
  locator: Locator,
  out: ByteBuffer,
  meter: Meter,
): void {
  new OriginWriter(out, meter, locator).part(origin, "nothing", 0, 0);
  out.addAscii("\n");
}
