// Records what an evaluation gets from its host, so that it can be run again without the host.
import { Fault } from "../diagnostics/fault.ts";

class Failure {
  constructor(readonly fault: Fault) {}
}

/** A copy that keeps its class, which tells a module that is absent from one that is broken. */
function duplicate(fault: Fault): Fault {
  return Object.setPrototypeOf(fault.copy(), Object.getPrototypeOf(fault));
}

/** A replay asked for something other than the recording did. */
function divergence(): Fault {
  return new Fault("limit", "the traced run has taken another way than the first");
}

/**
 * Evaluation is deterministic, so a second run asks the host the same things in the same order. The
 * journal keeps the answers of the first run, and gives them back during a replay.
 */
export class Journal {
  /** Each request, followed by its answer. */
  readonly #entries: unknown[] = [];
  /** During a replay, the position of the next request. */
  #next: number | undefined;
  #onReplay: ((request: unknown, answer: unknown) => void) | undefined;
  #isWithinRequest = false;

  /** `variables` gathers the text of each variable that is read, by its name, such as `env:PORT`. */
  constructor(readonly variables: Map<string, string> = new Map()) {}

  /** Gives the answer of `ask`, or during a replay the recorded one. `request` identifies it. */
  answer<T>(request: unknown, ask: () => T): T {
    if (this.#next !== undefined) return this.#recorded(request) as T;
    // A replay skips a request whole, and so never makes those within it.
    if (this.#isWithinRequest) return ask();
    this.#isWithinRequest = true;
    try {
      const answer = ask();
      this.#entries.push(request, answer);
      return answer;
    } catch (error) {
      if (error instanceof Fault) this.#entries.push(request, new Failure(duplicate(error)));
      throw error;
    } finally {
      this.#isWithinRequest = false;
    }
  }

  #recorded(request: unknown): unknown {
    const [recorded, answer] = [this.#entries[this.#next!++], this.#entries[this.#next!++]];
    if (recorded !== request) throw divergence();
    const fault = answer instanceof Failure ? duplicate(answer.fault) : undefined;
    this.#onReplay!(request, fault ?? answer);
    if (fault) throw fault;
    return answer;
  }

  /** Runs `work` on the recorded answers. `onReplay` is called with each, or with its fault. */
  replay<T>(work: () => T, onReplay: (request: unknown, answer: unknown) => void): T {
    [this.#next, this.#onReplay] = [0, onReplay];
    try {
      return work();
    } finally {
      this.#next = this.#onReplay = undefined;
    }
  }
}
