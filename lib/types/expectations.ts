// What a Ryan type expects, in the terms that mismatches use.

import { KINDS } from "../values/kinds.ts";
import type { Meter } from "../values/meter.ts";
import { previewByNames } from "../values/preview.ts";
import { Callable, isInt } from "../values/value.ts";
import {
  type Choice,
  choicesOfKinds,
  listChoices,
  literalChoice,
  onlyLiterals,
  textsMatching,
} from "./mismatches/choices.ts";
import type { Declarations, WrongValue } from "./mismatches/mismatch.ts";
import { withSuggestion } from "./mismatches/misspellings.ts";
import type { Subject } from "./mismatches/subject.ts";
import {
  baseShapeOf,
  componentTypesOf,
  type Field,
  optionsIn,
  PRIMITIVE_TYPES,
  resolved,
  type Shape,
  Type,
} from "./type.ts";

/** The sorts of value that a type holds. A name is passed on to the literals of its union. */
function choicesOfType(whole: Type, meter: Meter): Choice[] {
  const choices: Choice[] = [];
  type Pending = [type: Type, name: string | undefined, texts?: string];
  for (const pending: Pending[] = [[whole, undefined]]; pending.length > 0;) {
    const [type, outerName, texts] = pending.pop()!;
    const { shape, alias, kinds } = resolved(type);
    const name = outerName ?? type.alias?.name ?? alias?.name;
    meter.chargeItems(1, choices.length + pending.length);
    if (shape.kind === "literal") choices.push(literalChoice(shape.value, name));
    else if (shape.kind === "constrained") {
      const pattern = !(shape.constraint instanceof Callable) && shape.constraint.pattern;
      pending.push([shape.base, name, pattern ? textsMatching(pattern, "bound") : texts]);
    } else if (shape.kind === "imported") {
      for (const choice of shape.schema.choices()) choices.push(choice);
    } else if (shape.kind === "union" && shape !== PRIMITIVE_TYPES.number.shape) {
      for (const item of shape.items.toReversed()) {
        pending.push([item, item.shape.kind === "literal" ? name : undefined, texts]);
      }
    } else choices.push(...choicesOfKinds(kinds, name, texts));
  }
  return choices;
}

/** The type as it is written, and what that comes to if it has the name of a scalar or of a union. */
function spellingOf(type: Type, choices: Choice[]): string | undefined {
  if (type.shape.pattern) return undefined;
  const isGlossed = (one: Type): boolean =>
    !!one.alias && (baseShapeOf(one).kind === "union" || (one.kinds & ~COLLECTIONS) !== 0);
  const options = type.shape.kind === "union" ? type.shape.items.slice(0, OPTIONS_SPELT) : [];
  const written = previewByNames(type);
  if (![type, ...options].some(isGlossed)) return written;
  const { list, explanation } = listChoices(choices);
  // A name that the list keeps is explained by the help.
  return explanation && !(type.alias && options.length > 0) ? written : `${written} (${list})`;
}

const COLLECTIONS = KINDS.list | KINDS.dict;

/** No more options than this fit in the text of a type. */
const OPTIONS_SPELT = 20;

function adviceOn({ value }: Subject, type: Type, meter: Meter): string | undefined {
  const options = optionsIn([type], meter);
  const single = options.find(({ shape }) =>
    shape.kind === "tuple" && shape.items.length === 1 && !shape.pattern
  );
  if (single) {
    return `parentheses do not group a type: \`${previewByNames(new Type(single.shape))}\` is a ` +
      "tuple, a list of one item; if that is not meant, leave them out";
  }
  const takesFloats = options.some(({ kinds, shape }) =>
    kinds === KINDS.float && shape.kind !== "literal"
  );
  return takesFloats && value !== undefined && isInt(value)
    ? "an int is not a `float`; write the value with `.0`, or the type as `number`, which takes both"
    : undefined;
}

/** The mismatch of a subject that is wrong as a whole. */
export function wrongForType(subject: Subject, type: Type, meter: Meter): WrongValue {
  const choices = choicesOfType(type, meter);
  return withSuggestion({
    cause: "value",
    path: [],
    subject,
    got: subject,
    choices,
    isWrongKind: !(type.kinds & subject.kinds),
    expected: spellingOf(type, choices),
    advice: adviceOn(subject, type, meter),
  }, meter);
}

/** The shapes that a type's values may have, without unions, constraints and references. */
function shapesIn(type: Type, meter: Meter): Shape[] {
  const types = new Set([type]);
  const shapes: Shape[] = [];
  for (const one of types) {
    const { shape } = one;
    const isWrapper = /^(union|constrained|recursive|imported)$/.test(shape.kind);
    if (!isWrapper) shapes.push(shape);
    for (const part of isWrapper ? componentTypesOf(one) : []) {
      meter.spend(1);
      types.add(part);
    }
  }
  return shapes;
}

export function fieldOf(shape: Shape, key: string, meter: Meter): Field | undefined {
  return shape.kind === "record" ? shape.fields[shape.layout.find(key, meter)] : undefined;
}

export function declarationsOfType(type: Type, meter: Meter): Declarations {
  const shape = baseShapeOf(type);
  const field = (key: string): Field | undefined => fieldOf(shape, key, meter);
  return {
    name: type.alias?.name,
    keys: () => shape.kind === "record" ? shape.layout.keys : [],
    declares: (key) => field(key) !== undefined,
    requires: (key) => field(key)?.isOptional === false,
    literalsOf: (key) => field(key) && onlyLiterals(choicesOfType(field(key)!.type, meter)),
    homeOf(key, inner): "dict" | "list" | undefined {
      const declares = (shapes: Shape[]): boolean =>
        shapes.some((one) => fieldOf(one, inner, meter));
      const below = shapesIn(field(key)!.type, meter);
      if (declares(below)) return "dict";
      const items = below.flatMap((one) => one.kind === "list" ? shapesIn(one.item, meter) : []);
      return declares(items) ? "list" : undefined;
    },
  };
}
