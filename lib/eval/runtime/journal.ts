// Records what an evaluation gets from its host, so that it can be run again without the host.
import { Fault } from "../../diagnostics/fault.ts";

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

/** A sequence of requests to the host, with their answers. */
export class Tape {
  /** Each request, followed by its answer. */
  readonly entries: unknown[] = [];
  /** During a replay, the position of the next request. */
  next = 0;
  isWithinRequest = false;
}

/**
 * Evaluation is deterministic, so a second run asks the host the same things in the same order. The
 * journal keeps the answers of the first run, and gives them back during a replay.
 */
export class Journal {
  /** What is being recorded or replayed. A compiled program puts in a new one for each call. */
  tape: Tape = new Tape();
  readonly #sections = new Map<string, Tape>();
  /** Set only during a replay. */
  #onReplay: ((request: unknown, answer: unknown) => void) | undefined;

  /** `variables` gathers the text of each variable that is read, by its name, such as `env:PORT`. */
  constructor(readonly variables: Map<string, string> = new Map()) {}

  /** Gives the answer of `ask`, or during a replay the recorded one. `request` identifies it. */
  answer<T>(request: unknown, ask: () => T): T {
    if (this.#onReplay) return this.#recorded(request) as T;
    const { tape } = this;
    // A replay skips a request whole, and so never makes those within it.
    if (tape.isWithinRequest) return ask();
    tape.isWithinRequest = true;
    try {
      const answer = ask();
      tape.entries.push(request, answer);
      return answer;
    } catch (error) {
      if (error instanceof Fault) tape.entries.push(request, new Failure(duplicate(error)));
      throw error;
    } finally {
      tape.isWithinRequest = false;
    }
  }

  #recorded(request: unknown): unknown {
    const { tape } = this;
    const [recorded, answer] = [tape.entries[tape.next++], tape.entries[tape.next++]];
    if (recorded !== request) throw divergence();
    const fault = answer instanceof Failure ? duplicate(answer.fault) : undefined;
    this.#onReplay!(request, fault ?? answer);
    if (fault) throw fault;
    return answer;
  }

  /** Records `work` on a tape of its own, which a replay finds by `key` whenever it gets there. */
  section<T>(key: string, work: () => T): T {
    const outer = this.tape;
    if (!this.#onReplay) this.#sections.set(key, new Tape());
    this.tape = this.#sections.get(key) ?? new Tape();
    this.tape.next = 0;
    try {
      return work();
    } finally {
      this.tape = outer;
    }
  }

  /** Runs `work` on the recorded answers. `onReplay` is called with each, or with its fault. */
  replay<T>(work: () => T, onReplay: (request: unknown, answer: unknown) => void): T {
    [this.tape.next, this.#onReplay] = [0, onReplay];
    try {
      return work();
    } finally {
      this.#onReplay = undefined;
    }
  }
}
