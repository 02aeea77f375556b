// Groups operators by precedence. The grammar reads them as a flat run.
import type { Expression, Operand, Operator } from "./ast.ts";

/** How tightly an operator binds; higher is tighter. */
function precedenceOf(operator: Operator): number {
  switch (operator) {
    case "|>":
      return 1;
    case "or":
      return 2;
    case "and":
      return 3;
    case "+":
    case "-":
      return 5;
    case "%":
      return 6;
    case "*":
    case "/":
      return 7;
    case "?":
      return 8;
    default:
      return 4;
  }
}

/** Groups a flat run of operators by precedence. The tree is no deeper than there are levels. */
export function groupOperators(first: Expression, run: Operand[]): Expression {
  return climb(first, 0, run.reverse());
}

/**
 * Precedence climbing. `ahead` holds the operands that are still to be placed, with the next one
 * last.
 */
function climb(left: Expression, above: number, ahead: Operand[]): Expression {
  for (let level = nextLevel(ahead); level > above; level = nextLevel(ahead)) {
    const rest = [takeOperand(level, ahead)];
    while (nextLevel(ahead) === level) rest.push(takeOperand(level, ahead));
    left = {
      kind: "operation",
      start: left.start,
      end: rest[rest.length - 1].end,
      first: left,
      rest,
    };
  }
  return left;
}

function nextLevel(ahead: Operand[]): number {
  return ahead.length > 0 ? precedenceOf(ahead[ahead.length - 1].operator) : 0;
}

function takeOperand(level: number, ahead: Operand[]): Operand {
  const operand = ahead.pop()!;
  const value = climb(operand.value, level, ahead);
  operand.value = operand.operator === "#" ? asType(value) : value;
  operand.end = value.end;
  return operand;
}

/** Alone after `#`, `null` and `any` are types, not a value and a built-in. */
function asType(node: Expression): Expression {
  const { start, end } = node;
  if (node.kind === "name" && node.name === "any") {
    return { kind: "primitive", start, end, name: "any" };
  }
  if (node.kind === "constant" && node.value === null) {
    return { kind: "primitive", start, end, name: "null" };
  }
  return node;
}
