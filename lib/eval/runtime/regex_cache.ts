// Keeps compiled regular expressions, so that an evaluation compiles each pattern once.
import type { Regex } from "../../regex/regex.ts";
import type { Meter } from "../../values/meter.ts";
import type { Libraries } from "./libraries.ts";

/** Between its calls, a compiled program keeps at most this much of what they have compiled. */
const MAX_KEPT_BYTES = 2 ** 22;

export class RegexCache {
  /** Those that a compiled program has made before its first call. They are never dropped. */
  #lasting: Map<string, Regex> | undefined;
  #recent = new Map<string, Regex>();
  #recentBytes = 0;

  constructor(
    private readonly libraries: Libraries,
    private readonly meter: Meter,
    private readonly servesManyCalls: boolean,
  ) {}

  get(pattern: string): Regex {
    this.meter.chargeSlowScan(pattern.length);
    let regex = this.#recent.get(pattern) ?? this.#lasting?.get(pattern);
    if (regex) return regex;
    regex = new this.libraries.regex.Regex(pattern, this.meter, !this.servesManyCalls);
    this.#recent.set(pattern, regex);
    this.#recentBytes += regex.bytes;
    return regex;
  }

  /** Nothing is dropped during a call, which might then cost more than it would as the first. */
  endCall(): void {
    if (this.#lasting && this.#recentBytes <= MAX_KEPT_BYTES) return;
    this.#lasting ??= this.#recent;
    this.#recent = new Map();
    this.#recentBytes = 0;
  }
}
