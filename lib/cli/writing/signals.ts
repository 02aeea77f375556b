// Keeps a signal from ending the command while it has temporary files.
import { attempt } from "../../machine/errors.ts";
import type { Signal } from "../../machine/machine.ts";
import { thisMachine } from "../../machine/this_machine.ts";

/** As a shell reports a process that a signal has ended. */
const EXIT_CODES: Record<Signal, number> = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** To look for signals after every file would slow the writing of many. */
const LOOK_EVERY_MILLISECONDS = 20;

/** What the command does once it has written. */
export type Afterwards = "exit" | "go on";

/** Catches the signals from when it is made. */
export class SignalHold {
  #caught: Signal | undefined;
  readonly #start = performance.now();
  #lastLook = this.#start;
  // Windows does not have them all.
  readonly #releases = (Object.keys(EXIT_CODES) as Signal[]).map((signal) =>
    attempt(() => thisMachine().catchSignal(signal, () => this.#caught = signal))
  );

  constructor(private readonly afterwards: Afterwards) {}

  async isAskedToStop(): Promise<boolean> {
    if (performance.now() - this.#lastLook >= LOOK_EVERY_MILLISECONDS) {
      await thisMachine().deliverSignals();
      this.#lastLook = performance.now();
    }
    return this.#caught !== undefined;
  }

  /** Ends the process now, if a signal has come. */
  async release(): Promise<void> {
    const machine = thisMachine();
    // The first look takes Deno milliseconds, which a short write just before the end can spare.
    const isShort = performance.now() - this.#start < LOOK_EVERY_MILLISECONDS;
    if (!isShort || this.afterwards !== "exit") await machine.deliverSignals();
    for (const release of this.#releases) release?.();
    const signal = this.#caught;
    if (!signal) return;
    attempt(() => machine.raise(signal));
    // Another thread may be the one to act on the signal.
    await new Promise((done) => setTimeout(done, 1000));
    machine.exit(EXIT_CODES[signal]);
  }
}
