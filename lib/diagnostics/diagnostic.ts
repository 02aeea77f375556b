import { excerptOf } from "./excerpt.ts";
import type { Fault, Place } from "./fault.ts";
import { clip, escapeControls } from "./wording.ts";

/**
 * A problem at a place in a program. Every text in it is safe to print: control characters are
 * escaped, and nothing is quoted from an `env:` module.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { type Diagnostic, fromStr, memoryLoader } from "@ryan-lang/ryan";
 *
 * const warnings: Diagnostic[] = [];
 * fromStr('import "broken.ryan" or {}', {
 *   loader: memoryLoader({ "broken.ryan": "{" }),
 *   onWarning: (warning) => warnings.push(warning),
 * });
 * strictEqual(warnings[0].line, 1);
 * ```
 */
export interface Diagnostic {
  /** What is wrong, in one line. */
  readonly message: string;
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
  readonly frames: readonly {
    readonly action: string;
    readonly file: string;
    readonly line: number;
    readonly column: number;
  }[];
  /** The whole report, as the command line prints it. */
  toString(): string;
}

export type DiagnosticFields = Omit<Diagnostic, "toString">;

/** Messages are cut to this length, because those of `fail` and of hosts can have any. */
const MAX_MESSAGE_LENGTH = 2000;

function safe(text: string): string {
  return escapeControls(clip(text, MAX_MESSAGE_LENGTH));
}

function whereIs({ source, start }: Place): { file: string; line: number; column: number } {
  return { file: safe(source.name), ...source.position(start) };
}

/** The parts of a fault that are safe to show. The fault must have a place. */
export function describeFault(located: Fault): DiagnosticFields {
  const place = located.place!;
  const { message, notes, help } = place.source.secret ? redact(located) : located;
  return {
    message: safe(message),
    ...whereIs(place),
    excerpt: place.source.secret || place.source.text === "" ? undefined : excerptOf(place),
    notes: notes.map(safe),
    help: help === undefined ? undefined : safe(help),
    frames: located.frames.map(({ action, place }) => ({
      action: place.source.secret ? "in an expression" : safe(action),
      ...whereIs(place),
    })),
  };
}

/** Even a name or a number from a secret module may be the secret, so its message is replaced. */
function redact(fault: Fault): Pick<Fault, "message" | "notes" | "help"> {
  if (fault.quotesNothing) return { message: fault.message, notes: [], help: fault.help };
  const { name } = fault.place!.source;
  const notes = ["the details are withheld, because a variable may hold a secret"];
  if (fault.kind === "import") {
    const help = "check that each variable that it imports is set, and allowed by --allow-env";
    return { message: `an import in ${name} failed`, notes, help };
  }
  const problem = fault.kind === "syntax" ? "has a syntax error" : "failed to evaluate";
  return {
    message: `the value of ${name} ${problem}`,
    notes,
    help:
      `a variable is read as a program; for its plain text write \`import "${name}" as text\`, or put double quotes inside its value`,
  };
}
