import type { Meter } from "../values/meter.ts";
import type * as regex from "./regex.ts";
import type * as hashing from "./sha256.ts";
import type * as toml from "./toml/reader.ts";
import type * as yaml from "./yaml/reader.ts";

/**
 * The parts that rest on large libraries. They are handed in, not imported, so that the command
 * line can leave them idle until a program needs them.
 */
export interface Codecs {
  readonly yaml: typeof yaml;
  readonly toml: typeof toml;
  readonly regex: typeof regex;
  readonly hashing: typeof hashing;
}

/** Compiles each pattern once for an evaluation. */
export function regexCompiler(codecs: Codecs, meter: Meter): (pattern: string) => regex.Regex {
  const compiled = new Map<string, regex.Regex>();
  return (pattern) => {
    meter.examine(pattern.length);
    if (!compiled.has(pattern)) compiled.set(pattern, new codecs.regex.Regex(pattern, meter));
    return compiled.get(pattern)!;
  };
}
