// Recognises code that gives a value, but seldom the one that was meant. The evaluator gives a
// notice when it reaches such code, and the checker gives a warning.
import { type Fix, rewrite } from "../../diagnostics/fault.ts";
import type { Notice } from "../../diagnostics/notices.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { clip, code } from "../../diagnostics/wording.ts";
import { isVariable } from "../../loaders/loader.ts";
import type { Expression, NodeOf, Operand, Step, TemplatePart } from "../../syntax/ast.ts";
import type { Scopes } from "../scopes/scopes.ts";

export interface PlacedNotice extends Notice {
  span: Span;
  fixes?: Fix[];
}

/** `0644`, where reading it as octal is possible and gives another number. */
export function leadingZero(node: NodeOf<"int">, { text }: Source): PlacedNotice | undefined {
  const first = text[node.start];
  if ((first === "-" || first === "+" ? text[node.start + 1] : first) !== "0") return undefined;
  const spelling = text.slice(node.start, node.end);
  const [, sign, digits] = /^([-+]?)0+([1-7][0-7]+)$/.exec(spelling.replaceAll("_", "")) ?? [];
  if (!digits) return undefined;
  return {
    span: node,
    message: `${code(spelling)} is ${node.value}: a leading zero does not make it octal`,
    help: `for octal, write ${code(`${sign}0o${digits}`)}; otherwise drop the zero, or quote it`,
    fixes: rewrite(node, `${sign}0o${digits}`),
    redactedMessage: "a number with a leading zero is decimal; octal starts with `0o`, " +
      "and an import `as text` keeps every digit",
  };
}

/** `${{ name }}`, as GitHub Actions and others spell an expression. */
export function dictInTemplate(part: TemplatePart, source: Source): PlacedNotice | undefined {
  if (typeof part === "string") return undefined;
  if (part.kind === "insertion") return dictInTemplate(part.value, source);
  const { text } = source;
  if (part.kind !== "dict" || part.entries.length !== 1) return undefined;
  const [entry] = part.entries;
  const isLoneName = entry.kind === "entry" && entry.value.start === entry.start && !entry.guard;
  if (!isLoneName || !text.startsWith("${", part.start - 2) || text[part.end] !== "}") {
    return undefined;
  }
  const name = clip(entry.key.name, 24);
  return {
    span: { start: part.start - 2, end: part.end + 1 },
    message: `this inserts the dict ${code(`{${name}: …}`)}`,
    help: `to keep it as text, write ${code(`\\\${{ ${name} }}`)}; to insert the value, ${
      code(`\${${name}}`)
    }`,
    redactedMessage: "a template inserts a dict; to keep `${{` as text, write `\\${{`",
  };
}

/**
 * For a template that inserts a function. `${max}` does so when no variable `max` is bound, and the
 * built-in is found instead.
 */
export function functionInTemplate(label: string, span: Span): PlacedNotice {
  return {
    span,
    message: `this inserts the function ${label}, not a value that it gives`,
    help: "call it, or bind the name that was meant; to keep `${` as text, write `\\${`",
    redactedMessage: "a template inserts a function",
  };
}

/** Casting the argument of one of these to an int leaves nothing to round. */
const ROUNDING = new Set(["floor", "ceil", "round"]);
/** These take a list or a dict, which no cast gives. */
const TAKING_COLLECTIONS = new Set(
  "sum max min all any range pow zip enumerate sort reverse unique flatten keys values merge"
    .split(" "),
);

/** The most names that are followed in search of a definition. */
const MAX_HOPS = 8;

/** What a name is bound to by a plain `let`, without any parentheses. Any other node is itself. */
export function definitionOf(node: Expression, scopes: Scopes): Expression {
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const owner = node.kind === "name" ? scopes.references.get(node)?.variable.owner : undefined;
    const next = node.kind === "group"
      ? node.inner
      : owner?.kind === "let" && owner.pattern.kind === "bind" && owner.value.result;
    if (!next) break;
    node = next;
  }
  return node;
}

/** The name of the built-in that a node stands for, if it is one. */
export function builtinNamedBy(
  node: Expression,
  scopes: Scopes,
  isBuiltin: (name: string) => boolean,
): string | undefined {
  return node.kind === "name" && !scopes.references.has(node) && isBuiltin(node.name)
    ? node.name
    : undefined;
}

export interface CastNotice extends PlacedNotice {
  /**
   * The `n` of `len n as text`. If it is a number, the code may be meant to count its digits, and
   * the notice is dropped.
   */
  unlessNumber?: Expression | Step;
}

function cannotBeMeant(callee: string, { steps }: NodeOf<"postfix">): boolean {
  const casts = steps.flatMap((step) => step.kind === "cast" ? [step.target] : []);
  if (TAKING_COLLECTIONS.has(callee)) return true;
  if (ROUNDING.has(callee)) return casts.some((target) => target !== "float");
  return casts.at(-1) !== "text" || (callee === "len" && casts.length === 1);
}

/** `ceil x as int`, which casts `x`, for the built-ins where only a cast of the result makes sense. */
export function castOnArgument(
  { callee, argument }: NodeOf<"apply">,
  { text }: Source,
  scopes: Scopes,
  isBuiltin: (name: string) => boolean,
): CastNotice | undefined {
  if (callee.kind !== "name" || argument.kind !== "postfix") return undefined;
  const { name } = callee;
  const cast = argument.steps.find((step) => step.kind === "cast");
  if (!cast || argument.steps.at(-1)!.kind !== "cast") return undefined;
  const isKnown = ROUNDING.has(name) || TAKING_COLLECTIONS.has(name) ||
    /^(len|parse_int|parse_float)$/.test(name);
  if (!isKnown || scopes.references.has(callee) || !isBuiltin(name)) return undefined;
  if (!cannotBeMeant(name, argument)) return undefined;
  const subject = clip(text.slice(argument.start, cast.start).trimEnd(), 24);
  const call = text.slice(callee.start, cast.start).trimEnd();
  return {
    span: cast,
    unlessNumber: name === "len" && cast === argument.steps.at(-1) && cast.target === "text"
      ? argument.steps.at(-2) ?? argument.subject
      : undefined,
    message: `this casts the argument of ${code(name)}, not its result`,
    help: `a cast binds tighter than a call; write ${
      code(`(${name} ${subject}) as ${cast.target}`)
    }`,
    fixes: rewrite({ start: callee.start, end: callee.start + call.length }, `(${call})`),
    redactedMessage: "a cast applies to an argument, not to the result; write `(f x) as int`",
  };
}

/** Recognises `x |> f ? d`, given the stage `|> f ? d`. */
export function unusedDefault({ operator, value }: Operand): PlacedNotice | undefined {
  if (operator !== "|>" || value.kind !== "operation" || value.rest[0].operator !== "?") {
    return undefined;
  }
  const message = "this default is never used: `?` applies to the function, not to its result";
  const help = "add parentheses: `(x |> f) ? default`";
  return { span: value.rest[0], message, help, redactedMessage: message };
}

const CAST_AFTER = /^\s*as\s+(int|float)\b/;

/** `import "env:PORT" as int`, which is a cast of the variable's value as a program. */
export function castOfVariable(node: NodeOf<"import">, { text }: Source): PlacedNotice | undefined {
  if (node.format !== "ryan" || node.fallback || !isVariable(node.path.value)) return undefined;
  const [cast, target] = CAST_AFTER.exec(text.slice(node.end, node.end + 40)) ?? [];
  if (!cast) return undefined;
  const end = node.end + cast.length;
  const message =
    `\`as ${target}\` is a cast, not a format: the variable is run as a program, so \`true\` gives 1`;
  return {
    span: { start: node.start, end },
    message,
    help: `to take only a number, write ${
      code(`parse_${target} (import "${node.path.value}" as text)`)
    }`,
    fixes: rewrite(
      { start: node.start, end },
      `(parse_${target} (${text.slice(node.start, node.end)} as text))`,
    ),
    redactedMessage: message,
  };
}

/** Each import of a variable looks at its text, so a long one is not searched. */
const MAX_NUMBER_LENGTH = 200;

/** For a variable that has been run as a program, given its text. It quotes nothing of that text. */
export function noticeForVariable(
  node: NodeOf<"import">,
  importer: Source,
  text: string,
): PlacedNotice | undefined {
  const cast = castOfVariable(node, importer);
  if (text.length > MAX_NUMBER_LENGTH) return cast;
  if (cast) return /^\s*[-+]?\d+(\.\d+)?\s*$/.test(text) ? undefined : cast;
  // What could be octal gets the notice of `leadingZero` instead.
  if (!/^\s*[-+]?0\d[\d_.]*\s*$/.test(text) || /^\s*[-+]?0+[1-7][0-7]+\s*$/.test(text)) {
    return undefined;
  }
  const message =
    "this variable is read as a program, so it is a number and loses its leading zero";
  return {
    span: { start: node.start, end: node.path.end },
    message,
    help: `to keep every digit, write ${code(`import "${node.path.value}" as text`)}`,
    redactedMessage: message,
  };
}

/** `merge_patch null`. */
export function nullPatch(patch: Expression, scopes: Scopes): PlacedNotice | undefined {
  const definition = definitionOf(patch, scopes);
  const isNull = definition.kind === "constant" && definition.value === null;
  return isNull ? { ...NULL_PATCH, span: patch } : undefined;
}

export const NULL_PATCH: Notice = {
  message: "the patch is `null`, so `merge_patch` drops the whole value and gives `null`",
  help: "a file that is empty or has only comments is `null`; for no change, write `(patch ? {})`",
  redactedMessage: "a patch is `null`, so `merge_patch` drops the whole value",
};
