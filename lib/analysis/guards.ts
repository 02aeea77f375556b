// What the conditions around an expression have established.
import type { Meter } from "../values/meter.ts";
import type { Cell, DictFact, Fact } from "./facts.ts";
import { optionsOf } from "./options.ts";

/** A variable, or a part of one that keys and indexes lead to. */
export interface ValuePath {
  cell: Cell;
  steps: readonly (string | number)[];
}

/** A guard narrows no value that lies deeper in a variable, or under a longer key. */
export const [MAX_STEPS, MAX_KEY_LENGTH] = [16, 200];

function keyOf(steps: ValuePath["steps"]): string {
  return steps.length > 0 ? JSON.stringify(steps) : "";
}

export class Guards {
  readonly #narrowed = new Map<Cell, Map<string, Fact | undefined>>();
  readonly #undo: (() => void)[] = [];

  /**
   * `read` has the facts that the conditions have read. A call starts without any narrowed values,
   * but takes this from its caller.
   */
  constructor(private readonly meter: Meter, readonly read: Set<Fact> = new Set()) {}

  /** Runs `work`, and then forgets what it has established. */
  within<T>(work: () => T): T {
    const { length } = this.#undo;
    try {
      return work();
    } finally {
      while (this.#undo.length > length) this.#undo.pop()!();
    }
  }

  narrows(cell: Cell): boolean {
    return this.#narrowed.has(cell);
  }

  narrowedAt({ cell, steps }: ValuePath): Fact | undefined {
    return this.#narrowed.get(cell)?.get(keyOf(steps));
  }

  narrow({ cell, steps }: ValuePath, fact: Fact): void {
    const key = keyOf(steps);
    const known = this.#narrowed.get(cell);
    const paths = known ?? new Map<string, Fact | undefined>();
    const before = paths.get(key);
    this.#narrowed.set(cell, paths.set(key, fact));
    this.#undo.push(() => known ? paths.set(key, before) : this.#narrowed.delete(cell));
  }

  noteRead(fact: Fact): void {
    for (const option of optionsOf(fact, this.meter)) {
      if (this.read.has(option)) continue;
      this.read.add(option);
      this.#undo.push(() => this.read.delete(option));
    }
  }

  /** Whether a condition has read a scalar of this dict, such as its `enabled`. */
  readsSwitchOf(dict: DictFact): boolean {
    if (this.read.size === 0 || dict.type) return false;
    return [...dict.entries.values()].some(({ fact }) => {
      this.meter.spend(1);
      return fact.kind !== "typed" &&
        optionsOf(fact, this.meter).some((one) => one.kind === "constant" && this.read.has(one));
    });
  }

  /**
   * Whether a value is data that a condition has read. Such data is taken to change along with the
   * condition, as `{enabled: false}` gains a `port` when it is switched on. A declared type does not.
   */
  isGuarded(fact: Fact): boolean {
    return this.read.size > 0 &&
      optionsOf(fact, this.meter).some((option) => {
        if (option.kind !== "dict" && option.kind !== "list") return false;
        if (option.type) return false;
        return this.read.has(option) || (option.kind === "dict" && this.readsSwitchOf(option));
      });
  }
}
