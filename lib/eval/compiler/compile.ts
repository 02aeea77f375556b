// The entry to the compiler, which turns each node of a tree into a JavaScript closure.
import { Fault } from "../../diagnostics/fault.ts";
import type { Source } from "../../diagnostics/source.ts";
import type { Block, Expression, Name, NodeOf, Pattern } from "../../syntax/ast.ts";
import type { PlainData } from "../../syntax/builder.ts";
import { PRIMITIVE_TYPES } from "../../types/type.ts";
import { negate } from "../../values/arithmetic.ts";
import { describe } from "../../values/preview.ts";
import { isNumeric, type Value } from "../../values/value.ts";
import { leadingZero } from "../mistakes/likely_mistakes.ts";
import { resolveNames } from "../scopes/scopes.ts";
import { compileApply, compilePostfix } from "./access.ts";
import { compileBlock, compileFunction } from "./blocks.ts";
import { compileDict, compileList } from "./collections.ts";
import { compileDictFor, compileListFor } from "./comprehensions.ts";
import { compileCondition, compileConditional } from "./conditions.ts";
import { valueOfLiteral } from "./literals.ts";
import { compileName } from "./names.ts";
import { compileOperation } from "./operations.ts";
import { compileTemplate } from "./templates.ts";
import {
  type Code,
  type Compiled,
  type Runtime,
  toCode,
  TRACED_SLOTS_PER_VARIABLE,
  Unit,
} from "./unit.ts";

export function unitOf(
  root: Block | Pattern,
  source: Source,
  runtime: Runtime,
  given?: readonly Name[],
): Unit {
  const scopes = resolveNames(
    root,
    (name) => runtime.globals.has(name),
    given,
    runtime.tracer ? TRACED_SLOTS_PER_VARIABLE : 1,
  );
  return new Unit(source, scopes, runtime, compileExpression);
}

/** Compiles a module's tree to closures, and runs them. */
export function runProgram(program: Block, source: Source, runtime: Runtime): Value {
  const unit = unitOf(program, source, runtime);
  return compileModule(program, unit)(new Array(unit.scopes.frameSize));
}

export function compileModule(program: Block, unit: Unit): Code {
  const code = compileBlock(program, unit);
  return unit.tracer?.module(unit, code) ?? code;
}

function compileExpression(node: Expression | PlainData<Value>, unit: Unit): Compiled {
  switch (node.kind) {
    case "plainData":
      return node.value;
    case "int":
      return unit.withNotice(leadingZero(node, unit.source), node.value);
    case "text":
    case "float":
    case "constant":
      return valueOfLiteral(node);
    case "name":
      return compileName(node, unit);
    case "dict":
      return compileDict(node, unit);
    case "list":
      return compileList(node, unit);
    case "operation":
      return compileOperation(node, unit);
    case "postfix":
      return compilePostfix(node, unit);
    case "apply":
      return compileApply(node, unit);
    case "template":
      return compileTemplate(node, unit);
    case "group":
      return unit.fold(node.inner);
    case "lambda":
      return compileLambda(node, unit);
    case "blockGroup":
      return compileBlock(node.block, unit);
    case "if":
      return compileConditional(node, unit);
    case "listFor":
      return compileListFor(node, unit);
    case "dictFor":
      return compileDictFor(node, unit);
    case "import":
      return compileImport(node, unit);
    case "primitive":
      return PRIMITIVE_TYPES[node.name];
    case "negate":
      return compileNegation(node, unit);
    case "not": {
      const test = compileCondition(node.operand, "what follows `not`", unit);
      return (frame) => !test(frame);
    }
  }
}

function compileLambda(node: NodeOf<"lambda">, unit: Unit): Code {
  const define = compileFunction(node, unit);
  return (frame) => {
    try {
      return define(frame);
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
}

function compileNegation(node: NodeOf<"negate">, unit: Unit): Code {
  const operand = unit.compile(node.operand);
  return (frame) => {
    const value = operand(frame);
    try {
      if (!isNumeric(value)) {
        throw new Fault("eval", `cannot negate ${describe(value)}`, { culprit: value });
      }
      return negate(value, unit.meter);
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
}

/** The result of an import is kept, so in a loop it costs nothing after the first time. */
function compileImport(node: NodeOf<"import">, unit: Unit): Code {
  const fallback = node.fallback && unit.compile(node.fallback);
  let outcome: Code | undefined;
  return (frame) => {
    if (outcome) return outcome(frame);
    const value = unit.runtime.import(node, unit.source);
    // Only the runtime knows which results may outlast a call of a compiled program.
    if (!unit.runtime.servesManyCalls) outcome = value === undefined ? fallback! : toCode(value);
    return value === undefined ? fallback!(frame) : value;
  };
}
