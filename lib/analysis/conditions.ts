// The facts for `if`, `and`, `or` and `not`.
import type { Expression, NodeOf } from "../syntax/ast.ts";
import { KINDS } from "../values/kinds.ts";
import { type Fact, join } from "./facts.ts";
import { assume, type Condition, junction, negation, pathOf } from "./narrowing.ts";
import { expectKinds } from "./reporting.ts";
import type { Walker } from "./walker.ts";

/** `role` names the expression in the warning for anything but a bool. */
function conditionOf(node: Expression, role: string, walker: Walker): Condition {
  const [part, reads] = walker.reading(() => walker.partOf(node));
  expectKinds(part, KINDS.bool, walker, (got) => `${role} must be a bool, got ${got}`);
  return { fact: part.fact, path: walker.attempt(() => pathOf(node, walker), undefined), reads };
}

/** Runs `work` as the code that a guard, if there is one, lets through. */
export function guarded<T>(guard: Expression | null, walker: Walker, work: () => T): T {
  if (!guard) return work();
  const condition = conditionOf(guard, "a guard", walker);
  return walker.branch(() => {
    assume(condition, true, walker);
    return work();
  });
}

/**
 * The result may be that of any branch, even if a condition is a constant. That constant is often a
 * setting, and the other branch is there for when it changes.
 */
export function conditionalFact({ arms, otherwise }: NodeOf<"if">, walker: Walker): Fact {
  const first = conditionOf(arms[0].condition, "a condition", walker);
  return walker.branch(() => {
    const results = arms.map((arm, at) => {
      const condition = at === 0 ? first : conditionOf(arm.condition, "a condition", walker);
      const result = walker.branch(() => {
        assume(condition, true, walker);
        return walker.factOf(arm.result);
      });
      assume(condition, false, walker);
      return result;
    });
    return join([...results, walker.factOf(otherwise)]);
  });
}

export function logicFact({ first, rest }: NodeOf<"operation">, walker: Walker): Fact {
  const { operator } = rest[0];
  const role = `each side of \`${operator}\``;
  const sides = [conditionOf(first, role, walker)];
  walker.branch(() => {
    for (const { value } of rest) {
      assume(sides.at(-1)!, operator === "and", walker);
      sides.push(conditionOf(value, role, walker));
    }
  });
  return junction(sides, operator === "and", walker.meter);
}

export function notFact({ operand }: NodeOf<"not">, walker: Walker): Fact {
  return negation(conditionOf(operand, "what follows `not`", walker), walker.meter);
}
