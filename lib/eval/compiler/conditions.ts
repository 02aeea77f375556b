// Compiles `if`, and any other expression that must give a bool.
import { Fault } from "../../diagnostics/fault.ts";
import type { Expression, NodeOf } from "../../syntax/ast.ts";
import { ungrouped } from "../../syntax/parts.ts";
import { describe } from "../../values/preview.ts";
import type { Code, Frame, Unit } from "./unit.ts";

export type Test = (frame: Frame) => boolean;

const BOOL_OPERATORS = new Set("< <= > >= == != # in and or".split(" ")).add("not in");

/** Whether an expression gives a bool whenever it succeeds, so that its result needs no check. */
function givesBool(expression: Expression): boolean {
  const node = ungrouped(expression);
  return node.kind === "not" ||
    node.kind === "operation" && BOOL_OPERATORS.has(node.rest.at(-1)!.operator);
}

/** `role` names the expression in the error for anything but a bool. */
export function compileCondition(node: Expression, role: string, unit: Unit): Test {
  const code = unit.compile(node);
  if (givesBool(node)) return code as Test;
  return (frame) => {
    const value = code(frame);
    if (typeof value === "boolean") return value;
    const help = role.includes("`or`")
      ? "for a default in place of null, write `value ? default`"
      : "no other value counts as true or false; compare it, as in `x != null`";
    throw new Fault("eval", `${role} must be a bool, got ${describe(value)}`, {
      help,
      culprit: value,
    }).at(
      unit.source,
      node,
    );
  };
}

/** Only the conditions that are tried and the branch that is taken cost steps. */
export function compileConditional(node: NodeOf<"if">, unit: Unit): Code {
  const { meter } = unit;
  const tests = node.arms.map(({ condition }) =>
    unit.compileWithCost(() => compileCondition(condition, "a condition", unit))
  );
  const branches = [...node.arms.map(({ result }) => result), node.otherwise]
    .map((result) => unit.compileWithCost(() => unit.compile(result)));
  return (frame) => {
    try {
      let at = 0;
      for (; at < tests.length; at++) {
        meter.spend(tests[at][1]);
        if (tests[at][0](frame)) break;
      }
      meter.spend(branches[at][1]);
      return branches[at][0](frame);
    } catch (error) {
      throw unit.locate(error, node);
    }
  };
}
