/**
 * Ryan's syntax tree, formatter and checker, for building tools. None of them evaluates anything.
 *
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { check, format, parse } from "@ryan-lang/ryan/syntax";
 *
 * const source = "let port=80;{port}";
 * strictEqual(parse(source).bindings.length, 1);
 * strictEqual(format(source), "let port = 80;\n{port}\n");
 * strictEqual(check(source).length, 0);
 * ```
 *
 * @module
 */
import { Files } from "../analysis/files.ts";
import { withDefaults } from "../api/options.ts";
import { refuseMisspeltOptions } from "../diagnostics/misspelt_options.ts";
import { toRyanError } from "../diagnostics/ryan_error.ts";
import { Source } from "../diagnostics/source.ts";
import { NO_FILE } from "../eval/modules/loading.ts";
import { LIBRARIES } from "../eval/runtime/loaded_libraries.ts";
import type { Loader } from "../loaders/loader.ts";
import type { Block } from "../syntax/ast.ts";
import { parseProgram } from "../syntax/parse.ts";
import { type Limits, Meter } from "../values/meter.ts";
import { checkSource, type Finding } from "./checker/checker.ts";
import { formatSource } from "./formatter/program.ts";

export type { Diagnostic } from "../diagnostics/diagnostic.ts";
export type { Loader } from "../loaders/loader.ts";
export type {
  AnyNode,
  Arm,
  Binding,
  Block,
  ComputedEntry,
  DictItem,
  Entry,
  Expression,
  GuardedItem,
  Insertion,
  Key,
  ListItem,
  Literal,
  Loop,
  Name,
  Node,
  Operand,
  Operator,
  Pattern,
  PatternField,
  Primitive,
  Span,
  Spread,
  Step,
  TemplatePart,
  Text,
  TypeExpression,
  TypeField,
  TypeName,
  TypeSpread,
} from "../syntax/ast.ts";
export type { Finding, Limits };

function withSource<T>(text: string, filename: string = NO_FILE, work: (source: Source) => T): T {
  if (typeof text !== "string") throw new TypeError("the source of a program must be a string");
  try {
    return work(new Source(filename, text));
  } catch (error) {
    throw toRyanError(error, filename);
  }
}

/**
 * The syntax tree of a program. Spans are UTF-16 offsets into `source`. Comments are not in it.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { parse } from "@ryan-lang/ryan/syntax";
 *
 * deepStrictEqual(parse(" 80").result, { kind: "int", start: 1, end: 3, value: 80 });
 * ```
 *
 * @throws {RyanError} If it does not parse within the default limits.
 */
export function parse(source: string, options: { filename?: string } = {}): Block {
  refuseMisspeltOptions(options, ["filename"]);
  return withSource(source, options.filename, (source) => parseProgram(source, new Meter()));
}

/**
 * Formats a program. Its meaning, its comments and its literals are unchanged.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { format } from "@ryan-lang/ryan/syntax";
 *
 * strictEqual(format("{\nport:8_080 // HTTP\n}"), "{\n    port: 8_080, // HTTP\n}\n");
 * ```
 *
 * @throws {RyanError} If it does not parse within the default limits.
 */
export function format(source: string, options: { filename?: string } = {}): string {
  refuseMisspeltOptions(options, ["filename"]);
  return withSource(source, options.filename, formatSource);
}

/**
 * Every error and warning that can be found without evaluating, in the order of the source. A
 * syntax error is a finding too. Imported files are read only if there is a `loader`, and variables
 * never are. Of `builtins`, as given to `fromStr`, only the names matter. Lower the `limits` for
 * a source that you do not trust.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { check } from "@ryan-lang/ryan/syntax";
 *
 * const findings = check("let spare = 1; if true then stage else nope", { builtins: { stage: "" } });
 * deepStrictEqual(findings.map(({ rule }) => rule), ["unused-binding", "unknown-name"]);
 * ```
 */
export function check(
  source: string,
  options: {
    filename?: string;
    loader?: Loader;
    builtins?: Record<string, unknown>;
    limits?: Limits;
  } = {},
): Finding[] {
  refuseMisspeltOptions(options, ["filename", "loader", "builtins", "limits"]);
  const { loader, builtins, limits } = options;
  const files = new Files(loader, LIBRARIES, builtins, withDefaults(limits));
  return withSource(
    source,
    options.filename,
    (source) => checkSource(source, files),
  );
}
