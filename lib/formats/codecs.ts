import type * as hashing from "./sha256.ts";
import type * as toml from "./toml_reader.ts";
import type * as yaml from "./yaml/reader.ts";

/**
 * The parts that rest on large libraries. They are handed in, not imported, so that the command
 * line can leave them idle until a program needs them.
 */
export interface Codecs {
  readonly yaml: typeof yaml;
  readonly toml: typeof toml;
  readonly hashing: typeof hashing;
}
