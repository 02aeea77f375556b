import type * as toml from "./toml/reader.ts";
import type * as yaml from "./yaml/reader.ts";

/**
 * The readers that depend on large packages. They are passed in rather than imported, so that the
 * command need not load them until a program reads such a file.
 */
export interface Codecs {
  readonly yaml: typeof yaml;
  readonly toml: typeof toml;
}
