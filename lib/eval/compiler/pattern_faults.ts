// Explains why a value did not match a pattern, by way of the type that the pattern stands for.
import type { Fault } from "../../diagnostics/fault.ts";
import type { Pattern } from "../../syntax/ast.ts";
import { conforms } from "../../types/conformance.ts";
import { typeFault } from "../../types/faults.ts";
import { type Field, PRIMITIVE_TYPES, type ShapeOf, Type } from "../../types/type.ts";
import { Layout } from "../../values/dict.ts";
import type { Meter } from "../../values/meter.ts";
import { Callable, type Value } from "../../values/value.ts";
import { valueOfLiteral } from "./literals.ts";
import { compileType } from "./types.ts";
import type { Frame, Unit } from "./unit.ts";

/** The values that a pattern matches. It evaluates no default. */
export function typeOfPattern(pattern: Pattern, frame: Frame, unit: Unit, depth: number = 1): Type {
  const { meter } = unit;
  meter.checkStack(depth);
  const typeOf = (part: Pattern): Type => typeOfPattern(part, frame, unit, depth + 1);
  const place = unit.placeOf(pattern);
  switch (pattern.kind) {
    case "wildcard":
    case "bind":
      return "type" in pattern && pattern.type
        ? compileType(pattern.type, unit)(frame)
        : PRIMITIVE_TYPES.any;
    case "listPattern": {
      meter.spend(pattern.items.length);
      const rest = pattern.rest === "none" ? undefined : pattern.rest;
      return new Type({ kind: "tuple", items: pattern.items.map(typeOf), rest, pattern: place });
    }
    case "dictPattern": {
      const layout = new Layout();
      const fields: Field[] = [];
      for (const { key, pattern: part, fallback } of pattern.fields) {
        const field = { type: typeOf(part), isOptional: !!fallback, place: unit.placeOf(part) };
        const earlier = fields[layout.find(key.name, meter)];
        if (earlier) Object.assign(earlier, bothOf(earlier, field, meter));
        else {
          layout.append(key.name, meter);
          fields.push(field);
        }
      }
      return new Type({
        kind: "record",
        layout,
        fields,
        open: pattern.open,
        place,
        pattern: place,
      });
    }
    default: {
      const value = valueOfLiteral(pattern) as ShapeOf<"literal">["value"] | null;
      return value === null ? PRIMITIVE_TYPES.null : new Type({ kind: "literal", value });
    }
  }
}

/** For a key that a pattern tests twice. */
function bothOf(first: Field, second: Field, meter: Meter): Partial<Field> {
  const constraint = new class extends Callable {
    name = "";
    call = (value: Value): boolean => conforms(value, second.type, meter);
  }();
  const type = new Type({ kind: "constrained", base: first.type, constraint, place: second.place });
  return { type, isOptional: first.isOptional && second.isOptional };
}

/** The fault for a value that did not match a pattern. Its message starts with `lead`. */
export function mismatchFault(
  pattern: Pattern,
  value: Value,
  frame: Frame,
  unit: Unit,
  lead: string = "",
): Fault {
  const fault = typeFault(value, typeOfPattern(pattern, frame, unit), unit.meter, lead);
  for (const problem of fault.problems) problem.demand ??= unit.placeOf(pattern);
  return fault;
}

/** The fault for a `let` or a `for` whose pattern did not match. */
export function bindingFault(pattern: Pattern, value: Value, frame: Frame, unit: Unit): Fault {
  return mismatchFault(pattern, value, frame, unit).at(unit.source, pattern);
}
