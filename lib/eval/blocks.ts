import type { Binding, Block, NodeOf } from "../syntax/ast.ts";
import { BYTES } from "../values/prices.ts";
import { type ClauseCode, UserFunction } from "./functions.ts";
import { bindingFault } from "./mismatch.ts";
import { compileReference, failAt } from "./names.ts";
import { compilePattern } from "./patterns.ts";
import { compileType } from "./types.ts";
import { type Code, type Frame, toCode, type Unit } from "./unit.ts";

type Statement = (frame: Frame) => void;

export function compileBlock({ bindings, result }: Block, unit: Unit): Code {
  const statements = bindings.map((binding) => compileBinding(binding, unit));
  const value = result ? unit.compile(result) : toCode(null);
  if (statements.length === 0) return value;
  return (frame) => {
    let at = 0;
    try {
      for (; at < statements.length; at++) statements[at](frame);
    } catch (error) {
      throw unit.locate(error, bindings[at]);
    }
    return value(frame);
  };
}

function compileBinding(binding: Binding, unit: Unit): Statement {
  unit.nodes++;
  if (binding.kind === "clause") return compileClause(binding, unit);
  if (binding.kind === "alias") {
    const { slot } = unit.scopes.declarations.get(binding.name)!;
    const type = compileType(binding.type, unit);
    return (frame) => frame[slot] = type(frame);
  }
  const compute = unit.nest(compileBlock, binding.value);
  const match = compilePattern(binding.pattern, unit);
  return (frame) => {
    const value = compute(frame);
    if (!match(value, frame)) throw bindingFault(binding.pattern, value, frame, unit);
  };
}

function compileClause(node: NodeOf<"clause">, unit: Unit): Statement {
  const { frameSize, isCaptured, previous, unknown } = unit.scopes.clauses.get(node)!;
  if (unknown) return failAt(unknown, unit);
  const { name: { name }, parameter } = node;
  const [match, matchSteps] = unit.weigh(() => compilePattern(parameter, unit));
  const [body, bodySteps] = unit.weigh(() => compileBlock(node.body, unit));
  const clause: ClauseCode = {
    name,
    parameter,
    unit,
    frameSize,
    isCaptured,
    match,
    matchSteps,
    body,
    bodySteps,
  };

  const before = previous ? compileReference(previous, unit) : toCode(null);
  const { slot } = unit.scopes.declarations.get(node.name)!;
  return (frame) => {
    unit.meter.allocate(BYTES.closure);
    const earlier = before(frame);
    frame[slot] = new UserFunction(
      clause,
      frame,
      earlier instanceof UserFunction ? earlier : undefined,
    );
  };
}
