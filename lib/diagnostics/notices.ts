import { Fault, type Place } from "./fault.ts";
import { hasQuotes } from "./quotes.ts";

/** Something that works, but probably not as it was meant. */
export interface Notice {
  message: string;
  /** What to write instead, or how to show that it is meant. */
  help: string;
  /** The message to show where the other might reveal a secret. It quotes nothing. */
  redactedMessage: string;
  /** A further fact, which is left out wherever the message is redacted. */
  note?: string;
  /** Set if a part of the result may have been lost, so that nothing should be pruned by it. */
  isLoss?: true;
}

export const NOTICES_PER_FILE = 5;

/**
 * Passes notices on to the host: at most one for each place, and only the first few of each file.
 * The first loss is passed on even after those, because it is the reason why nothing is pruned.
 */
export class Notices {
  /** The place of the first notice that has `isLoss`. */
  firstLoss: Place | undefined;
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
    this.firstLoss = undefined;
  }

  /** Whether a notice at this place would be passed on. If not, there is no need to word it. */
  accepts({ source, start }: Place, isLoss: boolean): boolean {
    const told = this.#told.get(source.name);
    if (!told || (isLoss && !this.firstLoss)) return true;
    return told.size < NOTICES_PER_FILE && !told.has(start);
  }

  report({ message, help, redactedMessage, note, isLoss }: Notice, place: Place): void {
    if (!this.accepts(place, isLoss ?? false)) return;
    if (isLoss) this.firstLoss ??= place;
    const { source, start } = place;
    const told = this.#told.get(source.name) ?? new Set();
    this.#told.set(source.name, told.add(start));
    const isSafe = this.variables.size === 0 || !hasQuotes(message);
    const notes = note && isSafe ? [note] : [];
    if (told.size === NOTICES_PER_FILE) notes.push("any more in this file are not shown");
    const notice = source.secret
      ? new Fault("eval", `in ${source.name}, ${redactedMessage}`, { quotesNothing: true })
      : new Fault("eval", isSafe ? message : redactedMessage, { help, notes });
    this.tell(notice.at(source, place));
  }
}
