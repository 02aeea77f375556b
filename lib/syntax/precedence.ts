import type { Expression, Operand, Operator } from "./ast.ts";

/** How tightly an operator binds; higher is tighter. */
export function precedenceOf(operator: Operator): number {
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
  let next = 0;
  const levelAhead = (): number => next < run.length ? precedenceOf(run[next].operator) : 0;

  function climb(left: Expression, above: number): Expression {
    for (let level = levelAhead(); level > above; level = levelAhead()) {
      const rest: Operand[] = [];
      while (levelAhead() === level) {
        const operand = run[next++];
        operand.value = climb(operand.value, level);
        operand.end = operand.value.end;
        if (operand.operator === "#") operand.value = asType(operand.value);
        rest.push(operand);
      }
      left = { kind: "operation", start: left.start, end: rest.at(-1)!.end, first: left, rest };
    }
    return left;
  }
  return climb(first, 0);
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
