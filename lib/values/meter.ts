import { Fault, tooLarge } from "../diagnostics/fault.ts";
import { BYTES, STEPS } from "./prices.ts";
import { LEVELS_PER_CHECK, StackWatch } from "./stack.ts";

/**
 * The budget of one evaluation, its imports and its output included. A program that runs past a
 * limit stops with a `limit` error, at the same place on any machine.
 *
 * @example
 * ```ts
 * import { throws } from "node:assert";
 * import { fromStr, type Limits } from "@ryan-lang/ryan";
 *
 * const limits: Limits = { steps: 100_000, memory: 16 << 20, output: 1 << 20 };
 * throws(() => fromStr("range [0, 1_000_000_000]", { limits }), { kind: "limit" });
 * ```
 */
export interface Limits {
  /** Calls, iterations, items and runs of characters touched. Default: 200 million. */
  steps?: number;
  /** An estimate of all bytes allocated, whether or not they are freed. Default: 2 GiB. */
  memory?: number;
  /** Nesting of syntax, of values, and of calls and imports. Default: 512. */
  depth?: number;
  /** Bytes read, over all modules. Default: 256 MiB. */
  input?: number;
  /** Bytes written, or their equivalent as JavaScript data. Default: 256 MiB. */
  output?: number;
}

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  // A step takes at most about 100 ns, so a runaway stops within 20 s.
  steps: 200_000_000,
  // Under the 4 GB at which V8 aborts the process, with room for a wrong estimate.
  memory: 2 ** 31,
  // Far beyond any real config, and well inside the JavaScript stack.
  depth: 512,
  // Half of the longest string that V8 can hold.
  input: 2 ** 28,
  output: 2 ** 28,
};

const UNITS = { steps: "steps", memory: "bytes", depth: "levels", input: "bytes", output: "bytes" };

/** Past these V8 throws or aborts, whatever the limits say. */
const MAX_ITEMS = 2 ** 26;
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

/** The most stack that a level takes: of a call, with `LEVELS_PER_CHECK` expressions in it, and of nesting. */
const CALL_STACK_BYTES = 6144;
const NESTING_STACK_BYTES = 2048;

/** Counts the budget down. Callers pay before they do the work, and no `or` catches its faults. */
export class Meter {
  declare readonly limits: Readonly<Required<Limits>>;
  declare private steps: number;
  /** One less than what is left, so that V8 need not box the default of 2^31. */
  declare private memory: number;
  declare private output: number;
  declare inputLeft: number;
  /** Calls and imports under way. Whoever catches a fault and goes on must restore it. */
  declare callDepth: number;
  /** Levels that take as much stack as a call, and count against no limit. */
  declare private extraDepth: number;
  declare private readonly calls: StackWatch;
  declare private readonly nesting: StackWatch;

  constructor(limits: Readonly<Required<Limits>> = DEFAULT_LIMITS) {
    this.limits = limits;
    this.extraDepth = 0;
    this.calls = new StackWatch(CALL_STACK_BYTES);
    this.nesting = new StackWatch(NESTING_STACK_BYTES);
    this.refill();
  }

  /** Starts the whole budget anew. */
  refill(): void {
    const { limits } = this;
    this.steps = limits.steps;
    this.memory = Math.floor(limits.memory - 1);
    this.output = limits.output;
    this.inputLeft = limits.input;
    this.callDepth = 0;
  }

  /** For work whose most has been paid ahead. An infinite budget would slow every other meter. */
  forPrepaidWork(): Meter {
    const steps = Math.max(this.limits.steps, DEFAULT_LIMITS.steps);
    const memory = Math.max(this.limits.memory, DEFAULT_LIMITS.memory);
    return new Meter({ ...this.limits, steps, memory });
  }

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw this.exceeded("steps");
  }

  allocate(bytes: number): void {
    if ((this.memory -= bytes) < -1) throw this.exceeded("memory");
  }

  /** For a pass over characters by the engine's own routines. */
  chargeScan(length: number): void {
    this.spend(length >>> 4);
  }

  /** For a pass over characters one at a time. */
  chargeSlowScan(length: number): void {
    this.spend(length >>> 2);
  }

  /** For a new list, or the values of a new dict. */
  chargeList(length: number): void {
    this.allocate(BYTES.container);
    this.chargeItems(length, length);
  }

  /** For `count` more items in a list that will then hold `total`. */
  chargeItems(count: number, total: number): void {
    this.allocate(count * BYTES.item);
    this.spend(count);
    if (total > MAX_ITEMS) throw tooLarge();
  }

  chargeText(length: number): void {
    this.allocate(BYTES.text + BYTES.character * length);
    if (length > MAX_TEXT_LENGTH) throw tooLarge();
    this.chargeScan(length);
  }

  /** For a node of syntax, and the code that it becomes. */
  chargeNode(count: number = 1): void {
    this.allocate(count * BYTES.node);
    this.spend(count * STEPS.node);
  }

  chargeInput(bytes: number): void {
    if ((this.inputLeft -= bytes) < 0) throw this.exceeded("input");
  }

  chargeOutput(bytes: number): void {
    if ((this.output -= bytes) < 0) throw this.exceeded("output");
  }

  /** `depth` counts the brackets, or the lists and dicts, that are open. */
  checkDepth(depth: number): void {
    if (depth > this.limits.depth) throw this.exceeded("depth");
    this.checkStack(depth);
  }

  /** For recursion over what has passed `checkDepth` before. */
  checkStack(depth: number): void {
    if (depth > LEVELS_PER_CHECK) this.nesting.reach(depth);
  }

  /** The caller takes 1 off `callDepth` when the call or the import returns. */
  enterCall(): void {
    if (++this.callDepth > this.limits.depth) throw this.exceeded("depth");
    if (this.callDepth + this.extraDepth > LEVELS_PER_CHECK) {
      this.calls.reach(this.callDepth + this.extraDepth);
    }
  }

  /** Runs `work` below nesting that has taken as much stack as some calls would. */
  withStackRoom<Input, Output>(
    work: (input: Input) => Output,
    input: Input,
    calls: number = 1,
  ): Output {
    const level = this.callDepth + (this.extraDepth += calls);
    try {
      if (level > LEVELS_PER_CHECK) this.calls.reach(level);
      return work(input);
    } finally {
      this.extraDepth -= calls;
    }
  }

  exceeded(limit: keyof Limits): Fault {
    const amount = `${this.limits[limit]} ${UNITS[limit]}`;
    return new Fault("limit", `${limit} limit exceeded: more than ${amount}`, {
      help:
        `if the program is sound, raise the limit with --max-${limit}, or \`limits.${limit}\` in the API`,
    });
  }
}
