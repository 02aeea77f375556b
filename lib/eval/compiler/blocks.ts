// Compiles blocks and their bindings, and the definitions of functions.
import type { Binding, Block } from "../../syntax/ast.ts";
import { BYTES } from "../../values/prices.ts";
import type { Clause } from "../scopes/scopes.ts";
import { compileAlias } from "./aliases.ts";
import { type ClauseCode, UserFunction } from "./functions.ts";
import { compileReference, failAt } from "./names.ts";
import { bindingFault } from "./pattern_faults.ts";
import { compilePattern } from "./patterns.ts";
import { compileConstraints } from "./types.ts";
import { type Code, type Frame, toCode, type Unit } from "./unit.ts";

type Statement = (frame: Frame) => void;

export function compileBlock(block: Block, unit: Unit): Code {
  const code = compileStatements(block, unit);
  // The origin of a block's value is that of its result, unless it has none.
  return unit.tracer && !block.result ? unit.tracer.node(block, unit, () => code) : code;
}

function compileStatements({ bindings, result }: Block, unit: Unit): Code {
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
  if (binding.kind === "clause") {
    const { slot } = unit.scopes.declarations.get(binding.name)!;
    const define = compileFunction(binding, unit);
    return (frame) => frame[slot] = define(frame);
  }
  if (binding.kind === "alias") return compileAlias(binding, unit);
  const compute = unit.nest(compileBlock, binding.value);
  const match = compilePattern(binding.pattern, unit);
  const prepare = compileConstraints(binding.pattern, unit);
  return (frame) => {
    prepare?.(frame);
    const value = compute(frame);
    if (!match(value, frame)) throw bindingFault(binding.pattern, value, frame, unit);
  };
}

export function compileFunction(node: Clause, unit: Unit): Code {
  const { frameSize, isCaptured, previous, unknown } = unit.scopes.clauses.get(node)!;
  if (unknown) return failAt(unknown, unit);
  const { parameter } = node;
  const [match, matchSteps] = unit.compileWithCost(() => compilePattern(parameter, unit));
  const [body, bodySteps] = unit.compileWithCost(() =>
    node.kind === "clause" ? compileBlock(node.body, unit) : unit.compile(node.body)
  );
  const clause: ClauseCode = {
    name: node.kind === "clause" ? node.name.name : "",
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
  const prepare = compileConstraints(parameter, unit);
  return (frame) => {
    prepare?.(frame);
    unit.meter.allocate(BYTES.closure);
    const earlier = before(frame);
    return new UserFunction(
      clause,
      frame,
      earlier instanceof UserFunction ? earlier : undefined,
    );
  };
}
