// Errors as the implementation passes them around, before they become a `RyanError`.
import type { Source, Span } from "./source.ts";

/** What went wrong, in broad terms. */
export type ErrorKind = "syntax" | "eval" | "import" | "limit" | "output";

export interface Place extends Span {
  source: Source;
  /** Set for a part of a compiled program's input, which is written nowhere and has only a path. */
  inputPath?: Path;
}

export function isWithin(inner: Place, outer: Place): boolean {
  return inner.source === outer.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** The keys and indexes that lead to a part of a value. */
export type Path = (string | number)[];

/** An edit: new text for a span of the module at fault. */
export interface Rewrite extends Span {
  text: string;
}

/** A key or a text that was misspelt. Values have no places, so an editor has to find it. */
export interface Misspelling {
  of: "key" | "text";
  written: string;
  meant: string;
  /** Where it is in a value that was tested. With none, it is within the fault's own place. */
  path?: Path;
}

/**
 * The edit that a help describes, where it is certain enough for an editor to offer as a quick fix.
 */
export type Fix = Rewrite | Misspelling;

export function rewrite({ start, end }: Span, text: string): Rewrite[] {
  return [{ start, end, text }];
}

/** A remark about another place than the fault's own. The message ends where the place would follow. */
export interface Related {
  message: string;
  place: Place;
}

/** One wrong part of a value: why it does not fit a type, a pattern, a schema or the output. */
export interface Problem {
  /** The part at fault. */
  path: Path;
  /** For an unexpected key, that key. The path then leads to its dict. */
  key?: string;
  /** For a missing key, that key, and a blank value of its type for an editor to write after it. */
  missing?: { key: string; blank?: string };
  /** Whether it is about the keys of a dict, so that the message quotes none of its values. */
  isAboutKeys?: boolean;
  /** Whether the message is the reason that a function after `where` has given. */
  isVerdict?: boolean;
  /** What is wrong, without the path. */
  message: string;
  /** What was probably meant. */
  suggestion?: string;
  misspelling?: Misspelling;
  /** A further help, shown only if there is no suggestion. */
  advice?: string;
  /** Where the part of the type or the pattern that it fails is written. */
  demand?: Place;
  /** Where the value or the key was written. Only a traced run fills this in, and `related`. */
  origin?: Place;
  /** Set instead of `origin` if the value is a part of a compiled program's input. */
  isInInput?: boolean;
  related?: Related[];
  /** For a missing key, where the other dicts are written that were merged into the one at `origin`. */
  layers?: Place[];
}

/** The other places that a problem is about, for the notes of its report. */
export function relatedTo({ related = [], layers = [] }: Problem): Related[] {
  return [...related, ...layers.map((place) => ({ message: "it is merged with the dict", place }))];
}

export function helpOn({ suggestion, advice }: Problem): string | undefined {
  return suggestion ?? advice;
}

interface ArgumentPart {
  argument: number;
  path: Path;
}

export interface FaultDetails {
  help?: string;
  fixes?: Fix[];
  notes?: string[];
  /** What to say if the help suggests a word, and must be withheld because that is close to a secret. */
  noteInPlaceOfHelp?: string;
  cause?: unknown;
  /** The part of the result that an `output` fault is about. */
  path?: Path;
  problems?: Problem[];
  /** The note that counts the problems which are not listed. */
  remainder?: string;
  /** For a built-in's fault, the part of its arguments that is wrong, if it can tell. */
  operand?: ArgumentPart & {
    /** If that part is a key, the dict that lacks it. */
    searched?: ArgumentPart;
  };
  /** The one value that the message quotes, if that is the result of the code that has run last. */
  culprit?: unknown;
  /** The fault is not about any value, so a traced run could add nothing. */
  needsNoOrigins?: boolean;
  /** No `import … or` hides it. */
  isFatal?: boolean;
  /** The message quotes no source text, so it may be shown for a secret module. */
  quotesNothing?: boolean;
}

/**
 * An error on its way out of the evaluator; the API turns it into a `RyanError`.
 * It is not an `Error`, because capturing a JavaScript stack costs more than most evaluations.
 */
export class Fault {
  place: Place | undefined;
  /** The calls and imports that it has left so far, innermost first. */
  frames: { action: string; place: Place }[] = [];
  help: string | undefined;
  fixes: Fix[] | undefined;
  notes: string[];
  noteInPlaceOfHelp: string | undefined;
  cause: unknown;
  path: Path | undefined;
  quotesNothing: boolean;
  problems: Problem[];
  remainder: string | undefined;
  operand: FaultDetails["operand"];
  culprit: unknown;
  needsNoOrigins: boolean;
  isFatal: boolean;
  /** Where the operands at fault were written. Only a traced run fills this in. */
  related: Related[] = [];
  /** If it has happened in a test against a type, the part of the value that was being tested. */
  testedPath: Path | undefined;
  /** In a traced run, what the tracer has recorded about the values at fault. */
  blame: unknown;

  constructor(public kind: ErrorKind, public message: string, details: FaultDetails = {}) {
    this.help = details.help;
    this.fixes = details.fixes;
    this.notes = details.notes ?? [];
    this.noteInPlaceOfHelp = details.noteInPlaceOfHelp;
    this.cause = details.cause;
    this.path = details.path;
    this.problems = details.problems ?? [];
    this.remainder = details.remainder;
    this.operand = details.operand;
    this.culprit = details.culprit;
    this.needsNoOrigins = details.needsNoOrigins ?? false;
    this.isFatal = details.isFatal ?? false;
    this.quotesNothing = details.quotesNothing ?? kind === "limit";
  }

  /** Gives the fault a place, unless it has one: the innermost place is the most precise. */
  at(source: Source, { start, end }: Span): this {
    this.place ??= { source, start, end };
    return this;
  }

  /** Places the fault here, or records that it passed through here if it has a place. */
  through(action: string, source: Source, { start, end }: Span): this {
    if (this.place) this.frames.push({ action, place: { source, start, end } });
    return this.at(source, { start, end });
  }

  /** A copy that can gather its own place and frames, leaving this fault as it is. */
  copy(): Fault {
    const copy = new Fault(this.kind, this.message, this);
    copy.place = this.place;
    copy.related = this.related;
    copy.blame = this.blame;
    copy.frames = [...this.frames];
    return copy;
  }
}

/** Notes that an error has come out of the test of the part at `step`, and gives it back. */
export function inPart(error: unknown, step: string | number): unknown {
  if (error instanceof Fault) (error.testedPath ??= []).unshift(step);
  return error;
}

/** The start of a module, for faults that belong to no part of it. */
export const WHOLE_MODULE: Span = { start: 0, end: 0 };

/** The message of an `Error`, even one from another realm such as a `node:vm` context. */
export function messageOf(error: unknown): string | undefined {
  const isError = error instanceof Error ||
    Object.prototype.toString.call(error) === "[object Error]";
  return isError ? String((error as Error).message) : undefined;
}

// The next two functions run when the stack is full, so they must use no regular expression.
// values/stack.ts says why.

export function isStackOverflow(error: unknown): boolean {
  const message = messageOf(error) ?? "";
  return message.includes("call stack size") || message.includes("too much recursion") ||
    message.endsWith(": Stack overflow");
}

function isTooLarge(error: unknown): boolean {
  const message = messageOf(error);
  if (message === undefined || (error as Error).name !== "RangeError") return false;
  return (message.startsWith("Invalid ") && message.includes(" length")) ||
    message.includes("size exceeded") || message.includes("alloc");
}

/**
 * Converts a caught value to a fault. A stack overflow or an oversized allocation becomes a `limit`
 * fault, and any other exception is rethrown.
 */
export function toFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (isStackOverflow(error)) return stackFull();
  if (isTooLarge(error)) return tooLarge();
  throw error;
}

export function stackFull(): Fault {
  return new Fault("limit", "depth limit exceeded: the host's stack is full", {
    help: "nest less deeply; raising --max-depth cannot help here",
  });
}

export function tooLarge(): Fault {
  return new Fault("limit", "memory limit exceeded: a value is larger than the host can hold", {
    help: "build smaller values; raising --max-memory cannot help here",
  });
}

/**
 * The fault for an exception from the host's code: a loader, a native function, a schema.
 * Code that has been given values may quote them, so its caller passes `valueQuote` as `mark`.
 */
export function hostFault(
  kind: ErrorKind,
  context: string,
  cause: unknown,
  mark: (reason: string) => string = String,
): Fault {
  if (cause instanceof Fault || isStackOverflow(cause)) return toFault(cause);
  const reason = typeof cause === "string" ? cause : messageOf(cause);
  return new Fault(kind, reason ? `${context}: ${mark(reason)}` : context, { cause });
}

/** Runs `work`, and gives `undefined` if it throws a fault. A bug's exception is thrown on. */
export function unlessFault<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    toFault(error);
    return undefined;
  }
}
