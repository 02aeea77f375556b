import type { Literal } from "../../syntax/ast.ts";
import { Float, type Value } from "../../values/value.ts";

export function valueOfLiteral(literal: Literal): Value {
  return literal.kind === "float" ? new Float(literal.value) : literal.value;
}
