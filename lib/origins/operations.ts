// The origins of what templates and operators give.
import type { Fault } from "../diagnostics/fault.ts";
import type { Code, Unit } from "../eval/compiler/unit.ts";
import type { Expression, NodeOf, Operator } from "../syntax/ast.ts";
import { Dict } from "../values/dict.ts";
import { isList, isNumeric, type Value } from "../values/value.ts";
import { assembled, type Origin, partOrigins } from "./origin.ts";
import { merged } from "./overriding.ts";
import { type Blame, blame, type Tracer } from "./tracer.ts";

function collect(origin: Origin, origins: Origin[]): void {
  origins.push(origin);
}

export function traceComputation(
  node: Expression,
  operands: Expression[],
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  const place = unit.placeOf(node);
  for (const operand of operands) tracer.listen(operand, collect);
  return tracer.gather(
    compile(),
    (): Origin[] => [],
    (value, origins) => tracer.computed(value, place, origins),
  );
}

/** Of an operator's operands, those that are likely to be the wrong ones. */
function culpritsOf(operator: Operator, operands: Origin[]): Origin[] {
  const nulls = operands.filter(({ value }) => value === null);
  if (nulls.length > 0) return nulls;
  if (operator === "#") return operands.slice(-1);
  const others = /^[-*/%]$/.test(operator) ? operands.filter(({ value }) => !isNumeric(value)) : [];
  return others.length > 0 ? others : operands;
}

/** For a run of operators other than `|>` and `?`. */
export function traceOperators(
  node: NodeOf<"operation">,
  unit: Unit,
  compile: () => Code,
  tracer: Tracer,
): Code {
  const { meter } = tracer;
  const place = unit.placeOf(node);
  tracer.listen(node.first, collect);
  for (const { operator, value } of node.rest) {
    tracer.listen(value, (origin, origins: Origin[]) => {
      if (operator === "#") {
        tracer.tested = origins.length > 1 ? tracer.computed(null, place, origins) : origins[0];
      }
      origins.push(origin);
    });
  }

  function finish(value: Value, origins: Origin[]): Origin {
    // Only `+` gives a dict or a list.
    if (value instanceof Dict) {
      return merged(value, origins, { by: "`+`", place, calls: tracer.calls }, meter);
    }
    if (!isList(value)) return tracer.computed(value, place, origins);
    return assembled(
      value,
      place,
      origins.flatMap((list) => partOrigins(list, meter)),
      undefined,
      meter,
    );
  }

  /**
   * Blames the operands if the operator between the last two has failed. A fault from anywhere
   * else, such as a call within an operand, is left alone.
   */
  function blameOperands({ place: at, frames }: Fault, origins: Origin[]): Blame | undefined {
    const failed = node.rest[origins.length - 2];
    if (at?.source !== unit.source || at.start !== failed?.start || frames.length > 0) {
      return undefined;
    }
    const operands = origins.length === 2 ? origins : origins.slice(-1);
    return { quoted: origins, culprits: culpritsOf(failed.operator, operands), expression: place };
  }

  const code = compile();
  return tracer.gather(
    (frame) => {
      const { state, tested } = tracer;
      try {
        const value = code(frame);
        tracer.tested = tested;
        return value;
      } catch (error) {
        blame(error, (fault) => blameOperands(fault, state as Origin[]));
        throw error;
      }
    },
    (): Origin[] => [],
    finish,
  );
}
