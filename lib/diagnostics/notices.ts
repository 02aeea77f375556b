import { Fault, type Place } from "./fault.ts";

/** Something that works, but probably not as it was meant. */
export interface Notice {
  message: string;
  /** What to write instead, or how to show that it is meant. */
  help: string;
  /** The message to show for a module that may hold a secret. It quotes nothing from the source. */
  redactedMessage: string;
}

export const NOTICES_PER_FILE = 5;

/**
 * Passes notices on to the host: at most one for each place, and only the first few of each file.
 */
export class Notices {
  /** The offsets that have had a notice, by module name. */
  readonly #told = new Map<string, Set<number>>();

  constructor(private readonly tell: (notice: Fault) => void) {}

  report({ message, help, redactedMessage }: Notice, place: Place): void {
    const { source, start } = place;
    const told = this.#told.get(source.name) ?? new Set();
    if (told.size === NOTICES_PER_FILE || told.has(start)) return;
    this.#told.set(source.name, told.add(start));
    const notes = told.size === NOTICES_PER_FILE ? ["any more in this file are not shown"] : [];
    const notice = source.secret
      ? new Fault("eval", `in ${source.name}, ${redactedMessage}`, { quotesNothing: true })
      : new Fault("eval", message, { help, notes });
    this.tell(notice.at(source, place));
  }
}
