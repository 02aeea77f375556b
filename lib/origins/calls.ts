// The origins of what calls, pipelines, accesses and casts give.
import type { Place } from "../diagnostics/fault.ts";
import type { Code, Frame, StepCode, Unit } from "../eval/compiler/unit.ts";
import type { Expression, NodeOf, Step } from "../syntax/ast.ts";
import { Dict } from "../values/dict.ts";
import { Callable, isList, type List, type Value } from "../values/value.ts";
import { follow, keyOrigins, type Origin, partOriginAt, positionOf } from "./origin.ts";
import { type Blame, blame, type Tracer } from "./tracer.ts";

/** For a step that has found nothing in `whole`. The message quotes a dict's keys, not its values. */
function blameAccess(whole: Origin, step: Origin, expression: Place, tracer: Tracer): Blame {
  const isDict = whole.value instanceof Dict;
  const shown = !isDict
    ? [whole]
    : whole.variable || step.variable
    ? keyOrigins(whole, tracer.meter)
    : [];
  return { quoted: [step, ...shown], culprits: [whole, step], expression };
}

function blamePath(whole: Origin, path: Origin, expression: Place, tracer: Tracer): Blame {
  if (!isList(path.value)) return { quoted: [whole], culprits: [whole], expression };
  const { parts } = follow(whole, path.value, tracer.meter);
  const step = partOriginAt(path, parts.length - 1, tracer.meter);
  return blameAccess(parts.at(-1)!, step, expression, tracer);
}

/**
 * For `f x` and `f[x]`, where `f` has just been evaluated when `argument` starts. A function leaves
 * the origin of its result by itself. Anything else takes the argument as a path.
 */
function traceApplication<Rest extends unknown[]>(
  argument: Expression,
  place: Place,
  compile: () => (...rest: Rest) => Value,
  tracer: Tracer,
): (...rest: Rest) => Value {
  tracer.decorate(argument, (code) => (frame) => {
    const callee = tracer.latest;
    const value = code(frame);
    tracer.enterCall(callee, place);
    return value;
  });
  const code = compile();
  return (...rest) => {
    const outer = tracer.calls;
    let value: Value;
    try {
      value = code(...rest);
    } catch (error) {
      const { calls, latest } = tracer;
      if (calls?.place === place && !(calls.callee.value instanceof Callable)) {
        blame(error, () => blamePath(calls.callee, latest, place, tracer));
      }
      throw error;
    }
    const { callee } = tracer.calls!;
    tracer.calls = outer;
    if (!(callee.value instanceof Callable)) {
      const { parts } = follow(callee, tracer.latest.value as List, tracer.meter);
      tracer.latest = tracer.named(value, parts.at(-1), place);
    }
    return value;
  };
}

export function traceApply(
  node: NodeOf<"apply">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  return traceApplication<[Frame]>(node.argument, unit.placeOf(node), compile, tracer);
}

export function tracePipeline(
  { rest }: NodeOf<"operation">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  rest.forEach(({ value: stage }, at) => {
    const place = unit.placeOf(stage);
    tracer.decorate(stage, (code) => (frame) => {
      const argument = tracer.latest;
      if (at > 0) tracer.calls = tracer.calls!.outer;
      const value = code(frame);
      tracer.enterCall(tracer.latest, place);
      // If the stage is not a function, `latest` keeps its origin, so that the error points at it.
      if (value instanceof Callable) tracer.latest = argument;
      return value;
    });
  });
  const code = compile();
  return (frame) => {
    const value = code(frame);
    tracer.calls = tracer.calls!.outer;
    return value;
  };
}

export function traceStep(
  step: Step,
  start: number,
  unit: Unit,
  compile: () => StepCode,
  tracer: Tracer,
): StepCode {
  const { meter } = tracer;
  const place = unit.placeOf({ start, end: step.end });
  if (step.kind === "index") return traceApplication(step.argument, place, compile, tracer);
  const code = compile();
  const key = step.kind === "field" && tracer.written(step.key.name, unit.placeOf(step.key));
  return (subject, frame) => {
    const whole = tracer.latest;
    let value: Value;
    try {
      value = code(subject, frame);
    } catch (error) {
      blame(
        error,
        () =>
          key
            ? blameAccess(whole, key, place, tracer)
            : { quoted: [whole], culprits: [whole], expression: place },
      );
      throw error;
    }
    tracer.latest = key
      ? tracer.named(
        value,
        partOriginAt(whole, positionOf(subject, key.value, meter), meter),
        place,
      )
      : tracer.computed(value, place, [whole]);
    return value;
  };
}
