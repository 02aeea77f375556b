import type { Notice } from "../../diagnostics/notices.ts";

const DATE_AS_STRING: Notice = {
  message: "this date or time is read as a text, so the TOML output has it as a string, in quotes",
  help: "if a string will do, quote it here too; to keep a date, " +
    "write the file from a template, with -f text",
  redactedMessage: "a TOML date or time is written back as a string, in quotes",
};

/** No date is written at greater length, short of an absurd fraction of a second. */
const MAX_DATE_LENGTH = 64;

function looksLikeDate(text: string): boolean {
  return text.length <= MAX_DATE_LENGTH && /^\d\d(:|\d\d-)/.test(text);
}

/**
 * Ryan has no dates, so it reads those of TOML as texts. This remembers them for one evaluation, to
 * give a notice if one is written as TOML again, where it would silently become a string.
 */
export class TomlDates {
  /** How to give a notice where each date was read. */
  readonly #dates = new Map<string, (notice: Notice) => void>();
  /** The strings that were read and look like dates, each with the keys that it had. */
  readonly #strings = new Map<string, Set<string>>();

  readDate(text: string, report: (notice: Notice) => void): void {
    if (looksLikeDate(text) && !this.#dates.has(text)) this.#dates.set(text, report);
  }

  readString(key: string, text: string): void {
    if (!looksLikeDate(text)) return;
    this.#strings.set(text, (this.#strings.get(text) ?? new Set<string>()).add(key));
  }

  /** `keyOf` gives the nearest key above the text. */
  wroteString(text: string, keyOf: () => string): void {
    const report = text.length <= MAX_DATE_LENGTH ? this.#dates.get(text) : undefined;
    if (!report || this.#strings.get(text)?.has(keyOf())) return;
    this.#dates.delete(text);
    report(DATE_AS_STRING);
  }
}
