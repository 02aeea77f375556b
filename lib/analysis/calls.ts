// The facts for calls, and for the steps that can follow an operand.
import { BUILTINS } from "../builtins/catalog.ts";
import { signatureHelpOf } from "../builtins/signature.ts";
import type { Span } from "../diagnostics/source.ts";
import { code } from "../diagnostics/wording.ts";
import { builtinNamedBy } from "../eval/mistakes/likely_mistakes.ts";
import type { Expression, NodeOf, Operand, Step } from "../syntax/ast.ts";
import { ungrouped } from "../syntax/parts.ts";
import { PRIMITIVE_TYPES, Type } from "../types/type.ts";
import { KINDS } from "../values/kinds.ts";
import { Access } from "./access.ts";
import { BUILTIN_RULES, CALLS_WITH_ITEMS } from "./builtin_rules.ts";
import { describeFact } from "./describe.ts";
import {
  type BuiltinFact,
  type Fact,
  isExact,
  isUnknown,
  join,
  NEVER,
  type Option,
  type PlacedFact,
  typed,
  UNKNOWN,
} from "./facts.ts";
import { callClosure, closureOf } from "./functions.ts";
import { mayFit } from "./may_fit.ts";
import { opaqueTest, pathOf } from "./narrowing.ts";
import { kindsOf, optionsOf, soleOption } from "./options.ts";
import { anyOf, sequenceOf } from "./parts.ts";
import { certainMismatches, expectKinds, warnOfOperand } from "./reporting.ts";
import type { Walker } from "./walker.ts";

const EMPTY_PATH = new Type({ kind: "tuple", items: [] });

function callBuiltin(
  { name, first }: BuiltinFact,
  last: PlacedFact,
  site: Span,
  walker: Walker,
): Fact {
  const builtin = BUILTINS.get(name)!;
  const { takes, gives, flow } = builtin;
  const { warnings, observer } = walker.context;
  const mismatches = certainMismatches(last, takes[first ? 1 : 0], walker);
  for (const mismatch of mismatches) {
    const lead = `wrong argument for ${code(name)}: `;
    const advised = { ...mismatch, advice: signatureHelpOf(name, builtin) };
    warnings.wrongOperand(advised, last.place ?? walker.placeOf(site), lead, site, walker);
  }
  if (takes.length > 1 && !first) return { kind: "builtin", name, first: last };
  const result = mismatches.length > 0 ? undefined : BUILTIN_RULES.get(name)?.({
    first: first ?? last,
    last,
    site,
    walker,
    call: (callee, argument) => call({ fact: callee, place: first?.place }, argument, site, walker),
  });
  for (const part of !result && flow === "moves" ? [first, last] : []) {
    if (part) observer.escaped?.(part.fact, PRIMITIVE_TYPES.any);
  }
  return result ?? (gives.kinds === 0 ? NEVER : typed(gives));
}

/** Follows a path into data. `span` is the whole path, where a failure is reported. */
function follow(access: Access, path: Fact, span: Span, walker: Walker): void {
  const list = soleOption(path, walker.meter);
  if (list?.kind !== "list" || !isExact(list)) {
    walker.context.observer.keyUsed?.(access.fact, undefined, walker.placeOf(span));
    walker.context.observer.escaped?.(access.fact, PRIMITIVE_TYPES.any);
    return access.restart(UNKNOWN);
  }
  walker.meter.spend(list.fixed);
  for (const { fact } of list.items) access.step(fact, fact.place, span);
}

function callOption(
  option: Option,
  callee: PlacedFact,
  argument: PlacedFact,
  site: Span,
  walker: Walker,
): Fact {
  const { meter, context: { observer } } = walker;
  if (option.kind === "closure") return callClosure(option, argument, site, walker);
  if (option.kind === "builtin") return callBuiltin(option, argument, site, walker);
  const [own, kinds] = [kindsOf(option, meter), kindsOf(argument.fact, meter)];
  // The empty path leads to any value itself.
  const isPath = own & (KINDS.list | KINDS.dict)
    ? kinds & KINDS.list
    : mayFit(argument.fact, EMPTY_PATH, meter);
  if (own & KINDS.function) observer.escaped?.(argument.fact, PRIMITIVE_TYPES.any);
  else if (isPath) {
    const access = new Access(option, undefined, walker);
    follow(access, argument.fact, site, walker);
    return access.fact;
  } else if (kinds !== 0) {
    const message = `cannot call ${describeFact(option, meter)}: it is not a function`;
    const help = "two values in a row are a call, and `f a b` is `f (a b)`; " +
      "is a `,`, a `;` or an operator missing, or is `(f a) b` meant?";
    warnOfOperand(callee, message, site, walker, help);
  }
  return UNKNOWN;
}

/** Calls a function, or follows a path into data. `site` is the whole call. */
export function call(callee: PlacedFact, argument: PlacedFact, site: Span, walker: Walker): Fact {
  const options = optionsOf(callee.fact, walker.meter);
  if (options.length === 1) return callOption(options[0], callee, argument, site, walker);
  // One option may refuse the argument while another takes it.
  const silent = walker.silently();
  return join(options.map((option) => callOption(option, callee, argument, site, silent)));
}

/** For `map (\x -> …)` and its like, the call and its lambda. */
function lambdaOverItems(
  node: Expression,
  { module, context }: Walker,
): [NodeOf<"apply">, NodeOf<"lambda">] | undefined {
  const apply = ungrouped(node);
  if (apply.kind !== "apply") return undefined;
  const name = builtinNamedBy(apply.callee, module.scopes, context.isBuiltin);
  const lambda = ungrouped(apply.argument);
  return name && CALLS_WITH_ITEMS.has(name) && lambda.kind === "lambda"
    ? [apply, lambda]
    : undefined;
}

/** Visits what is called with an argument. A lambda that only gets its items is visited with those. */
function calleeFor(node: Expression, argument: PlacedFact, walker: Walker): PlacedFact {
  const [apply, lambda] = lambdaOverItems(node, walker) ?? [];
  if (!apply) return walker.partOf(node);
  const { meter } = walker;
  const item = walker.attempt(() => anyOf(sequenceOf(argument.fact, meter).items, meter), UNKNOWN);
  const first = { fact: closureOf(lambda!, walker, item), place: walker.placeOf(lambda!) };
  const fact = call(walker.partOf(apply.callee), first, apply, walker);
  return { fact: walker.record(node, walker.record(apply, fact)), place: walker.placeOf(node) };
}

/** A function that is not a built-in may test its argument in any way. */
function asTest(result: Fact, callee: PlacedFact, argument: Expression, walker: Walker): Fact {
  if (callee.fact.kind === "builtin") return result;
  return opaqueTest(result, pathOf(argument, walker), walker.meter);
}

export function applyFact(node: NodeOf<"apply">, walker: Walker): Fact {
  const argument = walker.partOf(node.argument);
  const callee = calleeFor(node.callee, argument, walker);
  return asTest(call(callee, argument, node, walker), callee, node.argument, walker);
}

export function pipelineFact({ first, rest }: NodeOf<"operation">, walker: Walker): Fact {
  let argument = walker.partOf(first);
  rest.forEach((stage: Operand, at) => {
    const { value } = stage;
    const callee = calleeFor(value, argument, walker);
    const word = (got: string): string => `the right side of \`|>\` must be a function, got ${got}`;
    expectKinds(callee, KINDS.function, walker, word);
    const fact = walker.attempt(() => {
      if (!(kindsOf(callee.fact, walker.meter) & KINDS.function)) return UNKNOWN;
      const result = call(callee, argument, value, walker);
      return at === 0 ? asTest(result, callee, first, walker) : result;
    }, UNKNOWN);
    const place = walker.placeOf({ start: first.start, end: stage.end });
    argument = { fact: walker.record(stage, fact), place };
  });
  return argument.fact;
}

const CASTABLE = KINDS.bool | KINDS.number;

function takeStep(step: Step, access: Access, start: number, walker: Walker): void {
  const subject = { fact: access.fact, place: walker.placeOf({ start, end: step.start }) };
  if (step.kind === "field") {
    const key: Fact = { kind: "constant", value: step.key.name };
    return access.step(key, walker.placeOf(step.key), step.key);
  }
  if (step.kind === "cast") {
    const word = (got: string): string =>
      `\`as ${step.target}\` takes a bool or a number, got ${got}`;
    if (step.target !== "text") expectKinds(subject, CASTABLE, walker, word, step);
    return access.restart(typed(PRIMITIVE_TYPES[step.target]));
  }
  const argument = walker.partOf(step.argument);
  const options = optionsOf(access.fact, walker.meter);
  const isCall = options.some((option) =>
    !isUnknown(option) && kindsOf(option, walker.meter) & KINDS.function
  );
  if (isCall) return access.restart(call(subject, argument, { start, end: step.end }, walker));
  // An unknown subject may be a function, which takes the argument and can give anything.
  const mayBeCall = options.some(isUnknown);
  if (mayBeCall) walker.context.observer.escaped?.(argument.fact, PRIMITIVE_TYPES.any);
  follow(access, argument.fact, step, walker);
  if (mayBeCall) access.fact = join([access.fact, UNKNOWN]);
}

export function postfixFact({ start, subject, steps }: NodeOf<"postfix">, walker: Walker): Fact {
  const fact = walker.factOf(subject);
  const path = pathOf(subject, walker);
  const access = new Access(
    fact,
    path && walker.guards.narrows(path.cell) ? path : undefined,
    walker,
  );
  for (const step of steps) {
    const isTaken = walker.attempt(() => (takeStep(step, access, start, walker), true), false);
    if (!isTaken) access.restart(UNKNOWN);
    walker.record(step, access.fact);
  }
  return access.fact;
}
