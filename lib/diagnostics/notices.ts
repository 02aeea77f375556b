import { Fault, type Place } from "./fault.ts";
import { hasQuotes } from "./quotes.ts";

/** Something that works, but probably not as it was meant. */
export interface Notice {
  message: string;
  /** What to write instead, or how to show that it is meant. */
  help: string;
  /** The message to show where the other might reveal a secret. It quotes nothing. */
  redactedMessage: string;
}

export const NOTICES_PER_FILE = 5;

/**
 * Passes notices on to the host: at most one for each place, and only the first few of each file.
 */
export class Notices {
  /** The offsets that have had a notice, by module name. */
  readonly #told = new Map<string, Set<number>>();

  constructor(
    private readonly tell: (notice: Fault) => void,
    /** The variables that the program has read so far. */
    private readonly variables: ReadonlyMap<string, unknown> = new Map(),
  ) {}

  /** Forgets which places have had a notice. */
  clear(): void {
    if (this.#told.size > 0) this.#told.clear();
  }

  report({ message, help, redactedMessage }: Notice, place: Place): void {
    const { source, start } = place;
    const told = this.#told.get(source.name) ?? new Set();
    if (told.size === NOTICES_PER_FILE || told.has(start)) return;
    this.#told.set(source.name, told.add(start));
    const notes = told.size === NOTICES_PER_FILE ? ["any more in this file are not shown"] : [];
    const isSafe = this.variables.size === 0 || !hasQuotes(message);
    const notice = source.secret
      ? new Fault("eval", `in ${source.name}, ${redactedMessage}`, { quotesNothing: true })
      : new Fault("eval", isSafe ? message : redactedMessage, { help, notes });
    this.tell(notice.at(source, place));
  }
}
