import { Dict } from "../../values/dict.ts";
import { kindBitOf } from "../../values/kinds.ts";
import type { Meter } from "../../values/meter.ts";
import { partOf } from "../../values/paths.ts";
import { describe } from "../../values/preview.ts";
import type { List, Value } from "../../values/value.ts";

/** What a mismatch is about: a value or, in the static analysis, all that is known of one. */
export interface Subject {
  readonly kinds: number;
  /** It is `undefined` unless the whole value is known. */
  readonly value: Value | undefined;
  /** Two subjects with the same identity have the same mismatches. */
  readonly identity: unknown;
  /** The least and the most items or keys that it has. */
  readonly size: readonly [least: number, most: number];
  /** Set for the value of a key that its dict may lack. */
  readonly isOptional?: boolean;
  /** If it may be one of several values, a subject for each. */
  readonly options?: readonly Subject[];
  /** For a list of which only a part is known, how many of its first items have a known index. */
  readonly fixed?: number;
  /** The keys or the indexes of the parts that are known. */
  steps(): Iterable<string | number>;
  part(step: string | number): Subject | undefined;
  /** Its kind and its value, for a message. */
  describe(): string;
}

export class ValueSubject implements Subject {
  readonly kinds: number;
  readonly identity: unknown;

  constructor(readonly value: Value, private readonly meter: Meter) {
    this.kinds = kindBitOf(value);
    this.identity = value;
  }

  get size(): [number, number] {
    const { length } = this.value instanceof Dict ? this.value.keys : this.value as List;
    return [length, length];
  }

  steps(): Iterable<string | number> {
    return this.value instanceof Dict ? this.value.keys : (this.value as List).keys();
  }

  part(step: string | number): Subject | undefined {
    const part = partOf(this.value, step, this.meter);
    return part === undefined ? undefined : new ValueSubject(part, this.meter);
  }

  describe(): string {
    return describe(this.value);
  }
}
