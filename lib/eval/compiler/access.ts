// Compiles calls, and the steps that can follow an operand: `.key`, `[index]` and casts.
import { Fault, toFault } from "../../diagnostics/fault.ts";
import type { Span } from "../../diagnostics/source.ts";
import { clip, code } from "../../diagnostics/wording.ts";
import type { NodeOf, Step } from "../../syntax/ast.ts";
import { otherLanguageHelp } from "../../syntax/other_languages.ts";
import { Dict, type Layout } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { NoSuchPart, noSuchPart, partOf } from "../../values/paths.ts";
import { describe } from "../../values/preview.ts";
import { Callable, isList, type Value } from "../../values/value.ts";
import { builtinNamedBy, castOnArgument, type PlacedNotice } from "../mistakes/likely_mistakes.ts";
import { regexUseInCall } from "../mistakes/regex_mistakes.ts";
import { isPlainItem } from "./collections.ts";
import { UserFunction } from "./functions.ts";
import { OWN_NAME_HELP } from "./names.ts";
import { cast } from "./operators.ts";
import { type Code, type StepCode, toCode, type Unit } from "./unit.ts";

type Apply = NodeOf<"apply">;

/** Gives a fault the place of a call if it has none, and otherwise adds the call to its frames. */
export function callFault(error: unknown, callee: Value, call: Span, unit: Unit): Fault {
  if (!(callee instanceof Callable)) return unit.locate(error, call);
  const fault = toFault(error);
  const isRefusal = callee instanceof UserFunction && fault.kind === "eval" && !fault.place;
  if (isRefusal && isInClauseOf(callee.name, call, unit)) fault.help = OWN_NAME_HELP;
  return fault.through(`in the call to ${callee.label}`, unit.source, call);
}

function isInClauseOf(name: string, { start, end }: Span, { scopes }: Unit): boolean {
  return [...scopes.clauses.keys()].some((clause) =>
    clause.kind === "clause" && clause.name.name === name && clause.start <= start &&
    end <= clause.end
  );
}

function part(whole: Value, step: Value, meter: Meter): Value {
  const found = partOf(whole, step, meter);
  if (found === undefined) throw noSuchPart(whole, step, meter);
  return found;
}

/**
 * Calls `target` if it is a function. Otherwise `argument` must be a path, which is followed into
 * it.
 */
function apply(target: Value, argument: Value, meter: Meter): Value {
  if (target instanceof Callable) return target.call(argument);
  if (!isList(argument)) {
    throw new Fault("eval", `cannot call ${describe(target)}: it is not a function`);
  }
  meter.spend(argument.length);
  return argument.reduce((whole, step) => part(whole, step, meter), target);
}

/**
 * Compiles what is called. A built-in that gives notices is copied, so that they point at this call
 * and not at the program's first use of it.
 */
function compileCallee({ callee, argument }: Apply, unit: Unit): Code {
  const { source, scopes, runtime: { globals } } = unit;
  const name = builtinNamedBy(callee, scopes, globals.isBuiltin);
  const use = name === undefined ? undefined : regexUseInCall(name, argument, source, scopes);
  const copy = name &&
    globals.copyForCall(name, use?.isSettled ? undefined : unit.placeOf(argument));
  if (!copy) return unit.compile(callee);
  unit.nodes++;
  return toCode(unit.withNotice(use?.pattern, unit.withNotice(use?.replacement, copy)));
}

/** Gives a notice if `cast`, which ends in `as text`, gives anything but the text of a number. */
function noticeUnlessNumber(cast: Code, notice: PlacedNotice, unit: Unit): Code {
  const report = toCode(unit.withNotice(notice, null));
  return (frame) => {
    const text = cast(frame) as string;
    if (!/^(-?(\d|inf$)|NaN$)/.test(text.slice(0, 5))) report(frame);
    return text;
  };
}

/** `outer` is the application that has this one as its argument. */
export function compileApply(node: Apply, unit: Unit, outer?: Apply): Code {
  const { meter } = unit;
  const callee = compileCallee(node, unit);
  const notice = castOnArgument(node, unit.source, unit.scopes, unit.runtime.globals.isBuiltin);
  const written = node.argument.kind === "apply"
    ? toCode(unit.nestNode((inner) => compileApply(inner, unit, node), node.argument))
    : unit.compile(node.argument);
  const argument = notice?.unlessNumber ? noticeUnlessNumber(written, notice, unit) : written;
  unit.nodes += 2;
  return toCode(unit.withNotice(notice?.unlessNumber ? undefined : notice, (frame) => {
    const target = callee(frame);
    const value = argument(frame);
    try {
      return apply(target, value, meter);
    } catch (error) {
      const fault = callFault(error, target, node, unit);
      if (!(target instanceof Callable) && fault.kind === "eval") {
        fault.help = missingSeparatorHelp(node, outer, target, value, unit) ?? fault.help;
      }
      throw fault;
    }
  }));
}

/**
 * Two operands side by side are parsed as a call. When the first is data, a separator is usually
 * missing, and this gives the help for that.
 */
function missingSeparatorHelp(
  node: Apply,
  outer: Apply | undefined,
  target: Value,
  argument: Value,
  unit: Unit,
): string | undefined {
  const idiomHelp = otherLanguageHelp(unit.source.text, node.start);
  if (idiomHelp) return idiomHelp;
  const gap = unit.textOf({ start: node.callee.end, end: node.argument.start });
  if (/[\n\r]/.test(gap)) {
    return "two values in a row are a call; is a `,` or a `;` missing at the end of the line?";
  }
  if (outer) {
    const [f, a, b] = [outer.callee, node.callee, node.argument].map((part) =>
      clip(unit.textOf(part), 16)
    );
    return `calls group to the right, so this is ${code(`${f} (${a} ${b})`)}; write ${
      code(`(${f} ${a}) ${b}`)
    }`;
  }
  const isPath = isList(argument) && (isList(target) || target instanceof Dict) &&
    node.callee.kind !== "list";
  return isPath
    ? undefined
    : "two values in a row are a call; is a `,`, a `;` or an operator missing between them?";
}

export function compilePostfix(node: NodeOf<"postfix">, unit: Unit): Code {
  const subject = unit.compile(node.subject);
  const steps = node.steps.map((step) =>
    unit.tracer ? traceStep(step, node.start, unit) : compileStep(step, node.start, unit)
  );
  unit.nodes += steps.length;
  // A fast path: a variable of the current frame is read without a call.
  const reference = node.subject.kind === "name" && unit.scopes.references.get(node.subject);
  const slot = reference && reference.hops === 0 && !unit.tracer ? reference.variable.slot : 0;
  return (frame) => {
    let value = slot ? frame[slot] as Value : subject(frame);
    let at = 0;
    try {
      for (; at < steps.length; at++) value = steps[at](value, frame);
    } catch (error) {
      throw stepFault(error, node, node.steps[at], unit);
    }
    return value;
  };
}

function stepFault(error: unknown, node: Span, step: Step, unit: Unit): Fault {
  const fault = unit.locate(error, step.kind === "field" ? step.key : step);
  if (fault instanceof NoSuchPart && fault.frames.length === 0) {
    fault.help ??= missingPartHelp(node, step, unit);
  }
  return fault;
}

function missingPartHelp(node: Span, step: Step, { source: { text } }: Unit): string | undefined {
  return /^\s*\?/.test(text.slice(node.end, node.end + 40))
    ? '`?` replaces only a `null`; for a part that may be missing, use `get`: `(x |> get ["key"]) ? default`'
    : otherLanguageHelp(text, step.start);
}

function traceStep(step: Step, start: number, unit: Unit): StepCode {
  return unit.tracer!.step(step, start, unit, () => compileStep(step, start, unit));
}

function compileStep(step: Step, start: number, unit: Unit): StepCode {
  const { meter } = unit;
  if (step.kind === "field") return field(step.key.name, unit);
  if (step.kind === "cast") return (subject) => cast(subject, step.target, meter);

  const call = (callee: Value, argument: Value): Value => {
    try {
      return apply(callee, argument, meter);
    } catch (error) {
      throw callFault(
        error,
        callee,
        callee instanceof Callable ? { start, end: step.end } : step,
        unit,
      );
    }
  };
  const items = step.argument.kind === "list" ? step.argument.items : [];
  if (unit.tracer || items.length !== 1 || !isPlainItem(items[0])) {
    const argument = unit.compile(step.argument);
    return (subject, frame) => call(subject, argument(frame));
  }
  // A fast path: the usual `x[i]` needs no list for its path.
  const index = unit.compile(items[0]);
  return (subject, frame) => {
    const key = index(frame);
    if (!(subject instanceof Callable)) return part(subject, key, meter);
    meter.chargeList(1);
    return call(subject, [key]);
  };
}

/**
 * Compiles `.key`, with an inline cache. It remembers the key's position in the last layout,
 * because the next dict usually has the same one.
 */
function field(key: string, unit: Unit): StepCode {
  const meter = unit.meterForCacheMisses([key], 1);
  if (!meter) {
    return (subject) => {
      if (!(subject instanceof Dict)) throw noSuchPart(subject, key, unit.meter);
      return part(subject, key, unit.meter);
    };
  }
  let cachedLayout: Layout | undefined;
  let position = -1;
  return (subject) => {
    if (!(subject instanceof Dict)) throw noSuchPart(subject, key, unit.meter);
    if (subject.layout !== cachedLayout) {
      position = subject.layout.find(key, meter);
      cachedLayout = subject.layout;
    }
    if (position < 0) throw noSuchPart(subject, key, unit.meter);
    return subject.values[position];
  };
}
