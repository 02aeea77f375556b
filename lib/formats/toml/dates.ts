import type { Notice } from "../../diagnostics/notices.ts";

const DATE_AS_STRING: Notice = {
  message: "this date or time is read as a text, so the TOML output has it as a string, in quotes",
  help: "if a string will do, quote it here too; to keep a date, " +
    "write the file from a template, with -f text",
  redactedMessage: "a TOML date or time is written back as a string, in quotes",
};

/** No date is longer than this, unless its fraction of a second is absurdly long. */
const MAX_DATE_LENGTH = 64;

function looksLikeDate(text: string): boolean {
  return text.length <= MAX_DATE_LENGTH && /^\d\d(:|\d\d-)/.test(text);
}

/**
 * Ryan has no dates, so it reads those of TOML as texts. This remembers them for one evaluation, to
 * give a notice if one is written as TOML again, where it would silently become a string.
 */
export class TomlDates {
  /** For the text of each date, a function that reports a notice at the place where it was read. */
  readonly #dates = new Map<string, (notice: Notice) => void>();
  /**
   * The quoted strings that look like dates, each with the keys that it was read under. Writing one
   * back under such a key changes nothing, so it gets no notice.
   */
  readonly #strings = new Map<string, Set<string>>();

  clear(): void {
    if (this.#dates.size > 0) this.#dates.clear();
    if (this.#strings.size > 0) this.#strings.clear();
  }

  readDate(text: string, report: (notice: Notice) => void): void {
    if (looksLikeDate(text) && !this.#dates.has(text)) this.#dates.set(text, report);
  }

  readString(key: string, text: string): void {
    if (!looksLikeDate(text)) return;
    this.#strings.set(text, (this.#strings.get(text) ?? new Set<string>()).add(key));
  }

  /**
   * Reports a notice if `text` was read as a date. `keyOf` returns the key that it is written
   * under.
   */
  wroteString(text: string, keyOf: () => string): void {
    const report = text.length <= MAX_DATE_LENGTH ? this.#dates.get(text) : undefined;
    if (!report || this.#strings.get(text)?.has(keyOf())) return;
    this.#dates.delete(text);
    report(DATE_AS_STRING);
  }
}
