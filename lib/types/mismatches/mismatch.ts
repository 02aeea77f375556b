// Why a value does not fit what is expected of it, as data.
//
// Ryan's types and patterns, the static analysis and imported schemas all produce these records. So
// they share the choice of a union's intended option and the search for a misplaced key, and
// problems.ts is the one place that puts a mismatch into words. For example, `{rnu: "make"}` against
// `Run | Uses` gives an `Explanation` for each option. `Run` finds "rnu" close to one of its keys, so
// `intendedOption` picks it, and its one `UnexpectedKey` becomes `did you mean "run"?`.
import type { Path, Place } from "../../diagnostics/fault.ts";
import type { Choice } from "./choices.ts";
import type { Subject } from "./subject.ts";

interface Common {
  /** It leads from the value that is being explained to the part at fault. */
  path: Path;
  /** Where the requirement is written. */
  demand?: Place;
  /** It takes the place of the usual advice. */
  advice?: string;
  /** The part at fault, or for a key its dict. Only the explanation of a Ryan type sets it. */
  subject?: Subject;
}

/** The value is none of the `choices`. With `isWrongKind`, it is not even of their kinds. */
export interface WrongValue extends Common {
  cause: "value";
  got: Pick<Subject, "value" | "describe">;
  choices: Choice[];
  isWrongKind: boolean;
  /** The choice that the value is probably a misspelling of. */
  meant?: string;
  /** What to say in place of the list of choices, such as a type as it is written. */
  expected?: string;
  /** A whole message, and a help, to give in place of the usual ones. */
  message?: string;
}

/** A dict lacks a key. Any one of `keys` would do. */
export interface MissingKey extends Common {
  cause: "missing";
  keys: string[];
  /** The name of the dict's type. */
  owner?: string;
  /** The key that is there and needs it. */
  neededBy?: string;
  /** A key that is there, and is probably a misspelling of it. */
  written?: string;
  /** Whether `null` is singled out as one of its values, so that it may have been taken as optional. */
  isNullable?: boolean;
  /** For a key that tells the options of a union apart, its values. */
  literals?: Choice[];
}

export interface UnexpectedKey extends Common {
  cause: "unexpected";
  key: string;
  owner?: string;
  meant?: string;
  /** Where the key would be right, or what would make it right. */
  hint?: string;
}

export interface OtherMismatch extends Common {
  cause: "other";
  message(): string;
  /** The key to point at, if the message is about the keys of a dict. */
  key?: string;
  /** Set if a text fails a pattern or a format. */
  isAboutSpelling?: boolean;
  /** Set if the message is the reason that a function after `where` has given. */
  isVerdict?: boolean;
}

export type Mismatch = WrongValue | MissingKey | UnexpectedKey | OtherMismatch;

/** The search of a list or a dict stops once it has found this many. */
export const MAX_MISMATCHES = 1000;

/** What a type or a schema says about the keys of a dict. */
export interface Declarations {
  readonly name: string | undefined;
  keys(): Iterable<string>;
  declares(key: string): boolean;
  requires(key: string): boolean;
  /** The values that a key may have, if they are all literals. */
  literalsOf(key: string): Choice[] | undefined;
  /** Whether `inner` may be a key of the dict under `key`, or of the items of the list under it. */
  homeOf(key: string, inner: string): "dict" | "list" | undefined;
}

/** What a search has found. It has no mismatches if the value fits. */
export interface Found {
  mismatches: Mismatch[];
  /** Set if the search was given up, so that there may be more. */
  isPartial?: boolean;
}

/** Why one option of a union does not hold a value. */
export interface Explanation extends Found {
  declarations: Declarations;
  /** The value as a whole against all that is expected, whatever is wrong within it. */
  asWhole(): WrongValue;
}

/** Whether a mismatch is about the value itself, or one of its own keys. */
export function isAtTop({ path }: Mismatch): boolean {
  return path.length === 0;
}
