// Compiles the use of a name, and words the error for one that is unknown.
import { Fault, type FaultDetails, rewrite } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import { clip, code } from "../../diagnostics/wording.ts";
import type { Name } from "../../syntax/ast.ts";
import { COMMENT_HELP } from "../../syntax/hints.ts";
import { ESCAPE_HELP, lineAround, otherLanguageHelp } from "../../syntax/other_languages.ts";
import type { Position } from "../../syntax/parts.ts";
import type { Meter } from "../../values/meter.ts";
import type { Value } from "../../values/value.ts";
import type { Reference, Scopes, Unknown, Variable } from "../scopes/scopes.ts";
import type { Code, Compiled, Frame, Unit } from "./unit.ts";

export function compileReference({ variable: { slot }, hops }: Reference, unit: Unit): Code {
  return compileSlot(slot, hops, unit);
}

export function compileSlot(slot: number, hops: number, unit: Unit): Code {
  if (hops === 0) return (frame) => frame[slot] as Value;
  if (hops === 1) return (frame) => (frame[0] as Frame)[slot] as Value;
  unit.nodes += hops >> 2;
  return (frame) => {
    for (let hop = 0; hop < hops; hop++) frame = frame[0] as Frame;
    return frame[slot] as Value;
  };
}

export function compileName(name: Name, unit: Unit): Compiled {
  const reference = unit.scopes.references.get(name);
  if (reference) return compileReference(reference, unit);
  const unknown = unit.scopes.unknown.get(name);
  if (unknown) return failAt(unknown, unit);
  try {
    return unit.runtime.globals.get(name.name, unit.placeOf(name));
  } catch (error) {
    throw unit.locate(error, name);
  }
}

export function failAt(unknown: Unknown, { source, scopes, runtime }: Unit): () => never {
  return () => {
    throw unknownName(unknown, source, scopes, runtime.globals.names(), runtime.meter);
  };
}

/** For each place where a type cannot use its own name, the rule and a help. */
const OWN_TYPE_NAME_RULES: Record<Exclude<Position, "part">, [string, string]> = {
  outermost: [
    "must stand inside a list, a tuple, a dict or a record",
    "a type can contain itself, as in `type Tree = int | [Tree];`, but it cannot be itself",
  ],
  constraint: [
    "can be used after `where` only inside a function",
    "a constraint is evaluated before the type is complete",
  ],
  default: ["cannot be used in a default", "a default is evaluated before the type is complete"],
  spread: ["cannot be spread", "name the shared keys as a type of their own, and spread that"],
};

export function unknownName(
  unknown: Unknown,
  source: Source,
  scopes: Scopes,
  globals: Iterable<string>,
  meter: Meter,
): Fault {
  const { name } = unknown;
  if (unknown.isBoundByPattern) {
    const message = `a \`where\` cannot use ${code(name.name)}, which its own pattern binds`;
    const help = "it is evaluated once, before any match; to compare parts, constrain the whole: " +
      "`{low: int, high: int} where (\\r -> r.low <= r.high)`";
    return new Fault("eval", message, { help }).at(source, name);
  }
  if (unknown.misplaced) {
    const [rule, help] = OWN_TYPE_NAME_RULES[unknown.misplaced];
    const message = `within its own definition, ${code(name.name)} ${rule}`;
    return new Fault("eval", message, { help, needsNoOrigins: true }).at(source, name);
  }
  const help = renameHelp(name, scopes) ?? takenApartHelp(unknown, source) ??
    otherLanguageHelp(source.text, name.start) ??
    orderHelp(unknown, source);
  const details = help ? { help } : adviceOn(unknown, source, globals, meter);
  return new Fault("eval", `unknown name ${code(name.name)}`, { ...details, needsNoOrigins: true })
    .at(source, name);
}

/** The advice for `{a: b}` in a pattern, if `name` is such a `b`. */
export function renameHelp(name: Name, scopes: Scopes): string | undefined {
  const key = scopes.keysOfTypeNames.get(name)?.name;
  if (key === undefined) return undefined;
  return `in a pattern, ${code(`{${key}: ${name.name}}`)} binds ${
    code(key)
  } and tests it against the type ` +
    `${code(name.name)}; to bind under another name, write ${code(`{"${key}": ${name.name}}`)}`;
}

/** The advice for `{nets: [{name: text}]}` in a pattern, which looks as if it bound `nets`. */
function takenApartHelp({ name, field }: Unknown, { text }: Source): string | undefined {
  if (!field) return undefined;
  const written = clip(text.slice(field.pattern.start, field.pattern.end), 30);
  return `${code(written)} is read as a pattern, so it takes the value apart and binds no ${
    code(name.name)
  }; ` +
    `to bind it and test it as a type, write ${code(`"${name.name}": ${name.name}: ${written}`)}`;
}

export const OWN_NAME_HELP = "a function's body sees only the earlier clauses of its name, so it " +
  "cannot call itself; use a comprehension, `fold` or `walk`";

/**
 * Names from other languages, each with a help and, where there is one, the name to write instead.
 */
const FOREIGN_NAMES: [RegExp, string, string?][] = [
  [/^(None|nil|undefined)$/, "did you mean `null`?", "null"],
  [/^(yes|on)$/, "did you mean `true`? A text goes in double quotes"],
  [/^(no|off)$/, "did you mean `false`? A text goes in double quotes"],
  [/^(string|String)$/, "did you mean the type `text`?", "text"],
  [/^(boolean|Boolean)$/, "did you mean the type `bool`?", "bool"],
  [/^(integer|Int)$/, "did you mean the type `int`?", "int"],
  [/^(list|array|List|Array|Listing)$/, "the type of a list is `[T]`, such as `[text]` or `[any]`"],
  [/^(dict|object|Map|Mapping)$/, "the type of a dict is `{T}`, such as `{text}` or `{any}`"],
  [/^(length|size|count)$/, "did you mean `len`?", "len"],
  [/^(str|to_string)$/, "for the text of a value, use a template or `fmt`"],
];

/** The help for a name that is used within its own binding, where it is not yet visible. */
function orderHelp({ name, definedBy }: Unknown, source: Source): string | undefined {
  if (!definedBy) return undefined;
  const endsModule = /^\s*$/.test(source.text.slice(definedBy.end, definedBy.end + 200));
  if (endsModule) {
    return `this is still inside the binding of ${
      code(name.name)
    }; is the \`;\` that ends it missing?`;
  }
  if (definedBy.kind === "let" && definedBy.value.result?.kind !== "lambda") {
    return "a name is visible only after the `;` that ends its binding";
  }
  return OWN_NAME_HELP;
}

function adviceOn(
  { name, inScope }: Unknown,
  source: Source,
  globals: Iterable<string>,
  meter: Meter,
): FaultDetails {
  const { line, at } = lineAround(source.text, name.start);
  const lineBefore = line.slice(0, at);
  const lookalike = meter.closest(name.name, candidates(inScope, globals));
  if (/#[^"`]*$/.test(lineBefore) && !(lookalike && /^[A-Z]/.test(name.name))) {
    return { help: COMMENT_HELP };
  }
  const isInserted = /\$\{\s*$/.test(lineBefore);
  if (lookalike) {
    const help = `did you mean ${code(lookalike)}?${isInserted ? ` Or, ${ESCAPE_HELP}` : ""}`;
    return { help, fixes: rewrite(name, lookalike) };
  }
  if (isInserted) return { help: ESCAPE_HELP };
  const [, help, equal] = FOREIGN_NAMES.find(([pattern]) => pattern.test(name.name)) ?? [];
  if (help) return { help, fixes: equal ? rewrite(name, equal) : undefined };
  const isWholeValue = /\w"?: *$/.test(lineBefore) && /^[\w./-]+ *([,}]|$)/.test(line.slice(at));
  return isWholeValue
    ? { help: "bind it with `let` or, if it is a text, put it in double quotes" }
    : {};
}

function* candidates(inScope: Variable | undefined, globals: Iterable<string>): Generator<string> {
  for (let variable = inScope; variable; variable = variable.earlier) yield variable.name.name;
  yield* globals;
  yield* ["true", "false", "null"];
}
