import {
  describeFault,
  describeProblem,
  type Diagnostic,
  type DiagnosticFields,
} from "./diagnostic.ts";
import { toFault, WHOLE_MODULE } from "./fault.ts";
import { reportOf } from "./report.ts";
import { Source } from "./source.ts";

/**
 * The one error that a program can cause. `message` is a single line; `String(error)` is the whole
 * report, with the excerpt, the help and the chain of calls and imports. When a loader or a native
 * function threw, `cause` is what it threw.
 *
 * @example
 * ```ts
 * import { strictEqual, throws } from "node:assert";
 * import { fromStr, RyanError } from "@ryan-lang/ryan";
 *
 * throws(() => fromStr("{port: 80}.prot"), (error) => {
 *   if (!(error instanceof RyanError)) return false;
 *   strictEqual(error.kind, "eval");
 *   strictEqual(error.column, 12);
 *   strictEqual(error.help, 'did you mean "port"?');
 *   return true;
 * });
 * ```
 */
export class RyanError extends Error implements Diagnostic {
  /**
   * - `syntax`: a module is malformed.
   * - `eval`: the program went wrong while it ran.
   * - `import`: a module is missing, denied, undecodable or circular.
   * - `limit`: the budget ran out.
   * - `output`: the format or the schema cannot take the result.
   */
  readonly kind: "syntax" | "eval" | "import" | "limit" | "output";
  /** The name of the module. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1, in code points. */
  readonly column: number;
  /** Two lines: the source line, and carets under the span. Absent for an `env:` module. */
  readonly excerpt: string | undefined;
  /** Further facts, such as why each clause of a function did not match. */
  readonly notes: readonly string[];
  /** What to try. */
  readonly help: string | undefined;
  /** The calls and imports that led here, innermost first. */
  readonly frames: Diagnostic["frames"];
  /**
   * Each value that does not fit a type, a pattern, the schema or the output, with the place where
   * it was written. A value that is a variable has that as its `file`, and no line or column. Other
   * errors have no problems.
   */
  readonly problems: readonly {
    /** The keys and indexes that lead to it, from the value that was tested. */
    readonly path: readonly (string | number)[];
    readonly message: string;
    readonly help: string | undefined;
    readonly file: string;
    readonly line: number | undefined;
    readonly column: number | undefined;
  }[];

  /** What a loader, a native function or a schema threw. */
  declare cause?: unknown;

  /** Makes an error of a diagnostic, as when a host treats a warning as fatal. */
  constructor(
    kind: RyanError["kind"],
    details: Omit<Diagnostic, "toString"> & { problems?: RyanError["problems"] },
    options?: { cause?: unknown },
  ) {
    super(details.message, options);
    this.name = "RyanError";
    this.kind = kind;
    this.file = details.file;
    this.line = details.line;
    this.column = details.column;
    this.excerpt = details.excerpt;
    this.notes = details.notes;
    this.help = details.help;
    this.frames = details.frames;
    this.problems = details.problems ?? [];
    // Only the report needs this, so it is hidden from `JSON.stringify` and from inspection.
    Object.defineProperty(this, "origins", { value: (details as DiagnosticFields).origins });
    // Runtimes print `stack` for an uncaught error, so the report belongs there too. Deno does so only
    // if the error's own trace has never been read, so the trace is taken from another error.
    const report = reportOf(details, "error").replace(/^error/, this.name);
    const trace = new Error().stack?.replace(/^Error\n(.*new \w*Error.*\n)?/, "") ?? "";
    this.stack = `${report}\n${trace}`;
  }

  /** The whole report, as the command line prints it. */
  override toString(): string {
    return reportOf(this, "error");
  }

  /**
   * The error as plain data, without its `cause` and its `stack`. This is what `JSON.stringify`
   * writes, and what to post from a worker. The constructor makes an error of it again.
   *
   * @example
   * ```ts
   * import { strictEqual, throws } from "node:assert";
   * import { fromStr, RyanError } from "@ryan-lang/ryan";
   *
   * throws(() => fromStr("{port: 80}.prot"), (error) => {
   *   if (!(error instanceof RyanError)) return false;
   *   const json = structuredClone(error.toJSON());
   *   strictEqual(new RyanError(json.kind, json).message, error.message);
   *   return true;
   * });
   * ```
   */
  toJSON(): Omit<Diagnostic, "toString"> & Pick<RyanError, "name" | "kind" | "problems"> {
    // The spread also keeps whatever a host or a subclass has added.
    return { ...this, message: this.message };
  }
}

/** A caught fault as a `RyanError`. One with no place is put at the start of the module `name`. */
export function toRyanError(error: unknown, name: string): RyanError {
  const fault = toFault(error).at(new Source(name, ""), WHOLE_MODULE);
  const hasCause = fault.cause !== undefined && !fault.place!.source.secret;
  const fields = describeFault(fault);
  // What goes wrong within a variable's own code is withheld whole.
  const isWithheld = fault.place!.source.secret && !fields.origins;
  const problems = isWithheld
    ? []
    : fault.problems.map((problem) => describeProblem(problem, fault));
  return new RyanError(fault.kind, { ...fields, problems }, hasCause ? { cause: fault.cause } : {});
}
