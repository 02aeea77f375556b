// Keeps a signal from ending the command while it has temporary files.
import { attempt } from "../../machine/errors.ts";
import type { Machine, Signal } from "../../machine/machine.ts";
import { CommandError } from "../terminal/exit.ts";

/** The exit codes that a shell reports for a process that each signal has ended. */
const EXIT_CODES: Record<Signal, number> = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Checking for signals after every file would be slow when there are many files. */
const CHECK_EVERY_MILLISECONDS = 20;

/** Whether the command exits as soon as it has written the files, or keeps running. */
export type Afterwards = "exit" | "go on";

/**
 * Defers the signals that would end the process, from its construction until `release` is called.
 */
export class DeferredSignals {
  #caught: Signal | undefined;
  readonly #start = performance.now();
  #lastCheck = this.#start;
  // Windows lacks some of these signals, so a failure to catch one is ignored.
  readonly #releases = (Object.keys(EXIT_CODES) as Signal[]).map((signal) =>
    attempt(() => this.machine.catchSignal(signal, () => this.#caught = signal))
  );

  constructor(private readonly machine: Machine, private readonly afterwards: Afterwards) {}

  /** Throws if a signal has been caught, so that the callers clean up on the way to `release`. */
  async stopIfAsked(): Promise<void> {
    if (performance.now() - this.#lastCheck >= CHECK_EVERY_MILLISECONDS) {
      await this.machine.deliverSignals();
      this.#lastCheck = performance.now();
    }
    if (this.#caught) throw new CommandError(`stopped by ${this.#caught}`);
  }

  /** Stops catching signals. If one was caught meanwhile, it now ends the process. */
  async release(): Promise<void> {
    const { machine } = this;
    // The first check for signals takes Deno several milliseconds. It is skipped if the write was
    // short and the command is about to exit anyway.
    const isShort = performance.now() - this.#start < CHECK_EVERY_MILLISECONDS;
    if (!isShort || this.afterwards !== "exit") await machine.deliverSignals();
    for (const release of this.#releases) release?.();
    const signal = this.#caught;
    if (!signal) return;
    attempt(() => machine.raise(signal));
    // The signal may be handled on another thread, so wait for it before exiting by ourselves.
    await new Promise((done) => setTimeout(done, 1000));
    machine.exit(EXIT_CODES[signal]);
  }
}
