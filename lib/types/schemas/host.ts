// What imported schemas need from the evaluation that imports them.
import type { Path } from "../../diagnostics/fault.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import type { Matcher } from "../bounds.ts";

export interface SchemaFile {
  source: Source;
  value: Value;
  /** Where the value at `path` is written, or its `key`. The first call reads the file again. */
  spanOf(path: Path, key?: string): Span;
}

export interface SchemaHost {
  meter: Meter;
  /** Compiles a pattern in RE2's syntax, or throws a fault. */
  regex(pattern: string): Matcher;
  /** Reads the file at a path that is relative to `from`, or gives `undefined` if it is not there. */
  read(path: string, from: Source): SchemaFile | undefined;
  /** How to give a folder for the URLs under `prefix`, where that is not done in an import. */
  refsHelp?(prefix: string): string;
}
