// The limits of an evaluation, and the meter that enforces them. prices.ts has what it charges.
import { Fault, tooLarge, unlessFault } from "../diagnostics/fault.ts";
import { closest } from "../diagnostics/suggest.ts";
import { BYTES, SPARE, STEPS } from "./prices.ts";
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

/** Beyond these sizes V8 throws or aborts, whatever the limits say. */
const MAX_ITEMS = 2 ** 26;
const MAX_TEXT_LENGTH = 2 ** 29 - 24;

/**
 * The most stack that one level can take: a call, with up to `LEVELS_PER_CHECK` nested expressions
 * in it, and a level of nesting in a value.
 */
const CALL_STACK_BYTES = 6144;
const NESTING_STACK_BYTES = 2048;

/** The part of a meter that is enough for work which allocates nothing. */
export type StepCounter = Pick<Meter, "spend">;

/**
 * Counts the budget down. A caller charges it before doing the work. When a limit is passed it
 * throws a fault, which no `import … or` catches.
 */
export class Meter {
  declare readonly limits: Readonly<Required<Limits>>;
  declare private steps: number;
  /**
   * The bytes left, minus one. V8 would have to box the default of 2^31, but not the number below
   * it.
   */
  declare private memory: number;
  declare private output: number;
  declare inputLeft: number;
  /** The calls and imports under way. Code that catches a fault and goes on must restore it. */
  declare callDepth: number;
  /**
   * Levels of nesting that take as much stack as a call, but do not count against the depth limit.
   */
  declare private extraDepth: number;
  declare private readonly calls: StackWatch;
  declare private readonly nesting: StackWatch;
  declare private spareMeter: Meter | undefined;

  /** `stackFactor` is for a traced run, whose calls take several times as much stack. */
  constructor(limits: Readonly<Required<Limits>> = DEFAULT_LIMITS, stackFactor: number = 1) {
    this.limits = limits;
    this.extraDepth = 0;
    this.calls = new StackWatch(stackFactor * CALL_STACK_BYTES);
    this.nesting = new StackWatch(NESTING_STACK_BYTES);
    this.refill();
  }

  /** Starts the whole budget anew, perhaps with fewer steps. */
  refill(steps: number = this.limits.steps): void {
    const { limits } = this;
    this.steps = steps;
    this.memory = Math.floor(limits.memory - 1);
    this.output = limits.output;
    this.inputLeft = limits.input;
    this.callDepth = 0;
    this.spareMeter = undefined;
  }

  /**
   * Runs work that serves only a message, such as the search for a close word. It has a small
   * budget of its own, so it never changes what fits this one. If that runs out, the result is
   * `undefined`.
   */
  withSpare<T>(work: (spare: Meter) => T): T | undefined {
    const { limits } = this;
    const steps = Math.min(Math.floor(limits.steps * SPARE.shareOfSteps), DEFAULT_LIMITS.steps);
    const spare = this.spareMeter ??= new Meter({ ...limits, steps: steps + SPARE.stepsAtStart });
    spare.grant(SPARE.stepsPerUse);
    return unlessFault(() => work(spare));
  }

  /** The candidate that `word` is most likely a misspelling of, if the spare budget can find one. */
  closest(word: string, candidates: Iterable<string>): string | undefined {
    return this.withSpare((spare) => closest(word, candidates, spare));
  }

  /**
   * A meter for work whose maximum cost has already been charged. Its budget is large rather than
   * infinite, because a field that has held `Infinity` makes V8 slower at every other meter.
   */
  forPrepaidWork(): Meter {
    const steps = Math.max(this.limits.steps, DEFAULT_LIMITS.steps);
    const memory = Math.max(this.limits.memory, DEFAULT_LIMITS.memory);
    return new Meter({ ...this.limits, steps, memory });
  }

  /** Adds to the steps that are left. A meter that has run out starts again from none. */
  grant(steps: number): void {
    this.steps = Math.max(this.steps, 0) + steps;
  }

  canAfford(steps: number): boolean {
    return steps <= this.steps;
  }

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw this.exceeded("steps");
  }

  allocate(bytes: number): void {
    if ((this.memory -= bytes) < -1) throw this.exceeded("memory");
  }

  /** Charges for a pass over characters by one of the engine's own routines, such as `indexOf`. */
  chargeScan(length: number): void {
    this.spend(length >>> 4);
  }

  /** Charges for a pass over characters in a JavaScript loop. */
  chargeSlowScan(length: number): void {
    this.spend(length >>> 2);
  }

  /** Charges for a new list, or for the values of a new dict. */
  chargeList(length: number): void {
    this.allocate(BYTES.container);
    this.chargeItems(length, length);
  }

  /** Charges for `count` more items in a list, which will then hold `total`. */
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

  /** Charges for nodes of syntax, and for the code that they become. */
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

  /**
   * Checks the depth limit and the stack. `depth` counts the brackets, or the lists and dicts, that
   * are open.
   */
  checkDepth(depth: number): void {
    if (depth > this.limits.depth) throw this.exceeded("depth");
    this.checkStack(depth);
  }

  /**
   * Checks only the stack. This is for recursion over something that has already passed
   * `checkDepth`.
   */
  checkStack(depth: number): void {
    if (depth > LEVELS_PER_CHECK) this.nesting.reach(depth);
  }

  /** Counts a call or an import. The caller subtracts 1 from `callDepth` when it returns. */
  enterCall(): void {
    if (++this.callDepth > this.limits.depth) throw this.exceeded("depth");
    if (this.callDepth + this.extraDepth > LEVELS_PER_CHECK) {
      this.calls.reach(this.callDepth + this.extraDepth);
    }
  }

  /**
   * Runs `work` after checking that the stack has room. `calls` says how many calls' worth of stack
   * the caller's own nesting has taken.
   */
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
